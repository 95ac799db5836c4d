package rfcheck.device.table.column;

import java.util.List;
import rfcheck.device.table.heading.Cue;
import rfcheck.device.table.heading.Meaning;
import rfcheck.device.table.heading.Role;
import rfcheck.device.table.heading.Trait;
import rfcheck.quantity.Dimension;

/** Adds the meanings that a column has only beside certain others: a tune-up power beside a tolerance, and the like. */
final class DoubtfulColumns {
    private static final Meaning ASKED_AWAY = Meaning.IGNORED.standing(Meaning.Standing.ASKED);

    private final ColumnList columns;
    private final List<TableColumn> powers;

    private DoubtfulColumns(ColumnList columns) {
        this.columns = columns;
        this.powers = columns.with(Role.POWER).stream()
                .filter(column -> !column.isDrawnFromWords())
                .toList();
    }

    static void settle(ColumnList columns) {
        DoubtfulColumns doubts = new DoubtfulColumns(columns);
        doubts.distances();
        columns.where(Role::isOutput).stream()
                .filter(column -> !column.isDrawnFromWords())
                .forEach(doubts::output);
        doubts.factors();
        doubts.array();
        doubts.rivals();
    }

    private boolean may(Role... roles) {
        return columns.all().stream().anyMatch(column -> column.may(List.of(roles)::contains));
    }

    private void output(TableColumn column) {
        List<TableColumn> others = columns.with(column.role()).stream()
                .filter(other -> !other.equals(column) && !other.isDrawnFromWords())
                .toList();
        if (column.role() == Role.POWER && columns.where(Role::isOutput).size() == 1) {
            // The only power is no tolerance, and one with an unknown heading may be no power at all.
            column.setNeedsProof(column.needsProof() || column.may(Role.IGNORE::equals));
            column.refine(meaning -> meaning.role().isOutput() ? List.of(meaning) : List.of());
        }
        boolean tolerance =
                columns.all().stream().anyMatch(other -> !other.equals(column) && other.may(Role.TOLERANCE::equals));
        boolean rated = others.stream().anyMatch(other -> isRated(other) && !other.may(Role.TOLERANCE::equals));
        boolean gain = may(Role.GAIN, Role.DIRECTIONAL_GAIN);
        if (tolerance && rated && column.says(Cue.MEASURED)) {
            column.refine(meaning -> List.of(meaning.with(Trait.WITH_TOLERANCE)));
        } else if (tolerance && !column.says(Cue.TARGET, Cue.WITHOUT) && (rated || column.says(Cue.TUNE_UP))) {
            column.doubt(Trait.WITH_TOLERANCE);
        } else if (column.role().isRadiated() && !powers.isEmpty() && !gain && !column.says(Cue.MEASURED)) {
            column.doubt(Trait.WITH_TOLERANCE);
        }
        if (may(Role.CORRECTION) && isRated(column) && !others.isEmpty()) {
            column.doubt(Trait.CORRECTED);
        }
        boolean duty = may(Role.DUTY, Role.SLOTS);
        if (duty && column.says(Cue.AVERAGE) && !column.says(Cue.BURST)) {
            column.doubt(Trait.TIME_AVERAGED);
        }
        boolean peakBesideAverage = column.says(Cue.PEAK)
                && others.stream().anyMatch(other -> !other.says(Cue.PEAK) && (isRated(other) || !isRated(column)));
        boolean burstBesideFrame = !duty
                && !column.meaning().has(Trait.TIME_AVERAGED)
                && others.stream().anyMatch(other -> other.meaning().has(Trait.TIME_AVERAGED));
        if (peakBesideAverage || burstBesideFrame) {
            column.allow(Meaning.IGNORED);
        }
        if (column.role() == Role.POWER && !gain && columns.has(Role.FIELD) && !column.says(Cue.CONDUCTED)) {
            column.allow(column.meaning().as(Role.EIRP));
        }
        if (column.role().isRadiated()
                && column.role() != Role.FIELD
                && (powers.isEmpty()
                        ? columns.where(Role::isRadiated).stream().anyMatch(other -> precedes(other, column))
                        : gain)) {
            column.allow(Meaning.of(
                            column.role() == Role.ERP ? Role.PRINTED_ERP : Role.PRINTED_EIRP,
                            column.meaning().unit())
                    .standing(Meaning.Standing.ASKED));
        }
    }

    /** Of radiated figures, a field strength is the input, and then an EIRP. */
    private static boolean precedes(TableColumn one, TableColumn other) {
        return one.role() == Role.FIELD || (one.role() == Role.EIRP && other.role() == Role.ERP);
    }

    /** Tells whether a power is the maker's figure, and so counts whatever was measured. */
    private static boolean isRated(TableColumn column) {
        return column.says(Cue.TUNE_UP, Cue.TARGET, Cue.WITH_TOLERANCE, Cue.TOLERANCE)
                || column.meaning().has(Trait.WITH_TOLERANCE)
                || column.series()
                        .amounts()
                        .anyMatch(amount ->
                                column.role() != Role.FIELD && !amount.aside().isEmpty());
    }

