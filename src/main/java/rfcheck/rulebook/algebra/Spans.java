package rfcheck.rulebook.algebra;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Table;

/** Cuts, samples and joins intervals of frequency or distance. */
public final class Spans {
    /** An open-ended stretch is sampled up to this factor beyond its last edge. */
    private static final double OPEN_REACH = 1e6;

    private static final int BISECTIONS = 40;
    private static final MathContext CROSSING_DIGITS = new MathContext(8);
    /**
     * A crossing within this relative distance of an edge counts as on the edge. Values that are equal at an edge
     * become measurably different only a little way from it.
     */
    private static final double AT_EDGE = 1e-6;

    private Spans() {}

    public static Interval of(double low, boolean includesLow, double high, boolean includesHigh) {
        return new Interval(low, includesLow, high, includesHigh, "");
    }

    public static Interval distanceScope(Table table) {
        return table.distance() == null ? Interval.ANY : table.distance().covers();
    }

    /** Returns the intersection of two ranges. If they are disjoint, its low end is above its high end. */
    public static Interval common(Interval a, Interval b) {
        double low = Math.max(a.low(), b.low());
        double high = Math.min(a.high(), b.high());
        return of(
                low,
                a.contains(low) && b.contains(low),
                high,
                Double.isFinite(high) && a.contains(high) && b.contains(high));
    }

    /** Returns the ranges that lie below and above this one. */
    public static List<Interval> outside(Interval span) {
        List<Interval> parts = new ArrayList<>();
        if (span.low() > 0) {
            parts.add(of(0, true, span.low(), !span.includesLow()));
        }
        if (Double.isFinite(span.high())) {
            parts.add(of(span.high(), !span.includesHigh(), Double.POSITIVE_INFINITY, false));
        }
        return parts;
    }

    /** Tells whether two stretches share a point. */
    public static boolean overlap(Interval a, Interval b) {
        double low = Math.max(a.low(), b.low());
        double high = Math.min(a.high(), b.high());
        return Numbers.same(low, high) ? a.contains(low) && b.contains(low) : low < high;
    }

    public static boolean isEverything(Interval span) {
        return span.low() == 0 && Double.isInfinite(span.high());
    }

    public static boolean same(Interval a, Interval b) {
        return Numbers.same(a.low(), b.low())
                && Numbers.same(a.high(), b.high())
                && (a.includesLow() == b.includesLow() || a.low() == 0)
                && a.includesHigh() == b.includesHigh();
    }

    /** Tells whether {@code next} starts where {@code first} ends, with no point between them. */
    public static boolean meet(Interval first, Interval next) {
        return Numbers.same(first.high(), next.low()) && (first.includesHigh() || next.includesLow());
    }

    /** Merges each item into the first earlier item that is adjacent to it. */
    public static <T> List<T> joined(List<T> items, BiPredicate<T, T> adjacent, BinaryOperator<T> plus) {
        List<T> joined = new ArrayList<>();
        for (T next : items) {
            IntStream.range(0, joined.size())
                    .filter(i -> adjacent.test(joined.get(i), next))
                    .findFirst()
                    .ifPresentOrElse(i -> joined.set(i, plus.apply(joined.get(i), next)), () -> joined.add(next));
        }
        return joined;
    }

    public static Interval hull(Interval a, Interval b) {
        Interval lower = a.low() < b.low() || (a.low() == b.low() && a.includesLow()) ? a : b;
        Interval upper = a.high() > b.high() || (a.high() == b.high() && a.includesHigh()) ? a : b;
        return of(lower.low(), lower.includesLow(), upper.high(), upper.includesHigh());
    }

    /**
     * Cuts the whole axis at both ends of every given interval. Each cut point is a separate piece, unless it lies in
     * the same intervals as the piece next to it. A comparison therefore sees very narrow rows, and which row includes
     * each edge.
     */
    public static List<Interval> pieces(List<Interval> stretches) {
        double[] edges = stretches.stream()
                .flatMapToDouble(stretch -> DoubleStream.of(stretch.low(), stretch.high()))
                .filter(edge -> edge > 0 && Double.isFinite(edge))
                .map(edge -> BigDecimal.valueOf(edge).round(new MathContext(14)).doubleValue())
                .sorted()
                .toArray();
        List<Interval> cut = new ArrayList<>();
        double from = 0;
        for (double edge : edges) {
            if (!Numbers.same(from, edge)) {
                cut.add(of(from, false, edge, false));
                cut.add(of(edge, true, edge, true));
                from = edge;
            }
        }
        cut.add(of(from, false, Double.POSITIVE_INFINITY, false));
        List<Interval> pieces = new ArrayList<>();
        List<Boolean> before = null;
        for (Interval piece : cut) {
            double middle = middle(piece);
            List<Boolean> within =
                    stretches.stream().map(stretch -> stretch.contains(middle)).toList();
            pieces.add(within.equals(before) ? hull(pieces.remove(pieces.size() - 1), piece) : piece);
            before = within;
        }
        return pieces;
    }

    /** Returns the {@link #pieces} of a scope, cut at the ends of the stretches. */
    public static List<Interval> piecesOf(Interval scope, Stream<Interval> stretches) {
        return pieces(Stream.concat(stretches, Stream.of(scope)).distinct().toList()).stream()
                .filter(piece -> scope.contains(middle(piece)))
                .toList();
    }

    public static double middle(Interval span) {
        return sample(span, 1, 2);
    }

    /** Returns both ends and the points between them, spaced geometrically. */
    public static double[] samples(Interval span, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> sample(span, i, steps))
                .toArray();
    }

    /** Returns one of the {@link #samples}. */
    public static double sample(Interval span, int index, int steps) {
        double high = Double.isFinite(span.high()) ? span.high() : Math.max(span.low(), 1) * OPEN_REACH;
        double low = span.low() > 0 ? span.low() : Math.min(high, 1) / OPEN_REACH;
        return index == steps ? high : low * StrictMath.pow(high / low, (double) index / steps);
    }

    /** Returns the parts of a stretch in which a condition holds, with their ends found by bisection between samples. */
    public static List<Interval> where(Interval span, double[] samples, DoublePredicate holds) {
        List<Interval> parts = new ArrayList<>();
        double from = span.low();
        boolean includesFrom = span.includesLow();
        boolean inside = holds.test(samples[0]);
        for (int i = 1; i < samples.length; i++) {
            if (holds.test(samples[i]) != inside) {
                double crossing = crossing(span, samples[i - 1], samples[i], holds);
                if (inside) {
                    parts.add(of(from, includesFrom, crossing, false));
                }
                from = crossing;
                includesFrom = false;
                inside = !inside;
            }
        }
        if (inside) {
            parts.add(of(from, includesFrom, span.high(), span.includesHigh()));
        }
        return parts;
    }

    private static double crossing(Interval span, double below, double above, DoublePredicate holds) {
        boolean holdsBelow = holds.test(below);
        double low = below;
        double high = above;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (holds.test(middle) == holdsBelow) {
                low = middle;
            } else {
                high = middle;
            }
        }
        if (!holdsBelow && below == span.low() && low - below < AT_EDGE * below) {
            return below;
        }
        if (holdsBelow && above == span.high() && above - high < AT_EDGE * above) {
            return above;
        }
        return Math.max(
                below,
                Math.min(above, BigDecimal.valueOf(low).round(CROSSING_DIGITS).doubleValue()));
    }
}
