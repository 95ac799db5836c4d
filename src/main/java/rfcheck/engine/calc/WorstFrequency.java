package rfcheck.engine.calc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import rfcheck.quantity.FrequencyRange;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Reading;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Slopes;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.Trend;

/** Finds where in a frequency range a figure fares worst: at an end, at a row's edge or inside a row. */
final class WorstFrequency {
    private static final int SAMPLES = 32;
    private static final int REFINEMENTS = 60;

    private WorstFrequency() {}

    /**
     * Returns the greatest result over every row that the range touches. A row is followed right up to an edge that it
     * does not own, since the range holds frequencies as close to that edge as one likes.
     *
     * @param trend which way the result goes within a row; where that is not known, the row is searched
     */
    static <T> T find(
            TableLookup lookup, Function<Reading, T> judge, Comparator<T> order, Function<Slopes, Trend> trend) {
        Table table = lookup.table();
        FrequencyRange range = lookup.channels().range();
        double distanceCm = lookup.distanceCm();
        double powerMw = lookup.powerMw();
        Interval scope = table.frequency().covers();
        List<T> candidates = new ArrayList<>();
        for (Row row : table.rowsFor(lookup.channels().inside(), distanceCm)) {
            double low = Math.min(
                    range.highMhz(),
                    Math.max(range.lowMhz(), Math.max(row.frequencies().low(), scope.low())));
            double high = Math.max(
                    low, Math.min(range.highMhz(), Math.min(row.frequencies().high(), scope.high())));
            DoubleFunction<T> at = f -> judge.apply(table.read(row, f, distanceCm, powerMw));
            candidates.add(
                    switch (low == high
                            ? Trend.LEVEL
                            : trend.apply(new Slopes(table, row, low, high, distanceCm, powerMw))) {
                        case LEVEL, FALLING -> at.apply(low);
                        case RISING -> at.apply(high);
                        case UNKNOWN -> within(low, high, at, order);
                    });
        }
        return Collections.max(candidates, order);
    }

    private static <T> T within(double low, double high, DoubleFunction<T> at, Comparator<T> order) {
        IntToDoubleFunction sample =
                i -> i >= SAMPLES ? high : low * StrictMath.pow(high / low, (double) Math.max(i, 0) / SAMPLES);
        int worstIndex = 0;
        T worst = at.apply(low);
        for (int i = 1; i <= SAMPLES; i++) {
            T here = at.apply(sample.applyAsDouble(i));
            if (order.compare(here, worst) > 0) {
                worst = here;
                worstIndex = i;
            }
        }
        double from = sample.applyAsDouble(worstIndex - 1);
        double to = sample.applyAsDouble(worstIndex + 1);
        if (worstIndex == 0 || worstIndex == SAMPLES) {
            double nudge = (to - from) * 1e-4;
            if (order.compare(at.apply(worstIndex == 0 ? low + nudge : high - nudge), worst) <= 0) {
                return worst;
            }
        }
        for (int i = 0; i < REFINEMENTS; i++) {
            double third = (to - from) / 3;
            if (order.compare(at.apply(from + third), at.apply(to - third)) >= 0) {
                to -= third;
            } else {
                from += third;
            }
        }
        return Collections.max(List.of(worst, at.apply((from + to) / 2)), order);
    }
}
