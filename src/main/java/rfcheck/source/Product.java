package rfcheck.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The product's own version and bundled data. */
public final class Product {
    private Product() {}

    public static String version() {
        return resourceText("version.txt").strip();
    }

    /** Reads a text file that the jar carries under {@code rfcheck/}. */
    public static String resourceText(String name) {
        try (InputStream in = Product.class.getResourceAsStream("/rfcheck/" + name)) {
            if (in == null) {
                throw new IllegalStateException("the jar lacks " + name);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
