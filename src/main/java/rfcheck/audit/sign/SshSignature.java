package rfcheck.audit.sign;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.signature.BuiltinSignatures;
import org.apache.sshd.common.signature.Signature;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;

/** The envelope that OpenSSH's PROTOCOL.sshsig describes. Apache MINA SSHD does the cryptography. */
final class SshSignature {
    static final String NAMESPACE = "rfcheck";
    /** Several times the size of a signature by the longest RSA key. */
    static final int MAX_BYTES = 64 * 1024;

    private static final String BEGIN = "-----BEGIN SSH SIGNATURE-----";
    private static final String END = "-----END SSH SIGNATURE-----";
    private static final byte[] MAGIC = "SSHSIG".getBytes(StandardCharsets.US_ASCII);
    private static final Map<String, String> HASHES = Map.of("sha256", "SHA-256", "sha512", "SHA-512");
    /** The key type that each accepted algorithm needs. DSA, and RSA with SHA-1, are too weak. */
    private static final Map<String, String> KEY_TYPES = Map.of(
            "ssh-ed25519", "ssh-ed25519",
            "sk-ssh-ed25519@openssh.com", "sk-ssh-ed25519@openssh.com",
            "ecdsa-sha2-nistp256", "ecdsa-sha2-nistp256",
            "ecdsa-sha2-nistp384", "ecdsa-sha2-nistp384",
            "ecdsa-sha2-nistp521", "ecdsa-sha2-nistp521",
            "rsa-sha2-256", "ssh-rsa",
            "rsa-sha2-512", "ssh-rsa");

    private final byte[] key;
    private final String namespace;
    private final String hash;
    private final byte[] signature;

    private SshSignature(Buffer envelope) {
        byte[] magic = new byte[MAGIC.length];
        envelope.getRawBytes(magic);
        boolean known = Arrays.equals(magic, MAGIC) && envelope.getInt() == 1;
        key = envelope.getBytes();
        namespace = envelope.getString();
        byte[] reserved = envelope.getBytes();
        hash = envelope.getString();
        signature = envelope.getBytes();
        if (!known || reserved.length > 0 || !HASHES.containsKey(hash) || envelope.available() > 0) {
            throw new IllegalArgumentException("not a signature of version 1");
        }
    }

    /** Reads a signature's file; empty if it is not one. */
    static Optional<SshSignature> parse(byte[] content) {
        String text = new String(content, StandardCharsets.US_ASCII).strip();
        if (content.length > MAX_BYTES || !text.startsWith(BEGIN) || !text.endsWith(END)) {
            return Optional.empty();
        }
        try {
            String base64 =
                    text.substring(BEGIN.length(), text.length() - END.length()).replaceAll("\\s", "");
            return Optional.of(
                    new SshSignature(new ByteArrayBuffer(Base64.getDecoder().decode(base64))));
        } catch (RuntimeException malformed) {
            return Optional.empty();
        }
    }

    /** Returns the text of a signature's file. */
    static String sign(KeyPair pair, byte[] message) throws Exception {
        String type = KeyUtils.getKeyType(pair);
        String algorithm = type.equals("ssh-rsa") ? "rsa-sha2-512" : type;
        if (!KEY_TYPES.containsKey(algorithm)) {
            throw new GeneralSecurityException("it is of type " + type + "; use an Ed25519, ECDSA or RSA key");
        }
        Signature signer = BuiltinSignatures.fromFactoryName(algorithm).create();
        signer.initSigner(null, pair.getPrivate());
        signer.update(null, signedBytes(NAMESPACE, "sha512", message));
        Buffer signature = new ByteArrayBuffer();
        signature.putString(algorithm);
        signature.putBytes(signer.sign(null));

        Buffer envelope = new ByteArrayBuffer();
        envelope.putRawBytes(MAGIC);
        envelope.putInt(1);
        envelope.putPublicKey(pair.getPublic());
        envelope.putString(NAMESPACE);
        envelope.putString("");
        envelope.putString("sha512");
        envelope.putBytes(signature.getCompactData());
        String base64 = Base64.getMimeEncoder(68, new byte[] {'\n'}).encodeToString(envelope.getCompactData());
        return BEGIN + "\n" + base64 + "\n" + END + "\n";
    }

    /** Returns the type that a public key's bytes start with; empty if they start with none. */
    static String typeOf(byte[] blob) {
        try {
            return new ByteArrayBuffer(blob).getString();
        } catch (RuntimeException malformed) {
            return "";
        }
    }

    /** Returns the public key's fingerprint, as {@code ssh-keygen -l} prints it. */
    String fingerprint() {
        return fingerprint(key);
    }

    static String fingerprint(byte[] key) {
        return "SHA256:" + Base64.getEncoder().withoutPadding().encodeToString(digest("sha256", key));
    }

    String namespace() {
        return namespace;
    }

    /** Tells whether rfcheck can check this sort of key and algorithm. */
    boolean isSupported() {
        return typeOf(key).equals(KEY_TYPES.get(typeOf(signature)));
    }

    /** Tells whether the embedded key signed exactly this message. Does not check whether that key is allowed. */
    boolean covers(byte[] message) {
        try {
            Signature verifier =
                    BuiltinSignatures.fromFactoryName(typeOf(signature)).create();
            verifier.initVerifier(null, new ByteArrayBuffer(key).getRawPublicKey());
            verifier.update(null, signedBytes(namespace, hash, message));
            return verifier.verify(null, signature);
        } catch (Exception malformed) {
            return false;
        }
    }

    private static byte[] signedBytes(String namespace, String hash, byte[] message) {
        Buffer signed = new ByteArrayBuffer();
        signed.putRawBytes(MAGIC);
        signed.putString(namespace);
        signed.putString("");
        signed.putString(hash);
        signed.putBytes(digest(hash, message));
        return signed.getCompactData();
    }

    private static byte[] digest(String hash, byte[] message) {
        return DigestUtils.getDigest(HASHES.get(hash)).digest(message);
    }
}
