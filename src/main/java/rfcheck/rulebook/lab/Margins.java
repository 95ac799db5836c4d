package rfcheck.rulebook.lab;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a guard band, as {@code --margin} and lab.yaml write it. */
public final class Margins {
    private static final Pattern DECIBELS = Pattern.compile("(?i)\\+?(\\d{1,2}(?:\\.\\d{1,6})?) ?dB");

    private Margins() {}

    /**
     * Returns the margin in dB.
     *
     * @throws IllegalArgumentException unless it is from 0 to under 100 dB, and has its unit
     */
    public static double parse(String text) {
        Matcher margin = DECIBELS.matcher(text.strip());
        if (!margin.matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a margin; write decibels from 0 to 99 with their unit, as in 3dB");
        }
        return Double.parseDouble(margin.group(1));
    }
}
