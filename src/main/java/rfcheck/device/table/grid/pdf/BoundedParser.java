package rfcheck.device.table.grid.pdf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.common.PDStream;
import rfcheck.source.Limits;
import rfcheck.source.Position;

/**
 * A PDF parser that checks each stream by unpacking it before PDFBox does. PDFBox has no limit on unpacked size, and
 * silently skips a stream that is truncated or fails its checksum, which would lose text.
 */
final class BoundedParser extends PDFParser {
    private static final Set<COSName> TEXT_FILTERS = Set.of(
            COSName.FLATE_DECODE,
            COSName.LZW_DECODE,
            COSName.ASCII85_DECODE,
            COSName.ASCII_HEX_DECODE,
            COSName.RUN_LENGTH_DECODE,
            COSName.CRYPT);

    private final Set<COSStream> checked = new HashSet<>();
    private final Position origin;
    private long unpacked;

    BoundedParser(byte[] content, Position origin) throws IOException {
        super(new RandomAccessReadBuffer(content));
        this.origin = origin;
        // PDFBox would read as many pages as arrived. A whole file has a closing keyword after its last object.
        ToIntFunction<String> last = word -> lastIndexOf(word.toCharArray(), content, content.length);
        if (Stream.of("trailer", "startxref", "%%EOF").mapToInt(last).max().orElseThrow()
                <= last.applyAsInt("endobj")) {
            throw new IOException("the file is cut short");
        }
    }

    /** When PDFBox repairs a file, it drops the pages that it cannot find and lowers the count of pages to match. */
    @Override
    protected void checkPages(COSDictionary root) throws IOException {
        COSDictionary pages = root.getCOSDictionary(COSName.PAGES);
        int stated = pages == null ? 0 : pages.getInt(COSName.COUNT);
        super.checkPages(root);
        if (pages != null && pages.getInt(COSName.COUNT) < stated) {
            throw new IOException("pages are missing");
        }
    }

    /**
     * Checks a cross-reference stream as soon as it is parsed, because PDFBox uses it immediately. Such a stream is
     * never encrypted.
     */
    @Override
    protected COSStream parseCOSStream(COSDictionary dictionary) throws IOException {
        COSStream stream = super.parseCOSStream(dictionary);
        if (!initialParseDone && stream.containsKey(COSName.W)) {
            check(stream);
        }
        return stream;
    }

    @Override
    protected synchronized COSBase parseObjectDynamically(COSObjectKey key, boolean mustBeWhole) throws IOException {
        COSBase object = super.parseObjectDynamically(key, mustBeWhole);
        if (object instanceof COSStream stream) {
            check(stream);
        }
        return object;
    }

    private void check(COSStream stream) {
        List<COSName> filters = new PDStream(stream).getFilters();
        if (COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE)) || !TEXT_FILTERS.containsAll(filters)) {
            // Remove the filters, so that no code can unpack the picture.
            stream.removeItem(COSName.FILTER);
        } else if (stream.getLength() > 0 && checked.add(stream)) {
            try (InputStream raw = stream.createRawInputStream()) {
                InputStream in = raw;
                for (int i = 0; i < filters.size(); i++) {
                    Counted out = new Counted();
                    if (filters.get(i).equals(COSName.FLATE_DECODE)) {
                        try (InputStream inflated = new InflaterInputStream(in)) {
                            inflated.transferTo(out);
                        }
                    } else {
                        FilterFactory.INSTANCE.getFilter(filters.get(i)).decode(in, out, stream, i);
                    }
                    in = new ByteArrayInputStream(out.toByteArray());
                }
            } catch (IOException e) {
                // Throw unchecked, because PDFBox would log a checked exception and continue.
                throw new UncheckedIOException(e);
            }
        }
    }

    private final class Counted extends ByteArrayOutputStream {
        @Override
        public synchronized void write(int b) {
            add(1);
            super.write(b);
        }

        @Override
        public synchronized void write(byte[] bytes, int from, int length) {
            add(length);
            super.write(bytes, from, length);
        }

        private void add(int length) {
            Limits.STREAM_BYTES.check((long) count + length, origin);
            Limits.UNPACKED_BYTES.check(unpacked += length, origin);
        }
    }
}
