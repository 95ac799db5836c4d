package rfcheck.audit.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.diff.Change.Direction;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.audit.diff.runs.RunnableRules;
import rfcheck.rulebook.Edition;
import rfcheck.source.BadInputException;
import rfcheck.source.wording.English;

/**
 * Every difference in meaning between two editions.
 *
 * @param changes by kind, then in the order of the clauses
 * @param notes what limits the comparison
 */
public record EditionDiff(PlacedEdition before, PlacedEdition after, List<Change> changes, List<String> notes) {
    public EditionDiff {
        changes = List.copyOf(changes);
        notes = List.copyOf(notes);
    }

    public EditionDiff(PlacedEdition before, PlacedEdition after, List<Change> changes) {
        this(before, after, changes, List.of());
    }

    /**
     * Compares two editions. DRL is parsed, and runs only if it came with rfcheck.
     *
     * @throws BadInputException if DRL does not parse or a formula has no finite value within its row
     */
    public static EditionDiff between(PlacedEdition before, PlacedEdition after) {
        return between(before, after, RunnableRules.SHIPPED_ONLY);
    }

    /** Compares two editions, and may run this DRL to learn where each applies a threshold that changed. */
    public static EditionDiff between(PlacedEdition before, PlacedEdition after, RunnableRules runnable) {
        List<Change> changes = new ArrayList<>(ofWholeEditions(before, after));
        if (before.edition().digest().equals(after.edition().digest())
                && before.rulebook().confirmations().equals(after.rulebook().confirmations())) {
            return new EditionDiff(before, after, changes);
        }
        ClauseDiff clauses = new ClauseDiff(before, after, runnable);
        changes.addAll(clauses.changes());
        changes.addAll(RuleDiff.between(before, after));
        changes.sort(Comparator.comparing(Change::kind));
        return new EditionDiff(before, after, changes, clauses.notes());
    }

    public List<GridDiff> grids() {
        return GridDiff.of(before, after, changes);
    }

    /** Returns the changes under each kind that has any. */
    public Map<Kind, List<Change>> byKind() {
        return changes.stream().collect(Collectors.groupingBy(Change::kind, LinkedHashMap::new, Collectors.toList()));
    }

    /** Sums it up in a sentence. */
    public String summary() {
        return summary(changes, before.edition().digest().equals(after.edition().digest()));
    }

    /** Sums up any changes in a sentence. */
    public static String summary(List<Change> changes, boolean sameFiles) {
        if (changes.isEmpty()) {
            return sameFiles ? "No change: the files are the same." : "No change in meaning, though the files differ.";
        }
        return English.count(changes.size(), "change") + ": "
                + count(changes, Direction.STRICTER) + " stricter, " + count(changes, Direction.LOOSER) + " looser, "
                + count(changes, null) + " other."
                + (changes.stream().anyMatch(change -> change.kind() == Kind.LIMIT || change.kind() == Kind.EDITION)
                        ? ""
                        : " No table of limits changed.");
    }

    private static long count(List<Change> changes, @Nullable Direction direction) {
        return changes.stream()
                .filter(change -> change.direction() == direction)
                .count();
    }

    private static List<Change> ofWholeEditions(PlacedEdition before, PlacedEdition after) {
        Edition was = before.edition();
        Edition is = after.edition();
        List<Optional<ClauseChange>> changes = new ArrayList<>(List.of(
                ClauseChange.ifChanged(Kind.DATES, "the first day", was.effective(), is.effective()),
                ClauseChange.ifChanged(Kind.DATES, "the edition that it supersedes", succession(was), succession(is)),
                ClauseChange.ifChanged(Kind.DATES, "being chosen by date", was.chosenByDate(), is.chosenByDate()),
                ClauseChange.ifChanged(
                        Kind.RULE,
                        "the list of manual languages",
                        new TreeSet<>(was.manualLanguages()),
                        new TreeSet<>(is.manualLanguages()))));
        // Between two different editions these differ as a matter of course.
        if (was.id().equals(is.id())) {
            changes.add(ClauseChange.ifChanged(
                    Kind.DATES,
                    "the last day",
                    before.rulebook().lastDay(was).orElse(null),
                    after.rulebook().lastDay(is).orElse(null)));
            changes.add(ClauseChange.ifChanged(
                    Kind.DATES,
                    "the last day on which it is accepted",
                    before.rulebook().acceptedUntil(was).orElse(null),
                    after.rulebook().acceptedUntil(is).orElse(null)));
            changes.add(ClauseChange.ifChanged(
                    Kind.DATES, "the authority that it is chosen for", was.authority(), is.authority()));
        }
        return changes.stream()
                .flatMap(Optional::stream)
                .map(ClauseChange::forEdition)
                .toList();
    }

    private static @Nullable String succession(Edition edition) {
        Edition.Succession earlier = edition.supersedes();
        if (earlier == null) {
            return null;
        }
        return earlier.edition()
                + (earlier.acceptedUntil() == null ? "" : ", accepted until " + earlier.acceptedUntil());
    }
}
