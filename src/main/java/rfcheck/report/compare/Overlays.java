package rfcheck.report.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.diff.Audience;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.Change.Wording;
import rfcheck.audit.diff.Extent;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Distance;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.compare.ComparePage.Overlay;
import rfcheck.report.plot.CurvePlot;
import rfcheck.report.plot.TableCurves;
import rfcheck.rulebook.Formula;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.algebra.Spans;
import rfcheck.source.wording.English;

/** Draws each pair of tables that differ, with the diff's own stricter and looser ranges shaded. */
final class Overlays {
    private static final int MOST_DISTANCES = 4;
    private static final int SAMPLES = 400;

    private final PlacedEdition oldSide;
    private final PlacedEdition newSide;
    private final List<Change> allChanges;
    private final boolean mainLimits;
    private final Set<List<Object>> drawn = new HashSet<>();
    private final List<Overlay> overlays = new ArrayList<>();

    /** With {@code mainLimits}, draws the general limits on power density even if they are unchanged. */
    Overlays(PlacedEdition before, PlacedEdition after, List<Change> changes, boolean mainLimits) {
        this.mainLimits = mainLimits;
        this.oldSide = before;
        this.newSide = after;
        this.allChanges = changes;
    }

    List<Overlay> all() {
        for (Exposure tier : Exposure.values()) {
            for (String clause : newSide.edition().clauses().keySet()) {
                for (Body body : Body.values()) {
                    Optional<Table> before = table(oldSide, clause, tier, body);
                    table(newSide, clause, tier, body)
                            .ifPresent(after -> before.ifPresent(old -> pair(old, after, tier, body)));
                }
            }
        }
        return overlays;
    }

    private void pair(Table before, Table after, Exposure tier, Body body) {
        String column = TableCurves.mainColumn(after);
        Unit unit = after.unitOf(column);
        String oldColumn = before.columnOf(unit.dimension()).orElse(null);
        List<Change> changes = allChanges.stream()
                .filter(change ->
                        change.clause().equals(after.heading().clause()) && change.dimension() == unit.dimension())
                .filter(change -> change.extent() != null && change.direction() != null)
                .filter(change ->
                        change.audience().includes(tier) && change.audience().includes(body))
                .toList();
        boolean wanted =
                !changes.isEmpty() || (mainLimits && unit.dimension() == Dimension.DENSITY && tier == Exposure.GENERAL);
        if (oldColumn == null || !wanted || !drawn.add(List.of(before.id(), after.id(), changes))) {
            return;
        }
        for (double cm : distances(after.distance() == null ? before : after, changes)) {
            CurvePlot.Curve was = new CurvePlot.Curve(
                    oldSide.label(), multiplied(before, changes, Change::before, cm), oldColumn, cm);
            CurvePlot.Curve is =
                    new CurvePlot.Curve(newSide.label(), multiplied(after, changes, Change::after, cm), column, cm);
            List<CurvePlot.Shade> shades = changes.stream()
                    .flatMap(change -> shades(change, was, is).stream())
                    .toList();
            String caption = title(after, unit, changes)
                    + (after.distance() == null && before.distance() == null ? "" : ", at " + new Distance(cm))
                    + (shades.isEmpty() ? ": no change" : "");
            boolean asPrinted = was.table().equals(before) && is.table().equals(after);
            String name = after.heading().title() + (asPrinted ? "" : ", times the factors of the rules");
            CurvePlot.of(caption, unit, List.of(was, is), shades)
                    .ifPresent(svg -> overlays.add(new Overlay(name, svg)));
        }
    }

    /** Names the quantity, and the tiers and body parts for which the plot holds. */
    private static String title(Table table, Unit unit, List<Change> changes) {
        Heading heading = table.heading();
        List<Audience> audiences = changes.stream().map(Change::audience).toList();
        String tiers = Stream.of(Exposure.values())
                .filter(tier -> heading.isFor(tier) && audiences.stream().allMatch(whom -> whom.includes(tier)))
                .map(Exposure::label)
                .collect(Collectors.joining(" and "));
        List<String> bodies = Stream.of(Body.values())
                .filter(body -> heading.isFor(body) && audiences.stream().allMatch(whom -> whom.includes(body)))
                .map(Body::label)
                .toList();
        return English.capitalised(unit.dimension().words()) + " "
                + table.kind().label() + " (" + heading.clause() + "); " + tiers + "; "
                + (bodies.size() == Body.values().length ? "any body part" : String.join(", ", bodies));
    }