    private void factors() {
        List<TableColumn> losses = columns.with(Role.LOSS);
        List<TableColumn> gains = columns.with(Role.GAIN);
        for (TableColumn gain : gains) {
            if (!losses.isEmpty() && gain.says(Cue.TOTAL)) {
                gain.doubt(Trait.NET);
            }
            if (gain.says(Cue.MOST, Cue.MPE, Cue.EIRP, Cue.ERP, Cue.RESULT)
                    && gain.chain().isEmpty()
                    && gains.stream()
                            .anyMatch(other -> !other.says(Cue.MOST, Cue.MPE, Cue.EIRP, Cue.ERP, Cue.RESULT)
                                    && other.chain().isEmpty()
                                    && !other.isDrawnFromWords())) {
                boolean limit = columns.has(Role.LIMIT, Role.EIRP_CAP, Role.ERP_CAP);
                gain.allow(gain.meaning()
                        .as(Role.MAX_GAIN)
                        .standing(limit ? Meaning.Standing.OPEN : Meaning.Standing.ASKED));
            }
        }
        // The loss of a test cable is added to the meter's reading.
        boolean reading = powers.stream()
                .anyMatch(power -> power.heading().words().matches("(?i).*(reading|meter|analy[sz]er).*"));
        losses.stream()
                .filter(loss -> reading || loss.says(Cue.TEST, Cue.FACTOR, Cue.MEASUREMENT))
                .forEach(loss -> loss.allow(loss.meaning().as(Role.CORRECTION)));
        // Of two losses one may be the total, or they may be those of two installations.
        losses.stream().skip(1).forEach(loss -> loss.allow(Meaning.IGNORED));
        losses.stream()
                .filter(loss -> losses.size() > 1 && loss.says(Cue.TOTAL, Cue.MOST))
                .forEach(loss -> loss.allow(Meaning.IGNORED));
    }

    /** One column carries what is open about the antennas: whether a power is each one's, and whether they are correlated. */
    private void array() {
        List<TableColumn> outputs = powers.isEmpty() ? columns.with(Role.EIRP, Role.ERP) : powers;
        List<TableColumn> split =
                outputs.stream().filter(DoubtfulColumns::isPerChain).toList();
        List<TableColumn> carriers = !split.isEmpty()
                ? split
                : columns.has(Role.ANTENNAS)
                        ? columns.with(Role.ANTENNAS)
                        : columns.with(Role.GAIN).stream()
                                .filter(DoubtfulColumns::isPerChain)
                                .toList();
        boolean streamsOnly = carriers.isEmpty();
        if (streamsOnly && !columns.has(Role.STREAMS)) {
            return;
        }
        TableColumn carrier = (streamsOnly ? columns.with(Role.STREAMS) : carriers).get(0);
        boolean stated = !split.isEmpty()
                || outputs.stream().anyMatch(column -> column.meaning().has(Trait.EACH))
                || outputs.stream().allMatch(column -> column.meaning().has(Trait.TOTAL));
        if (!stated) {
            carrier.either(Trait.TOTAL, Trait.EACH);
        }
        if (!streamsOnly) {
            carrier.either(Trait.UNCORRELATED, Trait.CORRELATED);
        }
        boolean total = outputs.stream().anyMatch(column -> column.meaning().has(Trait.TOTAL));
        if (!streamsOnly && carrier.role() != Role.ANTENNAS && !total && !columns.has(Role.ANTENNAS)) {
            carrier.allow(carrier.meaning()
                    .without(Trait.TOTAL)
                    .without(Trait.UNCORRELATED)
                    .with(Trait.ONE_AT_A_TIME));
        }
    }

    private static boolean isPerChain(TableColumn column) {
        return !column.chain().isEmpty()
                || column.series().amounts().anyMatch(amount -> !amount.parts().isEmpty());
    }

    /** Of several columns for one input the worst counts. Unless its heading says that it should, the user may differ. */
    private void rivals() {
        for (Role role : List.of(
                Role.POWER,
                Role.EIRP,
                Role.ERP,
                Role.GAIN,
                Role.TOLERANCE,
                Role.DUTY,
                Role.DISTANCE,
                Role.FIELD_DISTANCE,
                Role.MEASURED_POWER_DENSITY)) {
            List<TableColumn> alike = columns.with(role).stream()
                    .filter(column -> column.chain().isEmpty())
                    .toList();
            for (TableColumn column : alike) {
                boolean meant = role.dimension() != Dimension.DISTANCE
                        && (alike.stream().anyMatch(DoubtfulColumns::isRated)
                                || column.says(Cue.MOST, Cue.TOTAL, Cue.SUM)
                                || !column.source().isEmpty());
                if (alike.size() > 1
                        && !meant
                        && !column.may(other ->
                                other == Role.IGNORE || other == Role.PRINTED_EIRP || other == Role.PRINTED_ERP)) {
                    column.allow(ASKED_AWAY);
                }
            }
        }
    }

    /** A "safe distance" that is one round figure, in a table with no other distance, is the separation. */
    private void distances() {
        boolean other = columns.all().stream()
                        .filter(column -> column.may(Role.DISTANCE::equals))
                        .count()
                > 1;
        for (TableColumn column : columns.with(Role.SAFE_DISTANCE)) {
            boolean constant =
                    column.series().amounts().map(Amount::value).distinct().count() == 1
                            && column.series()
                                    .amounts()
                                    .allMatch(amount ->
                                            amount.text().matches("\\D*\\d*[05]([.]0*)? \\D+|\\D*0\\.[1-9]0* m"));
            if (!other && constant && !column.says(Cue.RESULT)) {
                column.refine(meaning -> List.of(meaning.as(Role.DISTANCE)));
            } else {
                column.refine(meaning -> List.of(meaning.as(Role.SAFE_DISTANCE)));
            }
        }
    }
}
