package rfcheck.device.table.vocabulary;

/** What is known of a column's figures beyond their role. */
public enum Trait {
    WITH_TOLERANCE("including tolerance", "including the tolerance", "does it already include the tolerance"),
    CORRECTED("corrected", "including the correction", "does it already include the correction"),
    TIME_AVERAGED("time-averaged", "averaged over time", "does it already include the duty"),
    NET("net", "after the loss", "does it already include the loss"),
    EACH("each", "with the power of each antenna", "is the power per antenna or the total of all antennas"),
    TOTAL("total", "with the power of all antennas together", "is the power per antenna or the total of all antennas"),
    UNCORRELATED(
            "uncorrelated",
            "with uncorrelated signals",
            "are the antennas' signals correlated, uncorrelated or on one at a time"),
    CORRELATED(
            "correlated",
            "with correlated signals",
            "are the antennas' signals correlated, uncorrelated or on one at a time"),
    ONE_AT_A_TIME(
            "one at a time",
            "with one antenna on at a time",
            "are the antennas' signals correlated, uncorrelated or on one at a time"),
    MERGED("merged", "repeated in the empty cells below it", "does an empty cell repeat the value above it"),
    FOOTNOTED("footnoted", "with footnote marks", "is a bracketed or superscript digit a footnote mark"),
    MEASURED("measured", "as measured", "is it already scaled to the highest power"),
    REPORTED("reported", "already scaled", "is it already scaled to the highest power");

    private final String option;
    private final String words;
    private final String question;

    Trait(String option, String words, String question) {
        this.option = option;
        this.words = words;
        this.question = question;
    }

    /** Returns the words for this trait in a {@code --column} option. */
    public String option() {
        return option;
    }

    /** Returns the question that asks the user whether a column has this trait. */
    public String question() {
        return question;
    }

    public String words() {
        return words;
    }
}
