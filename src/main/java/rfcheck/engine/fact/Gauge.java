package rfcheck.engine.fact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.finding.Measure;
import rfcheck.finding.Step;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Formula;
import rfcheck.rulebook.Reading;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Slopes;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.Trend;
import rfcheck.source.BadInputException;

/**
 * A figure against one reading of a table.
 *
 * @param formulas the formulas of the reading that were used, by what they give
 * @param plainRatio the ratio with no prescribed rounding, which breaks ties between frequencies
 */
record Gauge(Reading reading, Measure measure, Map<String, Formula> formulas, double plainRatio) {
    static final Comparator<Gauge> BY_SEVERITY =
            Comparator.comparingDouble((Gauge gauge) -> gauge.measure().ratio()).thenComparingDouble(Gauge::plainRatio);

    private static final double FREE_SPACE_OHMS = 377;

    static Gauge of(Trial trial, Reading reading, double factor) {
        Figure figure = trial.figure;
        Optional<Gauge> direct = against(reading, figure.name, figure.dimension, figure.value, factor);
        if (direct.isPresent()) {
            Row.Test test = reading.row().testedAs();
            return test == null ? direct.get() : direct.get().testedAs(test, factor);
        }
        return fields(trial, reading, factor)
                .orElseThrow(() -> new BadInputException(
                        reading.row().position(),
                        "this row has no " + figure.dimension.words() + " to compare the " + figure.name
                                + " with; add it or correct the column's unit"));
    }

    /** Returns which way a trial's severity goes within a row: against each limit that {@link #of} would use. */
    static Trend trend(Trial trial, Slopes slopes) {
        Table table = trial.scope().table();
        Row row = slopes.row();
        Formula direct =
                table.columnOf(trial.figure.dimension).map(row.cells()::get).orElse(null);
        if (direct == null) {
            return Stream.of(Dimension.E_FIELD, Dimension.H_FIELD)
                    .flatMap(field -> table.columnOf(field).map(row.cells()::get).stream())
                    .map(limit -> slopes.of(limit).reversed())
                    .reduce((electric, magnetic) -> electric == magnetic ? electric : Trend.UNKNOWN)
                    .orElse(Trend.UNKNOWN);
        }
        Trend plain = slopes.of(direct).reversed();
        Row.Test test = row.testedAs();
        return test == null
                ? plain
                : plain.and(slopes.of(test.value())).and(slopes.of(test.limit()).reversed());
    }

    /** Compares the plane wave's field strengths, for a row that gives no power density. */
    private static Optional<Gauge> fields(Trial trial, Reading reading, double factor) {
        if (trial.figure.dimension != Dimension.DENSITY) {
            return Optional.empty();
        }
        double electric = Math.sqrt(FREE_SPACE_OHMS * Unit.WATT_PER_M2.fromBase(trial.figure.value));
        List<Gauge> both = Stream.of(
                        against(reading, "E field, sqrt(377 S)", Dimension.E_FIELD, electric, factor),
                        against(
                                reading,
                                "H field, sqrt(S / 377)",
                                Dimension.H_FIELD,
                                electric / FREE_SPACE_OHMS,
                                factor))
                .flatMap(Optional::stream)
                .toList();
        if (!trial.addsFields || both.size() < 2) {
            return both.stream().max(BY_SEVERITY);
        }
        double sum = both.get(0).plainRatio + both.get(1).plainRatio;
        Map<String, Formula> formulas = new LinkedHashMap<>();
        both.forEach(gauge -> formulas.putAll(gauge.formulas));
        Measure measure = new Measure("squared E and H ratios", sum, 1, Unit.NUMBER, sum, reading.frequencyMhz());
        return Optional.of(new Gauge(reading, measure, formulas, sum));
    }

    /** Factors and ratios are in terms of power, which goes as the square of a field. */
    private static Optional<Gauge> against(
            Reading reading, String name, Dimension dimension, double baseValue, double factor) {
        return reading.table()
                .columnOf(dimension)
                .filter(reading.row().cells()::containsKey)
                .map(column -> {
                    Unit unit = reading.table().unitOf(column);
                    double value = unit.fromBase(baseValue);
                    boolean field = dimension == Dimension.E_FIELD || dimension == Dimension.H_FIELD;
                    double limit = positive(reading.formula(column), reading) * (field ? Math.sqrt(factor) : factor);
                    double ratio = field ? (value / limit) * (value / limit) : value / limit;
                    return new Gauge(
                            reading,
                            new Measure(name, value, limit, unit, ratio, reading.frequencyMhz()),
                            Map.of(column, reading.formula(column)),
                            ratio);
                });
    }

    private Gauge testedAs(Row.Test test, double factor) {
        double value = test.value().evaluate(reading.variables());
        double limit = positive(test.limit(), reading) * factor;
        Map<String, Formula> used = new LinkedHashMap<>();
        used.put("test value", test.value());
        used.put("test limit", test.limit());
        Measure tested = new Measure("test value", value, limit, Unit.NUMBER, value / limit, reading.frequencyMhz());
        return new Gauge(reading, tested, used, plainRatio);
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

    /** Describes a row and the formulas used from it, each with its numbers. */
    static Step rowStep(Reading reading, Map<String, Formula> formulas) {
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
        formulas.values().forEach(formula -> collectNames(formula, reading.row(), needed));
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

    private static void collectNames(Formula formula, Row row, Set<String> names) {
        for (String name : formula.names()) {
            Formula definition = row.definitions().get(name);
            if (names.add(name) && definition != null) {
                collectNames(definition, row, names);
            }
        }
    }
}
