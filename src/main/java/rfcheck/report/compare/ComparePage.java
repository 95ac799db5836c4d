package rfcheck.report.compare;

import java.util.List;
import java.util.Map;
import rfcheck.audit.diff.EditionDiff;
import rfcheck.report.Templates;

/**
 * Two editions' curves overlaid, and the list of their differences.
 *
 * @param overlays each plot, as SVG
 */
public record ComparePage(EditionDiff diff, List<String> overlays) {
    public ComparePage {
        overlays = List.copyOf(overlays);
    }

    public static ComparePage of(EditionDiff diff) {
        return new ComparePage(diff, new Overlays(diff).all());
    }

    /** Returns the page as one HTML file that needs nothing else. */
    public String standalone() {
        return Templates.render("compare/file.jte", Map.of("page", this));
    }
}
