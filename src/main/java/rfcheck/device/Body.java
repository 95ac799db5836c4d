package rfcheck.device;

import java.util.Locale;

/** The part of the body nearest the antenna. */
public enum Body {
    TRUNK,
    HEAD,
    LIMB,
    IMPLANT;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
