package rfcheck.report.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.EditionDiff;
import rfcheck.authoring.lint.Lint;
import rfcheck.report.Ink;
import rfcheck.report.TextLines;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.lock.Revision;

/** Lists the ways in which a draft is looser than the rules before it, for the person about to release it. */
public final class Loosening {
    /** A change of these kinds may loosen the rules even where the diff cannot tell its direction. */
    private static final Set<Change.Kind> DECIDING = Set.of(Change.Kind.LIMIT, Change.Kind.THRESHOLD, Change.Kind.RULE);

    private Loosening() {}

    /**
     * Returns the changes that loosen, or may loosen, the rules. An erratum is compared with the uncorrected edition,
     * and an edition with the one that it supersedes or extends.
     */
    public static List<String> of(Rulebook rulebook, Revision draft) {
        String id = draft.isErratum() ? draft.parentId() : draft.id();
        PlacedEdition after = PlacedEdition.in(rulebook, id);
        Optional<PlacedEdition> before = draft.isErratum()
                ? Lint.loadable(rulebook.files()
                                .only(path -> !path.equals(draft.position().file())))
                        .map(without -> PlacedEdition.in(without, id))
                : rulebook.find(predecessor(after.edition())).map(earlier -> PlacedEdition.in(rulebook, earlier.id()));
        return before.stream()
                .flatMap(earlier -> EditionDiff.between(earlier, after).changes().stream())
                .filter(change -> change.direction() == null
                        ? DECIDING.contains(change.kind())
                        : change.direction() == Change.Direction.LOOSER)
                .sorted(Comparator.comparing(change -> change.direction() == null))
                .map(change -> (change.direction() == null ? "Possibly looser: " : "") + change.description())
                .toList();
    }

    /** Returns the loosening changes under a heading; empty if there are none. */
    public static String text(Rulebook rulebook, Revision draft) {
        String before = draft.isErratum()
                ? draft.parentId()
                : predecessor(rulebook.find(draft.id()).orElseThrow());
        List<String> changes = of(rulebook, draft);
        return changes.isEmpty()
                ? ""
                : new TextLines(Ink.PLAIN)
                        .line("Looser in " + draft.id() + " than in " + before + ":")
                        .lines("  ", changes)
                        .toString();
    }

    private static String predecessor(Edition edition) {
        return edition.supersededId().orElse(Objects.toString(edition.parent(), ""));
    }
}
