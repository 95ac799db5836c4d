package rfcheck.audit.diff;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.diff.runs.ThresholdUse;
import rfcheck.quantity.FrequencyRange;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.algebra.Spans;

/** One side's table for a tier and body part, with where its rules apply the table and by what factor. */
record TableInUse(PlacedEdition side, Table table, ThresholdUse use) {
    /** Returns the rows and the factor that apply in a rectangle that no edge of the table crosses. */
    RowsInForce in(Interval frequencies, Interval distances) {
        Optional<ThresholdUse.Zone> zone = use.in(frequencies, distances);
        List<Row> rows = zone.isEmpty()
                ? List.of()
                : table.rowsFor(FrequencyRange.of(Spans.middle(frequencies)), Spans.middle(distances));
        return new RowsInForce(
                side, table, rows, zone.map(ThresholdUse.Zone::factor).orElse(1.0), false);
    }

    /**
     * Tells whether both sides' rules apply their tables in the same zones and by the same factors, within the scope
     * that the tables share.
     */
    boolean isUsedLike(TableInUse other) {
        for (Interval band : cut(
                other, ThresholdUse.Zone::frequencies, any -> any.frequency().covers())) {
            for (Interval reach : cut(other, ThresholdUse.Zone::distances, Spans::distanceScope)) {
                if (!use.in(band, reach)
                        .map(ThresholdUse.Zone::factor)
                        .equals(other.use.in(band, reach).map(ThresholdUse.Zone::factor))) {
                    return false;
                }
            }
        }
        return true;
    }

    TableInUse with(ThresholdUse other) {
        return new TableInUse(side, table, other);
    }

    private List<Interval> cut(
            TableInUse other, Function<ThresholdUse.Zone, Interval> axis, Function<Table, Interval> scope) {
        Interval shared = Spans.common(scope.apply(table), scope.apply(other.table));
        return Spans.piecesOf(
                shared,
                Stream.concat(use.zones().stream(), other.use.zones().stream()).map(axis));
    }
}
