package rfcheck.device.table.meaning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.cell.CellFigures;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Trait;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;

/**
 * Adds candidate meanings that depend on the other columns. For example, a tune-up power beside a tolerance column may
 * or may not include that tolerance.
 */
final class DoubtfulColumns {
    private static final Words MAKERS_LIMIT = WordFile.COLUMNS.words("makers_limit");
    /** Technologies whose frames do not have the eight slots of GSM. */
    private static final Words OTHER_FRAMES = WordFile.COLUMNS.words("frames_unlike_gsm");

    private static final Words NOTE_NUMBER = WordFile.COLUMNS.words("note_number");
    private static final Words PLAIN_DUTY = WordFile.COLUMNS.words("plain_duty");
    private static final Words PLAIN_SLOTS = WordFile.COLUMNS.words("plain_slots");
    private static final Words PLAIN_LOSS = WordFile.COLUMNS.words("plain_loss");
    private static final Words LOSS = WordFile.COLUMNS.words("loss");
    private static final Words METER_READING = WordFile.COLUMNS.words("meter_reading");
    private static final Pattern ROUND_DISTANCE = Pattern.compile("\\D*\\d*[05]([.]0*)? \\D+|\\D*0\\.[1-9]0* m");

    /** The largest ratio of a tune-up limit to the level that it applies to: 3 dB. */
    private static final double WIDEST_TUNE_UP = 2;

    private final ColumnList columns;
    private final List<TableColumn> powers;
    /** Whether the table has SARs that the lab already scaled; its powers then only document that scaling. */
    private final boolean reportsSar;

    private final Map<TableColumn, Boolean> rated = new HashMap<>();

    private DoubtfulColumns(ColumnList columns) {
        this.columns = columns;
        this.reportsSar = columns.where(ColumnRole::isSar).stream().anyMatch(sar -> sar.says(Cue.REPORTED));
        this.powers = columns.headed(ColumnRole.POWER);
    }

    static void settle(ColumnList columns) {
        DoubtfulColumns doubts = new DoubtfulColumns(columns);
        doubts.distances();
        columns.headed(ColumnRole::isOutput).forEach(doubts::output);
        doubts.factors();
        doubts.additions();
        doubts.reductions();
        doubts.array();
        doubts.rivals();
        columns.where(role -> role.isInput() && !role.isFrequency()).forEach(doubts::marks);
    }

    private boolean may(ColumnRole... roles) {
        return columns.all().stream().anyMatch(column -> column.may(roles));
    }

    /** The 9 of "3 (9)" is a footnote mark if a note has that number, and otherwise may be a second figure. */
    private void marks(TableColumn column) {
        List<String> marks = column.filled()
                .flatMap(cell -> CellFigures.markAsFigure(cell.text()).stream())
                .distinct()
                .toList();
        if (marks.stream().anyMatch(mark -> columns.nearNotes().stream().noneMatch(note -> isNumbered(note, mark)))) {
            column.doubt(Trait.FOOTNOTED);
        } else if (!marks.isEmpty()) {
            column.change(meaning -> meaning.role().holdsFigures() ? meaning.with(Trait.FOOTNOTED) : meaning);
        }
    }

    private static boolean isNumbered(String note, String digit) {
        Matcher number = NOTE_NUMBER.matcher(note);
        return number.lookingAt() && number.group(1).equals(digit);
    }

    /** Lets a tune-up column also be radiated if it comes after an EIRP or ERP column and is up to 3 dB higher. */
    private void allowAsRadiated(TableColumn rated) {
        for (TableColumn beam : columns.with(ColumnRole.EIRP, ColumnRole.ERP)) {
            if (beam.index() < rated.index()
                    && rated.series().lies(beam.series(), 1, WIDEST_TUNE_UP)
                    && powers.stream().anyMatch(power -> power.index() < beam.index())) {
                // A conducted tune-up limit is never below the measured power, so a lower one is likely radiated.
                boolean below = powers.stream()
                        .anyMatch(power -> !isRated(power) && rated.series().lies(power.series(), 0, 0.99));
                rated.allow(rated.meaning()
                        .as(beam.role())
                        .standing(below ? Meaning.Standing.OPEN : Meaning.Standing.REMOTE));
            }
        }
    }

