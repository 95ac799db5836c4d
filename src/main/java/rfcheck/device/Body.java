package rfcheck.device;

import java.util.Locale;

/** The part of the body nearest the antenna. */
public enum Body {
    TRUNK,
    HEAD,
    LIMB,
    IMPLANT;

    private final String label = name().toLowerCase(Locale.ROOT);

    public String label() {
        return label;
    }
}
