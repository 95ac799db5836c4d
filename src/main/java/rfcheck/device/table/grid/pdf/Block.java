package rfcheck.device.table.grid.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A paragraph, or the part of a table that is on one page. Its passages are in reading order. */
public record Block(Kind kind, Box box, List<Passage> passages) {
    public enum Kind {
        PARAGRAPH,
        /** Text outside the page's main content, such as a watermark or a comment. */
        ASIDE,
        RULED_TABLE,
        /** A table with no vertical lines. */
        OPEN_TABLE
    }

    static Block ofText(Kind kind, List<TextLine> lines) {
        Box box = Box.around(lines, TextLine::box);
        return new Block(kind, box, List.of(new Passage(0, 1, box.left(), box.right(), lines)));
    }

    /** Makes a table. Where no line is drawn between rows of numbers, each line of numbers becomes a row. */
    static Block ofCells(Kind kind, Box box, List<Passage> cells) {
        Map<Integer, List<Passage>> rows =
                cells.stream().collect(Collectors.groupingBy(Passage::row, TreeMap::new, Collectors.toList()));
        int height =
                cells.stream().mapToInt(cell -> cell.row() + cell.rows()).max().orElse(0);
        List<List<TextLine>> guides = new ArrayList<>();
        int[] starts = new int[height + 1];
        for (int row = 0; row < height; row++) {
            guides.add(linesOfNumbers(rows.getOrDefault(row, List.of())));
            starts[row + 1] = starts[row] + Math.max(1, guides.get(row).size());
        }
        List<Passage> split = new ArrayList<>();
        for (Passage cell : cells) {
            int first = starts[cell.row()];
            List<TextLine> guide = guides.get(cell.row());
            boolean isLabel = cell.lines().size() < guide.size()
                    && cell.left() <= box.left()
                    && (kind == Kind.RULED_TABLE || cell.lines().size() == 1);
            if (guide.isEmpty() || cell.rows() > 1 || isLabel) {
                split.add(cell.inRows(first, starts[cell.row() + cell.rows()] - first, cell.lines()));
            } else {
                split.addAll(split(cell, guide, first));
            }
        }
        split.sort(Comparator.comparingInt(Passage::row).thenComparingDouble(Passage::left));
        return new Block(kind, box, split);
    }

    /**
     * Returns the numeric lines of the row's cell that has the most; empty unless two cells each have several such
     * lines.
     */
    private static List<TextLine> linesOfNumbers(List<Passage> row) {
        List<List<TextLine>> columns = row.stream()
                .filter(cell -> cell.rows() == 1 && cell.lines().size() > 1)
                .map(cell -> cell.lines().stream().filter(TextLine::isNumber).toList())
                .filter(numbers -> numbers.size() > 1)
                .sorted(Comparator.comparingInt(numbers -> -numbers.size()))
                .toList();
        return columns.size() < 2 ? List.of() : columns.get(0);
    }

    private static List<Passage> split(Passage cell, List<TextLine> guide, int firstRow) {
        List<Passage> parts = new ArrayList<>();
        List<TextLine> lines = cell.lines();
        for (int row = 0, start = 0, end = 0; row < guide.size(); row++, start = end) {
            double next = row + 1 < guide.size() ? guide.get(row + 1).box().top() : Double.MAX_VALUE;
            while (end < lines.size() && lines.get(end).box().centreY() < next) {
                end++;
            }
            parts.add(cell.inRows(firstRow + row, 1, lines.subList(start, end)));
        }
        return parts;
    }

    public boolean isTable() {
        return kind == Kind.RULED_TABLE || kind == Kind.OPEN_TABLE;
    }

    String text() {
        return passages.stream().map(Passage::text).collect(Collectors.joining("|"));
    }

    /** Returns the positions of the column borders, from left to right. */
    List<Double> borders() {
        return passages.stream()
                .flatMap(cell -> Stream.of(cell.left(), cell.right()))
                .distinct()
                .sorted()
                .toList();
    }
}
