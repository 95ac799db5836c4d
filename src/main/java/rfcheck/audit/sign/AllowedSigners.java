package rfcheck.audit.sign;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import rfcheck.audit.sign.SignatureCheck.Result;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Position;
import rfcheck.source.Problems;

/** The keys whose signatures count, in the allowed-signers format of git and {@code ssh-keygen}. */
public final class AllowedSigners {
    static final int MAX_LINES = 10_000;

    private final String name;
    private final List<AllowedKey> keys;

    private AllowedSigners(String name, List<AllowedKey> keys) {
        this.name = name;
        this.keys = keys;
    }

    /**
     * Reads the file.
     *
     * @throws BadInputException with each line that is malformed
     */
    public static AllowedSigners open(Path file) {
        return parse(file.toString(), InputFiles.decode(InputFiles.read(file)));
    }

    static AllowedSigners parse(String name, String text) {
        List<String> lines =
                text.lines().limit(MAX_LINES + 1L).map(String::strip).toList();
        if (lines.size() > MAX_LINES) {
            throw new BadInputException(Position.of(name), "longer than the limit of 10,000 lines");
        }
        Problems problems = new Problems();
        List<AllowedKey> keys = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            try {
                if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
                    keys.add(AllowedKey.parse(lines.get(i)));
                }
            } catch (IllegalArgumentException malformed) {
                problems.add(Position.of(name, i + 1), String.valueOf(malformed.getMessage()));
            }
        }
        problems.throwIfAny();
        return new AllowedSigners(name, keys);
    }

    /**
     * Checks {@code FILE.sig} against the file's content. The caller passes the content, so that the bytes that are
     * checked are the bytes that it uses.
     */
    public SignatureCheck check(Path file, byte[] content) {
        Path beside = SignatureCheck.beside(file);
        if (!Files.isRegularFile(beside)) {
            return SignatureCheck.missing(
                    file.toString(), file + " is not signed: " + beside.getFileName() + " is missing");
        }
        try (InputStream in = Files.newInputStream(beside)) {
            return check(file.toString(), content, in.readNBytes(SshSignature.MAX_BYTES + 1));
        } catch (IOException unreadable) {
            return broken(file.toString(), "", beside + " cannot be read");
        }
    }

    /** Checks the bytes of a signature's file. */
    public SignatureCheck check(String file, byte[] content, byte[] signatureFile) {
        SshSignature signature = SshSignature.parse(signatureFile).orElse(null);
        if (signature == null) {
            return broken(file, "", "it is not an OpenSSH signature of at most 64 KB");
        }
        String key = signature.fingerprint();
        if (!signature.isSupported()) {
            return broken(file, key, "it is not by a plain Ed25519, ECDSA or RSA key with SHA-2");
        }
        if (!signature.namespace().equals(SshSignature.NAMESPACE)) {
            return broken(file, key, "it was made for another namespace than '" + SshSignature.NAMESPACE + "'");
        }
        if (!signature.covers(content)) {
            return broken(file, key, "it does not match the file's bytes");
        }
        // A signature has no trustworthy date, so the key's validity period is checked against the current time.
        Instant now = Instant.now();
        List<AllowedKey> listed =
                keys.stream().filter(one -> one.fingerprint().equals(key)).toList();
        for (AllowedKey allowed : listed) {
            if (allowed.objection(now).isEmpty()) {
                return new SignatureCheck(
                        file,
                        Result.GOOD,
                        allowed.principals(),
                        key,
                        file + " is signed by " + allowed.principals() + " (" + key + ")");
            }
        }
        String why = listed.stream()
                .flatMap(one -> one.objection(now).stream())
                .findFirst()
                .orElse("does not list");
        return new SignatureCheck(
                file,
                Result.FOREIGN,
                "",
                key,
                file + " is signed by a foreign key, " + key + ", which " + name + " " + why);
    }

    private static SignatureCheck broken(String file, String key, String why) {
        return new SignatureCheck(file, Result.BROKEN, "", key, "the signature of " + file + " is broken: " + why);
    }
}
