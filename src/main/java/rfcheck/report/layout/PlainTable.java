package rfcheck.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Device;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Verdict;
import rfcheck.report.Ink;
import rfcheck.report.Shown;
import rfcheck.report.TextTable;

/**
 * A table of texts that any output can draw.
 *
 * @param headings a heading that starts with {@code >} marks a column of numbers
 * @param notes lines to print under the table
 */
public record PlainTable(String title, List<String> headings, List<List<Entry>> rows, List<String> notes) {
    /**
     * A cell's text, and a second line of detail, which may be empty.
     *
     * @param verdict the verdict that it states, for an output to colour; else null
     */
    public record Entry(
            String text, String detail, @Nullable Verdict verdict) {
        public Entry(String text, String detail) {
            this(text, detail, null);
        }

        public static Entry of(Verdict verdict) {
            return new Entry(Shown.verdict(verdict), "", verdict);
        }

        public static Entry of(String text) {
            return new Entry(text, "");
        }
    }

    /** Returns the tables of what must be measured, of the sums at each position, and of a dish's regions. */
    public static List<PlainTable> allOf(EditionResult result, Device device) {
        List<PlainTable> tables = new ArrayList<>(PositionGrid.of(result, device));
        PositionSums.of(result, false).ifPresent(tables::add);
        tables.addAll(DishLayout.of(result));
        return tables;
    }

    public boolean isNumeric(int column) {
        return headings.get(column).startsWith(">");
    }

    public String heading(int column) {
        return headings.get(column).substring(isNumeric(column) ? 1 : 0);
    }

    /** Returns the rows and notes for a terminal, with the indent before each line and a line end after it. */
    public String text(String indent) {
        TextTable table = new TextTable(headings.toArray(String[]::new));
        rows.forEach(row -> table.row(row.stream()
                .map(entry -> entry.text() + (entry.detail().isEmpty() ? "" : " (" + entry.detail() + ")"))
                .toList()));
        return table.render(indent)
                + notes.stream()
                        .map(note -> indent + "- " + Ink.inert(note) + "\n")
                        .collect(Collectors.joining());
    }
}
