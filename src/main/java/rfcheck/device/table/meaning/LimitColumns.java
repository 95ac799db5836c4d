package rfcheck.device.table.meaning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.ShippedLimits;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;

/**
 * Finds the columns that equal a shipped edition's limits or thresholds at each row's frequency, whatever their
 * heading. If a real input could equal the limits by chance or by design, the column stays an input and the user is
 * asked.
 */
final class LimitColumns {
    /** The relative error allowed in a printed threshold, since labs round the terms of its formula. */
    private static final double SLACK = 0.0005;
    /**
     * A match is no coincidence if the relative precisions of a column's distinct values multiply to less than this.
     */
    private static final double CHANCE = 0.0005;
    /** A column must exceed another by this factor to be suspected; a lower one is harmless if read as an input. */
    private static final double ABOVE = 1.025;
    /** The factor for a column headed as rated or measured: a real one is never 6 dB above another in its row. */
    private static final double ABOVE_RATED = 4;

    private final ColumnList columns;

    private LimitColumns(ColumnList columns) {
        this.columns = columns;
    }

    static void amongInputs(ColumnList columns) {
        suspects(columns, ColumnRole.Kind.INPUT).forEach(new LimitColumns(columns)::checkInput);
    }

    static void amongResults(ColumnList columns) {
        suspects(columns, ColumnRole.Kind.PRINTED).forEach(new LimitColumns(columns)::checkResult);
    }

    private static List<TableColumn> suspects(ColumnList columns, ColumnRole.Kind kind) {
        return columns.headed(role -> role.kind() == kind && limitOf(role) != role).stream()
                .filter(column -> !column.isChosen() && column.source().isEmpty() && !column.isOfOnePart())
                .limit(RestatedColumns.MOST_ALIKE)
                .toList();
    }

    /** Tells whether a column holds only the unitless thresholds of the SAR test exclusion. */
    private boolean isNumericThreshold(TableColumn column) {
        Series bare = column.under(Meaning.of(ColumnRole.TEST_VALUE));
        return column.statedUnit().isEmpty() && bare.isReadable() && equalsLimits(bare);
    }

    /** Returns the role of the limit on a quantity, or the same role if it has none. */
    static ColumnRole limitOf(ColumnRole role) {
        return switch (role) {
            case POWER, EIRP, ERP -> ColumnRole.THRESHOLD;
            case POWER_DENSITY, MEASURED_POWER_DENSITY -> ColumnRole.LIMIT;
            case E_FIELD, PRINTED_E_FIELD -> ColumnRole.E_LIMIT;
            case H_FIELD, PRINTED_H_FIELD -> ColumnRole.H_LIMIT;
            case SAR, SAR_1G, SAR_10G -> ColumnRole.OTHER_RESULT;
            default -> role;
        };
    }

    private void checkInput(TableColumn column) {
        Series own = column.series();
        boolean stated =
                column.says(Cue.TUNE_UP, Cue.TARGET, Cue.TOLERANCE, Cue.WITH_TOLERANCE, Cue.MEASURED, Cue.REPORTED);

        Meaning limit = Meaning.of(limitOf(own.role()), own.meaning().unit());
        if (own.role().isSar() && columns.has(ColumnRole.TEST_VALUE) && isNumericThreshold(column)) {
            column.become(ColumnRole.THRESHOLD);
        } else if (!RestatedColumns.isPowerPlusGain(column, columns)
                && (!below(own, stated ? ABOVE_RATED : ABOVE).isEmpty()
                        || (!stated && followsOutputs(column) && isPrecise(own)))
                && equalsLimits(own)) {
            if (!stated && isPrecise(own)) {
                column.become(limit);
            } else {
                column.allow(limit.standing(Meaning.Standing.ASKED));
            }
        }
    }

    private void checkResult(TableColumn column) {
        Series own = column.series();
        Meaning limit = own.meaning().as(limitOf(own.role()));
        List<TableColumn> lower = below(own, ABOVE);
        List<TableColumn> distances = columns.headed(ColumnRole.DISTANCE);
        if (!lower.isEmpty() && equalsLimits(own)) {
            // The lab may have exchanged the headings of the result and its limit.
            lower.stream()
                    .filter(other -> other.role() == limit.role() && !equalsLimits(other.series()))
                    .forEach(other -> other.become(other.meaning().as(own.role())));
            column.become(limit);
        } else if (!columns.has(limit.role()) && distances.size() > 1 && equalsLimits(own)) {
            // One distance may be where this limit is reached. The table's arithmetic decides that later.
            column.allow(limit);
            distances.forEach(distance -> distance.allow(distance.meaning().as(ColumnRole.SAFE_DISTANCE)));
        }
    }

    /** Returns the columns of the same kind and dimension that {@code own} exceeds by the factor in every row. */
    private List<TableColumn> below(Series own, double factor) {
        ColumnRole like = own.role();
        return columns.headed(role -> role.kind() == like.kind() && role.dimension() == like.dimension()).stream()
                .filter(other -> own.lies(other.series(), factor, Double.POSITIVE_INFINITY))
                .toList();
    }

    private boolean followsOutputs(TableColumn column) {
        return columns.headed(ColumnRole::isOutput).stream()
                        .filter(other -> other.index() < column.index())
                        .count()
                > 1;
    }

    private static boolean isPrecise(Series series) {
        Map<Double, Double> shares = new HashMap<>();
        series.amounts()
                .forEach(amount ->
                        shares.put(amount.value(), isRound(amount.value()) ? 0.1 : 2 * amount.step() / amount.value()));
        return shares.values().stream().reduce(1.0, (one, other) -> one * other) < CHANCE;
    }

    /** Tells whether a value has at most two significant digits once trailing zeros are dropped, as 1.000 W has. */
    private static boolean isRound(double value) {
        return Numbers.same(Double.parseDouble(Numbers.show(value, 2)), value);
    }

    private boolean equalsLimits(Series series) {
        Dimension dimension = series.role().dimension();
        List<Series> distances = columns.with(ColumnRole.DISTANCE).stream()
                .map(TableColumn::series)
                .toList();
        return series.amounts().findAny().isPresent()
                && columns.eachRow().allMatch(row -> {
                    CellFigure figure = series.at(row);
                    FrequencyRange range = columns.range(row);
                    if (figure == null || range == null) {
                        return figure == null;
                    }
                    double[] centimetres = DoubleStream.concat(
                                    DoubleStream.of(Double.NaN),
                                    distances.stream().mapToDouble(distance -> distance.value(row)))
                            .toArray();
                    return DoubleStream.of(range.lowMhz(), range.highMhz())
                            .distinct()
                            .flatMap(mhz -> DoubleStream.of(centimetres)
                                    .flatMap(cm -> ShippedLimits.get().at(dimension, mhz, cm)))
                            .anyMatch(value -> Math.abs(value - figure.value())
                                    <= Math.min(figure.step(), 0.05 * value) + SLACK * value);
                });
    }
}
