package rfcheck.rulebook;

import java.util.function.DoubleUnaryOperator;

/** The least and the most that a quantity can be, with interval arithmetic. NaN stands for "no bound is known". */
record Bounds(double least, double most) {
    static final Bounds ZERO = new Bounds(0, 0);
    static final Bounds NONE = new Bounds(Double.NaN, Double.NaN);

    static Bounds exactly(double value) {
        return new Bounds(value, value);
    }

    boolean isZero() {
        return least == 0 && most == 0;
    }

    boolean isFinite() {
        return Double.isFinite(least) && Double.isFinite(most);
    }

    Bounds plus(Bounds other) {
        return new Bounds(least + other.least, most + other.most);
    }

    Bounds minus(Bounds other) {
        return new Bounds(least - other.most, most - other.least);
    }

    Bounds times(Bounds other) {
        double a = least * other.least;
        double b = least * other.most;
        double c = most * other.least;
        double d = most * other.most;
        return new Bounds(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    Bounds over(Bounds other) {
        return other.least > 0 || other.most < 0 ? times(new Bounds(1 / other.most, 1 / other.least)) : NONE;
    }

    Bounds orElse(Bounds other) {
        return new Bounds(Math.min(least, other.least), Math.max(most, other.most));
    }

    /** Applies a function that never falls. */
    Bounds through(DoubleUnaryOperator function) {
        return new Bounds(function.applyAsDouble(least), function.applyAsDouble(most));
    }
}
