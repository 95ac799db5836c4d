package rfcheck.device.table.grid.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds tables that have only horizontal lines, or no lines. Columns are found from the gaps in the text. */
final class OpenTables {
    /**
     * The minimum gap between columns, in multiples of the font size: for tables with horizontal lines, and with none.
     */
    private static final double RULED_GAP = 0.62;

    private static final double BARE_GAP = 1.1;

    private static final Pattern FIGURE = Pattern.compile("[-+−<]?\\d[\\d.,]*+(?: ?%| \\S+)?");

    private final List<TextLine> free;
    private final List<Block> tables = new ArrayList<>();

    /**
     * Creates a finder for {@code free}, a page's lines of text from the top down. Lines used in a table are removed
     * from that list.
     */
    private OpenTables(List<TextLine> free) {
        this.free = free;
    }

    /**
     * Returns the tables, and removes their lines from {@code free}. The top edge of a shaded area counts as a
     * horizontal line.
     */
    static List<Block> take(List<Box> rules, List<Box> shadeTops, List<TextLine> free) {
        OpenTables finder = new OpenTables(free);
        List<Box> edges = new ArrayList<>(Rulings.horizontal(
                Stream.concat(rules.stream(), shadeTops.stream()).toList()));
        while (!edges.isEmpty()) {
            Box first = edges.get(0);
            List<Box> stack =
                    edges.stream().filter(edge -> haveSameEnds(first, edge)).toList();
            edges.removeIf(edge -> haveSameEnds(first, edge));
            finder.betweenLines(stack, rules);
        }
        finder.withoutLines();
        return finder.tables;
    }

    private static boolean haveSameEnds(Box one, Box other) {
        return Math.abs(one.left() - other.left()) <= Rulings.NEAR
                && Math.abs(one.right() - other.right()) <= Rulings.NEAR;
    }

    private void betweenLines(List<Box> stack, List<Box> rules) {
        List<List<TextLine>> rows = new ArrayList<>();
        for (int i = 0; i + 1 < stack.size(); i++) {
            Box below = stack.get(i + 1);
            Box band = stack.get(i).with(below);
            List<TextLine> lines =
                    free.stream().filter(line -> band.holdsCentreOf(line.box())).toList();
            boolean underlined = rules.stream().anyMatch(rule -> rule.touches(below, Rulings.NEAR));
            if (hasColumns(lines, band) || (underlined && !rows.isEmpty() && fills(lines, band))) {
                if (rows.isEmpty()) {
                    rows.addAll(headingsAbove(lines.get(0), band));
                }
                rows.addAll(rowsOf(lines));
            } else {
                add(rows, band, RULED_GAP);
                rows.clear();
            }
        }
        add(rows, stack.get(0), RULED_GAP);
    }

    /**
     * Splits the text between two horizontal lines into rows. A line of text starts a row if it has three or more
     * cells, including a figure.
     */
    private static List<List<TextLine>> rowsOf(List<TextLine> band) {
        List<List<TextLine>> rows = new ArrayList<>(List.of(new ArrayList<>()));
        boolean begun = false;
        for (TextLine line : band) {
            List<TextLine> phrases = line.phrases(RULED_GAP);
            boolean begins = phrases.size() > 2
                    && phrases.stream()
                            .anyMatch(phrase -> FIGURE.matcher(phrase.text()).matches());
            if (begins && begun) {
                rows.add(new ArrayList<>());
            }
            begun |= begins;
            rows.get(rows.size() - 1).add(line);
        }
        return rows;
    }

    /** Returns the row of headings directly above a table's first horizontal line, if there is one. */
    private List<List<TextLine>> headingsAbove(TextLine firstLine, Box band) {
        List<TextLine> headings = new ArrayList<>();
        double top = band.top();
        for (int i = free.indexOf(firstLine) - 1; i >= 0; i--) {
            TextLine line = free.get(i);
            if (top - line.box().bottom() > line.size()
                    || line.phrases(BARE_GAP).size() < 3) {
                break;
            }
            headings.add(0, line);
            top = line.box().top();
        }
        return headings.isEmpty() ? List.of() : List.of(headings);
    }

    /**
     * Tells whether the text between two horizontal lines is table content, as opposed to headings or prose between
     * two tables or between a page's header and footer.
     */
    private static boolean hasColumns(List<TextLine> lines, Box band) {
        return lines.stream()
                        .anyMatch(line -> line.phrases(BARE_GAP).size() > 1
                                || line.phrases(RULED_GAP).size() > 2)
                && lines.get(0).box().top() - band.top() < 3 * lines.get(0).size()
                && band.bottom() - lines.get(lines.size() - 1).box().bottom()
                        < 3 * lines.get(0).size()
                && lines.stream()
                        .flatMap(line -> line.phrases(RULED_GAP).stream())
                        .noneMatch(phrase -> phrase.box().width() > 0.7 * band.width()
                                && phrase.words().size() > 8)
                && IntStream.range(1, lines.size())
                        .allMatch(
                                i -> lines.get(i).baseline() - lines.get(i - 1).baseline()
                                        < 2.6 * lines.get(i).size());
    }

