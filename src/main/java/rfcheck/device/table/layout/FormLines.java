package rfcheck.device.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.vocabulary.HeadingText;

/** Normalises a form (one label, value and unit per line) so that it can be read as a transposed table. */
final class FormLines {
    private FormLines() {}

    /** Returns the grid with {@code change} applied to the cells of each line. */
    static CellGrid mapped(CellGrid grid, UnaryOperator<List<Cell>> change) {
        return new CellGrid(
                grid.origin(),
                grid.lines().stream()
                        .map(line -> with(line, change.apply(line.cells())))
                        .toList());
    }

    private static CellGrid.Line with(CellGrid.Line line, List<Cell> cells) {
        return new CellGrid.Line(line.number(), cells, line.part(), line.paragraph());
    }

    /**
     * Moves the text after each value of a form into a note line, such as the "10 mW" of "10 dBm = 10 mW". A grid that
     * is not a form gets no notes.
     */
    static CellGrid withOneValue(CellGrid written) {
        CellGrid grid = unfolded(written);
        boolean form = grid.lines().stream().allMatch(line -> Cell.countFigures(firstValue(line.cells())) <= 1);
        if (!form || grid.rows().noneMatch(row -> Cell.countFigures(row) == 1)) {
            return grid;
        }
        List<CellGrid.Line> lines = new ArrayList<>();
        List<CellGrid.Line> notes = new ArrayList<>();
        for (int row = 0; row < grid.height(); row++) {
            CellGrid.Line line = grid.lines().get(row);
            lines.add(with(line, firstValue(line.cells())));
            rest(grid.written(row)).ifPresent(note -> notes.add(with(line, List.of(note))));
        }
        lines.addAll(notes);
        return new CellGrid(grid.origin(), lines);
    }

    /** Returns a note made of the line's label and the text after its value and unit; empty if either is missing. */
    private static Optional<Cell> rest(List<Cell> cells) {
        List<Cell> fromValue =
                cells.stream().dropWhile(cell -> !cell.isFigure()).toList();
        String rest = fromValue.stream()
                .skip(1)
                .dropWhile(cell -> HeadingText.isUnit(cell) || cell.text().matches("[=≈]|or"))
                .map(Cell::text)
                .collect(Collectors.joining(" "));
        return rest.isBlank() || fromValue.size() == cells.size()
                ? Optional.empty()
                : Optional.of(Cell.ofText(
                        "Note: " + cells.get(0).text() + ": " + rest,
                        cells.get(0).place()));
    }

    /** Rearranges side-by-side forms so that each is below the previous one. */
    private static CellGrid unfolded(CellGrid grid) {
        List<List<CellGrid.Line>> forms = new ArrayList<>();
        for (CellGrid.Line line : grid.lines()) {
            List<Cell> rest = line.cells();
            for (int form = 0; form == 0 || !rest.isEmpty(); form++) {
                List<Cell> cells = rest;
                int value =
                        (int) cells.stream().takeWhile(cell -> !cell.isFigure()).count();
                int label = IntStream.range(value, cells.size())
                        .filter(column -> isLabel(cells.get(column)))
                        .findFirst()
                        .orElse(cells.size());
                int end = cells.subList(label, cells.size()).stream().anyMatch(Cell::isFigure) ? label : cells.size();
                if (Cell.countFigures(cells.subList(0, end)) > 1) {
                    return grid;
                }
                if (forms.size() == form) {
                    forms.add(new ArrayList<>());
                }
                forms.get(form).add(with(line, cells.subList(0, end)));
                rest = cells.subList(end, cells.size());
            }
        }
        return forms.size() > 1 && forms.get(1).size() > 1
                ? new CellGrid(
                        grid.origin(), forms.stream().flatMap(List::stream).toList())
                : grid;
    }

    private static boolean isLabel(Cell cell) {
        return cell.text().length() > 2 && !cell.isFigure() && cell.isFilled() && !HeadingText.isUnit(cell);
    }

    private static List<Cell> firstValue(List<Cell> cells) {
        List<Cell> kept = new ArrayList<>();
        String unit = "";
        boolean seen = false;
        for (int column = 0; column < cells.size(); column++) {
            Cell cell = cells.get(column);
            boolean restates =
                    cell.isFigure() && !unit.isEmpty() && !unitAt(cells, column).equalsIgnoreCase(unit);
            if (seen && (cell.text().matches("[=≈]|or") || restates)) {
                break;
            }
            if (cell.isFigure()) {
                seen = true;
                unit = unitAt(cells, column);
            }
            kept.add(cell.text().matches("[=:]") ? Cell.ofText("", cell.place()) : cell);
        }
        return kept;
    }

    /** Returns the unit of a figure: its own, or the one in the next cell. */
    private static String unitAt(List<Cell> cells, int column) {
        String own = cells.get(column).text().replaceFirst("^[^\\p{L}%]*", "");
        return own.isEmpty() && column + 1 < cells.size()
                ? HeadingText.asUnit(cells.get(column + 1).text()).orElse("")
                : own;
    }
}
