package rfcheck.device;

import java.util.Locale;

/** Who is exposed, which selects the tier of limits. */
public enum Exposure {
    GENERAL,
    OCCUPATIONAL;

    private final String label = name().toLowerCase(Locale.ROOT);

    public String label() {
        return label;
    }
}
