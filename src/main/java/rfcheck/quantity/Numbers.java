package rfcheck.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Comparison and display of figures. */
public final class Numbers {
    /** The relative tolerance for equality, so that a unit conversion cannot move a figure across its threshold. */
    private static final double SAME = 1e-9;

    private static final double[] TENS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13};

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
        double size = Math.abs(value);
        if (size >= 1e-6 && size < 1e9 && digits <= 10) {
            int decimals = 0;
            while (decimals < TENS.length && size * TENS[decimals] < TENS[digits - 1]) {
                decimals++;
            }
            BigDecimal rounded = quickly(value, decimals);
            if (rounded != null) {
                return rounded.stripTrailingZeros().toPlainString();
            }
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        if (size != 0 && (size < 1e-6 || size >= 1e12)) {
            return exact.round(new MathContext(digits))
                    .stripTrailingZeros()
                    .toString()
                    .replace('E', 'e');
        }
        int kept = Math.max(digits, exact.precision() - exact.scale());
        return exact.round(new MathContext(kept)).stripTrailingZeros().toPlainString();
    }

    /** Shows ten significant digits: enough for a typed figure, but not enough to show floating-point error. */
    public static String exact(double value) {
        return show(value, 10);
    }

    /** Shows a fixed number of decimals, whatever the locale. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = quickly(value, decimals);
        return (rounded != null ? rounded : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP))
                .toPlainString();
    }

    /** Shows a ratio as a percentage, with enough digits that a ratio other than 1 never appears as 100 %. */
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

    /**
     * Rounds without the slow conversion to a decimal string. Returns null if that could be inexact, as near a half.
     */
    private static @Nullable BigDecimal quickly(double value, int decimals) {
        if (decimals < 0 || decimals >= TENS.length) {
            return null;
        }
        double scaled = value * TENS[decimals];
        double nearest = Math.rint(scaled);
        return Math.abs(scaled) < 1e11 && Math.abs(scaled - nearest) < 0.499
                ? BigDecimal.valueOf((long) nearest, decimals)
                : null;
    }
}
