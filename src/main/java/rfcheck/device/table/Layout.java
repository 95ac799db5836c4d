package rfcheck.device.table;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import rfcheck.source.Limits;

/** Where the headers are in a grid. Each header governs the rows down to the next one. */
record Layout(Grid grid, List<Header> headers) {
    private static final int TALLEST_HEADER = 6;
    private static final int LONGEST_UNIT = 40;

    /**
     * The rows from {@code first} to {@code last}, joined into one heading a column.
     *
     * @param recognised how many of the headings are understood
     */
    record Header(int first, int last, List<String> headings, int recognised, boolean hasOutput) {}

    /** Finds the headers, across the top or down the side, whichever way more of them are understood. */
    static Layout of(Grid grid, Choices choices) {
        Layout across = scan(grid, choices);
        Layout down = scan(grid.transpose(), choices);
        return down.score() > across.score() ? down : across;
    }

    boolean hasOutput() {
        return headers.stream().anyMatch(Header::hasOutput);
    }

    /** Ranks readings of one file; 0 if it has no header. */
    int score() {
        int most = headers.stream().mapToInt(Header::recognised).max().orElse(0);
        return hasOutput() ? Limits.CELLS.most() + most : most;
    }

    private static Layout scan(Grid grid, Choices choices) {
        List<Header> headers = new ArrayList<>();
        Header best = null;
        int wordsFrom = 0;
        int lastKnown = -1;
        for (int row = 0; row <= grid.height(); row++) {
            Limits.PHRASES.check(choices.phrasesTried(), grid.origin());
            List<Cell> cells = row < grid.height() ? grid.written(row) : List.of();
            if (row == grid.height() || holdsData(cells, choices)) {
                if (best != null) {
                    headers.add(best);
                }
                best = null;
                wordsFrom = row + 1;
            } else if (cells.stream().noneMatch(Cell::isFilled)) {
                wordsFrom = row + 1;
            } else {
                lastKnown = cells.stream().anyMatch(cell -> isHeading(cell, choices)) ? row : lastKnown;
                for (int first = row;
                        lastKnown > row - TALLEST_HEADER
                                && lastKnown >= wordsFrom
                                && first >= Math.max(wordsFrom, row - TALLEST_HEADER + 1);
                        first--) {
                    best = better(best, header(grid, first, row, choices));
                }
            }
        }
        return new Layout(grid, headers);
    }

    /** Of two that understand as much, takes the taller, because a line left out could change a meaning. */
    private static @Nullable Header better(@Nullable Header best, Header next) {
        if (next.recognised() < 2) {
            return best;
        }
        if (best == null || next.recognised() > best.recognised()) {
            return next;
        }
        return next.recognised() == best.recognised() && next.last() - next.first() >= best.last() - best.first()
                ? next
                : best;
    }

    private static boolean holdsData(List<Cell> cells, Choices choices) {
        // A row too wide for a header is one field of many transmitters, seen from the wrong side.
        if (cells.size() > Limits.HEADINGS.most()) {
            return true;
        }
        long figures = cells.stream().filter(Cell::isFigure).count();
        if (figures == 0 || 3 * figures > cells.size()) {
            return figures > 0;
        }
        if (cells.size() - figures < 3 * figures) {
            return true;
        }
        long headings = cells.stream()
                .filter(cell -> !cell.isFigure() && isHeading(cell, choices))
                .count();
        return headings < 3 * figures;
    }

    private static boolean isHeading(Cell cell, Choices choices) {
        return cell.unit().isPresent() || choices.field(cell.text()) != Field.UNKNOWN;
    }

    private static String heading(Grid grid, int first, int last, int column) {
        StringJoiner lines = new StringJoiner(" ");
        Cell above = null;
        for (int row = first; row <= last; row++) {
            Cell cell = grid.cell(row, column);
            if (cell.isFilled() && !cell.equals(above)) {
                lines.add(cell.name());
            }
            above = cell;
        }
        return lines.toString();
    }

    private static Header header(Grid grid, int first, int last, Choices choices) {
        List<String> headings = new ArrayList<>();
        for (int column = 0; column < grid.width(); column++) {
            String heading = heading(grid, first, last, column);
            // "Output power" written once above "dBm" and "mW" heads both.
            if (column > 0
                    && first < last
                    && !heading.isEmpty()
                    && heading.length() <= LONGEST_UNIT
                    && HeadingText.of(heading).words().isBlank()) {
                heading = (HeadingText.of(headings.get(column - 1)).words() + " " + heading).strip();
            }
            headings.add(heading);
        }
        List<Field> fields = headings.stream()
                .filter(heading -> !heading.isEmpty())
                .map(choices::field)
                .filter(field -> field != Field.UNKNOWN)
                .toList();
        boolean hasInput = fields.stream().anyMatch(field -> field.role() == Field.Role.INPUT);
        return new Header(
                first,
                last,
                headings,
                hasInput ? fields.size() : 0,
                fields.stream().anyMatch(Field.OUTPUTS::contains));
    }
}
