package rfcheck.device.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.vocabulary.ColumnOptions;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.source.Limits;

/**
 * The positions of the headers in a grid. Each header applies to the rows down to the next header.
 *
 * @param grid the grid, transposed if necessary so that each row is a transmitter
 */
public record GridLayout(CellGrid grid, List<HeaderRows> headers) {
    /** A top header with an output column and this many roles is accepted without trying the transposed grid. */
    private static final int CONVINCING = 3;

    /**
     * The roles that mark a table of field measurements: a column per position, and a unit that gives each row's
     * quantity.
     */
    private static final List<ColumnRole> PROBED = List.of(ColumnRole.UNIT, ColumnRole.POSITION);

    /**
     * Finds the headers across the top or down the side, choosing the direction in which more headings are recognised.
     */
    public static GridLayout of(CellGrid grid, ColumnOptions options) {
        CellGrid aligned = ShortRows.aligned(grid);
        GridLayout across = new GridLayout(aligned, scan(aligned, options));
        if (across.headers.stream()
                .anyMatch(header -> (header.hasOutput() || header.roles().containsAll(PROBED))
                        && header.roles().size() >= CONVINCING)) {
            return across;
        }
        CellGrid turned = FormLines.withOneValue(grid).transpose();
        GridLayout down = new GridLayout(turned, scan(turned, options));
        return down.score() > across.score() ? down : across;
    }

    /** Uses the given row as the header, whatever it contains. */
    static GridLayout withHeaderAt(CellGrid grid, int row, ColumnOptions options) {
        return new GridLayout(grid, List.of(HeaderRows.at(grid, row, options)));
    }

    /**
     * Uses the first row with several cells as the header if it has no figure; otherwise inserts an empty header above
     * it.
     */
    public static GridLayout withUnknownHeader(CellGrid grid, ColumnOptions options) {
        int top = (int) IntStream.range(0, grid.height() - 1)
                .takeWhile(row -> grid.written(row).size() < 2)
                .count();
        if (top + 1 < grid.height() && grid.written(top).stream().noneMatch(Cell::isFigure)) {
            return withHeaderAt(grid, top, options);
        }
        List<CellGrid.Line> lines = new ArrayList<>(grid.lines());
        CellGrid.Line first = lines.get(top);
        lines.add(top, new CellGrid.Line(first.number(), List.of(), first.part()));
        return withHeaderAt(new CellGrid(grid.origin(), lines), top, options);
    }

    public boolean hasOutput() {
        return headers.stream().anyMatch(HeaderRows::hasOutput);
    }

    boolean hasRows() {
        return headers.stream().anyMatch(header -> header.last() + 1 < grid.height());
    }

    /** Returns a score for comparing layouts of one file: higher is better, and 0 means that no header was found. */
    public int score() {
        int most =
                headers.stream().mapToInt(header -> header.roles().size()).max().orElse(0);
        return !hasRows() ? Math.min(most, 1) : hasOutput() ? Limits.CELLS.most() + most : most;
    }

    private static List<HeaderRows> scan(CellGrid grid, ColumnOptions options) {
        List<HeaderRows> headers = new ArrayList<>();
        HeaderRows best = null;
        int wordsFrom = 0;
        for (int row = 0; row <= grid.height(); row++) {
            Limits.PHRASES.check(options.phrasesTried(), grid.origin());
            List<Cell> cells = row < grid.height() ? grid.written(row) : List.of();
            boolean data = holdsData(cells, options);
            if (!data && cells.stream().anyMatch(Cell::isFilled)) {
                continue;
            }
            HeaderRows next = HeaderRows.within(grid, wordsFrom, row, options).orElse(null);
            if (next != null
                    && (best == null || next.roles().size() >= best.roles().size() || next.hasOutput())) {
                best = next;
            }
            if (best != null && (data || (row == grid.height() && headers.isEmpty()))) {
                headers.add(best);
                best = null;
            }
            wordsFrom = row + 1;
        }
        return headers;
    }

    private static boolean holdsData(List<Cell> cells, ColumnOptions options) {
        // A row too wide to be a header counts as data: it is one field of many transmitters in a transposed table.
        if (cells.size() > Limits.HEADINGS.most()) {
            return true;
        }
        long figures = Cell.countFigures(cells);
        if (figures == 0 || 4 * figures > cells.size()) {
            return figures > 0;
        }
        long headings = cells.stream()
                .filter(cell -> HeaderRows.isHeading(cell, options))
                .filter(cell -> !options.hasRole(cell.text(), role -> !role.holdsFigures()))
                .count();
        return headings <= 2 * figures;
    }
}
