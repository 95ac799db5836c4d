package rfcheck.device.table.meaning;

import java.util.List;
import java.util.Optional;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;

/** Decides from the neighbouring columns what a bare "Limit", "Threshold" or "Result" heading means. */
final class ResultColumns {
    private static final Meaning OTHER = Meaning.of(ColumnRole.OTHER_RESULT);

    private ResultColumns() {}

    static void settle(ColumnList columns) {
        setAsideWorkersResults(columns);
        List<TableColumn> bare = columns.with(ColumnRole.THRESHOLD).stream()
                .filter(column -> column.meaning().unit().isEmpty()
                        && Candidates.ownUnit(column).isEmpty())
                .toList();
        boolean exclusion = bare.stream().anyMatch(ResultColumns::isNumericThreshold);
        bare.stream()
                .filter(column -> !isNumericThreshold(column))
                .forEach(column ->
                        column.become(exclusion ? Meaning.of(ColumnRole.TEST_VALUE) : limitOf(column, columns)));
        for (TableColumn column : columns.with(ColumnRole.TEST_VALUE)) {
            if (exclusion) {
                column.become(column.meaning());
            } else if (column.candidates().size() > 1) {
                List<Meaning> limits = columns.with(ColumnRole.LIMIT).stream()
                        .map(limit -> limit.meaning().as(ColumnRole.POWER_DENSITY))
                        .toList();
                Meaning likeliest = limits.isEmpty() || columns.has(ColumnRole.POWER_DENSITY) ? OTHER : limits.get(0);
                column.refine(meaning -> List.of(likeliest, meaning));
            }
        }
        List<TableColumn> densities = columns.with(ColumnRole.POWER_DENSITY);
        for (TableColumn column : densities) {
            boolean another = densities.stream()
                    .anyMatch(other -> !other.equals(column)
                            && other.chain().isEmpty()
                            && other.role() == ColumnRole.POWER_DENSITY
                            && !other.says(Cue.TOTAL, Cue.SUM));
            if (column.may(ColumnRole.LIMIT)) {
                Meaning density = column.meaning();
                boolean round =
                        column.amounts().allMatch(amount -> amount.value() >= 0.1) && !columns.has(ColumnRole.LIMIT);
                column.become(
                        round && (another || column.says(Cue.LIMIT)) ? density.as(ColumnRole.LIMIT) : density, density);
            } else if (another && column.says(Cue.TOTAL, Cue.SUM, Cue.GROUP)) {
                column.become(OTHER);
            }
        }
        // Tell a power cap from an exemption threshold: a cap is round, while a threshold is computed.
        for (TableColumn cap : columns.with(ColumnRole.EIRP_CAP, ColumnRole.ERP_CAP)) {
            boolean job = !columns.has(ColumnRole.GAIN, ColumnRole.DIRECTIONAL_GAIN, ColumnRole.EIRP, ColumnRole.ERP)
                    || columns.has(ColumnRole.MAX_GAIN);
            boolean round = cap.amounts().allMatch(ResultColumns::isRound);
            cap.become(job || round ? cap.meaning() : cap.meaning().as(ColumnRole.THRESHOLD));
        }
    }

    /** Sets aside the occupational results if general ones are printed too and no column states the tier. */
    private static void setAsideWorkersResults(ColumnList columns) {
        for (TableColumn column : columns.where(ColumnRole::isPrinted)) {
            if (isOfTier(column, "occupational")
                    && !columns.has(ColumnRole.EXPOSURE)
                    && columns.with(column.role()).stream().anyMatch(other -> isOfTier(other, "general"))) {
                column.become(OTHER);
            }
        }
    }

    private static boolean isOfTier(TableColumn column, String tier) {
        return BodyWords.tierAmongWords(column.heading().text()).equals(Optional.of(tier));
    }

    /** Tells whether every value is 3 or 7.5, the two unitless thresholds of the SAR test exclusion. */
    private static boolean isNumericThreshold(TableColumn column) {
        return column.amounts()
                .allMatch(amount -> Numbers.same(amount.value(), 3) || Numbers.same(amount.value(), 7.5));
    }

    /** Returns the meaning of a limit with no unit, taken from the nearest result column to its left. */
    private static Meaning limitOf(TableColumn limit, ColumnList columns) {
        for (int i = columns.all().indexOf(limit) - 1; i >= 0; i--) {
            TableColumn left = columns.all().get(i);
            String unit = left.meaning().unit();
            switch (left.role()) {
                case POWER_DENSITY, MEASURED_POWER_DENSITY, E_FIELD, PRINTED_E_FIELD, H_FIELD, PRINTED_H_FIELD -> {
                    return Meaning.of(LimitColumns.limitOf(left.role()), unit);
                }
                case RATIO, SUM, SAR, SAR_1G, SAR_10G, LIMIT, THRESHOLD -> {
                    return Meaning.IGNORED;
                }
                case POWER, EIRP, ERP -> {
                    boolean linear = HeadingText.unit(unit)
                            .filter(known -> !known.isLogarithmic())
                            .isPresent();
                    return linear && limit.says(Cue.THRESHOLD, Cue.EXEMPTION)
                            ? Meaning.of(ColumnRole.THRESHOLD, unit)
                            : OTHER;
                }
                default -> {}
            }
        }
        return OTHER;
    }

    private static boolean isRound(CellFigure amount) {
        double watts = Unit.WATT.fromBase(amount.value());
        double dbm = Unit.DBM.fromBase(amount.value());
        return Math.abs(watts / Math.rint(watts) - 1) < 0.002 || Math.abs(dbm - Math.rint(dbm)) < 0.011;
    }
}
