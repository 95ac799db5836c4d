package rfcheck.report.exhibit.html;

import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import rfcheck.quantity.Numbers;
import rfcheck.report.Templates;
import rfcheck.report.exhibit.document.Content;
import rfcheck.report.exhibit.document.Exhibit;
import rfcheck.report.exhibit.document.Logo;
import rfcheck.report.exhibit.document.PageSize;
import rfcheck.source.Product;

/** Fills the templates. The result is well-formed XML too, which the PDF renderer needs. */
public final class HtmlWriter {
    /** The prefix of a PNG data URL; the picture's Base64 text follows it. */
    public static final String PICTURE = "data:image/png;base64,";

    private HtmlWriter() {}

    public static String forScreen(Exhibit exhibit, PageSize paper) {
        return fill(exhibit, exhibit.contents(), paper, false, true);
    }

    /** Returns one batch of pages; only the first has the letterhead and the title. */
    public static String forPages(Exhibit exhibit, List<Content> contents, PageSize paper, boolean first) {
        return fill(exhibit, contents, paper, true, first);
    }

    private static String fill(Exhibit exhibit, List<Content> contents, PageSize paper, boolean paged, boolean first) {
        Logo logo = exhibit.letterhead().logo();
        String css = Product.resourceText("exhibit/exhibit.css")
                + Product.resourceText(paged ? "exhibit/pages.css" : "exhibit/screen.css")
                + "@page { size: " + paper.name().toLowerCase(Locale.ROOT) + "; margin: 0.85in "
                + Numbers.exact(paper.sideMargin() / 20.0) + "pt 0.8in; }\n"
                + (logo == null
                        ? ""
                        : ".logo { width: " + Numbers.fixed(logo.widthPoints(), 2) + "pt; height: "
                                + Numbers.fixed(logo.heightPoints(), 2) + "pt; }\n");
        String picture = logo == null ? "" : PICTURE + Base64.getEncoder().encodeToString(logo.png());
        Map<String, Object> values = Map.of(
                "exhibit", exhibit, "contents", contents, "css", css, "logo", picture, "paged", paged, "first", first);
        return Templates.render("exhibit/document.jte", values);
    }
}
