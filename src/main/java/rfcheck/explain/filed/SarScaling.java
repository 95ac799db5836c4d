package rfcheck.explain.filed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import rfcheck.device.Claim;
import rfcheck.device.table.PartView.SourceCell;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Figure;
import rfcheck.quantity.Unit;

/** Checks that each reported SAR is the measured one, scaled to the tune-up power and by the printed factors. */
final class SarScaling {
    private static final Words REPORTED = ReviewWords.named("reported");
    private static final Words FACTOR = ReviewWords.named("factor");
    private static final Words DUTY = ReviewWords.named("duty");
    private static final Words DRIFT = ReviewWords.named("drift");
    private static final Words TUNE_UP = ReviewWords.named("tune_up");
    private static final Words MEASURED = ReviewWords.named("measured");
    private static final Words POWER = ReviewWords.named("power");

    private final PrintedRows rows;
    private final PrintedTable table;
    private final List<Integer> tuneUp;
    private final List<Integer> measuredPower;
    private final List<Integer> powerFactor;
    private final List<Integer> otherFactors;
    private final List<Integer> duty;
    private final List<Integer> drift;

    SarScaling(PrintedRows rows) {
        this.rows = rows;
        table = rows.table;
        Predicate<String> isFactor = heading -> FACTOR.foundIn(heading) && !PrintedRows.isSar(heading);
        tuneUp = powers(TUNE_UP::foundIn);
        measuredPower =
                powers(heading -> !TUNE_UP.foundIn(heading) && (MEASURED.foundIn(heading) || POWER.foundIn(heading)));
        List<Integer> factors = table.columns(isFactor);
        powerFactor = table.columns(isFactor.and(heading -> !DUTY.foundIn(heading) && !DRIFT.foundIn(heading))).stream()
                .limit(1)
                .toList();
        duty = table.columns(heading -> DUTY.foundIn(heading)
                && !PrintedRows.isSar(heading)
                && (heading.contains("%") || !isFactor.test(heading)));
        otherFactors = factors.stream()
                .filter(column -> !powerFactor.contains(column) && !duty.contains(column))
                .toList();
        drift = table.columns(heading -> DRIFT.foundIn(heading) && !isFactor.test(heading));
    }

    void check() {
        for (int reported : table.columns(heading -> PrintedRows.isSar(heading) && REPORTED.foundIn(heading))) {
            int grams = PrintedRows.grams(table.headings().get(reported));
            List<Integer> measured = table.columns(heading -> PrintedRows.isSar(heading)
                    && !REPORTED.foundIn(heading)
                    && (grams == 0 || PrintedRows.grams(heading) == 0 || PrintedRows.grams(heading) == grams));
            List<Integer> before =
                    measured.stream().filter(column -> column < reported).toList();
            if (!measured.isEmpty()) {
                List<Double> limits = rows.sarLimits(grams);
                table.rows().forEach(row -> check(row, reported, before, limits));
            }
        }
    }

    private void check(List<SourceCell> row, int reported, List<Integer> measured, List<Double> limits) {
        Claim printed =
                rows.claim(row, reported, Claim.Kind.SAR, Unit.WATT_PER_KG).orElse(null);
        Optional<Rounded> byPowers =
                power(row, tuneUp).flatMap(top -> power(row, measuredPower).map(top::over));
        Optional<Rounded> byFactor = first(row, powerFactor).map(Rounded::of);
        List<Rounded> readings = measured.stream()
                .flatMap(column -> rows.input(row, column).stream())
                .map(Rounded::of)
                .toList();
        if (printed == null || readings.isEmpty() || (byPowers.isEmpty() && byFactor.isEmpty())) {
            return;
        }
        byPowers.ifPresent(right -> powerFactor.forEach(column -> rows.claim(
                        row, column, Claim.Kind.SCALING_FACTOR, Unit.NUMBER)
                .ifPresent(factor -> rows.result(
                        row, factor, variants(row, List.of(right, right.map(one -> Math.max(1, one)))), List.of()))));
        Rounded scaling = byPowers.orElseGet(byFactor::orElseThrow);
        Rounded others = otherFactors.stream()
                .flatMap(column -> rows.input(row, column).stream())
                .map(Rounded::of)
                .reduce(Rounded.ONE, Rounded::times);
        List<Rounded> values = new ArrayList<>();
        // Try the last measured column first: it is the closest step to the result, such as "SAR at 50 % duty".
        for (int i = readings.size() - 1; i >= 0; i--) {
            values.add(readings.get(i).times(others).times(scaling));
            values.add(readings.get(i).times(others).times(scaling.map(one -> Math.max(1, one))));
        }
        if (table.headings().get(reported).matches(".*\\b50 ?%.*")) {
            values.add(0, values.get(0).times(Rounded.exactly(0.5)));
        }
        rows.result(row, printed, variants(row, values), limits);
    }

    /**
     * Adds the other values that labs may print: scaled for drift, and multiplied or divided by a duty that has no
     * factor column.
     */
    private List<Rounded> variants(List<SourceCell> row, List<Rounded> values) {
        List<Rounded> all = new ArrayList<>(values);
        first(row, duty)
                .filter(share -> share.value() > 0 && otherFactors.isEmpty())
                .ifPresent(share -> {
                    Rounded fraction = Rounded.of(share, share.value() > 1 ? Unit.PERCENT : Unit.NUMBER);
                    values.forEach(value -> all.addAll(List.of(value.over(fraction), value.times(fraction))));
                });
        List<Rounded> undrifted = List.copyOf(all);
        first(row, drift).ifPresent(change -> {
            Unit unit = table.headings().get(drift.get(0)).contains("dB") ? Unit.DECIBEL : Unit.PERCENT;
            Rounded size = Rounded.of(new Figure(Math.abs(change.value()), unit, change.lastDigit()));
            undrifted.forEach(
                    value -> all.add(value.times(unit == Unit.DECIBEL ? size : size.map(share -> 1 + share))));
        });
        return all;
    }

    private List<Integer> powers(Predicate<String> test) {
        return table.columns(test).stream()
                .filter(column -> table.unit(column)
                        .filter(unit -> unit.dimension() == Dimension.POWER)
                        .isPresent())
                .toList();
    }

    private Optional<Rounded> power(List<SourceCell> row, List<Integer> columns) {
        return columns.size() != 1
                ? Optional.empty()
                : first(row, columns)
                        .map(figure ->
                                Rounded.of(figure, table.unit(columns.get(0)).orElseThrow()));
    }

    private Optional<Figure> first(List<SourceCell> row, List<Integer> columns) {
        return columns.isEmpty() ? Optional.empty() : rows.input(row, columns.get(0));
    }
}
