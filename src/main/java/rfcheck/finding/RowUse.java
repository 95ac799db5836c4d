package rfcheck.finding;

import java.util.List;

/**
 * The printed rows that decided a finding.
 *
 * @param table the table's id in its edition
 * @param rows indexes into its rows, or into its grid's lines
 */
public record RowUse(String table, List<Integer> rows) {
    public RowUse {
        rows = List.copyOf(rows);
    }
}