    private void output(TableColumn column) {
        if (column.role() == ColumnRole.POWER
                && isRated(column)
                && !column.says(Cue.CONDUCTED)
                && column.source().isEmpty()) {
            allowAsRadiated(column);
        }
        List<TableColumn> others = columns.headed(column.role()).stream()
                .filter(other -> !other.equals(column))
                .toList();
        if (column.role() == ColumnRole.POWER
                && columns.where(ColumnRole::isOutput).size() == 1) {
            // A table's only power cannot be a tolerance. Under an unknown heading, the arithmetic must confirm it.
            column.setNeedsProof(column.needsProof() || column.may(ColumnRole.IGNORE));
            column.refine(meaning -> meaning.role().isOutput() ? List.of(meaning) : List.of());
        }
        boolean tolerance =
                columns.all().stream().anyMatch(other -> !other.equals(column) && other.may(ColumnRole.TOLERANCE));
        boolean besideRated = others.stream().anyMatch(other -> isRated(other) && !other.may(ColumnRole.TOLERANCE));
        boolean gain = may(ColumnRole.GAIN, ColumnRole.DIRECTIONAL_GAIN);
        if (tolerance && besideRated && column.says(Cue.MEASURED)) {
            column.change(meaning -> meaning.with(Trait.WITH_TOLERANCE));
        } else if ((tolerance && !column.says(Cue.TARGET, Cue.WITHOUT) && (besideRated || column.says(Cue.TUNE_UP)))
                || (column.role().isRadiated() && !powers.isEmpty() && !gain && !column.says(Cue.MEASURED))) {
            column.doubt(Trait.WITH_TOLERANCE);
        }
        if (may(ColumnRole.CORRECTION) && isRated(column) && !others.isEmpty()) {
            column.doubt(Trait.CORRECTED);
        }
        boolean duty = may(ColumnRole.DUTY, ColumnRole.SLOTS);
        if (duty && column.says(Cue.AVERAGE) && !column.says(Cue.BURST) && !reportsSar) {
            column.doubt(Trait.TIME_AVERAGED);
        }
        boolean peakBesideAverage = column.says(Cue.PEAK)
                && others.stream().anyMatch(other -> !other.says(Cue.PEAK) && (isRated(other) || !isRated(column)));
        boolean burstBesideFrame = !duty
                && !column.has(Trait.TIME_AVERAGED)
                && others.stream().anyMatch(other -> other.has(Trait.TIME_AVERAGED));
        if (peakBesideAverage || burstBesideFrame) {
            column.allow(Meaning.IGNORED);
        }
        if (column.role() == ColumnRole.POWER
                && !gain
                && columns.has(ColumnRole.FIELD)
                && !column.says(Cue.CONDUCTED)) {
            column.allow(column.meaning().as(ColumnRole.EIRP));
        }
        if (column.role().isAnyOf(ColumnRole.EIRP, ColumnRole.ERP)
                && (powers.isEmpty()
                        ? columns.where(ColumnRole::isRadiated).stream().anyMatch(other -> precedes(other, column))
                        : gain)) {
            column.allow(column.meaning().asPrinted().standing(Meaning.Standing.ASKED));
        }
    }

    /** Tells whether {@code one} is preferred as the input: a field strength first, then an EIRP, then an ERP. */
    private static boolean precedes(TableColumn one, TableColumn other) {
        return one.role() == ColumnRole.FIELD || (one.role() == ColumnRole.EIRP && other.role() == ColumnRole.ERP);
    }

    /** Tells whether a power is the maker's rated value, which counts regardless of what was measured. */
    private boolean isRated(TableColumn column) {
        return rated.computeIfAbsent(column, DoubtfulColumns::saysRated);
    }

    private static boolean saysRated(TableColumn column) {
        return column.says(Cue.TUNE_UP, Cue.TARGET, Cue.WITH_TOLERANCE, Cue.TOLERANCE)
                || column.has(Trait.WITH_TOLERANCE)
                || column.amounts()
                        .anyMatch(amount -> column.role() != ColumnRole.FIELD
                                && !amount.aside().isEmpty());
    }

