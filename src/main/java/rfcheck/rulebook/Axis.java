package rfcheck.rulebook;

import java.util.List;
import rfcheck.quantity.Unit;
import rfcheck.source.Position;

/**
 * One of a table's two inputs, frequency or distance.
 *
 * @param symbol its name in rows and formulas
 * @param unit the unit of that name
 * @param covers the scope that the table claims
 * @param intendedSteps row edges, in the base unit, at which the standard's values really jump
 */
public record Axis(String symbol, Unit unit, Interval covers, List<Double> intendedSteps, Position position) {
    public Axis {
        intendedSteps = List.copyOf(intendedSteps);
    }
}
