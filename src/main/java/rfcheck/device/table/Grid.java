package rfcheck.device.table;

import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellAddress;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/** The cells of a sheet or text table, which can be read with rows and columns exchanged. */
final class Grid {
    static final int MAX_CELLS = 2_000_000;

    /** Room for every transmitter, and for the titles, headers and sums between them. */
    private static final int MAX_WRITTEN_ROWS = 15_000;

    private final Position origin;
    private final List<Line> lines;
    private final int columns;
    private final boolean transposed;

    /** A row of the file and its number there. */
    record Line(int number, List<Cell> cells) {}

    /** Makes a grid; {@code origin} names the file, and the sheet if it has one. */
    Grid(Position origin, List<Line> lines) {
        this(origin, lines, false);
    }

    private Grid(Position origin, List<Line> lines, boolean transposed) {
        this.origin = origin;
        this.lines = lines;
        this.columns =
                lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        this.transposed = transposed;
        checkSize((long) lines.size() * columns, origin);
    }

    static void checkSize(long cells, Position origin) {
        if (cells > MAX_CELLS) {
            throw new BadInputException(
                    origin, "the table is larger than the limit of 2,000,000 cells, empty ones included");
        }
    }

    /** Stops a long file early, before all its cells are read. */
    static void checkRows(int written, Position origin) {
        if (written > MAX_WRITTEN_ROWS) {
            throw new BadInputException(
                    origin, "has over 15,000 rows that are not empty; transmitters have a limit of 10,000 a device");
        }
    }

    static Position position(Position origin, int row, int column) {
        return within(origin, row, "row " + row + ", column " + CellAddress.convertNumToColString(column));
    }

    Position origin() {
        return origin;
    }

    Grid transpose() {
        return new Grid(origin, lines, !transposed);
    }

    boolean isTransposed() {
        return transposed;
    }

    int height() {
        return transposed ? columns : lines.size();
    }

    int width() {
        return transposed ? lines.size() : columns;
    }

    /** Returns how many cells a line of the file has, empty ones included. */
    int length(int line) {
        return lines.get(line).cells().size();
    }

    Cell cell(int row, int column) {
        Line line = lines.get(transposed ? column : row);
        int index = transposed ? row : column;
        return index < line.cells().size()
                ? line.cells().get(index)
                : Cell.of(Cell.Kind.TEXT, "", position(origin, line.number(), index));
    }

    /** Returns the row's cells that are not blank; a merged cell comes once. */
    List<Cell> written(int row) {
        return IntStream.range(0, width())
                .mapToObj(column -> cell(row, column))
                .filter(cell -> !cell.isBlank())
                .distinct()
                .toList();
    }

    /** Names a column as the user sees it in the file, where it is a row if the table is transposed. */
    String columnLabel(int column) {
        return label(column, transposed);
    }

    String rowLabel(int row) {
        return label(row, !transposed);
    }

    Position rowPosition(int row) {
        return within(origin, lines.get(transposed ? 0 : row).number(), rowLabel(row));
    }

    private String label(int index, boolean isLine) {
        return isLine ? "row " + lines.get(index).number() : "column " + CellAddress.convertNumToColString(index);
    }

    private static Position within(Position origin, int line, String place) {
        return new Position(origin.file(), line, origin.cell().isEmpty() ? place : origin.cell() + ", " + place);
    }
}
