package rfcheck.rulebook.lint;

import rfcheck.quantity.Dimension;

/** How far apart two values may be that a standard rounded from one. */
final class Rounding {
    /** Printed to three digits or more: the shipped tables differ by up to 0.4 %, as 1 W and 4.49 / 20^0.5 do. */
    static final double FINE = 0.01;
    /** Fields are often printed to two digits: 0.0037 * 2000^0.5 meets 0.16 A/m with 3.4 % to spare. */
    static final double COARSE = 0.04;

    private Rounding() {}

    static double of(Dimension dimension) {
        return switch (dimension) {
            case E_FIELD, H_FIELD, FLUX_DENSITY, TIME -> COARSE;
            default -> FINE;
        };
    }

    static boolean explains(double a, double b, double tolerance) {
        return Math.max(a, b) <= Math.min(a, b) * (1 + tolerance);
    }
}
