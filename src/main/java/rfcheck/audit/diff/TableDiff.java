package rfcheck.audit.diff;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.audit.diff.Change.Direction;
import rfcheck.audit.diff.Change.FactorRange;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.audit.diff.Change.Wording;
import rfcheck.audit.diff.ChangedArea.Sample;
import rfcheck.audit.diff.runs.ThresholdUse;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.algebra.Spans;

/**
 * Compares two tables of one kind. Cuts the frequency and distance plane at every row edge of both, compares each
 * rectangle, and joins adjacent rectangles that changed in the same way.
 */
final class TableDiff {
    private static final Comparator<ChangedArea> READING_ORDER = Comparator.comparing(
                    (ChangedArea area) -> area.topic().dimension(), Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparingDouble(area -> area.distances().low())
            .thenComparingDouble(area -> area.frequencies().low());

    private final TableInUse before;
    private final TableInUse after;
    private final Table was;
    private final Table is;
    private final boolean usedAlike;
    private final boolean shownAsGrid;

    TableDiff(TableInUse before, TableInUse after) {
        this.before = before;
        this.after = after;
        this.was = before.table();
        this.is = after.table();
        this.usedAlike = before.isUsedLike(after);
        this.shownAsGrid = was.grid() != null
                && is.grid() != null
                && was.grid().linearInDistance() == is.grid().linearInDistance();
    }

    /**
     * Returns the direction of a change of scope. A wider limit binds more devices, and a wider threshold exempts
     * more. An estimate has no direction.
     */
    static @Nullable Direction directionOfScope(Table table, boolean gained) {
        return table.kind() == Table.Kind.ESTIMATE
                ? null
                : Direction.stricterIf(gained == (table.kind() == Table.Kind.LIMIT));
    }

    List<Change> changes() {
        List<Interval> bands =
                pieces(table -> table.frequency().covers(), Row::frequencies, ThresholdUse.Zone::frequencies);
        List<ChangedArea> areas = new ArrayList<>();
        for (Interval reach : pieces(Spans::distanceScope, Row::distances, ThresholdUse.Zone::distances)) {
            areas.addAll(ChangedArea.joinedByFrequency(bands.stream()
                    .map(band -> new Rectangle(band, reach, before.in(band, reach), after.in(band, reach)))
                    .flatMap(rectangle -> rectangle.areas().stream())
                    .toList()));
        }
        List<ChangedArea> joined = ChangedArea.fewEnough(ChangedArea.joinedByDistance(areas));
        return Stream.concat(
                        strictness().stream(),
                        joined.stream().sorted(READING_ORDER).map(this::change))
                .toList();
    }

    private List<Interval> pieces(
            Function<Table, Interval> scope,
            Function<Row, Interval> stretch,
            Function<ThresholdUse.Zone, Interval> zone) {
        return Spans.pieces(Stream.of(before, after)
                .flatMap(side -> Stream.of(
                        Stream.of(scope.apply(side.table())),
                        side.table().rows().stream().map(stretch),
                        side.use().zones().stream().filter(any -> !usedAlike).map(zone)))
                .flatMap(Function.identity())
                .distinct()
                .toList());
    }

    private Optional<Change> strictness() {
        if (was.strict() == is.strict() || after.use().zones().isEmpty()) {
            return Optional.empty();
        }
        Direction direction = Direction.stricterIf(is.strict());
        String says = "a figure equal to the " + is.kind().label() + (is.strict() ? " is no longer" : " is now")
                + " within it, which is " + direction.label();
        return Optional.of(
                Change.of(Kind.of(is), Aspect.STRICT, direction, says).quoting(Wording.of(was), Wording.of(is)));
    }

    private Change change(ChangedArea area) {
        ChangedArea.Topic topic = area.topic();
        Extent extent = Extent.of(area.frequencies(), area.distances(), area.partial());
        String says = topic.says() + " " + extent.inWords();
        FactorRange factor = null;
        Magnitude.Instance example = null;
        if (!area.extremes().isEmpty() && topic.dimension() != null) {
            Sample least = area.extremes().get(0);
            Sample greatest = area.extremes().get(1);
            factor = new FactorRange(least.factor(), greatest.factor());
            example = example(
                    least.trend() < 0 ? least : greatest,
                    topic.aspect() == Aspect.VALUE ? topic.dimension() : Dimension.DENSITY,
                    area);

        } else if (topic.direction() != null && topic.aspect() != Aspect.TESTED_AS) {
            says += ", which is " + topic.direction().label();
        }
        boolean inGrid = topic.aspect() == Aspect.VALUE && usedAlike && shownAsGrid;
        return Change.of(topic.kind(), topic.aspect(), topic.direction(), says)
                .measuring(new Magnitude(topic.dimension(), extent, factor, example, inGrid))
                .quoting(wording(before, area.rowsBefore(), area), wording(after, area.rowsAfter(), area));
    }

    /** Gives both values where they are furthest apart, naming only the inputs that they depend on. */
    private Magnitude.Instance example(Sample sample, Dimension dimension, ChangedArea area) {
        RowsInForce old = quoted(before, inside(area.rowsBefore(), area), dimension);
        RowsInForce now = quoted(after, inside(area.rowsAfter(), area), dimension);
        Predicate<Dimension> varies = input -> old.varies(dimension, input) || now.varies(dimension, input);
        Predicate<Function<Row, Interval>> steps = axis -> Stream.of(old, now)
                .anyMatch(sheet -> sheet.rows().stream().map(axis).distinct().count() > 1);
        Map<Dimension, String> point = new LinkedHashMap<>();
        if (varies.test(Dimension.FREQUENCY) || steps.test(Row::frequencies)) {
            point.put(Dimension.FREQUENCY, within(sample.mhz(), area.frequencies()) + " MHz");
        }
        if (varies.test(Dimension.DISTANCE) || steps.test(Row::distances)) {
            point.put(Dimension.DISTANCE, within(sample.cm(), area.distances()) + " cm");
        }
        if (varies.test(Dimension.POWER)) {
            point.put(Dimension.POWER, Extent.shortened(sample.mw()) + " mW");
        }
        Unit unit = is.columnOf(dimension)
                .map(is::unitOf)
                .or(() -> was.columnOf(dimension).map(was::unitOf))
                .orElse(Unit.WATT_PER_M2);
        double from = unit.fromBase(sample.before());
        double to = unit.fromBase(sample.after());
        int digits = Extent.digitsToTell(from, to);
        return new Magnitude.Instance(
                point, Numbers.show(from, digits) + " becomes " + Numbers.show(to, digits) + " " + unit.symbol(), "");
    }

    private static RowsInForce quoted(TableInUse side, List<Row> rows, Dimension dimension) {
        return new RowsInForce(side.side(), side.table(), rows, 1, dimension == Dimension.DENSITY);
    }

    /**
     * Prints a point of the interval. An excluded end gets "just over" or "just under", because the tables may have
     * other values exactly there.
     */
    private static String within(double value, Interval span) {
        String side = span.contains(value) ? "" : Numbers.same(value, span.low()) ? "just over " : "just under ";
        return side + Extent.shortened(value);
    }

    private Wording wording(TableInUse side, List<Row> rows, ChangedArea area) {
        Table table = side.table();
        List<Row> quoted = inside(rows, area);
        Dimension dimension = area.topic().dimension();
        if (area.topic().kind() == Kind.BASIS) {
            return Wording.ofBasis(table, quoted.stream().map(Row::basis).reduce(Basis.OFFICIAL, Basis::weaker));
        }
        if (dimension == null && area.topic().aspect() != Aspect.TESTED_AS) {
            return Wording.of(table);
        }
        // An added or removed column was compared with the table's other columns, so quote all columns.
        boolean displaces =
                area.topic().aspect() != Aspect.VALUE && !area.extremes().isEmpty();
        Collection<String> columns = dimension == null || displaces
                ? table.columns().keySet()
                : table.columnOf(dimension).stream().toList();
        Wording wording = dimension == null ? Formulas.ofTests(table, quoted) : Formulas.of(table, quoted, columns);
        return usedAlike || quoted.isEmpty()
                ? wording
                : side.use()
                        .in(area.frequencies(), area.distances())
                        .map(wording::in)
                        .orElse(wording);
    }

    /** Drops the rows that touch the area's frequencies only at an edge, unless no row would remain. */
    private static List<Row> inside(List<Row> rows, ChangedArea area) {
        List<Row> inside = rows.stream()
                .filter(row ->
                        Spans.common(row.frequencies(), area.frequencies()).hasWidth())
                .toList();
        return inside.isEmpty() ? rows : inside;
    }
}
