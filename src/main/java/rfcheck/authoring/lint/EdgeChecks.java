package rfcheck.authoring.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import rfcheck.authoring.lint.LintFinding.Kind;
import rfcheck.authoring.lint.Samples.Point;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Formula;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;

/** Standards are nearly continuous, so a jump between neighbouring rows is a slip unless it is declared. */
final class EdgeChecks {
    private final Table table;
    private final Findings findings;

    /** Two rows that meet, and points along their common edge. */
    private record Edge(double at, Row lower, Row upper, List<Point> points) {}

    EdgeChecks(Table table, Findings findings) {
        this.table = table;
        this.findings = findings;
    }

    void check() {
        check("frequency", table.frequency(), edges(Row::frequencies, Row::distances, this::alongDistance));
        if (table.distance() != null) {
            check("distance", table.distance(), edges(Row::distances, Row::frequencies, this::alongFrequency));
        }
    }

    private void check(String key, Axis axis, List<Edge> edges) {
        // A grid's columns step by design, and it is interpolated in frequency.
        for (Edge edge : table.grid() == null ? edges : List.<Edge>of()) {
            if (axis.intendedSteps().stream().noneMatch(step -> Numbers.same(step, edge.at()))) {
                jump(edge)
                        .ifPresent(jump -> findings.add(
                                Kind.JUMP,
                                edge.upper().position(),
                                jump + "; correct the wrong one or, if the standard really jumps there, add "
                                        + Numbers.exact(axis.unit().fromBase(edge.at())) + " to 'steps_at' on line "
                                        + axis.position().line()));
            }
        }
        for (double step : axis.intendedSteps()) {
            List<Edge> there =
                    edges.stream().filter(edge -> Numbers.same(step, edge.at())).toList();
            if (there.stream().allMatch(edge -> jump(edge).isEmpty())) {
                findings.add(
                        Kind.STEP,
                        findings.keyOf(table, key, "steps_at"),
                        "'steps_at' declares a jump at " + Samples.words(axis, step) + ", but "
                                + (there.isEmpty() ? "no two rows meet there" : "the values there agree")
                                + "; correct the rows, or take it off the list");
            }
        }
    }

    private List<Edge> edges(
            Function<Row, Interval> across,
            Function<Row, Interval> along,
            BiFunction<Double, Interval, List<Point>> points) {
        List<Edge> edges = new ArrayList<>();
        for (Row lower : table.rows()) {
            double at = across.apply(lower).high();
            for (Row upper : table.rows()) {
                Interval shared = Samples.common(along.apply(lower), along.apply(upper));
                if (Numbers.same(at, across.apply(upper).low()) && Samples.hasWidth(shared)) {
                    edges.add(new Edge(at, lower, upper, points.apply(at, shared)));
                }
            }
        }
        return edges;
    }

    private List<Point> alongDistance(double frequency, Interval distances) {
        return Samples.distances(table, distances).stream()
                .map(distance -> new Point(frequency, distance))
                .toList();
    }

    private List<Point> alongFrequency(double distance, Interval frequencies) {
        return Samples.frequencies(table, frequencies).stream()
                .map(frequency -> new Point(frequency, distance))
                .toList();
    }

    /** Describes the jumps at the first point of the edge that has any. */
    private Optional<String> jump(Edge edge) {
        for (Point point : edge.points()) {
            List<String> jumps = edge.lower().cells().keySet().stream()
                    .filter(edge.upper().cells()::containsKey)
                    .flatMap(column -> columnJump(edge, column, point).stream())
                    .toList();
            Optional<String> found = jumps.isEmpty() ? waveJump(edge, point) : Optional.of(String.join("; ", jumps));
            if (found.isPresent()) {
                return Optional.of("at " + Samples.words(table, point) + ", " + found.get());
            }
        }
        return Optional.empty();
    }

    private Optional<String> columnJump(Edge edge, String column, Point point) {
        double tolerance = Rounding.of(table.unitOf(column).dimension());
        return Samples.value(table, edge.lower(), column, point)
                .flatMap(from -> Samples.value(table, edge.upper(), column, point)
                        .filter(to -> !Rounding.explains(from, to, tolerance))
                        .map(to -> column + " jumps from " + cell(edge.lower(), column, from) + " to "
                                + cell(edge.upper(), column, to)));
    }

    /** A row of field strengths can meet a row of power density with no column in common. */
    private Optional<String> waveJump(Edge edge, Point point) {
        boolean comparedByColumn = edge.lower().cells().keySet().stream()
                .anyMatch(column -> edge.upper().cells().containsKey(column)
                        && table.unitOf(column).dimension() != Dimension.TIME);
        return PlaneWave.allowed(table, edge.lower(), point)
                .filter(from -> !comparedByColumn)
                .flatMap(from -> PlaneWave.allowed(table, edge.upper(), point)
                        .filter(to -> !Rounding.explains(from, to, Rounding.COARSE))
                        .map(to -> "the plane wave allowed jumps from " + Unit.VOLT_PER_METRE.show(from) + " (line "
                                + edge.lower().position().line() + ") to " + Unit.VOLT_PER_METRE.show(to)));
    }

    private String cell(Row row, String column, double value) {
        Formula formula = Objects.requireNonNull(row.cells().get(column));
        return Samples.words(table, column, value) + " (" + (formula.names().isEmpty() ? "" : formula + ", ") + "line "
                + formula.position().line() + ")";
    }
}
