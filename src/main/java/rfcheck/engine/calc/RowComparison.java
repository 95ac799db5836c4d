package rfcheck.engine.calc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.finding.Measure;
import rfcheck.finding.Step;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Formula;
import rfcheck.rulebook.Reading;
import rfcheck.rulebook.Row;
import rfcheck.source.BadInputException;

/**
 * A figure against one row of a table, at one frequency.
 *
 * @param formulas the formulas of the row that were used, by what they give
 * @param plainRatio the ratio with no prescribed rounding, which breaks ties between frequencies
 */
public record RowComparison(Reading reading, Measure measure, Map<String, Formula> formulas, double plainRatio) {
    static final Comparator<RowComparison> BY_SEVERITY = Comparator.comparingDouble(
                    (RowComparison each) -> each.measure().ratio())
            .thenComparingDouble(RowComparison::plainRatio);

    /** Compares each amount with each column that it meets, and returns the worst. */
    static RowComparison worst(List<Amount> amounts, Reading reading, PreparedRow row, double factor) {
        RowComparison worst = null;
        for (Amount amount : amounts) {
            worst = worse(worst, worstOf(amount, reading, row.columnsFor(amount), factor));
        }
        return Objects.requireNonNull(worst);
    }

    /** Adds the electric and the magnetic ratio, if the row has both fields and no power density. */
    static RowComparison addingFields(List<Amount> amounts, Reading reading, PreparedRow row, double factor) {
        List<String> electricColumns = row.columnsOf(List.of(Dimension.E_FIELD));
        List<String> magneticColumns = row.columnsOf(List.of(Dimension.H_FIELD, Dimension.FLUX_DENSITY));
        if (!PlaneWaves.QUANTITIES.contains(amounts.get(0).dimension())
                || !row.columnsOf(List.of(Dimension.DENSITY)).isEmpty()
                || electricColumns.isEmpty()
                || magneticColumns.isEmpty()) {
            return worst(amounts, reading, row, factor);
        }
        // A lone amount stands for both; of two, E comes first.
        RowComparison electric = worstOf(amounts.get(0), reading, electricColumns, factor);
        RowComparison magnetic = worstOf(amounts.get(amounts.size() - 1), reading, magneticColumns, factor);
        double sum = electric.plainRatio + magnetic.plainRatio;
        Map<String, Formula> formulas = new LinkedHashMap<>(electric.formulas);
        formulas.putAll(magnetic.formulas);
        Measure measure = new Measure("squared E and H ratios", sum, 1, Unit.NUMBER, sum, reading.frequencyMhz());
        return new RowComparison(reading, measure, formulas, sum);
    }

    private static RowComparison worstOf(Amount amount, Reading reading, List<String> columns, double factor) {
        RowComparison worst = null;
        for (String column : columns) {
            worst = worse(worst, against(amount, reading, column, factor));
        }
        return Objects.requireNonNull(worst);
    }

    private static RowComparison worse(@Nullable RowComparison first, RowComparison second) {
        return first == null || BY_SEVERITY.compare(second, first) > 0 ? second : first;
    }

    /** Factors and ratios are in terms of power, which goes as the square of a field. */
    private static RowComparison against(Amount amount, Reading reading, String column, double factor) {
        Unit unit = reading.table().unitOf(column);
        Formula formula = reading.formula(column);
        double value = unit.fromBase(PlaneWaves.convert(amount.value(), amount.dimension(), unit.dimension()));
        boolean field = PlaneWaves.isField(unit.dimension());
        double limit = positive(formula, reading) * (field ? Math.sqrt(factor) : factor);
        double ratio = field ? (value / limit) * (value / limit) : value / limit;
        Row.Test test = reading.row().testedAs();
        if (test != null && unit.dimension() == amount.dimension()) {
            return testedAs(test, reading, factor, ratio);
        }
        String name = PlaneWaves.nameOf(amount, unit.dimension());
        return new RowComparison(
                reading,
                new Measure(name, value, limit, unit, ratio, reading.frequencyMhz()),
                Map.of(column, formula),
                ratio);
    }

    private static RowComparison testedAs(Row.Test test, Reading reading, double factor, double plainRatio) {
        double value = test.value().evaluate(reading.variables());
        double limit = positive(test.limit(), reading) * factor;
        Map<String, Formula> used = new LinkedHashMap<>();
        used.put("test value", test.value());
        used.put("test limit", test.limit());
        Measure tested = new Measure("test value", value, limit, Unit.NUMBER, value / limit, reading.frequencyMhz());
        return new RowComparison(reading, tested, used, plainRatio);
    }

    // A negative limit would give a negative ratio, and so a pass.
    static double positive(Formula formula, Reading reading) {
        double value = formula.evaluate(reading.variables());
        if (value <= 0) {
            throw new BadInputException(
                    formula.position(),
                    "'" + formula.text() + "' gives " + Numbers.show(value) + " at "
                            + Numbers.show(reading.frequencyMhz()) + " MHz, but must be above zero; correct it");
        }
        return value;
    }

    /** Describes the row and the formulas used from it, each with its numbers. */
    public Step step() {
        List<Step> lines = new ArrayList<>();
        BiConsumer<String, Formula> add = (name, formula) -> {
            Unit unit = reading.table().columns().getOrDefault(name, Unit.NUMBER);
            String result = Numbers.show(formula.evaluate(reading.variables()), 5);
            String working = formula.names().isEmpty()
                    ? formula.text()
                    : Stream.of(formula.text(), formula.withNumbers(reading.variables()), result)
                            .distinct()
                            .collect(Collectors.joining(" = "));
            lines.add(Step.of((name + " = " + working + " " + unit.symbol()).strip()));
        };
        Set<String> needed = new HashSet<>();
        formulas.values().forEach(formula -> collectNames(formula, needed));
        reading.row().definitions().forEach((name, formula) -> {
            if (needed.contains(name)) {
                add.accept(name, formula);
            }
        });
        formulas.forEach(add);
        return new Step(
                reading.citation() + " [" + reading.row().basis().label() + "]",
                reading.row().position(),
                lines);
    }

    private void collectNames(Formula formula, Set<String> names) {
        for (String name : formula.names()) {
            Formula definition = reading.row().definitions().get(name);
            if (names.add(name) && definition != null) {
                collectNames(definition, names);
            }
        }
    }
}
