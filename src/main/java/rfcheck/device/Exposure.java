package rfcheck.device;

import java.util.Locale;

/** Who is exposed, which selects the tier of limits. */
public enum Exposure {
    GENERAL,
    OCCUPATIONAL;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
