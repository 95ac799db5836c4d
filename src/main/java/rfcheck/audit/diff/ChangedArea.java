package rfcheck.audit.diff;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.audit.diff.Change.Direction;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.algebra.Spans;

/**
 * A rectangle of frequency and distance in which two tables differ in one way.
 *
 * @param extremes for a change of value, the samples with the least and the greatest factor; else empty
 */
record ChangedArea(
        Topic topic,
        Interval frequencies,
        Interval distances,
        boolean partial,
        List<Row> rowsBefore,
        List<Row> rowsAfter,
        List<Sample> extremes) {
    private static final int MOST_TO_READ = 20;

    /**
     * The way in which the two tables differ. Only areas with equal topics are joined.
     *
     * @param says the start of the sentence that describes the difference
     */
    record Topic(
            Kind kind,
            Aspect aspect,
            @Nullable Direction direction,
            @Nullable Dimension dimension,
            String says) {}

    /** Both tables' values at a point, in the base unit. */
    record Sample(double mhz, double cm, double mw, double before, double after) {
        double factor() {
            return after / before;
        }

        /** Returns 1 if the value rose, -1 if it fell, else 0. */
        int trend() {
            return Numbers.same(before, after) ? 0 : (int) Math.signum(after - before);
        }
    }

    static List<Sample> extremesOf(List<Sample> samples) {
        Comparator<Sample> byFactor =
                (a, b) -> Numbers.same(a.factor(), b.factor()) ? 0 : Double.compare(a.factor(), b.factor());
        return Stream.concat(samples.stream().min(byFactor).stream(), samples.stream().max(byFactor).stream())
                .toList();
    }

    /** Joins areas that are adjacent in frequency and have the same distances. */
    static List<ChangedArea> joinedByFrequency(List<ChangedArea> areas) {
        return joined(
                areas,
                (first, next) ->
                        Spans.same(first.distances, next.distances) && Spans.meet(first.frequencies, next.frequencies));
    }

    /** Joins areas that are adjacent in distance and have the same frequencies. */
    static List<ChangedArea> joinedByDistance(List<ChangedArea> areas) {
        return joined(
                areas,
                (first, next) ->
                        Spans.same(first.frequencies, next.frequencies) && Spans.meet(first.distances, next.distances));
    }

    /**
     * Shortens a long list of areas in which the two tables' values cross, by replacing each cluster of touching areas
     * with its bounding rectangle.
     */
    static List<ChangedArea> fewEnough(List<ChangedArea> areas) {
        if (areas.size() <= MOST_TO_READ || areas.stream().noneMatch(ChangedArea::partial)) {
            return areas;
        }
        List<ChangedArea> clusters = areas;
        int before;
        do {
            before = clusters.size();
            clusters = Spans.joined(
                    clusters,
                    (a, b) -> a.topic.equals(b.topic)
                            && a.topic.aspect() == Aspect.VALUE
                            && touch(a.frequencies, b.frequencies)
                            && touch(a.distances, b.distances),
                    (a, b) -> a.plus(b, true));
        } while (clusters.size() < before);
        return clusters;
    }

    private static boolean touch(Interval a, Interval b) {
        return Numbers.atMost(a.low(), b.high()) && Numbers.atMost(b.low(), a.high());
    }

    private static List<ChangedArea> joined(List<ChangedArea> areas, BiPredicate<ChangedArea, ChangedArea> adjacent) {
        return Spans.joined(
                areas,
                (first, next) ->
                        first.topic.equals(next.topic) && first.partial == next.partial && adjacent.test(first, next),
                (a, b) -> a.plus(b, a.partial));
    }

    private ChangedArea plus(ChangedArea next, boolean inPart) {
        // Among samples with equal factors, prefer the frequency where the two areas meet: it is a printed row.
        List<Sample> samples = both(extremes, next.extremes).stream()
                .sorted(Comparator.comparing(sample -> sample.mhz() != next.frequencies.low()))
                .toList();

        return new ChangedArea(
                topic,
                Spans.hull(frequencies, next.frequencies),
                Spans.hull(distances, next.distances),
                inPart,
                both(rowsBefore, next.rowsBefore),
                both(rowsAfter, next.rowsAfter),
                extremesOf(samples));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
