package rfcheck.audit.diff;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import rfcheck.audit.PlacedEdition;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.FrequencyRange;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;

/**
 * What one table says throughout a cell, which is a rectangle that no edge of either table runs through.
 *
 * @param rows none outside the table's scope, and several on a shared edge
 */
record RowsInForce(PlacedEdition side, Table table, List<Row> rows) {
    static RowsInForce of(PlacedEdition side, Table table, Interval frequencies, Interval distances) {
        return new RowsInForce(
                side, table, table.rowsFor(FrequencyRange.of(Spans.middle(frequencies)), Spans.middle(distances)));
    }

    static Interval distanceScope(Table table) {
        return table.distance() == null ? Interval.ANY : table.distance().covers();
    }

    /** Keeps the rows that give this dimension. */
    RowsInForce giving(Dimension dimension) {
        return keeping(row ->
                table.columnOf(dimension).filter(row.cells()::containsKey).isPresent());
    }

    RowsInForce keeping(Predicate<Row> wanted) {
        return new RowsInForce(side, table, rows.stream().filter(wanted).toList());
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Tells whether it holds anything to comply with; an averaging time alone is nothing. */
    boolean binds() {
        return rows.stream()
                .flatMap(row -> row.cells().keySet().stream())
                .anyMatch(column -> table.unitOf(column).dimension() != Dimension.TIME);
    }

    /** Returns the value in the base unit; on a shared edge, the stricter. */
    double value(Dimension dimension, double mhz, double cm, double mw) {
        String column = table.columnOf(dimension).orElseThrow();
        return side.reading(() -> {
            DoubleStream values = rows.stream()
                    .mapToDouble(row -> table.read(row, mhz, cm, mw).baseValue(column));
            return (table.kind() == Table.Kind.ESTIMATE ? values.max() : values.min()).orElseThrow();
        });
    }

    /** Returns the greatest share of a prescribed test's limit that a power takes up. Every row must have a test. */
    double testRatio(double mhz, double cm, double mw) {
        return side.reading(() -> rows.stream()
                .mapToDouble(row -> {
                    Row.Test test = Objects.requireNonNull(row.testedAs());
                    Map<String, Double> variables = table.read(row, mhz, cm, mw).variables();
                    return test.value().evaluate(variables) / test.limit().evaluate(variables);
                })
                .max()
                .orElseThrow());
    }

    /** Tells whether a dimension's formulas depend on frequency, distance or power, as {@code input} says. */
    boolean varies(Dimension dimension, Dimension input) {
        String column = table.columnOf(dimension).orElseThrow();
        return rows.stream()
                .flatMap(row ->
                        Formulas.namesIn(row, Stream.ofNullable(row.cells().get(column))).stream())
                .map(Formulas.inputs(table)::get)
                .anyMatch(unit -> unit != null && unit.dimension() == input);
    }

    Basis basis() {
        return rows.stream().map(Row::basis).reduce(Basis.OFFICIAL, Basis::weaker);
    }

    /** Returns the labels that an editor chose; the others only repeat a row's range, and change when it is split. */
    String labels() {
        return rows.stream()
                .filter(row -> table.grid() == null
                        && !row.label().contains(row.frequencies().text())
                        && !row.label().contains(row.distances().text()))
                .map(Row::label)
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
    }
}
