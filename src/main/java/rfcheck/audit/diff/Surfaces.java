package rfcheck.audit.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.audit.diff.ChangedArea.Sample;
import rfcheck.audit.diff.algebra.Domain;
import rfcheck.audit.diff.algebra.NormalForm;
import rfcheck.audit.diff.algebra.TurningPoints;
import rfcheck.quantity.Dimension;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.algebra.Enclosure;
import rfcheck.rulebook.algebra.Spans;

/** One dimension's old and new values over a rectangle, and the parts of it in which it rose or fell. */
final class Surfaces {
    private static final int STEPS_ALONE = 512;
    private static final int GRID_STEPS = 8;
    private static final int FREQUENCY_STEPS = 48;
    private static final int DISTANCE_STEPS = 12;
    /** The powers to sample, in mW. Several are needed because P and P^2 are equal at 1 mW. */
    private static final double[] POWERS = {1, 0.037, 23, 1900};

    /** The relative tolerance for treating a sample as on a crossing point, which is known to only eight digits. */
    private static final double ON_CROSSING = 1e-6;

    private static final int MOST_BOXES = 16;

    private final RowsInForce before;
    private final RowsInForce after;
    private final Dimension dimension;
    private final Interval frequencies;
    private final Interval distances;
    private final List<TurningPoints> turns = new ArrayList<>();
    private final boolean shownEqual;
    private final int frequencySteps;
    private final int distanceSteps;
    private final double[] powers;
    private final Map<Point, Sample> known = new HashMap<>();

    private record Point(double mhz, double cm, double mw) {}

    Surfaces(RowsInForce before, RowsInForce after, Dimension dimension, Interval frequencies, Interval distances) {
        this.frequencies = frequencies;
        this.distances = distances;
        this.before = before;
        this.after = after;
        this.dimension = dimension;
        Predicate<Dimension> varies = input -> before.varies(dimension, input) || after.varies(dimension, input);
        boolean byFrequency = varies.test(Dimension.FREQUENCY);
        boolean byDistance = varies.test(Dimension.DISTANCE);
        // A grid cuts the plane into many small rectangles. Its value is linear in each, so a few steps are enough.
        boolean small = before.table().grid() != null || after.table().grid() != null;
        this.frequencySteps = !byFrequency ? 0 : small ? GRID_STEPS : byDistance ? FREQUENCY_STEPS : STEPS_ALONE;
        this.distanceSteps = !byDistance ? 0 : small ? GRID_STEPS : byFrequency ? DISTANCE_STEPS : STEPS_ALONE;
        this.powers = varies.test(Dimension.POWER) ? POWERS : new double[] {1};
        List<NormalForm> forms = Stream.of(before, after)
                .flatMap(rows -> rows.form(dimension, Domain.over(frequencies, distances)).stream())
                .toList();
        this.shownEqual = forms.size() == 2 && forms.get(0).isSameAs(forms.get(1));
        if (!shownEqual) {
            Domain sampled = new Domain(
                    Enclosure.around(Spans.samples(frequencies, 1)),
                    Enclosure.around(Spans.samples(distances, 1)),
                    Enclosure.around(1));
            forms.forEach(form -> turns.add(new TurningPoints(form, sampled)));
        }
    }

    /** Tells whether the two formulas are equal by algebra. */
    boolean isShownEqual() {
        return shownEqual;
    }

    /** Tells whether the samples include every peak and dip of both formulas, or the formulas are equal. */
    boolean isFullySampled() {
        return shownEqual || (turns.size() == 2 && turns.stream().allMatch(TurningPoints::isComplete));
    }

    /** Returns the parts of the rectangle in which the value has this trend: 1 for a rise, -1 for a fall. */
    List<ChangedArea> areas(int trend, ChangedArea.Topic topic) {
        List<ChangedArea> areas = new ArrayList<>();
        double[] everyDistance = points(distances, Dimension.DISTANCE);
        for (Interval band : Spans.where(
                frequencies,
                points(frequencies, Dimension.FREQUENCY),
                f -> shows(trend, new double[] {f}, everyDistance))) {
            double[] inBand = points(band, Dimension.FREQUENCY);
            List<Interval> reaches = Spans.where(distances, everyDistance, d -> shows(trend, inBand, new double[] {d}));
            for (Interval reach : reaches.isEmpty() ? List.of(distances) : reaches) {
                List<Sample> samples =
                        samples(inBand, points(reach, Dimension.DISTANCE)).toList();
                areas.add(area(topic, band, reach, samples, trend));
            }
        }
        // Drop empty areas. They arise when the formulas differ only at an edge that the rectangle excludes.
        areas.removeIf(area -> isVoid(area.frequencies()) || isVoid(area.distances()));
        return areas.stream().anyMatch(ChangedArea::partial) ? narrowed(areas, trend, topic) : areas;
    }

