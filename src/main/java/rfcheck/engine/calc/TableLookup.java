package rfcheck.engine.calc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import rfcheck.device.measured.Measured;
import rfcheck.finding.Measure;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Formula;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Reading;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Slopes;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.Trend;

/**
 * A transmitter's figure at its place in a table.
 *
 * @param amounts the figure; for measured fields, E and then H
 * @param rows what is known about each of the table's rows
 */
public record TableLookup(
        Table table, Channels channels, double distanceCm, List<Amount> amounts, Function<Row, PreparedRow> rows) {

    /** Returns the worst comparison over the frequencies that the table covers, with its values times a factor. */
    public RowComparison worst(double factor, boolean addsFields) {
        return WorstFrequency.find(
                this,
                reading -> addsFields
                        ? RowComparison.addingFields(amounts, reading, rows.apply(reading.row()), factor)
                        : RowComparison.worst(amounts, reading, rows.apply(reading.row()), factor),
                RowComparison.BY_SEVERITY,
                slopes -> trend(slopes, addsFields));
    }

    /** Returns the greatest value that a table of estimates gives in a column. It has no limit and no ratio. */
    public RowComparison greatest(String column, String name) {
        Reading worst = WorstFrequency.find(
                this,
                Function.identity(),
                Comparator.comparingDouble(reading -> RowComparison.positive(reading.formula(column), reading)),
                slopes -> slopes.of(cell(slopes.row(), column)));
        double value = RowComparison.positive(worst.formula(column), worst);
        Measure measure = new Measure(name, value, Double.NaN, table.unitOf(column), Double.NaN, worst.frequencyMhz());
        return new RowComparison(worst, measure, Map.of(column, worst.formula(column)), Double.NaN);
    }

    /** Tells whether the figure is over the table's value where it has one, or else over its nearest in frequency. */
    public boolean overNearest() {
        if (!table.rowsFor(channels.inside(), distanceCm).isEmpty()) {
            return !Numbers.atMost(worst(1, false).measure().ratio(), 1);
        }
        double from = channels.range().lowMhz();
        Row row = Collections.min(
                table.rows(), Comparator.comparingDouble(each -> Math.abs(Math.log(nearestIn(each, from) / from))));
        Reading reading = table.read(row, nearestIn(row, from), distanceCm, powerMw());
        return !Numbers.atMost(
                RowComparison.worst(amounts, reading, rows.apply(row), 1)
                        .measure()
                        .ratio(),
                1);
    }

    /** Returns the fields that some row limits here, and that were not measured. A row with neither needs both. */
    public List<String> unmeasuredFields() {
        boolean needsElectric = false;
        boolean needsMagnetic = false;
        for (Row row : table.rowsFor(channels.inside(), distanceCm)) {
            PreparedRow prepared = rows.apply(row);
            boolean electric = !prepared.columnsOf(List.of(Dimension.E_FIELD)).isEmpty();
            boolean magnetic = !prepared.columnsOf(List.of(Dimension.H_FIELD, Dimension.FLUX_DENSITY))
                    .isEmpty();
            needsElectric |= electric || !magnetic;
            needsMagnetic |= magnetic || !electric;
        }
        List<String> missing = new ArrayList<>();
        if (needsElectric && amounts.stream().noneMatch(amount -> amount.dimension() == Dimension.E_FIELD)) {
            missing.add(Measured.E_FIELD.key());
        }
        if (needsMagnetic && amounts.stream().noneMatch(amount -> amount.dimension() == Dimension.H_FIELD)) {
            missing.add(Measured.H_FIELD.key());
        }
        return missing;
    }

    /** Returns what formulas call P. */
    double powerMw() {
        return amounts.get(0).value();
    }

    private double nearestIn(Row row, double megahertz) {
        Interval scope = table.frequency().covers();
        return Math.max(
                Math.max(row.frequencies().low(), scope.low()),
                Math.min(megahertz, Math.min(row.frequencies().high(), scope.high())));
    }

    /** Returns which way the ratio goes within a row, against every column that is compared. */
    private Trend trend(Slopes slopes, boolean addsFields) {
        PreparedRow row = rows.apply(slopes.row());
        Trend trend = Trend.LEVEL;
        for (Amount amount : amounts) {
            for (String column : row.columnsFor(amount)) {
                trend = trend.and(slopes.of(cell(slopes.row(), column)).reversed());
            }
        }
        if (addsFields) {
            for (String column : row.columnsOf(PlaneWaves.QUANTITIES)) {
                trend = trend.and(slopes.of(cell(slopes.row(), column)).reversed());
            }
        }
        Row.Test test = slopes.row().testedAs();
        return test == null
                ? trend
                : trend.and(slopes.of(test.value())).and(slopes.of(test.limit()).reversed());
    }

    private static Formula cell(Row row, String column) {
        return Objects.requireNonNull(row.cells().get(column), column);
    }
}
