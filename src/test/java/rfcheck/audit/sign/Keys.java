package rfcheck.audit.sign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs {@code ssh-keygen}, the other implementation that signatures must agree with. */
public final class Keys {
    private Keys() {}

    /** Makes a key pair, and returns the private key's file. */
    public static Path make(Path folder, String name, String type, String passphrase) throws IOException {
        Path key = folder.resolve(name);
        assertThat(keygen(null, "-q", "-t", type, "-a", "2", "-N", passphrase, "-C", name, "-f", key))
                .isZero();
        return key;
    }

    /** Returns a line of an allowed-signers file; {@code start} is the principal and any options. */
    public static String line(String start, Path key) throws IOException {
        return start + " " + Files.readString(Path.of(key + ".pub"));
    }

    /** Returns the exit status. */
    public static int keygen(Path input, Object... args) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of("ssh-keygen"), Stream.of(args).map(String::valueOf))
                                .toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().remove("SSH_AUTH_SOCK");
        try {
            return (input == null ? builder : builder.redirectInput(input.toFile()))
                    .start()
                    .waitFor();
        } catch (IOException missing) {
            assertThat(Boolean.getBoolean("rfcheck.requireTools"))
                    .as("ssh-keygen is required")
                    .isFalse();
            return org.junit.jupiter.api.Assumptions.abort("ssh-keygen is not installed");
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
