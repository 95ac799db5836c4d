package rfcheck.report.exhibit.word;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.Deflater;
import rfcheck.device.table.grid.ZipParts;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Position;

/** A .docx or .dotx file for the exhibit to be written into. */
public final class WordTemplate {
    private static final int MEGABYTE = 1 << 20;
    private static final int MOST_MEGABYTES = 40;
    /** The limit on the XML parts that are parsed, because a DOM tree takes many times the size of its text. */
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
        return refusal(
                "the template is damaged or is not a Word document; save it from Word as .docx, with no password");
    }

    Position file() {
        return file;
    }

    /** Returns the file's content, after checking that its unpacked size is within the limit. */
    InputStream open() throws IOException {
        // Repack the parts, so that POI reads only what was checked against the limit.
        Map<String, byte[]> parts = ZipParts.unpack(bytes, file, name -> true, MOST_MEGABYTES);
        return new ByteArrayInputStream(ZipParts.pack(parts, Deflater.NO_COMPRESSION));
    }

    void checkXmlRead(long size) {
        if (size > (long) MOST_MEGABYTES_OF_XML * MEGABYTE) {
            throw refusal(
                    "the template has more than the limit of " + MOST_MEGABYTES_OF_XML + " MB of text and styles");
        }
    }
}
