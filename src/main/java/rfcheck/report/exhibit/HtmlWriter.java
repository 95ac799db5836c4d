package rfcheck.report.exhibit;

import java.util.Map;
import rfcheck.report.Templates;
import rfcheck.source.Product;

/** Fills the templates. The result is well-formed XML too, which the PDF renderer needs. */
final class HtmlWriter {
    private HtmlWriter() {}

    static String forScreen(Layout layout) {
        return fill(layout, "screen.css", false);
    }

    static String forPages(Layout layout) {
        return fill(layout, "pages.css", true);
    }

    private static String fill(Layout layout, String styleSheet, boolean paged) {
        String css = Product.resourceText("exhibit/exhibit.css") + Product.resourceText("exhibit/" + styleSheet);
        return Templates.render("exhibit/document.jte", Map.of("layout", layout, "css", css, "paged", paged));
    }
}
