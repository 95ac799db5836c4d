package rfcheck.engine.calc;

import java.util.Map;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Formula;
import rfcheck.rulebook.Reading;
import rfcheck.source.BadInputException;

/**
 * One cell of a table, computed at a frequency and distance.
 *
 * @param value in the column's unit
 * @param formulas the cell's formula under its column's name
 */
record RowLimit(PreparedRow row, Reading reading, Unit unit, double value, Map<String, Formula> formulas) {
    static RowLimit of(PreparedRow row, Reading reading, String column) {
        Formula formula = reading.formula(column);
        return new RowLimit(
                row, reading, reading.table().unitOf(column), positive(formula, reading), Map.of(column, formula));
    }

    // A negative limit would give a negative ratio, and so a pass.
    static double positive(Formula formula, Reading reading) {
        double value = formula.evaluate(reading.variables());
        if (value <= 0) {
            throw new BadInputException(
                    formula.position(),
                    "'" + formula.text() + "' gives " + Numbers.show(value) + " at "
                            + Numbers.show(reading.frequencyMhz()) + " MHz, but must be above zero; correct it");
        }
        return value;
    }
}
