package rfcheck.report.exhibit.word;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Position;

/** A .docx or .dotx file for the exhibit to be written into. */
public final class WordTemplate {
    private static final int MOST_PARTS = 500;
    private static final int MEGABYTE = 1 << 20;
    private static final int MOST_MEGABYTES = 40;
    /** Such a part is held as a tree, which takes many times its size. */
    private static final int MOST_MEGABYTES_OF_XML = 5;

    private final Position file;
    private final byte[] bytes;

    public WordTemplate(String name, byte[] bytes) {
        this.file = Position.of(name);
        this.bytes = bytes.clone();
    }

    public static WordTemplate read(Path file) {
        return new WordTemplate(file.toString(), InputFiles.read(file));
    }

    BadInputException refusal(String message) {
        return new BadInputException(file, message);
    }

    BadInputException damaged() {
        return refusal("the template is damaged or is no Word document; save it from Word as .docx, with no password");
    }

    Position file() {
        return file;
    }

    /** Returns the file, once it is known to unpack to no more than the limits. */
    InputStream open() throws IOException {
        long left = (long) MOST_MEGABYTES * MEGABYTE;
        int parts = 0;
        try (ZipArchiveInputStream zip = new ZipArchiveInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipArchiveEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
                if (++parts > MOST_PARTS) {
                    throw refusal("the template has more than the limit of " + MOST_PARTS + " parts");
                }
                left -= BoundedInputStream.builder()
                        .setInputStream(zip)
                        .setMaxCount(left + 1)
                        .get()
                        .transferTo(OutputStream.nullOutputStream());
                if (left < 0) {
                    throw refusal("the template unpacks to more than the limit of " + MOST_MEGABYTES + " MB");
                }
            }
        }
        return new ByteArrayInputStream(bytes);
    }

    void checkXmlRead(long size) {
        if (size > (long) MOST_MEGABYTES_OF_XML * MEGABYTE) {
            throw refusal(
                    "the template has more than the limit of " + MOST_MEGABYTES_OF_XML + " MB of text and styles");
        }
    }
}
