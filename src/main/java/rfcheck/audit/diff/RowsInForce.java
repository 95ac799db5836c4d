package rfcheck.audit.diff;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.diff.algebra.Domain;
import rfcheck.audit.diff.algebra.NormalForm;
import rfcheck.audit.diff.algebra.RowAlgebra;
import rfcheck.engine.calc.PlaneWaves;
import rfcheck.engine.calc.PreparedRow;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.lab.NumbersDigest;

/**
 * The rows of one table that apply throughout a rectangle of frequency and distance. No row edge of either compared
 * table crosses the rectangle.
 *
 * @param rows none where the table does not apply, and several on a shared edge
 * @param factor what the rules multiply the table's thresholds by
 * @param forWave whether values come from every column that limits a plane wave, converted to power density
 */
record RowsInForce(PlacedEdition side, Table table, List<Row> rows, double factor, boolean forWave) {

    /** Keeps the rows that give this dimension. */
    RowsInForce giving(Dimension dimension) {
        return keeping(row -> table.columnOf(dimension, row).isPresent());
    }

    RowsInForce keeping(Predicate<Row> wanted) {
        return new RowsInForce(side, table, rows.stream().filter(wanted).toList(), factor, forWave);
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Tells whether the rows have any value other than an averaging time. */
    boolean binds() {
        return rows.stream().anyMatch(row -> !table.limitsIn(row).isEmpty());
    }

    /** Keeps the rows that limit a plane wave, by a power density or by field strengths. */
    RowsInForce limitingAWave() {
        return new RowsInForce(side, table, rows, factor, true)
                .keeping(row ->
                        table.kind() == Table.Kind.LIMIT && !waveColumns(row).isEmpty());
    }

    /** Returns the dimensions of the columns that limit a plane wave. */
    Set<Dimension> decidingForAWave() {
        return limitingAWave().rows.stream()
                .flatMap(row -> waveColumns(row).stream())
                .map(column -> table.unitOf(column).dimension())
                .collect(Collectors.toSet());
    }

    /** Returns the value in the base unit; on a shared edge, the stricter. */
    double value(Dimension dimension, double mhz, double cm, double mw) {
        return side.reading(() -> {
            boolean largerIsStricter = table.kind() == Table.Kind.ESTIMATE;
            double strictest = largerIsStricter ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            for (Row row : rows) {
                for (String column : columnsFor(dimension, row)) {
                    double printed = table.read(row, mhz, cm, mw).baseValue(column);
                    Dimension given = table.unitOf(column).dimension();
                    double value = given == dimension ? printed * factor : printed * printed * densityOfUnit(given);
                    strictest = largerIsStricter ? Math.max(strictest, value) : Math.min(strictest, value);
                }
            }
            return strictest;
        });
    }

    /** Returns {@link #value} as a formula; empty if it is too large to reason about. */
    Optional<NormalForm> form(Dimension dimension, Domain domain) {
        return strictest(
                table.kind() == Table.Kind.ESTIMATE ? "max" : "min",
                domain,
                (row, algebra) -> columnsFor(dimension, row).stream().map(column -> {
                    Unit unit = table.unitOf(column);
                    NormalForm value = Objects.requireNonNull(row.cells().get(column))
                            .accept(algebra)
                            .times(NormalForm.of(unit.toBase(1)));
                    return unit.dimension() == dimension
                            ? value.times(NormalForm.of(factor))
                            : value.raisedTo(2).times(NormalForm.of(densityOfUnit(unit.dimension())));
                }));
    }

    /** Returns {@link #testRatio} as a formula. */
    Optional<NormalForm> testForm(Domain domain) {
        return strictest(
                "max",
                domain,
                (row, algebra) -> Stream.ofNullable(row.testedAs())
                        .map(test -> algebra.operation(
                                        '/',
                                        test.value().accept(algebra),
                                        test.limit().accept(algebra))
                                .times(NormalForm.of(1 / factor))));
    }

    /** Tells whether both have the same formulas, definitions and units, letter for letter. */
    boolean isWrittenAs(RowsInForce other) {
        return factor == other.factor
                && Formulas.inputs(table).equals(Formulas.inputs(other.table))
                && written().equals(other.written());
    }

    private Set<String> written() {
        return rows.stream().map(row -> NumbersDigest.values(table, row)).collect(Collectors.toSet());
    }

    private Optional<NormalForm> strictest(
            String function, Domain domain, BiFunction<Row, RowAlgebra, Stream<NormalForm>> forms) {
        try {
            return rows.stream()
                    .flatMap(row -> forms.apply(row, new RowAlgebra(row, Formulas.inputs(table), domain)))
                    .reduce((a, b) -> NormalForm.call(function, List.of(a, b), domain));
        } catch (NormalForm.TooLarge tooLarge) {
            return Optional.empty();
        }
    }

    private List<String> columnsFor(Dimension dimension, Row row) {
        return forWave
                ? waveColumns(row)
                : table.columnOf(dimension, row).map(List::of).orElse(List.of());
    }

    private List<String> waveColumns(Row row) {
        return PreparedRow.columnsForPlaneWave(table, row);
    }

    /** Returns the power density of a plane wave whose field is one base unit. */
    private static double densityOfUnit(Dimension field) {
        return PlaneWaves.convert(1, field, Dimension.DENSITY);
    }

    /**
     * Returns the greatest ratio of a prescribed test's value to its limit at this power. Every row must have a test.
     */
    double testRatio(double mhz, double cm, double mw) {
        return side.reading(() -> rows.stream()
                .mapToDouble(row -> {
                    Row.Test test = Objects.requireNonNull(row.testedAs());
                    Map<String, Double> variables = table.read(row, mhz, cm, mw).variables();
                    return test.value().evaluate(variables) / (test.limit().evaluate(variables) * factor);
                })
                .max()
                .orElseThrow());
    }

    /** Tells whether a dimension's formulas depend on frequency, distance or power, as {@code input} says. */
    boolean varies(Dimension dimension, Dimension input) {
        return rows.stream()
                .flatMap(row ->
                        Formulas.namesIn(
                                row, columnsFor(dimension, row).stream().map(row.cells()::get))
                                .stream())
                .map(Formulas.inputs(table)::get)
                .anyMatch(unit -> unit != null && unit.dimension() == input);
    }

    Basis basis() {
        return rows.stream().map(Row::basis).reduce(Basis.OFFICIAL, Basis::weaker);
    }

    /**
     * Returns the row labels that an author wrote. Labels that repeat a row's range are left out, because they change
     * whenever the row is split.
     */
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

    /** Applies the function to each row, and joins the distinct results in sorted order. */
    String each(BiFunction<Table, Row, String> text) {
        return rows.stream()
                .map(row -> text.apply(table, row))
                .distinct()
                .sorted()
                .collect(Collectors.joining("; "));
    }
}
