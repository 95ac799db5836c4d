package rfcheck.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Reads users' files, turning every way that can go wrong into a {@link BadInputException}. */
public final class InputFiles {
    public static final int MAX_BYTES = 10 * 1024 * 1024;

    /** Large enough for a long report with photographs and plots. */
    public static final int MAX_PDF_BYTES = 50 * 1024 * 1024;

    private static final Pattern PDF_MARK = Pattern.compile("^%PDF|(?m)^\\W*%PDF-\\d\\.\\d\\s");

    private InputFiles() {}

    public static byte[] read(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(Position.of(file.toString()), "is a folder; name a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        } catch (IOException e) {
            throw new BadInputException(Position.of(file.toString()), "cannot be read: " + reason(e));
        }
    }

    public static byte[] read(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES && isPdf(bytes)) {
            bytes = new SequenceInputStream(new ByteArrayInputStream(bytes), in).readNBytes(MAX_PDF_BYTES + 1);
        }
        checkSize(bytes, name);
        return bytes;
    }

    public static void checkSize(byte[] content, String name) {
        int most = content.length > MAX_BYTES && isPdf(content) ? MAX_PDF_BYTES : MAX_BYTES;
        if (content.length > most) {
            throw new BadInputException(Position.of(name), "larger than the limit of " + (most >> 20) + " MB");
        }
    }

    /** Like PDF viewers, this looks for the signature in the first kilobyte. */
    public static boolean isPdf(byte[] content) {
        return PDF_MARK.matcher(new String(content, 0, Math.min(content.length, 1024), StandardCharsets.ISO_8859_1))
                .find();
    }

    /** Decodes UTF-8, UTF-16 or Windows-1252, whichever the bytes are, and drops a byte-order mark. */
    public static String decode(byte[] bytes) {
        String text;
        try {
            text = unicodeCharset(bytes)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUnicode) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }

    private static Charset unicodeCharset(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int first = bytes[0] & 0xFF;
        int second = bytes[1] & 0xFF;
        if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }
}
