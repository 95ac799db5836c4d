package rfcheck.audit.diff;

import org.jspecify.annotations.Nullable;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.algebra.Spans;

/**
 * The frequencies and distances over which a change holds.
 *
 * @param frequencies in MHz
 * @param distances in cm; null if the change does not depend on distance
 * @param partial whether it holds in only part of that rectangle, as when two surfaces cross along a curve
 */
public record Extent(Interval frequencies, @Nullable Interval distances, boolean partial) {
    static Extent of(Interval frequencies, Interval distances, boolean partial) {
        return new Extent(frequencies, Spans.isEverything(distances) ? null : distances, partial);
    }

    /** Describes the extent, as in "at 300 to 1500 MHz and 0.5 to under 1 cm". */
    public String inWords() {
        return (partial ? "in part of " : "at ")
                + (Spans.isEverything(frequencies) ? "any frequency" : words(frequencies, "MHz"))
                + (distances == null ? "" : " and " + words(distances, "cm"));
    }

    private static String words(Interval span, String unit) {
        boolean narrow = Numbers.show(span.low(), 4).equals(Numbers.show(span.high(), 4));
        String from = narrow ? Numbers.exact(span.low()) : shortened(span.low());
        String to = (narrow ? Numbers.exact(span.high()) : shortened(span.high())) + " " + unit;
        if (span.low() == span.high()) {
            return "exactly " + to;
        }
        if (Double.isInfinite(span.high())) {
            return span.includesLow() ? from + " " + unit + " and over" : "over " + from + " " + unit;
        }
        if (span.low() == 0) {
            return (span.includesHigh() ? "up to " : "under ") + to;
        }
        return (span.includesLow() ? "" : "over ") + from + (span.includesHigh() ? " to " : " to under ") + to;
    }

    /** Prints a value of up to six digits, such as a row's edge, exactly. Rounds a longer value to five digits. */
    static String shortened(double value) {
        String exact = Numbers.exact(value);
        return Numbers.show(value, 6).equals(exact) ? exact : Numbers.show(value, 5);
    }

    /** Returns the number of significant digits, from 4 to 12, needed to print the two values differently. */
    static int digitsToTell(double a, double b) {
        int digits = 4;
        while (digits < 12 && Numbers.show(a, digits).equals(Numbers.show(b, digits))) {
            digits++;
        }
        return digits;
    }
}
