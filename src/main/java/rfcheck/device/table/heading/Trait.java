package rfcheck.device.table.heading;

/** What is known of a column's figures beyond their role. */
public enum Trait {
    WITH_TOLERANCE("including tolerance", "including the tolerance"),
    CORRECTED("corrected", "including the correction"),
    TIME_AVERAGED("time-averaged", "averaged over time"),
    NET("net", "after the loss"),
    EACH("each", "with the power of each antenna"),
    TOTAL("total", "with the power of all antennas together"),
    UNCORRELATED("uncorrelated", "with uncorrelated signals"),
    CORRELATED("correlated", "with correlated signals"),
    ONE_AT_A_TIME("one at a time", "with one antenna on at a time"),
    MERGED("merged", "holding for the empty cells below it"),
    MEASURED("measured", "as measured"),
    REPORTED("reported", "already scaled");

    private final String option;
    private final String words;

    Trait(String option, String words) {
        this.option = option;
        this.words = words;
    }

    /** Returns how a {@code --column} option says it. */
    public String option() {
        return option;
    }

    public String words() {
        return words;
    }
}
