package rfcheck.device.table.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;

/**
 * Realigns rows pasted from a word processor. Pasting omits a vertically merged cell from every row but its first,
 * which shifts the rest of those rows to the left.
 */
final class ShortRows {
    private List<Cell> above = List.of();

    private ShortRows() {}

    /**
     * Returns the grid with a short row shifted right wherever only that makes its words and figures line up with the
     * row above.
     */
    static CellGrid aligned(CellGrid grid) {
        return FormLines.mapped(grid, new ShortRows()::align);
    }

    private List<Cell> align(List<Cell> cells) {
        if (Cell.countFigures(cells) < 2) {
            return cells;
        }
        int missing = above.size() - cells.size();
        List<Cell> row = new ArrayList<>(cells);
        if (missing > 0 && !linesUp(cells, 0) && linesUp(cells, missing)) {
            row.addAll(
                    0, Collections.nCopies(missing, Cell.ofText("", cells.get(0).place())));
        }
        above = missing > 0 ? above : row;
        return row;
    }

    private boolean linesUp(List<Cell> cells, int shift) {
        return IntStream.range(0, cells.size())
                .allMatch(column -> !cells.get(column).isFilled()
                        || !above.get(column + shift).isFilled()
                        || cells.get(column).isFigure()
                                == above.get(column + shift).isFigure());
    }
}
