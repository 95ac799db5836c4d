package rfcheck.audit.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.diff.Change.Direction;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Table;

/**
 * Two grids laid over each other at every printed frequency and distance of either, in the new one's units.
 *
 * @param change one of the changes that it shows, for their clause, audience and citations
 * @param doubt which of the values are unconfirmed; empty if none is
 * @param corner the units of the frequencies and of the distances
 * @param distances the column heads
 */
public record GridDiff(
        Change change, String unit, String doubt, String corner, List<String> distances, List<GridLine> lines) {

    /** One frequency's cells. */
    public record GridLine(String frequency, List<OldAndNew> cells) {}

    /**
     * The old and the new value of one cell. A value outside its table's scope is a dash.
     *
     * @param direction null if the value is unchanged, added or removed
     */
    public record OldAndNew(
            String before, String after, @Nullable Direction direction) {
        public String text() {
            return before.equals(after) ? after : before + "→" + after;
        }
    }

    /** Returns one grid for each audience that has changes marked {@code inGrid}. */
    public static List<GridDiff> of(PlacedEdition before, PlacedEdition after, List<Change> changes) {
        Map<Audience, List<Change>> bySubject = changes.stream()
                .filter(change -> change.magnitude().inGrid())
                .collect(Collectors.groupingBy(Change::audience, LinkedHashMap::new, Collectors.toList()));
        return bySubject.values().stream()
                .map(shown -> of(table(before, shown.get(0)), table(after, shown.get(0)), shown))
                .toList();
    }

    private static Table table(PlacedEdition side, Change change) {
        return (Table) side.provision(
                        change.clause(),
                        Objects.requireNonNullElse(change.audience().tier(), Exposure.GENERAL),
                        change.audience().bodies().isEmpty()
                                ? Body.TRUNK
                                : change.audience().bodies().get(0))
                .orElseThrow();
    }

    private static GridDiff of(Table was, Table is, List<Change> shown) {
        Dimension dimension = Objects.requireNonNull(shown.get(0).dimension());
        Unit unit = is.unitOf(is.columnOf(dimension).orElseThrow());
        Unit frequency = is.frequency().unit();
        Unit distance = Objects.requireNonNull(is.distance()).unit();
        List<Double> distances = heads(was, is, GridDiff::distancesCm);
        List<GridLine> lines = new ArrayList<>();
        for (double mhz : heads(
                was,
                is,
                table -> table.printed().stream().map(line -> line.frequencies().low()))) {
            List<OldAndNew> cells = distances.stream()
                    .map(cm -> cell(value(was, unit, mhz, cm), value(is, unit, mhz, cm), is.kind()))
                    .toList();
            lines.add(new GridLine(Numbers.show(frequency.fromBase(mhz), 8), cells));
        }
        return new GridDiff(
                shown.get(0),
                unit.symbol(),
                shown.stream()
                        .map(Change::doubt)
                        .filter(doubt -> !doubt.isEmpty())
                        .distinct()
                        .collect(Collectors.joining("; in part, ")),
                frequency.symbol() + " \\ " + distance.symbol(),
                distances.stream()
                        .map(cm -> Numbers.show(distance.fromBase(cm), 8))
                        .toList(),
                lines);
    }

    private static Stream<Double> distancesCm(Table table) {
        Unit unit = Objects.requireNonNull(table.distance()).unit();
        return Objects.requireNonNull(table.grid()).distances().stream().map(unit::toBase);
    }

    private static List<Double> heads(Table was, Table is, Function<Table, Stream<Double>> printed) {
        List<Double> heads = new ArrayList<>();
        Stream.of(was, is).flatMap(printed).sorted().forEach(head -> {
            if (heads.isEmpty() || !Numbers.same(heads.get(heads.size() - 1), head)) {
                heads.add(head);
            }
        });
        return heads;
    }

    private static double value(Table table, Unit unit, double mhz, double cm) {
        String column = table.columnOf(unit.dimension()).orElseThrow();
        return table.at(column, mhz, cm)
                .map(reading -> unit.fromBase(reading.baseValue(column)))
                .orElse(Double.NaN);
    }

    private static OldAndNew cell(double was, double is, Table.Kind kind) {
        if (Double.isNaN(was) || Double.isNaN(is) || Numbers.same(was, is)) {
            return new OldAndNew(
                    Double.isNaN(was) ? "-" : Numbers.show(was, 4), Double.isNaN(is) ? "-" : Numbers.show(is, 4), null);
        }
        int digits = Extent.digitsToTell(was, is);
        return new OldAndNew(
                Numbers.show(was, digits),
                Numbers.show(is, digits),
                Direction.stricterIf((is > was) == (kind == Table.Kind.ESTIMATE)));
    }

    /** Tells whether this grid shows the change, so that the change's sentence can be left out. */
    public boolean shows(Change other) {
        return other.magnitude().inGrid() && other.audience().equals(change.audience());
    }

    /** Returns the direction of each cell whose value changed. */
    public Stream<Direction> directions() {
        return lines.stream()
                .flatMap(line -> line.cells().stream())
                .flatMap(cell -> Stream.ofNullable(cell.direction()));
    }

    /** Says what the cells hold, after the clause's name and title. */
    public String caption() {
        return caption(change.audience().byName() + ": " + change.audience().title());
    }

    public String caption(String subject) {
        return subject + "; old→new in " + unit + (doubt.isEmpty() ? "" : "; " + doubt) + ".";
    }
}
