package rfcheck.report.exhibit.pdf;

import com.openhtmltopdf.extend.FSStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The fonts that a PDF embeds, and the characters that they can show. */
final class PdfFonts {
    static final String SCHEME = "font";
    /** The addresses by which pages.css names the fonts; the renderer can open nothing else. */
    static final Set<String> ADDRESSES =
            Set.of(SCHEME + ":DejaVuSansCondensed.ttf", SCHEME + ":DejaVuSansCondensed-Bold.ttf");

    private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
    private static final BitSet MISSING = missing();

    private PdfFonts() {}

    /** Right-to-left letters count as missing, since the renderer would set them backward. */
    static boolean canShow(int codePoint) {
        byte direction = Character.getDirectionality(codePoint);
        return Character.isBmpCodePoint(codePoint)
                && (!MISSING.get(codePoint) || codePoint == '\n' || codePoint == '\r')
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

    private static BitSet missing() {
        BitSet missing = new BitSet();
        for (String address : ADDRESSES) {
            try (InputStream in = stream(address);
                    TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
                CmapLookup glyphs = font.getUnicodeCmapLookup();
                IntStream.rangeClosed(0, Character.MAX_VALUE)
                        .filter(point -> glyphs.getGlyphId(point) == 0)
                        .forEach(missing::set);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return missing;
    }
}
