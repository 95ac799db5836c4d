package rfcheck.audit.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import rfcheck.audit.PlacedRulebook;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.audit.diff.EditionDiff;
import rfcheck.audit.diff.runs.RunnableRules;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.BadInputException;

/** Finds every difference in meaning between two rulebooks, with their labs. */
public final class RulebookDiff {
    private RulebookDiff() {}

    /**
     * Returns the changes of each edition that has any.
     *
     * @throws BadInputException if an edition does not load, or as {@link EditionDiff#between} does
     */
    public static List<EditionChanges> between(PlacedRulebook before, PlacedRulebook after, RunnableRules runnable) {
        return ids(before.rulebook(), after.rulebook()).stream()
                .flatMap(id -> of(id, before, after, runnable).stream())
                .toList();
    }

    /**
     * Returns every edition id in the rulebooks or their locks. The empty id comes first, and stands for settings that
     * belong to no edition.
     */
    static SortedSet<String> ids(Rulebook... rulebooks) {
        SortedSet<String> ids = new TreeSet<>(Set.of(""));
        for (Rulebook rulebook : rulebooks) {
            rulebook.headers().forEach(header -> ids.add(header.id()));
            LockDiff.entries(rulebook).ifPresent(entries -> entries.forEach(entry -> ids.add(entry.edition())));
        }
        return ids;
    }

    /** Compares the edition with this id in the two rulebooks. */
    static List<EditionChanges> of(String id, PlacedRulebook before, PlacedRulebook after, RunnableRules runnable) {
        Optional<Edition> was = before.rulebook().find(id);
        Optional<Edition> is = after.rulebook().find(id);
        List<Change> changes = new ArrayList<>(LockDiff.of(id, before.rulebook(), after.rulebook()));
        List<EditionChanges> found = new ArrayList<>();
        if (was.isPresent() && is.isPresent()) {
            EditionDiff diff = EditionDiff.between(before.edition(id), after.edition(id), runnable);
            changes.addAll(diff.changes());
            found.add(new EditionChanges(id, id, "", changes, diff.grids(), diff.notes()));
        } else {
            if (id.isEmpty()) {
                changes.addAll(LabDiff.between(before.rulebook(), after.rulebook()));
                changes.addAll(CapsDiff.between(
                        before.rulebook().files(), after.rulebook().files()));
            }
            was.ifPresent(edition -> changes.add(whole(edition, Aspect.REMOVED)));
            is.ifPresent(edition -> changes.add(whole(edition, Aspect.ADDED)));
            found.add(EditionChanges.of(id, changes));
            is.flatMap(RulebookDiff::amended)
                    .filter(other -> before.rulebook().find(other).isPresent()
                            && after.rulebook().find(other).isPresent())
                    .ifPresent(other -> {
                        EditionDiff diff = EditionDiff.between(after.edition(other), after.edition(id), runnable);
                        found.add(new EditionChanges(
                                        id + " against " + other, id, other, diff.changes(), diff.grids(), diff.notes())
                                .only(change -> change.kind() != Kind.DATES));
                    });
        }
        return found.stream().filter(edition -> !edition.changes().isEmpty()).toList();
    }

    /** Returns the edition to compare a new edition with: the one it supersedes, else a lab edition's parent. */
    private static Optional<String> amended(Edition edition) {
        return edition.supersededId()
                .or(() -> Optional.ofNullable(edition.parent()).filter(parent -> edition.inLab()));
    }

    static Change whole(Edition edition, Aspect aspect) {
        return Change.of(
                Kind.EDITION,
                aspect,
                "The edition " + edition.id() + ", \"" + edition.title() + "\", is " + aspect.label()
                        + (aspect == Aspect.REMOVED ? "" : ties(edition)));
    }

    private static String ties(Edition edition) {
        return (edition.parent() == null ? "" : "; it extends " + edition.parent())
                + edition.supersededId().map("; it supersedes "::concat).orElse("")
                + (edition.chosenByDate()
                        ? "; it is chosen by date from " + edition.effective()
                        : "; it is used only when named");
    }
}
