package rfcheck.rulebook.read;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.algebra.Spans;

/** Reads and writes the ranges of rows and axes. */
final class RowRanges {
    static final String NUMBER = "(\\d+\\.?\\d*(?:[eE][-+]?\\d+)?)";
    private static final Pattern CLOSED = Pattern.compile(NUMBER + "(?:[-–]|to)" + NUMBER);
    private static final Pattern BOUNDED =
            Pattern.compile("(?:" + NUMBER + "(<=?))?([A-Za-z]+)(?:(<=?)" + NUMBER + ")?");
    private static final Pattern ABOVE = Pattern.compile("([A-Za-z]+)(>=?)" + NUMBER);

    private static final Pattern SPACE = Pattern.compile("\\s");

    private RowRanges() {}

    /** Parses {@code 300-1500} (both ends included), {@code 20 <= f < 48}, {@code f < 20}, {@code f >= 6000} or {@code any}. */
    static Interval parse(String text, String symbol, Unit unit) {
        String compact =
                SPACE.matcher(text.replace("≤", "<=").replace("≥", ">=")).replaceAll("");
        if (compact.equals("any")) {
            return Interval.ANY;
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

    /** Returns what two ranges share, if anything. */
    static Optional<Interval> common(Interval a, Interval b, Axis axis) {
        Interval shared = Spans.common(a, b);
        if (!shared.hasWidth() && !(shared.includesLow() && Numbers.same(shared.low(), shared.high()))) {
            return Optional.empty();
        }
        boolean whole = shared.equals(Spans.of(a.low(), a.includesLow(), a.high(), a.includesHigh()));
        return Optional.of(whole ? a : written(shared, axis));
    }

    /** Returns the parts of a range that lie below and above another. */
    static List<Interval> outside(Interval range, Interval other, Axis axis) {
        return Spans.outside(other).stream()
                .flatMap(side -> common(range, side, axis).stream())
                .toList();
    }

    private static Interval written(Interval range, Axis axis) {
        String low = Numbers.exact(axis.unit().fromBase(range.low()));
        String high = Numbers.exact(axis.unit().fromBase(range.high()));
        String text;
        if (Double.isInfinite(range.high())) {
            text = axis.symbol() + (range.includesLow() ? " >= " : " > ") + low;
        } else if (range.low() > 0 && range.includesLow() && range.includesHigh()) {
            text = low + "-" + high;
        } else {
            text = (range.low() == 0 ? "" : low + (range.includesLow() ? " <= " : " < "))
                    + axis.symbol()
                    + (range.includesHigh() ? " <= " : " < ")
                    + high;
        }
        return new Interval(range.low(), range.includesLow(), range.high(), range.includesHigh(), text);
    }
}
