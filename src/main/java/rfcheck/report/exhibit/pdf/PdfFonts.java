package rfcheck.report.exhibit.pdf;

import com.openhtmltopdf.extend.FSStream;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The fonts that a PDF embeds, and the characters that they can show. */
final class PdfFonts {
    static final String SCHEME = "font";
    private static final String REGULAR = SCHEME + ":DejaVuSansCondensed.ttf";
    private static final String BOLD = SCHEME + ":DejaVuSansCondensed-Bold.ttf";
    /** The URLs of the plots' fonts in pages.css; the renderer can open no other font. */
    static final Set<String> ADDRESSES = Set.of(REGULAR, BOLD);

    private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";

    private final PDFont regular;
    private final PDFont bold;
    private final CmapLookup regularGlyphs;
    private final CmapLookup boldGlyphs;

    /** Loads the fonts of the text once, for all of a document's batches. */
    PdfFonts(PDDocument pdf) throws IOException {
        TrueTypeFont regularFile = parse(REGULAR);
        TrueTypeFont boldFile = parse(BOLD);
        regular = PDType0Font.load(pdf, regularFile, true);
        bold = PDType0Font.load(pdf, boldFile, true);
        regularGlyphs = regularFile.getUnicodeCmapLookup();
        boldGlyphs = boldFile.getUnicodeCmapLookup();
    }

    PDFont regular() {
        return regular;
    }

    PdfRendererBuilder addTo(PdfRendererBuilder builder) {
        return builder.useFont(new PDFontSupplier(regular), "Text", 400, FontStyle.NORMAL, true)
                .useFont(new PDFontSupplier(bold), "Text", 700, FontStyle.NORMAL, true);
    }

    /** Tells whether the fonts can show a character. False for right-to-left letters, which would print backward. */
    boolean canShow(int codePoint) {
        boolean inBoth = regularGlyphs.getGlyphId(codePoint) != 0 && boldGlyphs.getGlyphId(codePoint) != 0;
        byte direction = Character.getDirectionality(codePoint);
        return Character.isBmpCodePoint(codePoint)
                && (inBoth || codePoint == '\n' || codePoint == '\r')
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    static FSStream open(String address) {
        return new FSStream() {
            @Override
            public InputStream getStream() {
                return stream(address);
            }

            @Override
            public Reader getReader() {
                return new InputStreamReader(getStream(), StandardCharsets.UTF_8);
            }
        };
    }

    private static InputStream stream(String address) {
        String name = address.substring(SCHEME.length() + 1);
        return Objects.requireNonNull(PdfFonts.class.getResourceAsStream(FOLDER + name), "the jar lacks " + name);
    }

    private static TrueTypeFont parse(String address) throws IOException {
        try (InputStream in = stream(address)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // Turn off ligatures, or a search of the PDF for "wifi" would find nothing.
            font.setEnableGsub(false);
            return font;
        }
    }
}
