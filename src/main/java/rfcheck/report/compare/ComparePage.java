package rfcheck.report.compare;

import java.util.List;
import java.util.Map;
import rfcheck.audit.Placed;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.PlacedRulebook;
import rfcheck.audit.diff.runs.RunnableRules;
import rfcheck.audit.history.EditionChanges;
import rfcheck.report.Templates;
import rfcheck.report.audit.DiffDocument;

/** Two editions' or two rulebooks' differences, with their curves overlaid. */
public record ComparePage(DiffDocument document, List<Overlay> overlays) {
    /** A plot of an old table and a new one. */
    public record Overlay(String caption, String svg) {}

    public static ComparePage of(DiffDocument diff) {
        return new ComparePage(
                diff,
                diff.editions().stream()
                        .flatMap(edition -> overlays(diff, edition).stream())
                        .toList());
    }

    /** Compares the two sides that {@link Places#pair} found, running the cases in the new side's rulebook. */
    public static ComparePage of(List<Placed> sides, RunnableRules runnable) {
        return of(DiffDocument.of(
                sides, runnable.withCases(sides.get(1).rulebook().files()), false));
    }

    private static List<Overlay> overlays(DiffDocument diff, EditionChanges edition) {
        if (diff.before() instanceof PlacedEdition was && diff.after() instanceof PlacedEdition is) {
            return new Overlays(was, is, edition.changes(), true).all();
        }
        if (edition.changes().stream().allMatch(change -> change.extent() == null)) {
            return List.of();
        }
        PlacedRulebook after = (PlacedRulebook) diff.after();
        PlacedEdition was = edition.against().isEmpty()
                ? ((PlacedRulebook) diff.before()).edition(edition.edition())
                : after.edition(edition.against());
        return new Overlays(was, after.edition(edition.edition()), edition.changes(), false).all();
    }

    /** Returns the page as a self-contained HTML file. */
    public String standalone() {
        return Templates.render("compare/file.jte", Map.of("page", this));
    }
}