    /**
     * Adds meanings that raise the level: a second gain in dB, the tolerance of another part or an antenna factor may
     * be a correction, and a limit in dBm may be the maker's maximum power.
     */
    private void additions() {
        Meaning added = Meaning.of(ColumnRole.CORRECTION, "dB");
        List<TableColumn> gains = columns.with(ColumnRole.GAIN, ColumnRole.DIRECTIONAL_GAIN);
        for (TableColumn gain : gains.size() > 1 ? gains : List.<TableColumn>of()) {
            boolean ofNoAntenna = gain.heading().unit().equalsIgnoreCase("dB")
                    && (gain.says(Cue.UNKNOWN, Cue.CORRELATED, Cue.MIMO)
                            || (gain.says(Cue.LOSS) && !gain.says(Cue.NET)));
            if ((ofNoAntenna || gain.says(Cue.FACTOR))
                    && gain.chain().isEmpty()
                    && !gain.says(Cue.TOTAL, Cue.DIRECTIONAL)) {
                gain.allow(added);
            }
        }
        columns.with(ColumnRole.TOLERANCE).stream()
                .filter(tolerance -> tolerance.says(Cue.GAIN, Cue.ANTENNA, Cue.UNRELATED, Cue.UNKNOWN)
                        && tolerance.meaning().unit().equalsIgnoreCase("dB"))
                .forEach(tolerance -> tolerance.allow(added));
        if (columns.has(ColumnRole.FIELD)
                && columns.with(ColumnRole.FIELD).stream().allMatch(DoubtfulColumns::isReading)) {
            columns.all().stream()
                    .filter(column -> column.heading().text().contains("dB/m"))
                    .forEach(factor -> factor.allow(added));
        }
        for (TableColumn limit : columns.with(ColumnRole.OTHER_RESULT, ColumnRole.THRESHOLD)) {
            Meaning power = Meaning.of(ColumnRole.POWER, "dBm").with(Trait.WITH_TOLERANCE);
            if (limit.heading().unit().equalsIgnoreCase("dBm")
                    && MAKERS_LIMIT.foundIn(limit.words())
                    && !limit.says(Cue.FCC, Cue.ISED, Cue.EXEMPTION, Cue.MPE, Cue.RESULT, Cue.MARGIN)
                    && powers.stream().noneMatch(this::isRated)
                    && powers.stream().anyMatch(other -> RestatedColumns.isNear(limit.under(power), other.series()))) {
                // A SAR table's "maximum allowed power" is the one that the SAR is scaled to.
                limit.allow(!columns.has(ColumnRole::isSar) ? power.standing(Meaning.Standing.REMOTE) : power);
            }
        }
    }

    /** Lets a duty, loss or slot column also be ignored unless its heading is unambiguous, as it lowers exposure. */
    private void reductions() {
        for (TableColumn column : columns.with(ColumnRole.DUTY, ColumnRole.SLOTS, ColumnRole.LOSS)) {
            String words = column.words();
            boolean plain = switch (column.role()) {
                case DUTY ->
                    PLAIN_DUTY.foundIn(words) || column.heading().unit().equals("%");
                case SLOTS ->
                    PLAIN_SLOTS.foundIn(words)
                            && columns.eachRow()
                                    .noneMatch(row -> column.cell(row).isFilled()
                                            && OTHER_FRAMES.foundIn(
                                                    columns.names().get(row).what()));
                default ->
                    PLAIN_LOSS.foundIn(words)
                            && !column.says(Cue.UNKNOWN, Cue.EACH, Cue.BODY, Cue.MOST)
                            && (LOSS.foundIn(words) || !column.heading().unit().isEmpty());
            };
            if (!plain && !column.isDrawnFromWords()) {
                column.allow(Meaning.IGNORED);
            }
        }
    }

    private void factors() {
        List<TableColumn> losses = columns.with(ColumnRole.LOSS);
        List<TableColumn> gains = columns.with(ColumnRole.GAIN);
        for (TableColumn gain : gains) {
            if (!losses.isEmpty() && gain.says(Cue.TOTAL)) {
                gain.doubt(Trait.NET);
            }
            if (mayBeLargestGain(gain)
                    && gain.chain().isEmpty()
                    && gains.stream()
                            .anyMatch(other ->
                                    !mayBeLargestGain(other) && other.chain().isEmpty() && !other.isDrawnFromWords())) {
                boolean limit = columns.has(ColumnRole.LIMIT, ColumnRole.EIRP_CAP, ColumnRole.ERP_CAP);
                gain.allow(gain.meaning()
                        .as(ColumnRole.MAX_GAIN)
                        .standing(limit ? Meaning.Standing.OPEN : Meaning.Standing.ASKED));
            }
        }
        // The loss of a test cable is added to the meter's reading.
        boolean reading = powers.stream().anyMatch(DoubtfulColumns::isReading);
        losses.stream()
                .filter(loss -> reading || loss.says(Cue.TEST, Cue.FACTOR, Cue.MEASUREMENT))
                .forEach(loss -> loss.allow(loss.meaning().as(ColumnRole.CORRECTION)));
        // Two losses need not add up: one may be the total, or they may belong to different installations.
        losses.stream().skip(1).forEach(loss -> loss.allow(Meaning.IGNORED));
        losses.stream()
                .filter(loss -> losses.size() > 1 && loss.says(Cue.TOTAL, Cue.MOST))
                .forEach(loss -> loss.allow(Meaning.IGNORED));
    }

    private static boolean mayBeLargestGain(TableColumn gain) {
        return gain.says(Cue.MOST, Cue.MPE, Cue.DENSITY, Cue.EIRP, Cue.ERP, Cue.RESULT);
    }

