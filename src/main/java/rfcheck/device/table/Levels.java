package rfcheck.device.table;

import java.util.Optional;
import java.util.regex.Pattern;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.FieldStrength;
import rfcheck.quantity.Figure;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Quantities;
import rfcheck.quantity.Typed;
import rfcheck.quantity.Unit;

/** Compares and rescales the figures of cells, which may carry a bound or a spread such as {@code 12±1 dBm}. */
final class Levels {
    /** Enough that a figure scaled here, and back by the check, moves by less than one part in 10^9. */
    private static final int DIGITS = 12;

    private static final Pattern BOUND = Pattern.compile("^(<=|[<≤≦⩽]) ?");

    private Levels() {}

    /** Tells whether the first figure gives more exposure than the second; false if either cannot be read. */
    static boolean isWorse(Field field, String one, String other) {
        try {
            return Numbers.below(severity(field, other), severity(field, one));
        } catch (IllegalArgumentException unreadable) {
            return false;
        }
    }

    /**
     * Multiplies an output or a gain by a ratio of powers.
     *
     * @throws IllegalArgumentException if the figure cannot be read
     */
    static String scaled(Field field, String text, double ratio) {
        if (field == Field.FIELD) {
            FieldStrength strength = Quantities.field(text);
            return show(Unit.DBUV_PER_METRE, strength.voltsPerMetre() * Math.sqrt(ratio)) + " at "
                    + show(Unit.METRE, strength.measuredAt().centimetres());
        }
        Figure nominal = nominal(field, text);
        String level = show(nominal.unit(), nominal.base() * ratio);
        String spread = spread(text);
        if (spread.isEmpty()) {
            return level;
        }
        return level + " ±"
                + powerUnit(spread)
                        .filter(unit -> !unit.isLogarithmic())
                        .map(unit ->
                                show(unit, Figure.parse(spread, Dimension.POWER).base() * ratio))
                        .orElse(spread);
    }

    /** Returns the ratio by which a tolerance, duty or loss multiplies the radiated power. */
    static double effect(Field factor, String text) {
        return switch (factor) {
            case TOLERANCE -> Quantities.tolerance(text).linear();
            case LOSS -> 1 / Quantities.loss(text).linear();
            default -> Quantities.duty(text).fraction();
        };
    }

    private static double severity(Field field, String text) {
        return switch (field) {
            case TOLERANCE, LOSS, DUTY -> effect(field, text);
            case DISTANCE -> -Quantities.distance(text).centimetres();
            case FREQUENCY, LOW_FREQUENCY, HIGH_FREQUENCY -> 0;
            default -> nominal(field, text).base() * upwardSpread(text);
        };
    }

    private static double upwardSpread(String text) {
        String spread = spread(text);
        if (spread.isEmpty()) {
            return 1;
        }
        return powerUnit(spread).filter(unit -> !unit.isLogarithmic()).isPresent()
                ? 1
                        + Figure.parse(spread, Dimension.POWER).base()
                                / nominal(Field.POWER, text).base()
                : effect(Field.TOLERANCE, Typed.withUnit(spread.replaceFirst("(?i)db[mw]+", "dB"), "dB"));
    }

    private static Figure nominal(Field field, String text) {
        String head = BOUND.matcher(text.replaceFirst("±.*", "").strip()).replaceFirst("");
        return Figure.parse(
                Typed.withUnit(head, powerUnit(spread(text)).map(Unit::symbol).orElse("")), field.dimension());
    }

    private static String spread(String text) {
        return text.contains("±") ? text.substring(text.indexOf('±') + 1).strip() : "";
    }

    private static Optional<Unit> powerUnit(String spread) {
        return Heading.unit(spread.replaceFirst("^[\\d. ]+", "")).filter(Field.POWER::suits);
    }

    private static String show(Unit unit, double base) {
        double value = unit.fromBase(base);
        // Near 0 dB, significant digits would show the noise of the logarithm.
        double kept = unit.isLogarithmic() ? Math.rint(value * 1e10) / 1e10 : value;
        return Numbers.show(kept, DIGITS) + " " + unit.symbol();
    }
}
