package rfcheck.quantity;

/** What a unit measures. */
public enum Dimension {
    FREQUENCY("frequency"),
    DISTANCE("distance"),
    POWER("power"),
    GAIN("gain"),
    DENSITY("power density"),
    E_FIELD("electric field strength"),
    H_FIELD("magnetic field strength"),
    FLUX_DENSITY("magnetic flux density"),
    SAR("SAR"),
    TIME("time"),
    RATIO("ratio");

    private final String words;

    Dimension(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
