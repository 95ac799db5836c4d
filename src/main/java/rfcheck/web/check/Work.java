package rfcheck.web.check;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Limits;
import rfcheck.web.http.Requests;
import rfcheck.web.yaml.TreeJson;

/**
 * A device as the browser keeps it: a text or a file, and the edits that are not yet part of it.
 *
 * @param name only what messages call it, never a path
 * @param content a file's bytes in base 64; null for a text
 */
public record Work(
        String name, @Nullable String text, @Nullable String content, List<Edit> edits) {
    private static final int MOST_EDITS = 100_000;
    private static final int MOST_ANSWERS = 200;

    public Work {
        name = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        edits = List.copyOf(edits);
    }

    static Work ofFile(String name, byte[] content, List<Edit> edits) {
        return new Work(name, null, Base64.getEncoder().encodeToString(content), edits);
    }

    /** Returns the bytes, if they and the edits are within their limits. */
    public byte[] bytes() {
        Limits.NAME_LENGTH.check(name.length(), TreeJson.PAGE);
        if (edits.size() > MOST_EDITS
                || edits.stream().filter(edit -> edit.options() != null).count() > MOST_ANSWERS) {
            throw new BadInputException(TreeJson.PAGE, "more than the limit of 100,000 edits, or of 200 answers");
        }
        byte[] bytes;
        try {
            bytes = content != null
                    ? Base64.getDecoder().decode(content)
                    : (text == null ? "" : text).replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(TreeJson.PAGE, "the file did not arrive whole; choose it again");
        }
        if (bytes.length > InputFiles.MAX_BYTES) {
            throw Requests.tooLarge();
        }
        return bytes;
    }
}
