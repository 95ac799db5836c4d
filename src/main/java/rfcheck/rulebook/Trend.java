package rfcheck.rulebook;

/** Which way a value goes as the frequency rises. Rising and falling may be level in places, but never turn. */
public enum Trend {
    LEVEL,
    RISING,
    FALLING,
    /** It may turn, or it could not be shown that it does not. */
    UNKNOWN;

    public Trend reversed() {
        return switch (this) {
            case RISING -> FALLING;
            case FALLING -> RISING;
            case LEVEL, UNKNOWN -> this;
        };
    }

    /** Returns the trend of anything that grows with both values. */
    public Trend and(Trend other) {
        if (this == LEVEL) {
            return other;
        }
        return other == LEVEL || other == this ? this : UNKNOWN;
    }
}
