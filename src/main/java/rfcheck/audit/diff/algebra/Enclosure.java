package rfcheck.audit.diff.algebra;

import java.util.function.DoubleBinaryOperator;

/** A range that holds every value of a quantity. Its ends are NaN where nothing is known. */
public record Enclosure(double low, double high) {
    static final Enclosure UNKNOWN = around(Double.NaN);

    /** Returns the least range that holds all the values. */
    public static Enclosure around(double... values) {
        double low = values[0];
        double high = values[0];
        for (double value : values) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return new Enclosure(low, high);
    }

    boolean isPoint() {
        return low == high;
    }

    /** Applies a function that is monotonic in each argument, so that its extremes lie at the corners. */
    Enclosure with(Enclosure other, DoubleBinaryOperator function) {
        return around(
                function.applyAsDouble(low, other.low),
                function.applyAsDouble(low, other.high),
                function.applyAsDouble(high, other.low),
                function.applyAsDouble(high, other.high));
    }

    Enclosure raisedTo(double exponent) {
        if (exponent == 1) {
            return this;
        }
        double atLow = Math.pow(low, exponent);
        double atHigh = Math.pow(high, exponent);
        if (low < 0 && high >= 0) {
            return exponent < 0 ? UNKNOWN : around(atLow, 0, atHigh);
        }
        return around(atLow, atHigh);
    }
}
