package rfcheck.rulebook.lint;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Formula;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.algebra.Spans;
import rfcheck.rulebook.lint.LintFinding.Kind;
import rfcheck.rulebook.lint.Samples.Point;

/**
 * Reports jumps in value between neighbouring rows. Standards are nearly continuous, so a jump is treated as a typing
 * error unless {@code steps_at} declares it.
 */
record EdgeChecks(Table table, TableFaults faults) {

    /** Two rows that meet, and points along their common edge. */
    private record Edge(double at, Row lower, Row upper, List<Point> points) {}

    void check() {
        check("frequency", table.frequency(), edges(Row::frequencies, Row::distances, this::alongDistance));
        if (table.distance() != null) {
            check("distance", table.distance(), edges(Row::distances, Row::frequencies, this::alongFrequency));
        }
    }

    private void check(String key, Axis axis, List<Edge> edges) {
        // Grids are skipped: their values step between distances by design, and are interpolated in frequency.
        for (Edge edge : table.grid() == null ? edges : List.<Edge>of()) {
            if (axis.intendedSteps().stream().noneMatch(step -> Numbers.same(step, edge.at())) && !isTightening(edge)) {
                List<Row> suspects = TableFaults.suspects(edge.lower(), edge.upper());
                Row blamed = suspects.get(suspects.size() - 1);
                String step = Numbers.exact(axis.unit().fromBase(edge.at()));
                String advice = blamed.position().file().equals(axis.position().file())
                        ? step + " to 'steps_at' on line " + axis.position().line()
                        : "'" + key + ": {steps_at: [" + step + "]}' to this table";
                jump(edge)
                        .ifPresent(jump -> faults.add(
                                Kind.JUMP,
                                blamed.position(),
                                inDoubt(edge, blamed, suspects, axis, edges),
                                jump + "; correct the wrong one or, if the standard really jumps there, add "
                                        + advice));
            }
        }
        // An amendment may remove a jump that its parent declares, so unused steps are not reported.
        boolean amended = table.rows().stream()
                .anyMatch(row -> row.generation() > 0
                        || !row.position().file().equals(axis.position().file()));
        for (double step : amended ? List.<Double>of() : axis.intendedSteps()) {
            List<Edge> there =
                    edges.stream().filter(edge -> Numbers.same(step, edge.at())).toList();
            if (there.stream().allMatch(edge -> jump(edge).isEmpty())) {
                faults.add(
                        Kind.STEP,
                        List.of(key, "steps_at"),
                        there.stream()
                                .flatMap(edge -> Stream.of(edge.lower(), edge.upper()))
                                .toList(),
                        "'steps_at' declares a jump at " + Samples.words(axis, step) + ", but "
                                + (there.isEmpty() ? "no two rows meet there" : "the values there agree")
                                + "; correct the rows, or take it off the list");
            }
        }
    }

    /**
     * Returns the rows that a jump puts in doubt: the reported row, each suspect row that is the looser at the edge,
     * and all rows of the same generation that continue such a row without a jump or a declared step.
     */
    private List<Row> inDoubt(Edge edge, Row blamed, List<Row> suspects, Axis axis, List<Edge> edges) {
        Set<Row> rows = new LinkedHashSet<>();
        suspects.stream().filter(row -> !isNoLooser(edge, row)).forEach(rows::add);
        List<Edge> seamless = edges.stream()
                .filter(other -> other.lower().generation() == other.upper().generation()
                        && axis.intendedSteps().stream().noneMatch(step -> Numbers.same(step, other.at()))
                        && jump(other).isEmpty())
                .toList();
        for (int before = 0; rows.size() > before; ) {
            before = rows.size();
            for (Edge other : seamless) {
                if (rows.contains(other.lower()) || rows.contains(other.upper())) {
                    rows.addAll(List.of(other.lower(), other.upper()));
                }
            }
        }
        rows.add(blamed);
        return List.copyOf(rows);
    }

    /** Tells whether an amended row meets an inherited row and is no looser. Such a step cannot cause a false pass. */
    private boolean isTightening(Edge edge) {
        List<Row> suspects = TableFaults.suspects(edge.lower(), edge.upper());
        return suspects.size() == 1 && isNoLooser(edge, suspects.get(0));
    }

    /** Tells whether a row is at least as strict as its neighbour along the edge, allowing for rounding. */
    private boolean isNoLooser(Edge edge, Row row) {
        Row neighbour = row.equals(edge.lower()) ? edge.upper() : edge.lower();
        List<String> shared = sharedLimits(row, neighbour);
        return edge.points().stream()
                .allMatch(point -> shared.isEmpty()
                        ? isNoLooser(
                                PlaneWave.allowed(table, row, point),
                                PlaneWave.allowed(table, neighbour, point),
                                Rounding.COARSE)
                        : shared.stream()
                                .allMatch(column -> isNoLooser(
                                        Samples.value(table, row, column, point),
                                        Samples.value(table, neighbour, column, point),
                                        Rounding.of(table.unitOf(column).dimension()))));
    }

    private boolean isNoLooser(Optional<Double> row, Optional<Double> neighbour, double tolerance) {
        return row.isPresent()
                && neighbour.isPresent()
                && (Rounding.explains(row.get(), neighbour.get(), tolerance)
                        || (row.get() < neighbour.get()) != (table.kind() == Table.Kind.ESTIMATE));
    }

    private List<Edge> edges(
            Function<Row, Interval> across,
            Function<Row, Interval> along,
            BiFunction<Double, Interval, List<Point>> points) {
        List<Edge> edges = new ArrayList<>();
        for (Row lower : table.rows()) {
            double at = across.apply(lower).high();
            for (Row upper : table.rows()) {
                Interval shared = Spans.common(along.apply(lower), along.apply(upper));
                if (Numbers.same(at, across.apply(upper).low()) && shared.hasWidth()) {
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
                        .map(to -> column + " jumps from " + cell(edge, edge.lower(), column, from) + " to "
                                + cell(edge, edge.upper(), column, to)));
    }

    /** Compares two rows with no limit column in common, such as fields and power density, as plane waves. */
    private Optional<String> waveJump(Edge edge, Point point) {
        return PlaneWave.allowed(table, edge.lower(), point)
                .filter(from -> sharedLimits(edge.lower(), edge.upper()).isEmpty())
                .flatMap(from -> PlaneWave.allowed(table, edge.upper(), point)
                        .filter(to -> !Rounding.explains(from, to, Rounding.COARSE))
                        .map(to -> "the plane wave allowed jumps from " + Unit.VOLT_PER_METRE.show(from) + " (line "
                                + edge.lower().position().line() + ") to " + Unit.VOLT_PER_METRE.show(to)));
    }

    private List<String> sharedLimits(Row a, Row b) {
        return table.limitsIn(a).stream().filter(b.cells()::containsKey).toList();
    }

    private String cell(Edge edge, Row row, String column, double value) {
        Formula formula = Objects.requireNonNull(row.cells().get(column));
        return Samples.words(table, column, value) + " (" + (formula.names().isEmpty() ? "" : formula + ", ")
                + (edge.lower().position().file().equals(edge.upper().position().file())
                        ? "line " + formula.position().line()
                        : formula.position())
                + ")";
    }
}
