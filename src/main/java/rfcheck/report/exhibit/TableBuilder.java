package rfcheck.report.exhibit;

import java.util.ArrayList;
import java.util.List;
import rfcheck.report.exhibit.Layout.Cell;
import rfcheck.report.exhibit.Layout.Line;

/** Gathers a table's rows, and says where a page may break between them. */
final class TableBuilder {
    static final int MOST_ROWS_KEPT_WHOLE = 9;
    /** Fewer rows than this are not left alone at the foot or the top of a page. */
    private static final int FEWEST_ROWS = 3;

    private final List<Line> head = new ArrayList<>();
    private final List<List<Line>> groups = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** Adds a row of headings; one that starts with {@code >} is over numbers. */
    TableBuilder headings(List<String> headings) {
        return head(headings.stream()
                .map(text -> text.startsWith(">") ? Cell.number(text.substring(1)) : Cell.of(text))
                .toList());
    }

    TableBuilder head(List<Cell> cells) {
        head.add(new Line("", cells));
        return this;
    }

    void row(Cell... cells) {
        row("", List.of(cells));
    }

    void row(String style, List<Cell> cells) {
        groups.add(new ArrayList<>());
        continuation(style, cells);
    }

    /** Adds a row that belongs with the one before it. */
    void continuation(String style, List<Cell> cells) {
        groups.get(groups.size() - 1).add(new Line(style, cells));
    }

    void note(String text) {
        notes.add(text);
    }

    boolean isEmpty() {
        return groups.isEmpty();
    }

    Layout.Tabular build(String style, String caption) {
        return build(
                style,
                caption,
                ColumnWidths.fit(head, groups.stream().flatMap(List::stream).toList()));
    }

    Layout.Tabular build(String style, String caption, ColumnWidths widths) {
        return new Layout.Tabular(style, caption, widths.percentages(), widths.fontPercentage(), head, paged(), notes);
    }

    private List<List<Line>> paged() {
        int left = groups.stream().mapToInt(List::size).sum();
        boolean whole = left <= MOST_ROWS_KEPT_WHOLE;
        List<List<Line>> paged = new ArrayList<>();
        int done = 0;
        for (List<Line> group : groups) {
            for (int i = 0; i < group.size(); i++) {
                boolean mayBreak =
                        (i == 0 || group.size() > MOST_ROWS_KEPT_WHOLE) && done >= FEWEST_ROWS && left >= FEWEST_ROWS;
                if (done == 0 || (mayBreak && !whole)) {
                    paged.add(new ArrayList<>());
                }
                paged.get(paged.size() - 1).add(group.get(i));
                done++;
                left--;
            }
        }
        return paged;
    }
}