    private static boolean isReading(TableColumn column) {
        return METER_READING.foundIn(column.words());
    }

    /**
     * Records the open questions about several antennas on a single column: whether the power is per antenna or the
     * total, and whether the signals are correlated.
     */
    private void array() {
        List<TableColumn> outputs = powers.isEmpty() ? columns.with(ColumnRole.EIRP, ColumnRole.ERP) : powers;
        List<TableColumn> split =
                outputs.stream().filter(DoubtfulColumns::isPerChain).toList();
        List<TableColumn> carriers = !split.isEmpty()
                ? split
                : columns.has(ColumnRole.ANTENNAS)
                        ? columns.with(ColumnRole.ANTENNAS)
                        : columns.with(ColumnRole.GAIN).stream()
                                .filter(DoubtfulColumns::isPerChain)
                                .toList();
        boolean streamsOnly = carriers.isEmpty();
        if (streamsOnly && !columns.has(ColumnRole.STREAMS)) {
            return;
        }
        TableColumn carrier = (streamsOnly ? columns.with(ColumnRole.STREAMS) : carriers).get(0);
        boolean stated = !split.isEmpty()
                || outputs.stream().anyMatch(column -> column.has(Trait.EACH))
                || outputs.stream().allMatch(column -> column.has(Trait.TOTAL));
        if (!stated) {
            carrier.either(Trait.TOTAL, Trait.EACH);
        }
        if (!streamsOnly) {
            carrier.either(Trait.UNCORRELATED, Trait.CORRELATED);
        }
        boolean total = outputs.stream().anyMatch(column -> column.has(Trait.TOTAL));
        if (!streamsOnly && carrier.role() != ColumnRole.ANTENNAS && !total && !columns.has(ColumnRole.ANTENNAS)) {
            carrier.allow(carrier.meaning()
                    .without(Trait.TOTAL)
                    .without(Trait.UNCORRELATED)
                    .with(Trait.ONE_AT_A_TIME));
        }
    }

    private static boolean isPerChain(TableColumn column) {
        return !column.chain().isEmpty()
                || column.amounts().anyMatch(amount -> !amount.parts().isEmpty());
    }

    /**
     * Lets the user drop one of several columns for the same input; otherwise the worst counts. The choice is not
     * offered if the headings show that the worst is intended, as "tune-up" or "maximum" does.
     */
    private void rivals() {
        for (ColumnRole role : List.of(
                ColumnRole.POWER,
                ColumnRole.EIRP,
                ColumnRole.ERP,
                ColumnRole.GAIN,
                ColumnRole.TOLERANCE,
                ColumnRole.DUTY,
                ColumnRole.DISTANCE,
                ColumnRole.FIELD_DISTANCE,
                ColumnRole.MEASURED_POWER_DENSITY)) {
            List<TableColumn> alike = columns.with(role).stream()
                    .filter(column -> column.chain().isEmpty() && column.place().isEmpty())
                    .toList();
            for (TableColumn column : alike) {
                boolean meant = role.dimension() != Dimension.DISTANCE
                        && (alike.stream().anyMatch(this::isRated)
                                || column.says(Cue.MOST, Cue.TOTAL, Cue.SUM)
                                || !column.source().isEmpty());
                if (alike.size() > 1
                        && alike.size() <= RestatedColumns.MOST_ALIKE
                        && !meant
                        && !column.may(ColumnRole.IGNORE, ColumnRole.PRINTED_EIRP, ColumnRole.PRINTED_ERP)) {
                    column.allow(Meaning.ASKED_AWAY);
                }
            }
        }
    }

    /**
     * Reads a "safe distance" column as the separation if every row has the same round value, and the table has no
     * other distance or states the same one.
     */
    private void distances() {
        boolean other = columns.all().stream()
                        .filter(column -> column.may(ColumnRole.DISTANCE))
                        .count()
                > 1;
        for (TableColumn column : columns.with(ColumnRole.SAFE_DISTANCE)) {
            double[] values =
                    column.amounts().mapToDouble(CellFigure::value).distinct().toArray();
            boolean constant = values.length == 1
                    && column.amounts()
                            .allMatch(amount ->
                                    ROUND_DISTANCE.matcher(amount.text()).matches());
            boolean repeated = constant
                    && columns.with(ColumnRole.DISTANCE).stream()
                            .anyMatch(stated ->
                                    stated.amounts().allMatch(amount -> Numbers.same(values[0], amount.value())));
            boolean separation = (!other || repeated) && constant && !column.says(Cue.RESULT);
            column.change(meaning -> meaning.as(separation ? ColumnRole.DISTANCE : ColumnRole.SAFE_DISTANCE));
        }
    }
}
