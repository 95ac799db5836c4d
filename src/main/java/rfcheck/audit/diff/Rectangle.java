package rfcheck.audit.diff;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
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
import rfcheck.audit.diff.algebra.Domain;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.algebra.Spans;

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
        boolean rewritten = !before.isWrittenAs(after);
        if (rewritten) {
            Stream.of(Dimension.values()).forEach(dimension -> areas.addAll(column(dimension)));
        }
        if (!before.isEmpty() && !after.isEmpty()) {
            Stream.of(rewritten ? test() : Optional.<Topic>empty(), mass(), basis(), label(), citation())
                    .flatMap(Optional::stream)
                    .forEach(topic -> areas.add(whole(topic)));
        }
        return areas;
    }

    private List<ChangedArea> column(Dimension dimension) {
        RowsInForce was = before.giving(dimension);
        RowsInForce is = after.giving(dimension);
        if (was.isEmpty() && is.isEmpty()) {
            return List.of();
        }
        Set<Dimension> deciding = new HashSet<>(before.decidingForAWave());
        deciding.addAll(after.decidingForAWave());
        boolean decides = deciding.contains(dimension)
                && !before.limitingAWave().isEmpty()
                && !after.limitingAWave().isEmpty();
        if (was.isEmpty() || is.isEmpty()) {
            // If a field strength and the power density are added or removed together, the power density alone reports
            // the effect on a plane wave.
            boolean alone = dimension == Dimension.DENSITY
                    || before.giving(Dimension.DENSITY).isEmpty()
                            == after.giving(Dimension.DENSITY).isEmpty();
            List<ChangedArea> net = decides && alone ? displacing(dimension, was.isEmpty()) : List.of();
            return net.isEmpty()
                    ? scope(dimension, was.isEmpty()).map(this::whole).stream().toList()
                    : net;
        }
        Surfaces surfaces = surfaces(was, is, dimension);
        String subject = noun(dimension)
                + (before.factor() == after.factor()
                        ? ""
                        : ", with a factor of " + Numbers.show(after.factor()) + " in place of "
                                + Numbers.show(before.factor()) + ",");
        List<ChangedArea> areas = trends(surfaces, Aspect.VALUE, dimension, subject + " is ");
        if (!surfaces.isShownEqual() && (areas.isEmpty() || !surfaces.isFullySampled())) {
            areas.add(undirected(
                    dimension,
                    areas.isEmpty()
                            ? " has a new formula, which could not be proved equal to the old,"
                            : " has a formula that may also differ in other ways"));
        }
        return dimension == Dimension.DENSITY && decides && deciding.size() > 1 && !areas.isEmpty()
                ? besideFields(areas)
                : areas;
    }

    /**
     * Takes the direction of a changed power density from the combined limit on a plane wave, because a field strength
     * may be the stricter limit.
     */
    private List<ChangedArea> besideFields(List<ChangedArea> printed) {
        Surfaces net = surfaces(before.limitingAWave(), after.limitingAWave(), Dimension.DENSITY);
        List<ChangedArea> areas = trends(net, Aspect.VALUE, Dimension.DENSITY, noun(Dimension.DENSITY) + " is ");
        areas.addAll(printed.stream()
                .filter(area -> area.topic().direction() == null)
                .toList());
        return areas.isEmpty()
                ? List.of(undirected(Dimension.DENSITY, " changes, but a stricter field strength still decides"))
                : areas;
    }

    /** Reports an added or removed column by its effect on the power density that a plane wave may have. */
    private List<ChangedArea> displacing(Dimension dimension, boolean gained) {
        return trends(
                surfaces(before.limitingAWave(), after.limitingAWave(), Dimension.DENSITY),
                gained ? Aspect.SCOPE_GAINED : Aspect.SCOPE_LOST,
                dimension,
                stated(dimension, gained) + ", so the limit on a plane wave is ");
    }

    private Surfaces surfaces(RowsInForce was, RowsInForce is, Dimension dimension) {
        return new Surfaces(was, is, dimension, frequencies, distances);
    }

    private List<ChangedArea> trends(Surfaces surfaces, Aspect aspect, Dimension dimension, String says) {
        List<ChangedArea> areas = new ArrayList<>();
        for (int trend : new int[] {-1, 1}) {
            boolean largerIsStricter = after.table().kind() == Table.Kind.ESTIMATE && dimension != Dimension.TIME;
            Direction direction = Direction.stricterIf((trend > 0) == largerIsStricter);
            areas.addAll(
                    surfaces.areas(trend, new Topic(kind(), aspect, direction, dimension, says + direction.label())));
        }
        return areas;
    }

    private Optional<Topic> scope(Dimension dimension, boolean gained) {
        Aspect aspect = gained ? Aspect.SCOPE_GAINED : Aspect.SCOPE_LOST;
        if (before.binds() && after.binds()) {
            // Both sides still have a limit here, so the other columns decide the direction.
            return Optional.of(new Topic(kind(), aspect, null, dimension, stated(dimension, gained)));
        }
        if (dimension == Dimension.TIME) {
            return Optional.empty();
        }
        String says = noun(dimension) + (gained ? " now also applies" : " no longer applies");
        return Optional.of(
                new Topic(kind(), aspect, TableDiff.directionOfScope(after.table(), gained), dimension, says));
    }

    private String stated(Dimension dimension, boolean gained) {
        return noun(dimension) + (gained ? " is now stated" : " is no longer stated");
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
        if (seen.size() == 1) {
            Direction only = seen.iterator().next();
            return Optional.of(testTopic(only, "is " + only.label()));
        }
        Domain domain = Domain.over(frequencies, distances);
        boolean shownEqual = seen.isEmpty()
                && was.testForm(domain)
                        .flatMap(old -> is.testForm(domain).map(old::isSameAs))
                        .orElse(false);
        return shownEqual ? Optional.empty() : Optional.of(testTopic(null, "changes"));
    }

    private Topic testTopic(@Nullable Direction direction, String what) {
        return new Topic(kind(), Aspect.TESTED_AS, direction, null, "the prescribed test " + what);
    }

    private Optional<Topic> basis() {
        boolean saidOfWholeTable = before.basis() == before.table().heading().basis()
                && after.basis() == after.table().heading().basis();
        return saidOfWholeTable ? Optional.empty() : changed(Kind.BASIS, "the basis", before.basis(), after.basis());
    }

    /** Reports a change of the mass that SAR is averaged over. A larger mass makes the same limit easier to meet. */
    private Optional<Topic> mass() {
        if (after.table().columnOf(Dimension.SAR).isEmpty()) {
            return Optional.empty();
        }
        int was = grams(before);
        int is = grams(after);
        if (was == is) {
            return Optional.empty();
        }
        Direction direction = was == 0 || is == 0 || kind() != Kind.LIMIT ? null : Direction.stricterIf(is < was);
        String says = "the mass that SAR is averaged over changes from " + (was == 0 ? "none" : was + " g") + " to "
                + (is == 0 ? "none" : is + " g");
        return Optional.of(new Topic(kind(), Aspect.CHANGED, direction, null, says));
    }

    private static int grams(RowsInForce side) {
        return side.rows().stream().mapToInt(side.table()::gramsOf).min().orElse(0);
    }

    private Optional<Topic> label() {
        return before.labels().isEmpty()
                        || after.labels().isEmpty()
                        || before.rows().size() + after.rows().size() > 2
                ? Optional.empty()
                : changed(Kind.CITATION, "the row's label", before.labels(), after.labels());
    }

    /** Reports a changed citation or source where a row has its own, as an amended row does. */
    private Optional<Topic> citation() {
        if (before.rows().size() + after.rows().size() > 2
                || Stream.of(before, after)
                        .allMatch(side -> side.each((table, row) -> row.citation() + row.source())
                                .isEmpty())) {
            return Optional.empty();
        }
        return changed(Kind.CITATION, "the citation", before.each(Table::citationOf), after.each(Table::citationOf))
                .or(() -> changed(
                        Kind.CITATION, "the source", before.each(Table::sourceOf), after.each(Table::sourceOf)));
    }

    private static Optional<Topic> changed(Kind kind, String what, Object was, Object is) {
        return ChangeList.describe(what, was, is).map(says -> new Topic(kind, Aspect.CHANGED, null, null, says));
    }

    private ChangedArea whole(Topic topic) {
        return new ChangedArea(topic, frequencies, distances, false, before.rows(), after.rows(), List.of());
    }

    private ChangedArea undirected(Dimension dimension, String says) {
        return whole(new Topic(kind(), Aspect.CHANGED, null, dimension, noun(dimension) + says));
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
