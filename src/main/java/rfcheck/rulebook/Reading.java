package rfcheck.rulebook;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;

/**
 * A table's row at one frequency and distance.
 *
 * @param variables the value of each name that the row's formulas may use
 */
public record Reading(Table table, Row row, double frequencyMhz, Map<String, Double> variables) {
    public Reading {
        variables = Collections.unmodifiableMap(variables);
    }

    /** Returns a cell's value in its column's unit. */
    public double value(String column) {
        return formula(column).evaluate(variables);
    }

    /** Returns a cell's value in the base unit of its dimension. */
    public double baseValue(String column) {
        return table.unitOf(column).toBase(value(column));
    }

    public Formula formula(String column) {
        return Objects.requireNonNull(row.cells().get(column), column);
    }

    /** Cites the table and the row. */
    public String citation() {
        return table.citationOf(row) + (row.label().isEmpty() ? "" : ", " + row.label());
    }
}
