package rfcheck.device.table.row;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import rfcheck.device.table.choice.ColumnFigure;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.layout.TableBlock;
import rfcheck.device.table.meaning.ColumnList;
import rfcheck.device.table.meaning.Frequencies;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.FrequencyRange;
import rfcheck.source.Node;

/** Finds the rows of a SAR report that add nothing to its tables of measurements: summaries, sums and lists of powers. */
final class SarSummaries {
    /** The largest ratio between two printed values of one power that rounding explains. */
    private static final double ROUNDING = 1.012;

    /** The bound in W/kg below which summaries print only "less than" instead of the SAR. */
    private static final double NEGLIGIBLE = 0.1;

    private static final Words REPEATED = WordFile.COLUMNS.words("repeated");

    private SarSummaries() {}

    /** Merges each summary row or listed power into the measured row that covers it. */
    static void join(List<RowTransmitter> all, ReadingLog log) {
        Map<String, List<RowTransmitter>> measured = all.stream()
                .filter(one -> one.hasSar() && !isSummary(one))
                .collect(Collectors.groupingBy(one -> one.name().technology()));

        Set<Integer> ofLimbs = new HashSet<>();
        for (RowTransmitter one : measured.isEmpty() ? List.<RowTransmitter>of() : all) {
            if (isSummary(one) || isListedPower(one)) {
                measured.getOrDefault(one.name().technology(), List.of()).stream()
                        .filter(other -> other.part() != one.part() && covers(other, one))
                        .findFirst()
                        .ifPresent(other -> merge(one, other, ofLimbs, log));
            }
        }
        // If a summary labels a row as a limb, the 10 g SARs of the table that covers it are limb SARs.
        all.stream()
                .filter(one ->
                        ofLimbs.contains(one.part()) && one.keys.get("body").isEmpty())
                .filter(one -> !one.inputs().has(ColumnRole.SAR, ColumnRole.SAR_1G))
                .forEach(one -> one.keys =
                        one.keys.with("body", new Node.Scalar("limb", one.row().position())));
    }

    private static void merge(RowTransmitter one, RowTransmitter into, Set<Integer> ofLimbs, ReadingLog log) {
        one.joinedInto = into;
        into.repeatedIn.add(one.row());
        if (one.isAt("limb") && into.inputs().distance() == one.inputs().distance()) {
            ofLimbs.add(into.part());
        }
        TableBlock block = one.row().block();
        log.note("Already covered by the SARs measured in other tables: the table from "
                + block.grid().rowLabel(block.header().first()));
    }

    private static boolean isSummary(RowTransmitter one) {
        return one.inputs().all(ColumnRole::isSar).stream()
                .anyMatch(sar -> sar.column().isOfOnePart()
                        || sar.says(Cue.MOST)
                        || isRepeatedAtFullDuty(sar, one)
                        || !one.columns().sums().isEmpty());
    }

    /** Tells whether a SAR is a repeat of a push-to-talk radio's highest scan, which is printed at 100 % duty. */
    private static boolean isRepeatedAtFullDuty(ColumnFigure sar, RowTransmitter one) {
        return sar.column().heading().text().contains("100")
                && sar.says(Cue.DUTY)
                && one.columns().titles().anyMatch(REPEATED::foundIn);
    }

    private static double atFullDuty(RowTransmitter measured, ColumnFigure sar) {
        return measured.columns().all().stream()
                .filter(column -> column.isReplaced() && column.says(Cue.SAR))
                .mapToDouble(column ->
                        column.under(sar.meaning()).value(measured.row().index()))
                .max()
                .orElse(0);
    }

    /** Tells whether a row only lists a power. With no distance or measurement in its table, it is no separate use. */
    private static boolean isListedPower(RowTransmitter one) {
        ColumnList columns = one.columns();
        return !columns.has(ColumnRole::isMeasurement)
                && columns.headed(ColumnRole.DISTANCE).isEmpty()
                && one.inputs().has(ColumnRole.POWER)
                && one.range() != null;
    }

    private static boolean covers(RowTransmitter measured, RowTransmitter one) {
        FrequencyRange own = one.range();
        FrequencyRange other = measured.range();
        boolean sameBand = own == null
                || (other != null && Frequencies.overlap(own, other))
                || (!one.hasSar() && Radios.isInBand(one, Radios.lowMhz(measured) / ROUNDING));
        if (!one.hasSar()) {
            return sameBand
                    && (one.row().antenna().isEmpty()
                            || one.row().antenna().equals(measured.row().antenna()))
                    && (!one.name().technology().isEmpty()
                            || one.name().what().isEmpty()
                            || one.name().what().equals(measured.name().what()))
                    && one.inputs().highest(ColumnRole.POWER, 0) <= ROUNDING * measured.power();
        }
        return sameBand && one.inputs().all(ColumnRole::isSar).stream().allMatch(sar -> covers(measured, one, sar));
    }

    private static boolean covers(RowTransmitter measured, RowTransmitter one, ColumnFigure sar) {
        boolean negligible = sar.series().cell(one.row().index()).text().startsWith("<") && sar.value() <= NEGLIGIBLE;
        double highest = sar.role() == ColumnRole.SAR
                ? measured.highestSar()
                : measured.levels().sar(sar.role());
        double most = isRepeatedAtFullDuty(sar, one) ? atFullDuty(measured, sar) : highest;
        return negligible || sar.value() - sar.amount().step() * ROUNDING <= most;
    }
}
