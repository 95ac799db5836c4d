package rfcheck.audit.diff;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.audit.diff.Change.Direction;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.audit.diff.ChangedArea.Topic;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Table;

/** A rectangle in which neither table changes rows, and every way in which they differ there. */
record Rectangle(Interval frequencies, Interval distances, RowsInForce before, RowsInForce after) {
    private static final int TEST_STEPS = 7;
    /** Multiples of the threshold at which prescribed tests are compared; uneven, so that a change of rounding shows. */
    private static final double[] TEST_POWERS = DoubleStream.concat(
                    DoubleStream.of(0.0137, 0.313, 3.71),
                    IntStream.range(-12, 12).mapToDouble(step -> StrictMath.pow(1.0371, step)))
            .toArray();

    List<ChangedArea> areas() {
        List<ChangedArea> areas = new ArrayList<>();
        for (Dimension dimension : Dimension.values()) {
            areas.addAll(column(dimension));
        }
        if (!before.isEmpty() && !after.isEmpty()) {
            Stream.of(test(), basis(), label()).flatMap(Optional::stream).forEach(topic -> areas.add(whole(topic)));
        }
        return areas;
    }

    private List<ChangedArea> column(Dimension dimension) {
        RowsInForce was = before.giving(dimension);
        RowsInForce is = after.giving(dimension);
        if (was.isEmpty() || is.isEmpty()) {
            return was.isEmpty() && is.isEmpty()
                    ? List.of()
                    : scope(dimension, was.isEmpty()).map(this::whole).stream().toList();
        }
        Surfaces surfaces = new Surfaces(was, is, dimension);
        List<ChangedArea> areas = new ArrayList<>();
        for (int trend : new int[] {-1, 1}) {
            boolean largerIsStricter = after.table().kind() == Table.Kind.ESTIMATE && dimension != Dimension.TIME;
            Direction direction = Direction.stricterIf((trend > 0) == largerIsStricter);
            Topic topic =
                    new Topic(kind(), Aspect.VALUE, direction, dimension, noun(dimension) + " is " + direction.label());
            areas.addAll(surfaces.areas(frequencies, distances, trend, topic));
        }
        return areas;
    }

    private Optional<Topic> scope(Dimension dimension, boolean gained) {
        Aspect aspect = gained ? Aspect.SCOPE_GAINED : Aspect.SCOPE_LOST;
        if (before.binds() && after.binds()) {
            // Other columns still bind here, and say whether it is stricter.
            return Optional.of(new Topic(
                    kind(),
                    aspect,
                    null,
                    dimension,
                    noun(dimension) + (gained ? " is now stated" : " is no longer stated")));
        }
        if (dimension == Dimension.TIME) {
            return Optional.empty();
        }
        return Optional.of(new Topic(
                kind(),
                aspect,
                TableDiff.directionOfScope(after.table(), gained),
                dimension,
                noun(dimension) + (gained ? " now also applies" : " no longer applies")));
    }

    private Optional<Topic> test() {
        RowsInForce was = before.keeping(row -> row.testedAs() != null);
        RowsInForce is = after.keeping(row -> row.testedAs() != null);
        if (was.isEmpty() && is.isEmpty()) {
            return Optional.empty();
        }
        if (was.isEmpty() || is.isEmpty()) {
            return Optional.of(testTopic(null, was.isEmpty() ? "is added" : "is removed"));
        }
        Set<Direction> seen = EnumSet.noneOf(Direction.class);
        RowsInForce thresholds = was.giving(Dimension.POWER);
        for (double mhz : Spans.samples(frequencies, TEST_STEPS)) {
            for (double cm : Spans.samples(distances, TEST_STEPS)) {
                double threshold = thresholds.isEmpty() ? 1 : thresholds.value(Dimension.POWER, mhz, cm, 1);
                for (double multiple : TEST_POWERS) {
                    double old = was.testRatio(mhz, cm, threshold * multiple);
                    double now = is.testRatio(mhz, cm, threshold * multiple);
                    if (!Numbers.same(old, now)) {
                        seen.add(Direction.stricterIf(now > old));
                    }
                }
            }
        }
        return seen.stream()
                .findFirst()
                .map(first -> seen.size() == 1 ? testTopic(first, "is " + first.label()) : testTopic(null, "changes"));
    }

    private Topic testTopic(@Nullable Direction direction, String what) {
        return new Topic(kind(), Aspect.TESTED_AS, direction, null, "the prescribed test " + what);
    }

    private Optional<Topic> basis() {
        boolean saidOfWholeTable = before.basis() == before.table().heading().basis()
                && after.basis() == after.table().heading().basis();
        return saidOfWholeTable ? Optional.empty() : changed(Kind.BASIS, "the basis", before.basis(), after.basis());
    }

    private Optional<Topic> label() {
        return before.labels().isEmpty()
                        || after.labels().isEmpty()
                        || before.rows().size() + after.rows().size() > 2
                ? Optional.empty()
                : changed(Kind.CITATION, "the row's label", before.labels(), after.labels());
    }

    private static Optional<Topic> changed(Kind kind, String what, Object was, Object is) {
        return ClauseChange.ifChanged(kind, what, was, is)
                .map(change -> new Topic(kind, Aspect.CHANGED, null, null, change.says()));
    }

    private ChangedArea whole(Topic topic) {
        return new ChangedArea(topic, frequencies, distances, false, before.rows(), after.rows(), List.of());
    }

    private Kind kind() {
        return Kind.of(after.table());
    }

    private String noun(Dimension dimension) {
        return dimension == Dimension.TIME
                ? "the averaging time"
                : "the " + (dimension == Dimension.POWER ? "" : dimension.words() + " ")
                        + after.table().kind().label();
    }
}
