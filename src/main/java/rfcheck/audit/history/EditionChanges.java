package rfcheck.audit.history;

import java.util.List;
import java.util.function.Predicate;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.GridDiff;

/**
 * What changed for one edition of a rulebook.
 *
 * @param edition its id; empty for what belongs to none, such as the lab's margin
 * @param against for a new edition, the one that it is compared with; else empty
 */
public record EditionChanges(
        String edition, String against, List<Change> changes, List<GridDiff> grids, List<String> notes) {
    public EditionChanges {
        changes = List.copyOf(changes);
        grids = List.copyOf(grids);
        notes = List.copyOf(notes);
    }

    static EditionChanges of(String edition, List<Change> changes) {
        return new EditionChanges(edition, "", changes, List.of(), List.of());
    }

    EditionChanges only(Predicate<Change> wanted) {
        return new EditionChanges(
                edition,
                against,
                changes.stream().filter(wanted).toList(),
                grids.stream()
                        .filter(grid -> changes.stream()
                                .filter(wanted)
                                .anyMatch(change -> change.inGrid()
                                        && change.subject().equals(grid.change().subject())))
                        .toList(),
                notes);
    }

    /** Names it as a heading does. */
    public String title() {
        return edition.isEmpty() ? "Outside the editions" : edition + (against.isEmpty() ? "" : " against " + against);
    }
}
