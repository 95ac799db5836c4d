package rfcheck.device.unread;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;
import rfcheck.quantity.UnitSpellings;

/**
 * A figure of which only the unit is known.
 *
 * @param radiated whether it is a power that is known to be an EIRP
 */
public record UnreadFigure(double number, Unit unit, boolean radiated) {
    private static final Pattern WRITTEN =
            Pattern.compile("([-+]?\\d{1,100}(?:\\.\\d{1,100})?(?:[eE][-+]?\\d{1,2})?) ?(\\S*?)( EIRP)?");

    /**
     * Parses a figure such as {@code 3 dB}, {@code 36 dBm EIRP} or {@code 4}.
     *
     * @throws IllegalArgumentException with advice
     */
    public static UnreadFigure parse(String text) {
        Matcher parts = WRITTEN.matcher(text.strip());
        Unit unit = !parts.matches()
                ? null
                : parts.group(2).isEmpty()
                        ? Unit.NUMBER
                        : UnitSpellings.find(parts.group(2)).orElse(null);
        if (unit == null || !bounds(unit)) {
            throw new IllegalArgumentException(
                    "'" + text
                            + "' is not a figure that could raise the exposure; write a number, or a figure such as 3 dB, 5 dBi or 10 cm");
        }
        return new UnreadFigure(Double.parseDouble(parts.group(1)), unit, parts.group(3) != null);
    }

    /** Tells whether a figure in this unit sets a bound on the exposure. Frequencies and times do not. */
    public static boolean bounds(Unit unit) {
        return unit.dimension() != Dimension.FREQUENCY && unit.dimension() != Dimension.TIME;
    }

    /** Returns the value in the base unit of its dimension. */
    public double base() {
        return unit.toBase(number);
    }

    /** Returns the figure as {@link #parse} reads it. */
    public String text() {
        String digits = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        return (digits + " " + unit.symbol()).strip() + (radiated ? " EIRP" : "");
    }
}
