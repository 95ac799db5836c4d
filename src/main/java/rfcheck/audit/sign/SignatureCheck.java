package rfcheck.audit.sign;

import java.nio.file.Path;
import rfcheck.source.wording.Labelled;

/**
 * The result of checking a file's signature.
 *
 * @param file the name of the file that should be signed
 * @param signer the key's principals in the allowed-signers file; empty unless the signature is good
 * @param key the key's fingerprint; empty if there is no readable signature
 * @param description the result in one sentence
 */
public record SignatureCheck(String file, Result result, String signer, String key, String description) {
    public enum Result implements Labelled {
        GOOD,
        MISSING,
        /** The signature is valid, but its key is not allowed. */
        FOREIGN,
        /** The signature is unreadable, or does not match the file's bytes. */
        BROKEN
    }

    /** Returns where a file's signature is kept. */
    public static Path beside(Path file) {
        return file.resolveSibling(file.getFileName() + ".sig");
    }

    static SignatureCheck missing(String file, String description) {
        return new SignatureCheck(file, Result.MISSING, "", "", description);
    }

    SignatureCheck saying(String other) {
        return new SignatureCheck(file, result, signer, key, other);
    }

    public boolean isGood() {
        return result == Result.GOOD;
    }
}
