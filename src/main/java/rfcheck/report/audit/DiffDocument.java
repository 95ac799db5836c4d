package rfcheck.report.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.audit.Placed;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.EditionDiff;
import rfcheck.audit.history.RulebookDiff;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.lock.Release;

/**
 * A comparison as text, Markdown and HTML all present it.
 *
 * @param highlights what matters most; none if the whole is as short
 * @param notes how the sides stand to their locks, and what limits the comparison
 */
public record DiffDocument(
        Placed before,
        Placed after,
        List<String> highlights,
        List<String> notes,
        List<DiffSection> sections,
        String summary) {
    private static final int SHORT_ENOUGH = 2;

    public static DiffDocument of(EditionDiff diff) {
        Map<Change, String> changes = new LinkedHashMap<>();
        diff.changes().forEach(change -> changes.put(change, ""));
        return new DiffDocument(
                diff.before(),
                diff.after(),
                highlights(changes),
                Stream.concat(standing(diff.before(), diff.after()), diff.notes().stream())
                        .toList(),
                DiffSection.of("", diff.changes(), diff.grids()),
                diff.summary());
    }

    public static DiffDocument of(RulebookDiff diff) {
        return new DiffDocument(
                diff.before(),
                diff.after(),
                highlights(DiffSection.titlesOf(diff.editions())),
                Stream.of(
                                diff.before().notes().stream(),
                                diff.after().notes().stream(),
                                standing(diff.before(), diff.after()),
                                diff.editions().stream().flatMap(edition -> edition.notes().stream()))
                        .flatMap(Function.identity())
                        .distinct()
                        .toList(),
                DiffSection.of(diff.editions()),
                diff.summary());
    }

    /** Names the old side and the new, each with its place or digest. */
    public List<String> sides() {
        return List.of(Sides.inWords(before), Sides.inWords(after));
    }

    private static List<String> highlights(Map<Change, String> changes) {
        return changes.size() <= SHORT_ENOUGH ? List.of() : Highlights.of(changes);
    }

    private static Stream<String> standing(Placed... sides) {
        return Stream.of(sides)
                .flatMap(side -> {
                    List<Edition> editions = side instanceof PlacedEdition one
                            ? List.of(one.edition())
                            : side.rulebook().editions();
                    String lead = side.label().contains("@") ? "In " + side.label() + ", " : "Today ";
                    Map<Boolean, List<Edition>> edited = editions.stream()
                            .collect(Collectors.partitioningBy(
                                    edition -> side.rulebook().release(edition) == Release.EDITED));
                    // An edit to a shared file makes all of them differ from the lock at once.
                    List<String> ids = Objects.requireNonNull(edited.get(true)).stream()
                            .map(Edition::id)
                            .toList();
                    return Stream.concat(
                                    ids.isEmpty()
                                            ? Stream.empty()
                                            : Stream.of(String.join(", ", ids) + (ids.size() == 1 ? " has" : " have")
                                                    + " been edited since release"),
                                    Objects.requireNonNull(edited.get(false)).stream()
                                            .flatMap(edition -> side.rulebook().lockWarning(edition).stream())
                                            .map(warning -> warning.replaceFirst("; 'rfcheck.*|, then raise.*", "")))
                            .map(text -> lead + text + ".");
                })
                .distinct();
    }
}
