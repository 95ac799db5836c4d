package rfcheck.device.table.layout;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.source.Position;

/**
 * A line that is neither a heading nor a transmitter: a title, a note or the label of the rows below it.
 *
 * @param label the line's place as shown to the user, such as "row 7"
 * @param far whether the line is in another part of the report, so that its figures are used only where the table
 * gives none
 */
public record NoteLine(String label, Position position, String text, boolean far) {
    private static final Words MARKED = WordFile.DOCUMENT.words("note_mark");
    private static final int LONGEST_QUOTE = 80;

    public NoteLine(String label, Position position, String text) {
        this(label, position, text, false);
    }

    /** Returns a note for each line that has a visible cell. Wholly hidden lines supply no values and stay unread. */
    static List<NoteLine> allOf(CellGrid grid) {
        return IntStream.range(0, grid.height())
                .filter(row -> grid.written(row).stream().anyMatch(cell -> cell.isFilled() && !cell.hidden()))
                .mapToObj(row -> of(grid, row))
                .toList();
    }

    static NoteLine of(CellGrid grid, int row) {
        List<Cell> cells = grid.written(row);
        return new NoteLine(
                grid.rowLabel(row),
                grid.isTransposed()
                        ? grid.rowPosition(row)
                        : PlaceOptions.positionOf(grid, grid.lines().get(row)),
                cells.stream()
                        .filter(cell -> cell.kind() != Cell.Kind.FAULT)
                        .map(Cell::name)
                        .collect(Collectors.joining(" ")));
    }

    /** Tells whether a text starts with a note marker, such as "Note". */
    public static boolean isMarked(String text) {
        return MARKED.match(text);
    }

    /** Returns a cell that holds {@code figure}, a figure from this line, and has this line's position. */
    public Cell cell(String figure) {
        String origin = position.cell().replaceFirst(",? ?(row \\d+|column [A-Z]+).*", "");
        return Cell.ofText(
                figure.matches(".*\\d,\\d{3}(?!\\d).*") ? figure : figure.replace(',', '.'),
                new Cell.Place(new Position(position.file(), 0, origin), position.line(), 0));
    }

    public NoteLine asFar() {
        return new NoteLine(label, position, text, true);
    }

    public String quote() {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }
}
