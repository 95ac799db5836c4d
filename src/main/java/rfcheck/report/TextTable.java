package rfcheck.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Aligned columns for a terminal. A heading that starts with {@code >} aligns its column to the right. */
public final class TextTable {
    private final List<String> headings;
    private final List<Line> lines = new ArrayList<>();

    private record Line(List<String> cells, UnaryOperator<String> paintFirst, List<String> remarks) {}

    public TextTable(String... headings) {
        this.headings = List.of(headings);
        row(this.headings.stream()
                .map(heading -> heading.replaceFirst("^>", ""))
                .toList());
    }

    public TextTable row(List<String> cells) {
        return row(cells, UnaryOperator.identity(), List.of());
    }

    /** Adds a row. {@code paintFirst} colours its first cell; remarks go under the row, from the second column. */
    public TextTable row(List<String> cells, UnaryOperator<String> paintFirst, List<String> remarks) {
        lines.add(new Line(cells.stream().map(Ink::inert).toList(), paintFirst, remarks));
        return this;
    }

    public boolean isEmpty() {
        return lines.size() == 1;
    }

    /** Returns the table, with the indent before each line and a line end after it. */
    public String render(String indent) {
        int[] widths = new int[headings.size()];
        for (Line line : lines) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] =
                        Math.max(widths[column], line.cells().get(column).length());
            }
        }
        StringBuilder out = new StringBuilder();
        for (Line line : lines) {
            StringBuilder text = new StringBuilder(indent);
            for (int column = 0; column < widths.length; column++) {
                String cell = line.cells().get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                String shown = column == 0 ? line.paintFirst().apply(cell) : cell;
                boolean right = headings.get(column).startsWith(">");
                text.append(right ? padding : shown)
                        .append(right ? shown : padding)
                        .append("  ");
            }
            out.append(text.toString().stripTrailing()).append('\n');
            line.remarks().forEach(remark -> out.append(indent + " ".repeat(widths[0] + 2) + Ink.inert(remark) + "\n"));
        }
        return out.toString();
    }
}
