package rfcheck.rulebook;

import rfcheck.quantity.Unit;

/** Reads an edition's numbers and ranges, and refuses sizes that a unit or a product would turn into infinity or zero. */
final class NumberReader {
    private static final double LARGEST = 1e30;
    private static final double SMALLEST = 1e-30;

    private NumberReader() {}

    static double positive(String text) {
        double value = Words.positiveNumber(text);
        if (value < SMALLEST || value > LARGEST) {
            throw unreal(text);
        }
        return value;
    }

    static Interval range(String text, String symbol, Unit unit) {
        Interval range = Interval.parse(text, symbol, unit);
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
