package rfcheck.audit.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.audit.diff.Change.Direction;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.lab.Lab;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Rulebook;

/** Compares the settings of lab.yaml that bear on every edition. Confirmations show as changes of basis. */
final class LabDiff {
    private LabDiff() {}

    static List<Change> between(Rulebook before, Rulebook after) {
        List<Change> changes = new ArrayList<>();
        double was = before.marginDb().orElse(0);
        double is = after.marginDb().orElse(0);
        if (was != is) {
            Direction direction = is > was ? Direction.STRICTER : Direction.LOOSER;
            changes.add(Change.of(
                    Kind.LAB,
                    Aspect.VALUE,
                    direction,
                    "The lab's margin is " + direction.label() + ": " + Numbers.exact(was) + " becomes "
                            + Numbers.exact(is) + " dB"));
        }
        Lab first = Lab.of(before.files());
        Lab second = Lab.of(after.files());
        if (first.allRead() != second.allRead()) {
            changes.add(Change.of(
                    Kind.LAB,
                    Aspect.CHANGED,
                    Direction.stricterIf(second.allRead()),
                    "Unread words " + (second.allRead() ? "now withhold" : "no longer withhold") + " a pass"));
        }
        Set<String> texts = new TreeSet<>(first.acceptedUnread());
        texts.addAll(second.acceptedUnread());
        for (String text : texts) {
            boolean accepted = second.acceptedUnread().contains(text);
            if (accepted != first.acceptedUnread().contains(text)) {
                String says = "The unread text \"" + text + "\" is " + (accepted ? "now" : "no longer") + " accepted";
                changes.add(Change.of(Kind.LAB, Aspect.of(!accepted, accepted), Direction.stricterIf(!accepted), says));
            }
        }
        Map<String, List<String>> old = first.columns();
        Map<String, List<String>> now = second.columns();
        Stream.concat(old.keySet().stream(), now.keySet().stream()).distinct().forEach(headings -> {
            Set<String> then = new TreeSet<>(old.getOrDefault(headings, List.of()));
            Set<String> today = new TreeSet<>(now.getOrDefault(headings, List.of()));
            if (!then.equals(today)) {
                changes.add(Change.of(
                        Kind.LAB,
                        Aspect.CHANGED,
                        "The answers remembered for the headings " + headings + " change from " + then + " to "
                                + today));
            }
        });
        return changes;
    }
}
