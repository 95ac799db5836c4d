package rfcheck.rulebook.lint;

import java.util.List;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.source.Position;

/**
 * A slip in a table.
 *
 * @param keys the keys under the table that are at fault, if {@code position} is only the table's
 * @param rows the rows whose values it puts in doubt
 */
public record TableFault(Kind kind, Table table, Position position, List<String> keys, String message, List<Row> rows) {
    /** What was being checked. */
    public enum Kind {
        GAP,
        OVERLAP,
        SCOPE,
        JUMP,
        STEP,
        FIELDS,
        UNIT,
        VALUE,
        DISTANCE,
        TESTED_AS,
        TIERS,
        UNCOMPARED
    }
}
