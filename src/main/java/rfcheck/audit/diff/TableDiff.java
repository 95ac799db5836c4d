package rfcheck.audit.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.audit.diff.Change.Direction;
import rfcheck.audit.diff.Change.FactorRange;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.audit.diff.Change.Wording;
import rfcheck.audit.diff.ChangedArea.Sample;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;

/** Compares two tables of one kind: cuts the plane at every edge of both, compares each cell, and joins like neighbours. */
record TableDiff(PlacedEdition before, Table was, PlacedEdition after, Table is) {
    /** A limit that reaches further binds more devices; a threshold that reaches further exempts more. */
    static @Nullable Direction directionOfScope(Table table, boolean gained) {
        return table.kind() == Table.Kind.ESTIMATE
                ? null
                : Direction.stricterIf(gained == (table.kind() == Table.Kind.LIMIT));
    }

    List<ClauseChange> changes() {
        List<Interval> bands = pieces(table -> table.frequency().covers(), Row::frequencies);
        List<ChangedArea> areas = new ArrayList<>();
        for (Interval reach : pieces(RowsInForce::distanceScope, Row::distances)) {
            areas.addAll(ChangedArea.joinedByFrequency(bands.stream()
                    .map(band -> new Rectangle(
                            band,
                            reach,
                            RowsInForce.of(before, was, band, reach),
                            RowsInForce.of(after, is, band, reach)))
                    .flatMap(cell -> cell.areas().stream())
                    .toList()));
        }
        return Stream.concat(
                        strictness().stream(),
                        ChangedArea.joinedByDistance(areas).stream()
                                .sorted(Comparator.comparing(
                                                (ChangedArea area) ->
                                                        area.topic().dimension(),
                                                Comparator.nullsLast(Comparator.naturalOrder()))
                                        .thenComparingDouble(
                                                area -> area.distances().low())
                                        .thenComparingDouble(
                                                area -> area.frequencies().low()))
                                .map(this::change))
                .toList();
    }

    private List<Interval> pieces(Function<Table, Interval> scope, Function<Row, Interval> stretch) {
        return Spans.pieces(Stream.of(was, is)
                .flatMap(table -> Stream.concat(
                        Stream.of(scope.apply(table)), table.rows().stream().map(stretch)))
                .distinct()
                .toList());
    }

    private Optional<ClauseChange> strictness() {
        if (was.strict() == is.strict()) {
            return Optional.empty();
        }
        return Optional.of(ClauseChange.of(
                Kind.of(is),
                Aspect.STRICT,
                Direction.stricterIf(is.strict()),
                Wording.of(was),
                Wording.of(is),
                "a figure equal to the " + is.kind().label() + (is.strict() ? " is no longer" : " is now")
                        + " within it, which is "
                        + Direction.stricterIf(is.strict()).label()));
    }

    private ClauseChange change(ChangedArea area) {
        ChangedArea.Topic topic = area.topic();
        Extent extent = Extent.of(area.frequencies(), area.distances(), area.partial());
        String says = topic.says() + " " + extent.inWords();
        FactorRange factor = null;
        if (!area.extremes().isEmpty() && topic.dimension() != null) {
            Sample least = area.extremes().get(0);
            Sample greatest = area.extremes().get(1);
            factor = new FactorRange(least.factor(), greatest.factor());
            says += ": " + factor.inWords() + "; "
                    + example(least.trend() < 0 ? least : greatest, topic.dimension(), area);
        } else if (topic.direction() != null && topic.aspect() != Aspect.TESTED_AS) {
            says += ", which is " + topic.direction().label();
        }
        return new ClauseChange(
                topic.kind(),
                topic.aspect(),
                topic.direction(),
                topic.dimension(),
                extent,
                factor,
                wording(was, area.rowsBefore(), area),
                wording(is, area.rowsAfter(), area),
                says);
    }

    /** Gives both values where they are furthest apart, naming only the inputs that they depend on. */
    private String example(Sample sample, Dimension dimension, ChangedArea area) {
        RowsInForce old = new RowsInForce(before, was, inside(area.rowsBefore(), area));
        RowsInForce now = new RowsInForce(after, is, inside(area.rowsAfter(), area));
        boolean uniform = Numbers.same(
                area.extremes().get(0).factor(), area.extremes().get(1).factor());
        Predicate<Dimension> varies = input -> old.varies(dimension, input) || now.varies(dimension, input);
        Predicate<Function<Row, Interval>> steps = axis -> Stream.of(old, now)
                .anyMatch(sheet -> sheet.rows().stream().map(axis).distinct().count() > 1);
        List<String> point = new ArrayList<>();
        if (varies.test(Dimension.FREQUENCY) || steps.test(Row::frequencies)) {
            point.add(within(sample.mhz(), area.frequencies()) + " MHz");
        }
        if (varies.test(Dimension.DISTANCE) || steps.test(Row::distances)) {
            point.add(within(sample.cm(), area.distances()) + " cm");
        }
        if (varies.test(Dimension.POWER)) {
            point.add(Extent.shortened(sample.mw()) + " mW");
        }
        Unit unit = is.unitOf(is.columnOf(dimension).orElseThrow());
        double from = unit.fromBase(sample.before());
        double to = unit.fromBase(sample.after());
        int digits = 4;
        while (digits < 12 && Numbers.show(from, digits).equals(Numbers.show(to, digits))) {
            digits++;
        }
        return (point.isEmpty() ? "" : (uniform ? "at " : "most at ") + String.join(" and ", point) + ", ")
                + Numbers.show(from, digits) + " becomes " + Numbers.show(to, digits) + " " + unit.symbol();
    }

    /** At an end that the stretch lacks, the tables' values are others than those approached from inside. */
    private static String within(double value, Interval span) {
        String side = span.contains(value) ? "" : Numbers.same(value, span.low()) ? "just over " : "just under ";
        return side + Extent.shortened(value);
    }

    private static Wording wording(Table table, List<Row> rows, ChangedArea area) {
        List<Row> quoted = inside(rows, area);
        Dimension dimension = area.topic().dimension();
        if (area.topic().aspect() == Aspect.TESTED_AS) {
            return Formulas.ofTests(table, quoted);
        }
        return dimension == null
                ? Wording.of(table)
                : Formulas.of(table, quoted, table.columnOf(dimension).stream().toList());
    }

    /** A row that only touches the stretch at an edge is not what changed. */
    private static List<Row> inside(List<Row> rows, ChangedArea area) {
        List<Row> inside = rows.stream()
                .filter(row -> sharesMoreThanAnEdge(row.frequencies(), area.frequencies()))
                .toList();
        return inside.isEmpty() ? rows : inside;
    }

    private static boolean sharesMoreThanAnEdge(Interval a, Interval b) {
        return Numbers.below(Math.max(a.low(), b.low()), Math.min(a.high(), b.high()));
    }
}
