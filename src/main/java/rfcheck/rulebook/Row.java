package rfcheck.rulebook;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rfcheck.source.Position;

/**
 * A part of a table in which one set of formulas holds.
 *
 * @param label how a citation names it
 * @param definitions the intermediate quantities that its cells may use, in the order they are computed
 * @param cells a formula for each column that has a value here
 * @param testedAs the prescribed form of the comparison, where the clause orders rounding
 * @param note what a finding that uses it should say; may be empty
 * @param printedRows the indexes of the printed rows it comes from: its own, or the two that a grid interpolates
 */
public record Row(
        Interval frequencies,
        Interval distances,
        String label,
        Map<String, Formula> definitions,
        Map<String, Formula> cells,
        @Nullable Test testedAs,
        Basis basis,
        String note,
        List<Integer> printedRows,
        Position position) {
    public Row {
        definitions = Collections.unmodifiableMap(new LinkedHashMap<>(definitions));
        cells = Collections.unmodifiableMap(new LinkedHashMap<>(cells));
        printedRows = List.copyOf(printedRows);
    }

    /** A pure number computed from the power, and the most it may be. */
    public record Test(Formula value, Formula limit) {}
}
