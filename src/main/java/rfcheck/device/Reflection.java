package rfcheck.device;

import java.util.Locale;

/** How much reflected wave adds to the direct one. */
public enum Reflection {
    NONE(1),
    /** The field grows 1.6 times. */
    GROUND(2.56),
    /** The field doubles. */
    FULL(4);

    private final double factor;

    Reflection(double factor) {
        this.factor = factor;
    }

    /** Returns the factor on power density. */
    public double factor() {
        return factor;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
