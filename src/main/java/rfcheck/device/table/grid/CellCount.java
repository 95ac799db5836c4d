package rfcheck.device.table.grid;

import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Limits;
import rfcheck.source.Position;

/** Counts the rows, cells and characters of a file as they are read, and throws as soon as a limit is exceeded. */
public final class CellCount {
    /** Room for every transmitter, and for the titles, headers and sums between them. */
    private static final int MAX_WRITTEN_ROWS = 15_000;

    private Position origin;
    private int rows;
    private int parts;
    private int writtenCells;
    private long characters;
    private long cellsOfEarlierSheets;
    private int height;
    private int width;
    private int writtenRows;

    public CellCount(Position origin) {
        this.origin = origin;
    }

    public void startSheet(Position sheet) {
        origin = sheet;
        cellsOfEarlierSheets += (long) height * width;
        height = 0;
        width = 0;
        writtenRows = 0;
    }

    public void row(int cells) {
        Limits.ROWS.check(++rows, origin);
        height++;
        widen(cells);
    }

    public void widen(int cells) {
        Limits.COLUMNS.check(cells, origin);
        width = Math.max(width, cells);
        Limits.CELLS.check(cellsOfEarlierSheets + (long) height * width, origin);
    }

    /** Counts one element of a drawing or comment. Many sheets could share the same drawing, so every use counts. */
    void part() {
        Limits.ELEMENTS.check(++parts, origin);
    }

    public void writtenRow() {
        if (++writtenRows > MAX_WRITTEN_ROWS) {
            throw new BadInputException(
                    origin, "has over 15,000 rows that are not empty; a device has a limit of 10,000 transmitters");
        }
    }

    public void cell(String text, int row, int column) {
        cell(text, new Cell.Place(origin, row, column));
    }

    void cell(String text, Cell.Place place) {
        if (text.length() > Limits.VALUE_LENGTH.most()) {
            throw new BadInputException(place.position(), Limits.VALUE_LENGTH.refusal());
        }
        writtenCells += text.isEmpty() ? 0 : 1;
        Limits.WRITTEN_CELLS.check(writtenCells, origin);
        // Count characters per cell: a workbook stores a text only once, however many cells show it.
        characters += text.length();
        if (characters > InputFiles.MAX_BYTES) {
            throw new BadInputException(origin, "unpacks to more than the limit of 10 MB");
        }
    }
}
