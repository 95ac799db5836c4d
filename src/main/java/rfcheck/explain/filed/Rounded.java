package rfcheck.explain.filed;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import rfcheck.device.Claim;
import rfcheck.quantity.Figure;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;

/** A value worked out from printed figures, with the least and the most that their rounding allows. Never negative. */
record Rounded(double value, double low, double high) {
    static final Rounded ONE = exactly(1);

    static Rounded exactly(double value) {
        return new Rounded(value, value, value);
    }

    /** Returns a printed figure with its rounding interval. A whole number is taken as exact. */
    static Rounded of(Figure figure) {
        return of(figure, figure.unit());
    }

    /** As {@link #of(Figure)}, for a number whose unit is in its heading. */
    static Rounded of(Figure number, Unit unit) {
        double half = number.lastDigit() < 1 ? number.lastDigit() / 2 : 0;
        return new Rounded(number.value(), number.value() - half, number.value() + half).map(unit::toBase);
    }

    static Rounded sum(List<Rounded> terms) {
        return terms.stream()
                .reduce(exactly(0), (a, b) -> new Rounded(a.value + b.value, a.low + b.low, a.high + b.high));
    }

    Rounded times(Rounded other) {
        return new Rounded(value * other.value, low * other.low, high * other.high);
    }

    Rounded over(Rounded other) {
        return times(other.map(one -> 1 / Math.max(one, Double.MIN_NORMAL)));
    }

    /** Applies a function that only rises or only falls. */
    Rounded map(DoubleUnaryOperator function) {
        double a = function.applyAsDouble(low);
        double b = function.applyAsDouble(high);
        return new Rounded(function.applyAsDouble(value), Math.min(a, b), Math.max(a, b));
    }

    /** Tells whether a printed result could be this value, rounded up or down. */
    boolean gives(Claim printed) {
        double outside = Math.max(
                printed.unit().fromBase(low) - printed.value(),
                printed.value() - printed.unit().fromBase(high));
        return Numbers.below(outside, printed.lastDigit());
    }
}
