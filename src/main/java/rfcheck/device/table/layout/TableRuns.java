package rfcheck.device.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.grid.CellGrid.Line;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.source.Position;

/**
 * Splits a sheet into tables and runs of text. A blank line ends a table, unless the rows after it have no header of
 * their own.
 */
final class TableRuns {
    private final Position origin;
    private final Function<CellGrid, @Nullable GridLayout> finder;
    private final List<Run> runs = new ArrayList<>();
    private int lastTable = -1;

    /** Lines that belong together, and their headers if they have any. */
    static final class Run {
        final List<Line> lines;
        final boolean isTable;

        @Nullable
        GridLayout layout;

        private boolean grown;

        private Run(List<Line> lines, boolean isTable, @Nullable GridLayout layout) {
            this.lines = new ArrayList<>(lines);
            this.isTable = isTable;
            this.layout = layout;
        }
    }

    private TableRuns(Position origin, Function<CellGrid, @Nullable GridLayout> finder) {
        this.origin = origin;
        this.finder = finder;
    }

    static List<Run> of(CellGrid sheet, Function<CellGrid, @Nullable GridLayout> finder) {
        TableRuns cut = new TableRuns(sheet.origin(), finder);
        List<Line> open = new ArrayList<>();
        for (Line line : sheet.lines()) {
            boolean gap = line.cells().stream().allMatch(Cell::isBlank);
            // An empty row inside a document's table does not end it.
            boolean inside = gap && !line.part().isEmpty() && !line.cells().isEmpty();
            if (!open.isEmpty()
                    && !inside
                    && (gap
                            || line.paragraph()
                            || !line.part().equals(open.get(0).part()))) {
                cut.add(open);
                open = new ArrayList<>();
            }
            if (!gap) {
                open.add(line);
            }
        }
        if (!open.isEmpty()) {
            cut.add(open);
        }
        cut.runs.stream()
                .filter(run -> run.grown)
                .forEach(run -> run.layout = finder.apply(new CellGrid(cut.origin, run.lines)));
        return cut.runs;
    }

    private void add(List<Line> lines) {
        CellGrid grid = new CellGrid(origin, lines);
        boolean figures = lines.stream().anyMatch(TableRuns::hasFigure);
        boolean columns = !lines.get(0).paragraph() && (figures || grid.rows().anyMatch(row -> row.size() > 1));
        GridLayout layout = columns ? finder.apply(grid) : null;
        if (layout != null && layout.headers().size() > 1 && !layout.grid().isTransposed()) {
            int from = 0;
            for (HeaderRows header :
                    layout.headers().subList(1, layout.headers().size())) {
                add(lines.subList(from, header.first()));
                from = header.first();
            }
            add(lines.subList(from, lines.size()));
            return;
        }
        if (layout != null && !layout.grid().isTransposed() && figures) {
            // Lines of text above the header and below the last row are titles and notes, which may bear on other
            // tables too.
            int first = layout.headers().get(0).first();
            int end = lines.size();
            while (end > first + 2 && grid.written(end - 1).size() == 1 && !hasFigure(lines.get(end - 1))) {
                end--;
            }
            if (first > 0 || end < lines.size()) {
                lines.subList(0, first).forEach(line -> runs.add(new Run(List.of(line), false, null)));
                add(lines.subList(first, end));
                lines.subList(end, lines.size()).forEach(line -> runs.add(new Run(List.of(line), false, null)));
                return;
            }
        }
        if (columns && lastTable >= 0 && continues(runs.get(lastTable), grid, layout)) {
            Run table = runs.get(lastTable);
            List<Run> between = runs.subList(lastTable + 1, runs.size());
            between.forEach(text -> table.lines.addAll(text.lines));
            between.clear();
            table.lines.add(
                    new Line(lines.get(0).number() - 1, List.of(), lines.get(0).part()));
            table.lines.addAll(lines);
            table.grown = true;
            return;
        }
        boolean isTable = columns
                && (layout != null
                        || figures
                        || lines.size() > 1
                        || !lines.get(0).part().isEmpty());
        runs.add(new Run(lines, isTable, layout));
        lastTable = isTable ? runs.size() - 1 : lastTable;
    }

    private static boolean continues(Run table, CellGrid next, @Nullable GridLayout own) {
        GridLayout layout = table.layout;
        if (layout == null) {
            return false;
        }
        Line first = next.lines().get(0);
        if (layout.grid().isTransposed()) {
            // A form continues after a blank line, unless both pieces have an output and a frequency, and so are two
            // radios.
            return first.part().isEmpty()
                    && own != null
                    && own.grid().isTransposed()
                    && !(layout.hasOutput() && own.hasOutput() && hasFrequency(layout) && hasFrequency(own));
        }
        if (own != null && (!own.grid().isTransposed() || own.hasOutput())) {
            return false;
        }
        Line last = table.lines.get(table.lines.size() - 1);
        int width = table.lines.get(layout.headers().get(0).last()).cells().size();
        if (!first.part().isEmpty() && first.cells().size() != width) {
            return false;
        }
        boolean hasRows = table.grown || layout.hasRows();
        List<Line> withFigures =
                next.lines().stream().filter(TableRuns::hasFigure).toList();
        boolean total = withFigures.stream().anyMatch(line -> TotalLabels.areIn(line.cells()));
        boolean alike = !hasWordsOnTop(next)
                && withFigures.stream().anyMatch(line -> hasSeveralFigures(line) || linesUp(line, last));
        return !withFigures.isEmpty() && (!hasRows || (layout.hasOutput() && (total || alike)));
    }

    /**
     * Tells whether the first row has several text cells, one with a figure below it. Such a row is a header even if
     * no heading is recognised.
     */
    private static boolean hasWordsOnTop(CellGrid grid) {
        return grid.height() > 1
                && !hasFigure(grid.lines().get(0))
                && grid.written(0).size() > 1
                && IntStream.range(0, grid.width())
                        .anyMatch(column -> grid.cell(0, column).isFilled()
                                && grid.cell(1, column).isFigure());
    }

    private static boolean hasFrequency(GridLayout layout) {
        return PartKinds.roles(layout).stream().anyMatch(role -> role.isFrequency() || role == ColumnRole.BAND);
    }

    private static boolean linesUp(Line line, Line above) {
        return line.cells().size() == above.cells().size()
                && IntStream.range(0, line.cells().size())
                        .allMatch(i -> line.cells().get(i).isFigure()
                                == above.cells().get(i).isFigure());
    }

    static boolean hasFigure(Line line) {
        return line.cells().stream().anyMatch(Cell::isFigure);
    }

    static boolean hasSeveralFigures(Line line) {
        return line.cells().stream()
                        .filter(Cell::isFigure)
                        .map(Cell::place)
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }
}