    /**
     * Tells whether the text fills the space between two horizontal lines as tightly as a table row does. Used to
     * recognise a row of one cell.
     */
    private static boolean fills(List<TextLine> lines, Box band) {
        return !lines.isEmpty()
                && band.height() < (1.4 * lines.size() + 1) * lines.get(0).size();
    }

    /** Finds tables with no drawn lines: consecutive lines of text in three or more columns, as made with tab stops. */
    private void withoutLines() {
        List<List<TextLine>> rows = new ArrayList<>();
        for (TextLine line : List.copyOf(free)) {
            boolean near = !rows.isEmpty()
                    && line.baseline() - rows.get(rows.size() - 1).get(0).baseline() < 3 * line.size();
            int phrases = line.phrases(BARE_GAP).size();
            if (!near || phrases < 2) {
                addBare(rows);
            }
            if (phrases > (rows.isEmpty() ? 2 : 1)) {
                rows.add(List.of(line));
            }
        }
        addBare(rows);
    }

    private void addBare(List<List<TextLine>> rows) {
        List<TextLine> lines = rows.stream().flatMap(List::stream).toList();
        if (lines.stream()
                .anyMatch(line -> line.phrases(BARE_GAP).stream()
                                .filter(TextLine::isNumber)
                                .count()
                        > 1)) {
            add(rows, Box.around(lines, TextLine::box), BARE_GAP);
        }
        rows.clear();
    }

    private void add(List<List<TextLine>> rows, Box ends, double gap) {
        List<TextLine> lines = rows.stream().flatMap(List::stream).toList();
        if (rows.size() < 2) {
            return;
        }
        List<Double> borders = borders(rows, gap);
        Box text = Box.around(lines, TextLine::box);
        borders.add(0, Math.min(ends.left(), text.left()));
        borders.add(Math.max(ends.right(), text.right()));
        List<Passage> cells = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            cells.addAll(cells(row, phrases(rows.get(row), gap), borders));
        }
        tables.add(Block.ofCells(
                Block.Kind.OPEN_TABLE, new Box(ends.left(), text.top(), ends.right(), text.bottom()), cells));
        free.removeAll(Set.copyOf(lines));
    }

    private static List<TextLine> phrases(List<TextLine> lines, double gap) {
        return lines.stream().flatMap(line -> line.phrases(gap).stream()).toList();
    }

    /**
     * Returns the middle of each gap between columns. The lines with the most phrases define the columns; other lines
     * may span them.
     */
    private static List<Double> borders(List<List<TextLine>> rows, double gap) {
        TreeMap<Double, Box> columns = new TreeMap<>();
        rows.stream()
                .flatMap(List::stream)
                .map(line -> line.phrases(gap))
                .sorted(Comparator.comparingInt(phrases -> -phrases.size()))
                .forEach(phrases -> phrases.forEach(phrase -> widen(columns, phrase.box(), phrases.size() > 1)));
        boolean hasHeadings = phrases(rows.get(0), gap).stream().noneMatch(TextLine::isNumber);
        double headingsEnd = hasHeadings ? rows.get(1).get(0).box().top() : Double.MAX_VALUE;
        List<Double> borders = new ArrayList<>();
        Box last = null;
        for (Box column : columns.values()) {
            // A heading aligned differently from its figures can look like a separate column; merge the two.
            boolean same = last != null
                    && ((last.bottom() <= headingsEnd && column.top() >= headingsEnd)
                            || (column.bottom() <= headingsEnd && last.top() >= headingsEnd));
            if (last != null && !same) {
                borders.add((last.right() + column.left()) / 2);
            }
            last = same && last != null ? last.with(column) : column;
        }
        return borders;
    }

    private static void widen(Map<Double, Box> columns, Box phrase, boolean mayStartOne) {
        List<Box> met = columns.values().stream()
                .filter(column -> column.left() < phrase.right() && column.right() > phrase.left())
                .toList();
        if (met.size() == 1 || (met.isEmpty() && mayStartOne)) {
            met.forEach(column -> columns.remove(column.left()));
            Box column = met.stream().reduce(phrase, Box::with);
            columns.put(column.left(), column);
        }
    }

    /** Returns a row's cells. Text that runs across a border merges the cells on both sides. */
    private static List<Passage> cells(int row, List<TextLine> phrases, List<Double> borders) {
        List<Passage> cells = new ArrayList<>();
        for (int start = 0, end = 1; end < borders.size(); end++) {
            double right = borders.get(end);
            boolean isLast = end == borders.size() - 1;
            if (isLast || phrases.stream().noneMatch(phrase -> crosses(phrase, right))) {
                double from = start == 0 ? -Double.MAX_VALUE : borders.get(start);
                List<TextLine> text = phrases.stream()
                        .filter(phrase -> phrase.box().centreX() >= from
                                && (isLast || phrase.box().centreX() < right))
                        .toList();
                cells.add(new Passage(row, 1, borders.get(start), right, text));
                start = end;
            }
        }
        return cells;
    }

    private static boolean crosses(TextLine phrase, double border) {
        return phrase.box().left() < border && phrase.box().right() > border;
    }
}
