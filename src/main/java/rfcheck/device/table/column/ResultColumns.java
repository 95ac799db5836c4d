package rfcheck.device.table.column;

import java.util.List;
import rfcheck.device.table.heading.Cue;
import rfcheck.device.table.heading.Heading;
import rfcheck.device.table.heading.Meaning;
import rfcheck.device.table.heading.Role;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;

/** Settles what a bare "Limit", "Threshold" or "Result" is by the columns beside it. */
final class ResultColumns {
    private static final Meaning OTHER = Meaning.of(Role.OTHER_RESULT, "");

    private ResultColumns() {}

    static void settle(ColumnList columns) {
        List<TableColumn> bare = columns.with(Role.THRESHOLD).stream()
                .filter(column -> column.meaning().unit().isEmpty()
                        && Candidates.ownUnit(column).isEmpty())
                .toList();
        boolean exclusion = bare.stream().anyMatch(ResultColumns::isNumericThreshold);
        bare.stream()
                .filter(column -> !isNumericThreshold(column))
                .forEach(column ->
                        column.become(exclusion ? Meaning.of(Role.TEST_VALUE, "") : limitOf(column, columns)));
        for (TableColumn column : columns.with(Role.TEST_VALUE)) {
            if (exclusion) {
                column.become(column.meaning());
            } else if (column.candidates().size() > 1) {
                List<Meaning> limits = columns.with(Role.LIMIT).stream()
                        .map(limit -> limit.meaning().as(Role.POWER_DENSITY))
                        .toList();
                Meaning likeliest = limits.isEmpty() || columns.has(Role.POWER_DENSITY) ? OTHER : limits.get(0);
                column.refine(meaning -> List.of(likeliest, meaning));
            }
        }
        List<TableColumn> densities = columns.with(Role.POWER_DENSITY);
        for (TableColumn column : densities) {
            boolean another = densities.stream()
                    .anyMatch(other -> !other.equals(column)
                            && other.chain().isEmpty()
                            && other.role() == Role.POWER_DENSITY
                            && !other.says(Cue.TOTAL, Cue.SUM));
            if (column.may(Role.LIMIT::equals)) {
                Meaning density = column.meaning();
                Meaning limit = density.as(Role.LIMIT);
                boolean round =
                        column.series().amounts().allMatch(amount -> amount.value() >= 0.1) && !columns.has(Role.LIMIT);
                column.become(
                        round && (another || column.says(Cue.LIMIT))
                                ? new Meaning[] {limit, density}
                                : new Meaning[] {density});
            } else if (another && column.says(Cue.TOTAL, Cue.SUM, Cue.GROUP)) {
                column.become(OTHER);
            }
        }
        // A cap is a round figure, and an exemption's threshold follows from the frequency.
        for (TableColumn cap : columns.with(Role.EIRP_CAP, Role.ERP_CAP)) {
            boolean job =
                    !columns.has(Role.GAIN, Role.DIRECTIONAL_GAIN, Role.EIRP, Role.ERP) || columns.has(Role.MAX_GAIN);
            boolean round = cap.series().amounts().allMatch(ResultColumns::isRound);
            cap.become(job || round ? cap.meaning() : cap.meaning().as(Role.THRESHOLD));
        }
    }

    /** A SAR exclusion's test value is held to one of two bare numbers. */
    private static boolean isNumericThreshold(TableColumn column) {
        return column.series()
                .amounts()
                .allMatch(amount -> Numbers.same(amount.value(), 3) || Numbers.same(amount.value(), 7.5));
    }

    /** A limit with no unit is that of the nearest result before it. */
    private static Meaning limitOf(TableColumn limit, ColumnList columns) {
        for (int i = columns.all().indexOf(limit) - 1; i >= 0; i--) {
            TableColumn left = columns.all().get(i);
            String unit = left.meaning().unit();
            switch (left.role()) {
                case POWER_DENSITY, MEASURED_POWER_DENSITY -> {
                    return Meaning.of(Role.LIMIT, unit);
                }
                case E_FIELD, PRINTED_E_FIELD -> {
                    return Meaning.of(Role.E_LIMIT, unit);
                }
                case H_FIELD, PRINTED_H_FIELD -> {
                    return Meaning.of(Role.H_LIMIT, unit);
                }
                case RATIO, SUM, SAR, SAR_1G, SAR_10G, LIMIT, THRESHOLD -> {
                    return Meaning.IGNORED;
                }
                case POWER, EIRP, ERP -> {
                    boolean linear = Heading.unit(unit)
                            .filter(known -> !known.isLogarithmic())
                            .isPresent();
                    return linear && limit.says(Cue.THRESHOLD, Cue.EXEMPTION)
                            ? Meaning.of(Role.THRESHOLD, unit)
                            : OTHER;
                }
                default -> {}
            }
        }
        return OTHER;
    }

    private static boolean isRound(Amount amount) {
        double watts = Unit.WATT.fromBase(amount.value());
        double dbm = Unit.DBM.fromBase(amount.value());
        return Math.abs(watts / Math.rint(watts) - 1) < 0.002 || Math.abs(dbm - Math.rint(dbm)) < 0.011;
    }
}
