package rfcheck.report.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.GridDiff;
import rfcheck.audit.history.EditionChanges;

/**
 * Changes under one heading.
 *
 * @param changes those that the grids do not show
 */
public record DiffSection(String heading, List<GridDiff> grids, List<Change> changes) {
    /** Returns a section for each kind of change. */
    static List<DiffSection> of(String lead, List<Change> changes, List<GridDiff> grids) {
        return changes.stream()
                .map(Change::kind)
                .distinct()
                .sorted()
                .map(kind -> new DiffSection(
                        lead + kind.heading(),
                        grids.stream()
                                .filter(grid -> grid.change().kind() == kind
                                        && changes.stream()
                                                .anyMatch(change -> change.inGrid()
                                                        && change.subject()
                                                                .equals(grid.change()
                                                                        .subject())))
                                .distinct()
                                .toList(),
                        changes.stream()
                                .filter(change -> change.kind() == kind && !change.inGrid())
                                .toList()))
                .toList();
    }

    /** Returns sections for several editions. A change that they share, as through one rule file, is given once. */
    public static List<DiffSection> of(List<EditionChanges> editions) {
        Map<String, List<Change>> groups = new LinkedHashMap<>();
        titlesOf(editions)
                .forEach((change, titles) -> groups.computeIfAbsent(titles, unused -> new ArrayList<>())
                        .add(change));
        List<DiffSection> sections = new ArrayList<>();
        groups.forEach((titles, changes) -> sections.addAll(of(
                titles + ": ",
                changes,
                editions.stream()
                        .filter(edition -> edition.changes().containsAll(changes))
                        .limit(1)
                        .flatMap(edition -> edition.grids().stream())
                        .toList())));
        return sections;
    }

    static Map<Change, String> titlesOf(List<EditionChanges> editions) {
        Map<Change, String> titles = new LinkedHashMap<>();
        editions.forEach(edition -> edition.changes()
                .forEach(change -> titles.merge(change, edition.title(), (first, next) -> first + ", " + next)));
        return titles;
    }
}