    /** Returns the table as its rules apply it at this distance, so that the curves agree with the shading. */
    private static Table multiplied(Table table, List<Change> changes, Function<Change, Wording> side, double cm) {
        double factor = changes.stream()
                .filter(change -> distancesOf(change).contains(cm))
                .mapToDouble(change -> side.apply(change).multiplier())
                .filter(multiplier -> multiplier != 1)
                .findFirst()
                .orElse(1);
        if (factor == 1) {
            return table;
        }
        List<Row> rows =
                table.rows().stream().map(row -> multiplied(row, factor)).toList();
        return table.with(table.heading(), rows, null);
    }

    private static Row multiplied(Row row, double factor) {
        Map<String, Formula> definitions = new LinkedHashMap<>(row.definitions());
        Map<String, Formula> cells = new LinkedHashMap<>();
        row.cells().forEach((column, formula) -> {
            String name = "printed_value_" + cells.size();
            definitions.put(name, formula);
            cells.put(column, Formula.parse(name + " * " + factor, List.of(name), formula.position()));
        });
        return new Row(
                row.frequencies(),
                row.distances(),
                row.label(),
                definitions,
                cells,
                null,
                row.basis(),
                row.note(),
                row.printedRows(),
                row.position());
    }

    /** Returns the standard plotting distances at which something changed, or else a distance within each change. */
    private static List<Double> distances(Table table, List<Change> changes) {
        List<Interval> changed = changes.stream().map(Overlays::distancesOf).toList();
        List<Double> usual = TableCurves.distances(table).stream()
                .filter(cm -> changed.isEmpty() || changed.stream().anyMatch(stretch -> stretch.contains(cm)))
                .toList();
        return !usual.isEmpty()
                ? usual
                : changed.stream()
                        .map(stretch -> Double.isFinite(stretch.high())
                                ? (stretch.low() + stretch.high()) / 2
                                : stretch.low() * 2)
                        .distinct()
                        .limit(MOST_DISTANCES)
                        .toList();
    }

    private static List<CurvePlot.Shade> shades(Change change, CurvePlot.Curve was, CurvePlot.Curve is) {
        Extent extent = Objects.requireNonNull(change.extent());
        if (!distancesOf(change).contains(is.distanceCm())) {
            return List.of();
        }
        boolean stricter = change.direction() == Change.Direction.STRICTER;
        CurvePlot.Direction direction = stricter ? CurvePlot.Direction.STRICTER : CurvePlot.Direction.LOOSER;
        String label = change.aspect() == Change.Aspect.VALUE
                ? ""
                : change.aspect().label().replace('-', ' ');
        double low = extent.frequencies().low();
        double high = extent.frequencies().high();
        if (!extent.partial() || low == 0 || Double.isInfinite(high)) {
            return List.of(new CurvePlot.Shade(direction, low, high, label));
        }
        // The change covers only part of its frequency range, and that part depends on the distance. Sample the range
        // to find the part at this distance.
        boolean lower = stricter != (is.table().kind() == Table.Kind.ESTIMATE);
        DoublePredicate holds = f -> Numbers.below(value(lower ? is : was, f), value(lower ? was : is, f));
        return Spans.where(extent.frequencies(), Spans.samples(extent.frequencies(), SAMPLES), holds).stream()
                .filter(Interval::hasWidth)
                .map(part -> new CurvePlot.Shade(direction, part.low(), part.high(), "approximate"))
                .toList();
    }

    private static double value(CurvePlot.Curve curve, double megahertz) {
        return curve.table()
                .at(curve.column(), megahertz, curve.distanceCm())
                .map(reading -> reading.baseValue(curve.column()))
                .orElse(Double.NaN);
    }

    private static Interval distancesOf(Change change) {
        return Objects.requireNonNullElse(
                Objects.requireNonNull(change.extent()).distances(), Interval.ANY);
    }

    private static Optional<Table> table(PlacedEdition side, String clause, Exposure tier, Body body) {
        return side.provision(clause, tier, body)
                .filter(Table.class::isInstance)
                .map(Table.class::cast);
    }
}