    /**
     * Splits the rectangle at the points on its sides where the old and new values cross, so that only the box around
     * the crossing is marked as partial.
     */
    private List<ChangedArea> narrowed(List<ChangedArea> areas, int trend, ChangedArea.Topic topic) {
        List<Interval> bands = cut(frequencies, Dimension.FREQUENCY, distances, (f, d) -> shows(1, f, d));
        List<Interval> reaches = cut(distances, Dimension.DISTANCE, frequencies, (d, f) -> shows(1, f, d));
        if (bands.size() * reaches.size() == 1 || bands.size() * reaches.size() > MOST_BOXES) {
            return areas;
        }
        List<ChangedArea> boxes = new ArrayList<>();
        for (Interval reach : reaches) {
            for (Interval band : bands) {
                List<Sample> samples = samples(points(band, Dimension.FREQUENCY), points(reach, Dimension.DISTANCE))
                        .toList();
                if (samples.stream().anyMatch(sample -> sample.trend() == trend && size(sample) > ON_CROSSING)) {
                    boxes.add(area(topic, band, reach, samples, trend));
                }
            }
        }
        return boxes.isEmpty() ? areas : boxes;
    }

    private List<Interval> cut(Interval span, Dimension axis, Interval across, BiPredicate<double[], double[]> rises) {
        double[] along = points(span, axis);
        double[] crossings = DoubleStream.of(Spans.samples(across, 1))
                .boxed()
                .flatMap(side ->
                        Spans.where(span, along, at -> rises.test(new double[] {at}, new double[] {side})).stream())
                .flatMapToDouble(part -> DoubleStream.of(part.low(), part.high()))
                .sorted()
                .toArray();
        List<Interval> pieces = new ArrayList<>();
        Interval rest = span;
        for (double at : crossings) {
            if (at > rest.low() * (1 + ON_CROSSING) && at < rest.high() * (1 - ON_CROSSING)) {
                pieces.add(Spans.of(rest.low(), rest.includesLow(), at, true));
                rest = Spans.of(at, false, rest.high(), rest.includesHigh());
            }
        }
        pieces.add(rest);
        return pieces;
    }

    private ChangedArea area(ChangedArea.Topic topic, Interval band, Interval reach, List<Sample> samples, int trend) {
        double largest = samples.stream().mapToDouble(Surfaces::size).max().orElse(0);

        Predicate<Sample> onCrossing = sample -> size(sample) < Math.min(ON_CROSSING, largest * 1e-3);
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

    private double[] points(Interval span, Dimension axis) {
        int steps = axis == Dimension.FREQUENCY ? frequencySteps : distanceSteps;
        if (steps == 0 || span.low() == span.high()) {
            return new double[] {span.low() > 0 ? span.low() : Spans.middle(span)};
        }
        DoubleStream peaks = turns.stream()
                .flatMap(turn -> turn.along(axis).stream())
                .mapToDouble(Double::doubleValue)
                .filter(point -> point > span.low() && point < span.high());
        return DoubleStream.concat(DoubleStream.of(Spans.samples(span, steps)), peaks)
                .sorted()
                .toArray();
    }

    private boolean shows(int trend, double[] frequencies, double[] distances) {
        return samples(frequencies, distances).anyMatch(sample -> sample.trend() == trend);
    }

    /** Returns the samples at every combination of inputs. Each is computed only when the stream reaches it. */
    private Stream<Sample> samples(double[] frequencies, double[] distances) {
        int perFrequency = distances.length * powers.length;
        return IntStream.range(0, frequencies.length * perFrequency)
                .mapToObj(i -> new Point(
                        frequencies[i / perFrequency],
                        distances[i % perFrequency / powers.length],
                        powers[i % powers.length]))
                .map(point -> known.computeIfAbsent(point, this::sample));
    }

    private Sample sample(Point at) {
        return new Sample(
                at.mhz,
                at.cm,
                at.mw,
                before.value(dimension, at.mhz, at.cm, at.mw),
                after.value(dimension, at.mhz, at.cm, at.mw));
    }
}
