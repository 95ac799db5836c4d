package rfcheck.source;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** SHA-256 digests in the form that results and records print. */
public final class Digests {
    private Digests() {}

    public static String of(byte[] content) {
        try {
            return "sha256:"
                    + HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    /** Digests texts in order. Each is prefixed by its length, so that moving text between them changes the digest. */
    public static String ofTexts(List<String> texts) {
        StringBuilder joined = new StringBuilder();
        texts.forEach(text -> joined.append(text.length()).append('\n').append(text));
        return of(joined.toString().getBytes(StandardCharsets.UTF_8));
    }
}
