package rfcheck.report.exhibit.pdf;

import com.openhtmltopdf.extend.FSTextBreaker;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.text.BreakIterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import rfcheck.quantity.Numbers;
import rfcheck.report.exhibit.document.Content;
import rfcheck.report.exhibit.document.Exhibit;
import rfcheck.report.exhibit.document.PageSize;
import rfcheck.report.exhibit.document.Typography;
import rfcheck.report.exhibit.document.WritingProgress;
import rfcheck.report.exhibit.html.HtmlWriter;
import rfcheck.source.Product;

/** Renders the HTML exhibit as PDF. The renderer runs no script and can open only the two fonts and the logo. */
public final class PdfWriter {
    /** The text width that pages.css leaves, in CSS pixels. */
    private static final double TEXT_WIDTH = 672;

    static {
        // Drawing the plots uses AWT, which must not look for a display.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        XRLog.setLoggingEnabled(false);
    }

    /** Replaces the renderer's line breaker, which treats a slash as part of a URL and would split a unit there. */
    private static final class PlainLineBreaker implements FSTextBreaker {
        private final Matcher breaks = Typography.LINE_BREAK.matcher("");
        /** The progress callback. It runs here because the renderer calls no other rfcheck code during layout. */
        private final Runnable beforeEachText;

        PlainLineBreaker(Runnable beforeEachText) {
            this.beforeEachText = beforeEachText;
        }

        @Override
        public int next() {
            return breaks.find() ? breaks.end() : BreakIterator.DONE;
        }

        @Override
        public void setText(String text) {
            beforeEachText.run();
            breaks.reset(text);
        }
    }

    private final Exhibit exhibit;
    private final PageSize paper;
    private final PDDocument pdf;
    private final PdfFonts fonts;
    private final PdfNavigation navigation;

    private PdfWriter(Exhibit exhibit, PageSize paper, PDDocument pdf) throws IOException {
        this.exhibit = exhibit;
        this.paper = paper;
        this.pdf = pdf;
        fonts = new PdfFonts(pdf);
        navigation = new PdfNavigation(pdf, exhibit.titles(), paper);
    }

    public static byte[] write(Exhibit exhibit, PageSize paper, WritingProgress progress) throws IOException {
        List<List<Content>> batches = PageBatches.of(exhibit.contents());
        try (PDDocument pdf = new PDDocument()) {
            PdfWriter writer = new PdfWriter(exhibit, paper, pdf);
            for (int i = 0; i < batches.size(); i++) {
                int percent = 100 * i / batches.size();
                writer.add(batches.get(i), () -> progress.reached(percent));
            }
            writer.navigation.finish(writer.fonts.regular());
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            pdf.save(out);
            return out.toByteArray();
        }
    }

    private void add(List<Content> batch, Runnable whileWorking) throws IOException {
        Document page = page(HtmlWriter.forPages(exhibit, batch, paper, pdf.getNumberOfPages() == 0));
        try (PdfBoxRenderer renderer = fonts.addTo(builder(page))
                .useUnicodeLineBreaker(new PlainLineBreaker(whileWorking))
                .usePDDocument(pdf)
                .buildPdfRenderer()) {
            renderer.layout();
            navigation.note(renderer);
            renderer.createPDFWithoutClosing();
        }
    }

    private Document page(String html) throws IOException {
        Document page = parse(html);
        if (spellOutMissing(page.getElementsByTagName("body").item(0), false)) {
            page.getDocumentElement().setAttribute("class", "spelled");
        }
        adaptPlots(page);
        return page;
    }

    public static PdfRendererBuilder builder(Document page) {
        PdfRendererBuilder builder = new PdfRendererBuilder();
        // The library that draws plots is slow to load, and most exhibits have none.
        if (page.getElementsByTagName("svg").getLength() > 0) {
            builder.useSVGDrawer(new BatikSVGDrawer(
                    BatikSVGDrawer.SvgScriptMode.SECURE, BatikSVGDrawer.SvgExternalResourceMode.SECURE));
        }
        return builder.useFastMode()
                .withProducer("rfcheck " + Product.version())
                .useUriResolver((base, address) -> address != null && mayOpen(address) ? address : null)
                .useExternalResourceAccessControl(
                        (address, type) -> mayOpen(address), ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
                .useExternalResourceAccessControl(
                        (address, type) -> mayOpen(address), ExternalResourceControlPriority.RUN_AFTER_RESOLVING_URI)
                .useProtocolsStreamImplementation(PdfFonts::open, PdfFonts.SCHEME)
                .withW3cDocument(page, null);
    }

    /** Allows only the fonts and PNG data URLs, which is how the logo is embedded. */
    private static boolean mayOpen(String address) {
        return PdfFonts.ADDRESSES.contains(address) || address.startsWith(HtmlWriter.PICTURE);
    }

    public static Document parse(String html) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            return factory.newDocumentBuilder().parse(new InputSource(new StringReader(html)));
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the exhibit is not well-formed", e);
        }
    }

    /**
     * Replaces each character that the fonts lack with its code point, or with a box in a plot, where space is short.
     * Returns whether any character was replaced.
     */
    private boolean spellOutMissing(Node node, boolean inPlot) {
        if (node instanceof Text text && !text.getData().codePoints().allMatch(fonts::canShow)) {
            text.setData(text.getData()
                    .codePoints()
                    .mapToObj(point -> fonts.canShow(point)
                            ? Character.toString(point)
                            : inPlot ? "□" : "[U+%04X]".formatted(point))
                    .collect(Collectors.joining()));
            return true;
        }
        boolean found = false;
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            found |= spellOutMissing(child, inPlot || child.getNodeName().equals("svg"));
        }
        return found;
    }

    /** Gives plots an explicit size and bold font: the renderer ignores a viewBox's size and a font's weight. */
    private static void adaptPlots(Document page) {
        NodeList texts = page.getElementsByTagName("text");
        IntStream.range(0, texts.getLength())
                .mapToObj(i -> (Element) texts.item(i))
                .filter(text -> text.hasAttribute("font-weight"))
                .toList()
                .forEach(text -> text.setAttribute("font-family", "'Plot Bold'"));
        NodeList plots = page.getElementsByTagName("svg");
        for (int i = 0; i < plots.getLength(); i++) {
            Element plot = (Element) plots.item(i);
            String[] box = plot.getAttribute("viewBox").split(" ", -1);
            plot.setAttribute("width", Numbers.fixed(TEXT_WIDTH, 0));
            plot.setAttribute(
                    "height", Numbers.fixed(TEXT_WIDTH * Double.parseDouble(box[3]) / Double.parseDouble(box[2]), 0));
        }
    }
}
