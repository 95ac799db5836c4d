package rfcheck.audit.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import rfcheck.audit.diff.ChangedArea.Sample;
import rfcheck.quantity.Dimension;
import rfcheck.rulebook.Interval;

/** One dimension's old and new values over a cell, and the parts of the cell in which it rose or fell. */
final class Surfaces {
    private static final int STEPS_ALONE = 512;
    private static final int GRID_STEPS = 4;
    private static final int FREQUENCY_STEPS = 48;
    private static final int DISTANCE_STEPS = 12;
    /** In mW. At 1 mW alone, P and P^2 would look alike. */
    private static final double[] POWERS = {1, 0.037, 23, 1900};

    private final RowsInForce before;
    private final RowsInForce after;
    private final Dimension dimension;
    private final int frequencySteps;
    private final int distanceSteps;
    private final double[] powers;
    private final Map<List<Double>, Sample> known = new HashMap<>();

    Surfaces(RowsInForce before, RowsInForce after, Dimension dimension) {
        this.before = before;
        this.after = after;
        this.dimension = dimension;
        Predicate<Dimension> varies = input -> before.varies(dimension, input) || after.varies(dimension, input);
        boolean byFrequency = varies.test(Dimension.FREQUENCY);
        boolean byDistance = varies.test(Dimension.DISTANCE);
        // Grids have many cells, and no room for a surprise inside one.
        int alone = before.table().grid() != null && after.table().grid() != null ? GRID_STEPS : STEPS_ALONE;
        this.frequencySteps = !byFrequency ? 0 : byDistance ? FREQUENCY_STEPS : alone;
        this.distanceSteps = !byDistance ? 0 : byFrequency ? DISTANCE_STEPS : alone;
        this.powers = varies.test(Dimension.POWER) ? POWERS : new double[] {1};
    }

    /** Returns the parts of the cell in which the value has this trend: 1 for a rise, -1 for a fall. */
    List<ChangedArea> areas(Interval frequencies, Interval distances, int trend, ChangedArea.Topic topic) {
        List<ChangedArea> areas = new ArrayList<>();
        double[] everyDistance = points(distances, distanceSteps);
        for (Interval band : Spans.where(
                frequencies, points(frequencies, frequencySteps), f -> shows(trend, new double[] {f}, everyDistance))) {
            double[] inBand = points(band, frequencySteps);
            List<Interval> reaches = Spans.where(distances, everyDistance, d -> shows(trend, inBand, new double[] {d}));
            for (Interval reach : reaches.isEmpty() ? List.of(distances) : reaches) {
                List<Sample> samples =
                        samples(inBand, points(reach, distanceSteps)).toList();
                areas.add(area(topic, band, reach, samples, trend));
            }
        }
        // A formula that differs only at an end that the cell lacks differs nowhere in it.
        areas.removeIf(area -> isVoid(area.frequencies()) || isVoid(area.distances()));
        return areas;
    }

    private ChangedArea area(ChangedArea.Topic topic, Interval band, Interval reach, List<Sample> samples, int trend) {
        double largest = samples.stream().mapToDouble(Surfaces::size).max().orElse(0);
        // Samples on a crossing point, which is known to eight digits, fall a hair to either side of it.
        Predicate<Sample> onCrossing = sample -> size(sample) < Math.min(1e-6, largest * 1e-3);
        boolean partial = samples.stream().anyMatch(sample -> sample.trend() == -trend && !onCrossing.test(sample));
        List<Sample> levelled = samples.stream()
                .map(sample -> sample.trend() == trend && !onCrossing.test(sample)
                        ? sample
                        : new Sample(sample.mhz(), sample.cm(), sample.mw(), sample.before(), sample.before()))
                .filter(sample -> Double.isFinite(sample.factor()))
                .toList();
        return new ChangedArea(
                topic, band, reach, partial, before.rows(), after.rows(), ChangedArea.extremesOf(levelled));
    }

    private static double size(Sample sample) {
        return sample.trend() == 0 ? 0 : Math.abs(sample.factor() - 1);
    }

    private static boolean isVoid(Interval span) {
        return span.low() == span.high() && !(span.includesLow() && span.includesHigh());
    }

    private static double[] points(Interval span, int steps) {
        if (steps == 0 || span.low() == span.high()) {
            return new double[] {span.low() > 0 ? span.low() : Spans.middle(span)};
        }
        return Spans.samples(span, steps);
    }

    private boolean shows(int trend, double[] frequencies, double[] distances) {
        return samples(frequencies, distances).anyMatch(sample -> sample.trend() == trend);
    }

    private Stream<Sample> samples(double[] frequencies, double[] distances) {
        Stream.Builder<Sample> samples = Stream.builder();
        for (double mhz : frequencies) {
            for (double cm : distances) {
                for (double mw : powers) {
                    samples.add(known.computeIfAbsent(
                            List.of(mhz, cm, mw),
                            point -> new Sample(
                                    mhz,
                                    cm,
                                    mw,
                                    before.value(dimension, mhz, cm, mw),
                                    after.value(dimension, mhz, cm, mw))));
                }
            }
        }
        return samples.build();
    }
}
