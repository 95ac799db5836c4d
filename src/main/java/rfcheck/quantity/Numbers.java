package rfcheck.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Comparison and display of figures. */
public final class Numbers {
    /** Values this close, relatively, are equal: a unit conversion must not move a figure across its threshold. */
    private static final double SAME = 1e-9;

    private Numbers() {}

    public static boolean same(double a, double b) {
        double gap = Math.abs(a - b);
        return a == b || (Double.isFinite(gap) && gap <= SAME * Math.max(Math.abs(a), Math.abs(b)));
    }

    /** Tells whether a ≤ b; false for NaN. */
    public static boolean atMost(double a, double b) {
        return a < b || same(a, b);
    }

    /** Tells whether a is less than b and not the same; false for NaN. */
    public static boolean below(double a, double b) {
        return a < b && !same(a, b);
    }

    /** Shows four significant digits, and every digit of a whole part that is longer. */
    public static String show(double value) {
        return show(value, 4);
    }

    public static String show(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        double size = Math.abs(value);
        if (size != 0 && (size < 1e-6 || size >= 1e12)) {
            return exact.round(new MathContext(digits))
                    .stripTrailingZeros()
                    .toString()
                    .replace('E', 'e');
        }
        int kept = Math.max(digits, exact.precision() - exact.scale());
        return exact.round(new MathContext(kept)).stripTrailingZeros().toPlainString();
    }

    /** Shows a figure that someone typed, with all its digits but without binary noise. */
    public static String exact(double value) {
        return show(value, 10);
    }

    /** Shows a fixed number of decimals, whatever the locale. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : Double.toString(value);
    }

    /** Shows a share of a limit as a percentage, with enough digits that one off the limit never reads as 100 %. */
    public static String percent(double ratio) {
        double percent = ratio * 100;
        if (percent > 0 && percent < 0.1) {
            return show(percent, 2) + " %";
        }
        int decimals = percent < 1000 ? 1 : 0;
        while (!same(ratio, 1) && Math.abs(percent - 100) < Math.pow(10, -decimals) / 2) {
            decimals++;
        }
        return fixed(percent, decimals) + " %";
    }
}
