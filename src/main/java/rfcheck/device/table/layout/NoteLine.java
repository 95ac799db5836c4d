package rfcheck.device.table.layout;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.source.Position;

/**
 * A line that is neither a heading nor a transmitter: a title, a note or the label of the rows below it.
 *
 * @param label where the user sees it, such as "row 7"
 */
public record NoteLine(String label, Position position, String text) {
    private static final Pattern MARKED =
            Pattern.compile("(?i)(#|\\*|†|//|notes?\\b|remarks?\\b|where\\b|conclusion\\b|\\(?\\d[).] ).*");
    private static final int LONGEST_QUOTE = 80;

    static NoteLine of(CellGrid grid, int row) {
        List<Cell> cells = grid.written(row);
        return new NoteLine(
                grid.rowLabel(row),
                grid.rowPosition(row),
                cells.stream()
                        .filter(cell -> cell.kind() != Cell.Kind.FAULT)
                        .map(Cell::name)
                        .collect(Collectors.joining(" ")));
    }

    /** Tells whether a text starts as a note does. */
    public static boolean isMarked(String text) {
        return MARKED.matcher(text).matches();
    }

    public String quote() {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }
}
