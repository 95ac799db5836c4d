package rfcheck.rulebook.read;

import java.util.regex.Pattern;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Interval;

/**
 * Reads an edition's numbers and ranges. Refuses extreme values that could overflow or underflow in later arithmetic.
 */
final class NumberReader {
    private static final double LARGEST = 1e30;
    private static final double SMALLEST = 1e-30;
    private static final Pattern NUMBER = Pattern.compile(RowRanges.NUMBER);

    private NumberReader() {}

    static double positive(String text) {
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : 0;
        if (value == 0 || Double.isInfinite(value)) {
            throw new IllegalArgumentException("'" + text + "' is not a number above zero; write it as in 2.5");
        }
        if (value < SMALLEST || value > LARGEST) {
            throw unreal(text);
        }
        return value;
    }

    /** Reads a number in a unit; a level in decibels may be zero or negative. */
    static double in(Unit unit, String text) {
        if (!unit.isLogarithmic()) {
            return positive(text);
        }
        if (!text.matches("[-+]?\\d{1,2}(\\.\\d*)?")) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a level in " + unit.symbol() + "; write it as in -3.5");
        }
        return Double.parseDouble(text);
    }

    static Interval range(String text, String symbol, Unit unit) {
        Interval range = RowRanges.parse(text, symbol, unit);
        boolean openEnded = Double.isInfinite(range.high()) && !range.includesHigh();
        if (range.low() > LARGEST || (range.high() > LARGEST && !openEnded)) {
            throw unreal(text);
        }
        return range;
    }

    private static IllegalArgumentException unreal(String text) {
        return new IllegalArgumentException("'" + text + "' is too large or too small to be real; check the number");
    }
}
