package rfcheck.device.table.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.source.Position;

/** The cells of a sheet or text table, which can be read with rows and columns exchanged. */
public final class CellGrid {
    private final Position origin;
    private final List<Line> lines;
    private final int columns;
    private final boolean transposed;

    /**
     * A row of the file, with its row number.
     *
     * @param part the part of a document in which the row is numbered, such as "table 3" or "text"; otherwise empty
     * @param paragraph whether the row is a paragraph, footnote or comment: a single cell outside any table
     */
    public record Line(int number, List<Cell> cells, String part, boolean paragraph) {
        public Line(int number, List<Cell> cells, String part) {
            this(number, cells, part, false);
        }

        public Line(int number, List<Cell> cells) {
            this(number, cells, "");
        }
    }

    /** Makes a grid; {@code origin} names the file, and the sheet if it has one. */
    public CellGrid(Position origin, List<Line> lines) {
        this(origin, lines, false);
    }

    private CellGrid(Position origin, List<Line> lines, boolean transposed) {
        this.origin = origin;
        this.lines = lines;
        this.columns =
                lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        this.transposed = transposed;
    }

    public static Position position(Position origin, int row, int column) {
        return within(origin, row, "row " + row + ", column " + letters(column));
    }

    /** Returns a column's letters, such as A for 0 and AA for 26. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    public Position origin() {
        return origin;
    }

    /** Returns the rows as the file has them, even if the grid is transposed. */
    public List<Line> lines() {
        return lines;
    }

    public CellGrid transpose() {
        return new CellGrid(origin, lines, !transposed);
    }

    public boolean isTransposed() {
        return transposed;
    }

    public int height() {
        return transposed ? columns : lines.size();
    }

    public int width() {
        return transposed ? lines.size() : columns;
    }

    /** Returns how many cells a line of the file has, empty ones included. */
    public int length(int line) {
        return lines.get(line).cells().size();
    }

    public Cell cell(int row, int column) {
        Line line = lines.get(transposed ? column : row);
        int index = transposed ? row : column;
        return index < line.cells().size()
                ? line.cells().get(index)
                : Cell.ofText("", new Cell.Place(originOf(line), line.number(), index));
    }

    /** Returns the row's cells that are not blank; a merged cell is included once. */
    public List<Cell> written(int row) {
        int end = transposed ? width() : length(row);
        List<Cell> written = new ArrayList<>(transposed ? 0 : end);
        Cell.Place last = null;
        for (int column = 0; column < end; column++) {
            if (!transposed || row < length(column)) {
                Cell cell = cell(row, column);
                if (!cell.isBlank() && !cell.place().equals(last)) {
                    written.add(cell);
                    last = cell.place();
                }
            }
        }
        return written;
    }

    /** Returns the {@link #written} cells of each row. */
    public Stream<List<Cell>> rows() {
        return IntStream.range(0, height()).mapToObj(this::written);
    }

    /** Returns every cell, line by line. */
    public Stream<Cell> cells() {
        return lines.stream().flatMap(line -> line.cells().stream());
    }

    /** Returns a column's name as the user sees it in the file. In a transposed grid that is the name of a row. */
    public String columnLabel(int column) {
        return label(column, transposed);
    }

    public String rowLabel(int row) {
        return label(row, !transposed);
    }

    public Position rowPosition(int row) {
        return within(origin, lines.get(transposed ? 0 : row).number(), rowLabel(row));
    }

    private String label(int index, boolean isLine) {
        return isLine ? label(lines.get(index)) : "column " + letters(index);
    }

    private static String label(Line line) {
        String part = partOf(line);
        return (part.isEmpty() ? "" : part + ", ") + (line.paragraph() ? "paragraph " : "row ") + line.number();
    }

    /** Returns the name of the line's table. In a PDF the name begins with the page. */
    private static String partOf(Line line) {
        return line.part().isEmpty() || line.cells().isEmpty()
                ? line.part()
                : line.cells().get(0).place().origin().cell();
    }

    private Position originOf(Line line) {
        return line.part().isEmpty() ? origin : new Position(origin.file(), 0, partOf(line));
    }

    static Position within(Position origin, int line, String place) {
        return new Position(origin.file(), line, origin.cell().isEmpty() ? place : origin.cell() + ", " + place);
    }
}
