package rfcheck.device.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.vocabulary.ColumnOption;
import rfcheck.device.table.vocabulary.ColumnOptions;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.WordRoles;

/**
 * The header rows from {@code first} to {@code last}, joined into one heading per column.
 *
 * @param roles the most likely roles of the headings
 */
public record HeaderRows(int first, int last, List<String> headings, Set<ColumnRole> roles) {
    private static final int TALLEST = 6;
    private static final int WORDS_OF_PROSE = 8;

    /**
     * Finds the header among rows that hold no data: the row with the most recognised headings, plus the adjacent rows
     * that continue it.
     */
    static Optional<HeaderRows> within(CellGrid grid, int from, int to, ColumnOptions options) {
        int anchor = from;
        long most = -1;
        for (int row = from; row < to; row++) {
            List<Cell> cells = grid.written(row);
            long known = isProse(grid, cells)
                    ? -1
                    : cells.stream().filter(cell -> isHeading(cell, options)).count();
            if (known > most || (known == most && row - anchor >= TALLEST)) {
                anchor = row;
                most = known;
            }
        }
        if (most < 0) {
            return Optional.empty();
        }
        int first = anchor;
        int last = anchor;
        while (last + 1 < to && last - first + 1 < TALLEST && belongs(grid, last + 1, anchor, options)) {
            last++;
        }
        while (first > from && last - first + 1 < TALLEST && belongs(grid, first - 1, anchor, options)) {
            first--;
        }
        List<String> headings = headings(grid, first, last, options);
        Set<ColumnRole> roles = headings.stream()
                .filter(heading -> !heading.isEmpty())
                .flatMap(heading -> options.role(heading).stream())
                .collect(Collectors.toSet());
        if (options.remembers(headings)) {
            roles.addAll(List.of(ColumnRole.POWER, ColumnRole.FREQUENCY));
        }
        boolean known = roles.stream().anyMatch(ColumnRole::holdsFigures)
                && headings.stream().filter(heading -> !heading.isEmpty()).count() > 1
                && (roles.size() > 1 || most > 1);
        return known ? Optional.of(new HeaderRows(first, last, headings, roles)) : Optional.empty();
    }

    /** Uses one row as the header. A role that the user's options give a column overrides the role of its heading. */
    static HeaderRows at(CellGrid grid, int row, ColumnOptions options) {
        List<String> headings = headings(grid, row, row, options);
        String key = ColumnOptions.key(headings);
        Set<ColumnRole> roles = IntStream.range(0, headings.size())
                .mapToObj(column -> options.chosen(key, options.heading(headings.get(column)), grid.columnLabel(column))
                        .map(ColumnOption::meaning)
                        .map(Meaning::role)
                        .or(() -> options.role(headings.get(column))))
                .flatMap(Optional::stream)
                .collect(Collectors.toSet());
        return new HeaderRows(row, row, headings, roles);
    }

    /** Tells whether some column gives a transmitter's output or a field strength measured near it. */
    public boolean hasOutput() {
        return roles.stream().anyMatch(role -> role.isOutput() || role.isAnyOf(ColumnRole.H_FIELD, ColumnRole.E_FIELD));
    }

    static boolean isHeading(Cell cell, ColumnOptions options) {
        return !cell.isFigure()
                && (HeadingText.isUnit(cell) || options.role(cell.text()).isPresent());
    }

    /** Tells whether a row is a note or sentence. Split into cells at its commas, a sentence can look like headings. */
    private static boolean isProse(CellGrid grid, List<Cell> cells) {
        if (grid.isTransposed() || cells.isEmpty()) {
            return false;
        }
        String start = cells.get(0).text();
        return (NoteLine.isMarked(start) && start.matches("(?s).*[ :].*"))
                || (start.contains(": ") && !start.contains("("))
                || start.split(" ", -1).length > WORDS_OF_PROSE;
    }

