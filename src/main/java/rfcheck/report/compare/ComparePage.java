package rfcheck.report.compare;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.Placed;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.PlacedRulebook;
import rfcheck.audit.Places;
import rfcheck.audit.diff.EditionDiff;
import rfcheck.audit.diff.runs.RunnableRules;
import rfcheck.audit.history.RulebookDiff;
import rfcheck.report.Templates;
import rfcheck.report.audit.DiffDocument;

/**
 * Two editions' or two rulebooks' differences, with their curves overlaid.
 *
 * @param diff null for whole rulebooks
 *
 */
public record ComparePage(@Nullable EditionDiff diff, DiffDocument document, List<Overlay> overlays) {
    public ComparePage {
        overlays = List.copyOf(overlays);
    }

    public static ComparePage of(EditionDiff diff) {
        return new ComparePage(diff, DiffDocument.of(diff), new Overlays(diff, true).all());
    }

    public static ComparePage of(RulebookDiff diff) {
        List<Overlay> overlays = diff.editions().stream()
                .filter(edition -> edition.changes().stream().anyMatch(change -> change.extent() != null))
                .map(edition -> new EditionDiff(
                        edition.against().isEmpty()
                                ? diff.before().edition(edition.edition())
                                : diff.after().edition(edition.against()),
                        diff.after().edition(edition.edition()),
                        edition.changes()))
                .flatMap(one -> new Overlays(one, false).all().stream())
                .toList();
        return new ComparePage(null, DiffDocument.of(diff), overlays);
    }

    /** Compares the two sides that {@link Places#pair} found. */
    public static ComparePage of(List<Placed> sides, RunnableRules runnable) {
        return sides.get(0) instanceof PlacedRulebook before
                ? of(RulebookDiff.between(before, (PlacedRulebook) sides.get(1), runnable))
                : of(EditionDiff.between((PlacedEdition) sides.get(0), (PlacedEdition) sides.get(1), runnable));
    }

    /** Returns the page as one HTML file that needs nothing else. */
    public String standalone() {
        return Templates.render("compare/file.jte", Map.of("page", this));
    }
}
