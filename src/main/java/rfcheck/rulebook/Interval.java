package rfcheck.rulebook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;

/**
 * A stretch of frequencies or distances, and who owns its ends.
 *
 * @param low the lower end in the base unit (MHz or cm); 0 if there is none
 * @param high the upper end in the base unit; infinite if there is none
 * @param text the stretch as the edition writes it, without its unit
 */
public record Interval(double low, boolean includesLow, double high, boolean includesHigh, String text) {
    public static final Interval ANY = new Interval(0, true, Double.POSITIVE_INFINITY, false, "any");

    private static final String NUMBER = "(\\d+\\.?\\d*(?:[eE][-+]?\\d+)?)";
    private static final Pattern CLOSED = Pattern.compile(NUMBER + "(?:[-–]|to)" + NUMBER);
    private static final Pattern BOUNDED =
            Pattern.compile("(?:" + NUMBER + "(<=?))?([A-Za-z]+)(?:(<=?)" + NUMBER + ")?");
    private static final Pattern ABOVE = Pattern.compile("([A-Za-z]+)(>=?)" + NUMBER);

    /** Parses {@code 300-1500} (both ends included), {@code 20 <= f < 48}, {@code f < 20}, {@code f >= 6000} or {@code any}. */
    static Interval parse(String text, String symbol, Unit unit) {
        String compact = text.replace("≤", "<=").replace("≥", ">=").replaceAll("\\s", "");
        if (compact.equals("any")) {
            return ANY;
        }
        Matcher closed = CLOSED.matcher(compact);
        if (closed.matches()) {
            return between(closed.group(1), true, closed.group(2), true, text, unit);
        }
        Matcher above = ABOVE.matcher(compact);
        if (above.matches() && symbol.equals(above.group(1))) {
            return between(above.group(3), ">=".equals(above.group(2)), null, false, text, unit);
        }
        Matcher bounded = BOUNDED.matcher(compact);
        if (bounded.matches() && symbol.equals(bounded.group(3)) && !compact.equals(symbol)) {
            return between(
                    bounded.group(1),
                    !"<".equals(bounded.group(2)),
                    bounded.group(5),
                    "<=".equals(bounded.group(4)),
                    text,
                    unit);
        }
        throw new IllegalArgumentException("'" + text + "' is not a range; write it as '300-1500', '20 <= " + symbol
                + " < 48' or '" + symbol + " >= 6000', with no unit or thousands separator");
    }

    private static Interval between(
            @Nullable String from,
            boolean includesLow,
            @Nullable String to,
            boolean includesHigh,
            String text,
            Unit unit) {
        double low = from == null ? 0 : unit.toBase(Double.parseDouble(from));
        double high = to == null ? Double.POSITIVE_INFINITY : unit.toBase(Double.parseDouble(to));
        if (low > high || (low == high && !(includesLow && includesHigh))) {
            throw new IllegalArgumentException(
                    "the range '" + text + "' is reversed or empty; write the lower end first");
        }
        return new Interval(low, includesLow, high, includesHigh, text);
    }

    public boolean contains(double value) {
        return overlaps(value, value);
    }

    /** Tells whether any value from {@code from} to {@code to}, both included, lies in this stretch. */
    public boolean overlaps(double from, double to) {
        return (includesLow ? Numbers.atMost(low, to) : Numbers.below(low, to))
                && (includesHigh ? Numbers.atMost(from, high) : Numbers.below(from, high));
    }

    /** Says the stretch in words, as in "0.5 to 40 cm" or "above 6000 MHz". */
    public String inWords(Unit unit) {
        String from = Numbers.exact(unit.fromBase(low));
        String to = Numbers.exact(unit.fromBase(high)) + " " + unit.symbol();
        if (Double.isInfinite(high)) {
            return (includesLow ? "at least " : "above ") + from + " " + unit.symbol();
        }
        if (low == 0) {
            return (includesHigh ? "at most " : "below ") + to;
        }
        return (includesLow ? "" : "above ") + from + (includesHigh ? " to " : " to below ") + to;
    }
}
