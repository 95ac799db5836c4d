package rfcheck.report.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import rfcheck.audit.Placed;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.EditionDiff;
import rfcheck.audit.history.RulebookDiff;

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
                .flatMap(side -> (side instanceof PlacedEdition one
                                ? List.of(one.edition())
                                : side.rulebook().editions())
                        .stream()
                                .flatMap(edition -> side.rulebook().lockWarning(edition).stream())
                                .map(warning -> "In " + side.label() + ", "
                                        + warning.replaceFirst("; 'rfcheck.*|, then raise.*", "") + "."))
                .distinct();
    }
}
