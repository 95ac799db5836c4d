package rfcheck.audit.history;

import java.util.List;
import java.util.function.Predicate;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.EditionDiff;
import rfcheck.audit.diff.GridDiff;

/**
 * What changed for one edition of a rulebook.
 *
 * @param title its name in a heading; empty where only two editions are compared
 * @param edition its id; empty for what belongs to none, such as the lab's margin
 * @param against for a new edition, the one that it is compared with; else empty
 */
public record EditionChanges(
        String title, String edition, String against, List<Change> changes, List<GridDiff> grids, List<String> notes) {
    static EditionChanges of(String edition, List<Change> changes) {
        return new EditionChanges(
                edition.isEmpty() ? "Outside the editions" : edition, edition, "", changes, List.of(), List.of());
    }

    /** Wraps a comparison of two editions that is not part of a rulebook comparison. */
    public static EditionChanges of(EditionDiff diff) {
        return new EditionChanges("", "", "", diff.changes(), diff.grids(), diff.notes());
    }

    public EditionChanges only(Predicate<Change> wanted) {
        List<Change> kept = changes.stream().filter(wanted).toList();
        List<GridDiff> shown = grids.stream()
                .filter(grid -> kept.stream().anyMatch(grid::shows))
                .toList();
        return new EditionChanges(title, edition, against, kept, shown, notes);
    }
}
