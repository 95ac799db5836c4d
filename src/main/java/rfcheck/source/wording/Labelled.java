package rfcheck.source.wording;

import java.util.Locale;

/** An enum whose constants are written in lower case with hyphens, as in {@code not-evaluated}. */
public interface Labelled {
    String name();

    default String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
