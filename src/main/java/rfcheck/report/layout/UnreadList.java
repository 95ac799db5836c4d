package rfcheck.report.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import rfcheck.device.unread.UnreadItem;
import rfcheck.finding.Evaluation;
import rfcheck.source.wording.English;

/** The input that was not read: first the items that withhold a pass, then figures, then words. */
public final class UnreadList {
    private static final int LONGEST_TEXT = 160;

    private final List<UnreadItem> items;
    private final Set<UnreadItem> holding;

    public UnreadList(Evaluation evaluation) {
        Set<UnreadItem> holds = evaluation.unreadHoldingPass();
        holding = holds;
        items = evaluation.device().unread().stream()
                .sorted(Comparator.comparing((UnreadItem item) -> !holds.contains(item))
                        .thenComparing(UnreadItem::accepted)
                        .thenComparing(item -> item.figures().isEmpty() && !item.unbounded()))
                .toList();
    }

    public List<UnreadItem> items() {
        return items;
    }

    public boolean isEmpty() {
        return items.isEmpty();
    }

    /** Counts the items, as in "3 items were not read; 1 withholds the pass". */
    public String summary() {
        int accepted = (int) items.stream().filter(UnreadItem::accepted).count();
        return English.count(items.size(), "item") + " of the input " + (items.size() == 1 ? "was" : "were")
                + " not read"
                + (holding.isEmpty()
                        ? ""
                        : "; " + holding.size() + (holding.size() == 1 ? " withholds" : " withhold") + " the pass")
                + (accepted == 0
                        ? ""
                        : "; the user has looked at and accepted "
                                + (accepted < items.size() ? accepted : accepted == 1 ? "it" : "them"));
    }

    /** Lists the first few, and counts the rest in a note. */
    public PlainTable table(int most) {
        List<List<PlainTable.Entry>> rows = items.stream()
                .limit(most)
                .map(item -> Stream.of(
                                item.where(), StringUtils.abbreviate(item.text(), "…", LONGEST_TEXT), effect(item))
                        .map(PlainTable.Entry::of)
                        .toList())
                .toList();
        return new PlainTable(
                "Input that was not read",
                List.of("Where", "Text", "Effect"),
                rows,
                items.size() > most ? List.of((items.size() - most) + " more are not listed here.") : List.of());
    }

    private String effect(UnreadItem item) {
        if (holding.contains(item)) {
            return "withholds the pass";
        }
        if (item.accepted()) {
            return "accepted";
        }
        return item.isDoubt() ? "changes no verdict" : "listed only";
    }
}
