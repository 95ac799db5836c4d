package rfcheck.rulebook.lint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.algebra.Spans;
import rfcheck.rulebook.lint.LintFinding.Kind;
import rfcheck.source.Position;

/** Checks that the rows cover the table's scope, in frequency and distance, and overlap only at their edges. */
record TilingChecks(Table table, TableFaults faults) {

    void check() {
        gaps();
        if (table.grid() != null) {
            return;
        }
        List<Row> rows = table.rows();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            withinScope(row, row.frequencies(), table.frequency());
            if (table.distance() != null) {
                withinScope(row, row.distances(), table.distance());
            }
            rows.subList(0, i).forEach(earlier -> overlap(earlier, row));
        }
    }

    /**
     * Finds gaps: splits the scope at every row edge, then merges the pieces with no row, by frequency and then
     * distance.
     */
    private void gaps() {
        Axis axis = table.distance();
        List<Interval> frequencies = pieces(table.frequency().covers(), Row::frequencies);
        List<Interval> distances = axis == null ? List.of(Interval.ANY) : pieces(axis.covers(), Row::distances);
        Map<Interval, List<Interval>> distancesByGap = new LinkedHashMap<>();
        for (Interval distance : distances) {
            List<Interval> gaps = new ArrayList<>(frequencies);
            double cm = Spans.middle(distance);
            gaps.removeIf(piece ->
                    !table.rowsFor(FrequencyRange.of(Spans.middle(piece)), cm).isEmpty());
            joined(gaps)
                    .forEach(gap -> distancesByGap
                            .computeIfAbsent(gap, unused -> new ArrayList<>())
                            .add(distance));
        }
        distancesByGap.forEach((gap, pieces) -> joined(pieces).forEach(distance -> reportGap(gap, distance)));
    }

    private void reportGap(Interval frequencies, Interval distances) {
        List<Position> beside = table.rows().stream()
                .filter(row -> {
                    Interval f = Spans.common(row.frequencies(), frequencies);
                    Interval d = Spans.common(row.distances(), distances);
                    return table.grid() == null
                            && Numbers.atMost(f.low(), f.high())
                            && Numbers.atMost(d.low(), d.high())
                            && (f.hasWidth() || d.hasWidth());
                })
                .map(Row::position)
                .toList();
        Axis scope = table.grid() != null && table.distance() != null ? table.distance() : table.frequency();
        faults.add(
                Kind.GAP,
                beside.isEmpty() ? scope.position() : beside.get(0),
                List.of(),
                "'" + table.id() + "' has no row for " + words(frequencies, distances)
                        + ", which it says it covers; correct the range of this row"
                        + (beside.size() > 1
                                ? " or the one on line " + beside.get(1).line()
                                : "")
                        + ", add a row, or narrow 'covers'");
    }

    private void overlap(Row earlier, Row later) {
        if (clash(earlier.frequencies(), later.frequencies()) && clash(earlier.distances(), later.distances())) {
            faults.add(
                    Kind.OVERLAP,
                    later.position(),
                    TableFaults.suspects(earlier, later),
                    "this row and the one on line " + earlier.position().line() + " both hold for "
                            + words(
                                    Spans.common(earlier.frequencies(), later.frequencies()),
                                    Spans.common(earlier.distances(), later.distances()))
                            + "; rows may share only an edge, so correct one range");
        }
    }

    private static boolean clash(Interval a, Interval b) {
        return Spans.common(a, b).hasWidth()
                || (!a.hasWidth() && b.contains(a.low()))
                || (!b.hasWidth() && a.contains(b.low()));
    }

    /** Reports a row with an end outside the table's scope. An end that the row does not state is not checked. */
    private void withinScope(Row row, Interval stretch, Axis axis) {
        Interval covers = axis.covers();
        if (DoubleStream.of(stretch.low(), stretch.high())
                .filter(end -> end > 0 && Double.isFinite(end))
                .anyMatch(end -> Numbers.below(end, covers.low()) || Numbers.below(covers.high(), end))) {
            faults.add(
                    Kind.SCOPE,
                    row.position(),
                    List.of(row),
                    "this row is for " + stretch.inWords(axis.unit()) + ", but line "
                            + axis.position().line() + " says that the table covers " + covers.inWords(axis.unit())
                            + "; correct one of them");
        }
    }

    private List<Interval> pieces(Interval scope, Function<Row, Interval> ofRow) {
        return Spans.piecesOf(scope, table.rows().stream().map(ofRow));
    }

    private static List<Interval> joined(List<Interval> pieces) {
        return Spans.joined(pieces, Spans::meet, Spans::hull);
    }

    private String words(Interval frequencies, Interval distances) {
        Axis axis = table.distance();
        return words(frequencies, table.frequency()) + (axis == null ? "" : " and " + words(distances, axis));
    }

    private static String words(Interval stretch, Axis axis) {
        return stretch.hasWidth() ? stretch.inWords(axis.unit()) : "exactly " + Samples.words(axis, stretch.low());
    }
}
