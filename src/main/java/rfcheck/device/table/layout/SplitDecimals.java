package rfcheck.device.table.layout;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.vocabulary.ColumnOptions;
import rfcheck.device.table.vocabulary.ColumnRole;

/** Finds rows of comma-separated text in which a decimal comma may have split a figure and shifted the rest. */
final class SplitDecimals {
    private static final Pattern WHOLE_PART = Pattern.compile("(?:.*[^\\d.])?\\d+");
    private static final Pattern DECIMALS = Pattern.compile("\\d++(?!\\.).*");
    private static final Set<ColumnRole> NEVER_EMPTY = Set.of(
            ColumnRole.FREQUENCY,
            ColumnRole.POWER,
            ColumnRole.FIELD,
            ColumnRole.GAIN,
            ColumnRole.DISTANCE,
            ColumnRole.TEST_DISTANCE);

    private final CellGrid grid;
    private final List<ColumnRole> roles;

    /** The columns of remarks that come right after a column of figures. */
    private final List<Integer> remarks;

    private final int length;
    private final int headerRow;
    private final ReadingLog log;

    private SplitDecimals(CellGrid grid, HeaderRows header, ColumnOptions options, ReadingLog log) {
        this.grid = grid;
        this.log = log;
        headerRow = header.last();
        length = IntStream.rangeClosed(header.first(), header.last())
                .map(grid::length)
                .max()
                .orElse(0);
        roles = header.headings().subList(0, length).stream()
                .map(heading -> options.role(heading).orElse(ColumnRole.IGNORE))
                .toList();
        remarks = IntStream.range(1, length)
                .filter(column -> roles.get(column) == ColumnRole.REMARK
                        && roles.get(column - 1).holdsFigures())
                .boxed()
                .toList();
    }

    static void check(GridLayout layout, ColumnOptions options, ReadingLog log) {
        CellGrid grid = layout.grid();
        List<HeaderRows> headers = layout.headers();
        for (int i = 0; i < headers.size(); i++) {
            int end = i + 1 < headers.size() ? headers.get(i + 1).first() : grid.height();
            List<Integer> rows = IntStream.range(headers.get(i).last() + 1, end)
                    .filter(row -> TableRuns.hasSeveralFigures(grid.lines().get(row)))
                    .boxed()
                    .toList();
            new SplitDecimals(grid, headers.get(i), options, log).check(rows);
        }
    }

    private void check(List<Integer> rows) {
        boolean trailing = rows.stream().map(grid::length).distinct().count() == 1
                && rows.stream().allMatch(row -> overflow(row).allMatch(Cell::isBlank));
        for (int row : rows) {
            // A figure past the last heading is skipped here, because it is refused elsewhere as a column with no
            // heading.
            if ((grid.length(row) > length || hasNumberAsProse(row))
                    && overflow(row).noneMatch(Cell::isFigure)
                    && canRejoin(row)) {
                judge(row, trailing);
            }
        }
    }

    private void judge(int row, boolean trailing) {
        String advice = "a decimal comma may have split a figure; if so, quote the figure or write it with a point";
        boolean numberAsProse = hasNumberAsProse(row);
        boolean longer = grid.length(row) > length;
        if (longer && (numberAsProse || !trailing)) {
            log.refuse(
                    grid.rowPosition(row),
                    "has " + grid.length(row) + " cells under " + length + " headings, and " + advice
                            + "; if not, give the row as many cells as the header");
        } else if (numberAsProse) {
            log.warn(grid.rowPosition(row), "has a number where words are expected, so " + advice);
        } else if (longer && grid.cell(row, length - 1).isFigure() && !NEVER_EMPTY.contains(roles.get(length - 1))) {
            log.warn(
                    grid.rowPosition(headerRow),
                    "each row below has one more comma than the header; it was read as written, but " + advice);
        }
    }

    private boolean hasNumberAsProse(int row) {
        return remarks.stream().anyMatch(column -> grid.cell(row, column).isFigure());
    }

    private Stream<Cell> overflow(int row) {
        return IntStream.range(length, grid.length(row)).mapToObj(column -> grid.cell(row, column));
    }

    /**
     * Tells whether two adjacent cells could be joined into one figure without shifting words into a column of
     * figures.
     */
    private boolean canRejoin(int row) {
        for (int column = length - 1; column >= 0; column--) {
            Cell whole = grid.cell(row, column);
            Cell next = grid.cell(row, column + 1);
            if (roles.get(column).holdsFigures() && next.isFilled() && !next.isFigure()) {
                return false;
            }
            if ((roles.get(column).holdsFigures() || roles.get(column) == ColumnRole.BAND)
                    && whole.isFigure()
                    && WHOLE_PART.matcher(whole.text()).matches()
                    && next.isFigure()
                    && DECIMALS.matcher(next.text()).matches()) {
                return true;
            }
        }
        return false;
    }
}