    private static boolean belongs(CellGrid grid, int row, int anchor, ColumnOptions options) {
        List<Cell> cells = grid.written(row).stream().filter(Cell::isFilled).toList();
        if (grid.isTransposed() || cells.stream().allMatch(HeadingText::isUnit)) {
            return cells.stream().noneMatch(Cell::isFigure);
        }
        int edge = grid.written(anchor).get(0).place().column();
        int start = cells.get(0).place().column();
        int end = cells.get(cells.size() - 1).place().column();
        if (isProse(grid, cells)) {
            return false;
        }
        if (cells.size() == 1) {
            HeadingText line = options.heading(cells.get(0).text());
            boolean title = line.says(Cue.MPE, Cue.EXPOSURE, Cue.EXEMPTION)
                    && line.unit().isEmpty();
            return start > edge && !title;
        }
        // A label with its value, or a title cut at its commas, fills only the first few cells.
        boolean leading = start <= edge && end - start + 1 == cells.size();
        boolean subheadings = row > anchor
                && cells.stream()
                        .allMatch(cell -> isHeading(cell, options)
                                || options.heading(cell.text()).says(Cue.LOW, Cue.HIGH, Cue.LEAST, Cue.MOST));
        return !leading
                || subheadings
                || 2 * cells.size() > grid.written(anchor).size()
                || cells.stream().anyMatch(HeadingText::isUnit);
    }

    private static List<String> headings(CellGrid grid, int first, int last, ColumnOptions options) {
        List<String> headings = new ArrayList<>();
        List<String> left = List.of();
        for (int column = 0; column < grid.width(); column++) {
            List<String> lines = new ArrayList<>();
            for (int row = first; row <= last; row++) {
                Cell cell = grid.cell(row, column);
                boolean repeats = row > first && cell.equals(grid.cell(row - 1, column));
                lines.add(cell.isFilled() && !repeats ? cell.name() : "");
            }
            for (int line = 0; line < left.size() - 1 && lines.get(line).isEmpty(); line++) {
                if (spans(left.get(line), joined(left, line + 1), joined(lines, line + 1), options)) {
                    lines.set(line, left.get(line));
                } else if (!left.get(line).isEmpty()) {
                    break;
                }
            }
            headings.add(joined(lines, 0));
            left = lines;
        }
        return headings;
    }

    /**
     * Tells whether {@code top} also heads the next column. Saving a merged heading as text leaves it in its first
     * column only.
     */
    private static boolean spans(String top, String underIt, String next, ColumnOptions options) {
        if (top.isEmpty() || underIt.isEmpty() || next.isEmpty()) {
            return false;
        }
        if (underIt.matches("[A-Y]") && next.equals(String.valueOf((char) (underIt.charAt(0) + 1)))) {
            // Consecutive letters name positions A, B, C and so on, so "D" here does not mean distance.
            return true;
        }
        HeadingText above = options.heading(top);
        HeadingText own = options.heading(next);
        if (own.words().isBlank() || options.heading(underIt).words().isBlank()) {
            return own.words().isBlank();
        }
        boolean ownQuantity = own.namesQuantity();
        if (!above.namesQuantity()
                && (!above.authority().isEmpty() || !above.chain().isEmpty() || above.says(Cue.TUNE_UP))) {
            return !own.says(Cue.DISTANCE, Cue.FREQUENCY, Cue.TOTAL)
                    && !(above.says(Cue.TUNE_UP) && ownQuantity && !own.says(Cue.POWER));
        }
        ColumnRole words = WordRoles.of(own);
        return !ownQuantity
                && (words == null
                        || words == ColumnRole.POSITION
                        || !own.chain().isEmpty()
                        || own.says(Cue.RESULT, Cue.CHANNEL));
    }

    private static String joined(List<String> lines, int from) {
        return lines.stream().skip(from).filter(line -> !line.isEmpty()).collect(Collectors.joining(" "));
    }
}
