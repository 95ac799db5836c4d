package rfcheck.device.table.row;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.choice.AntennaFeed;
import rfcheck.device.table.choice.ColumnFigure;
import rfcheck.device.table.choice.RowLevels;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Signals;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.source.Node;

/**
 * Joins rows that are the antennas of one transmitter. They are joined if their signals are correlated, or if a Total
 * row below them has a power.
 */
final class ArrayRows {
    private static final Words CHAIN = WordFile.COLUMNS.words("antenna_in_a_name");
    private static final Words SEVERAL = WordFile.COLUMNS.words("several_antennas");

    /** The largest ratio between a printed total and the sum of its rows that rounding explains. */
    private static final double ROUNDING = 1.012;

    private final PrintedKeys printed;
    private final ReadingLog log;

    ArrayRows(PrintedKeys printed, ReadingLog log) {
        this.printed = printed;
        this.log = log;
    }

    /** Returns a name with its antenna label removed. */
    static String withoutChain(String name) {
        return CHAIN.matcher(name).replaceAll("").strip();
    }

    static boolean namesSeveral(SourceRow row) {
        return SEVERAL.foundIn(row.name().antenna());
    }

    /**
     * Tells whether a row is a single antenna that may join an array. A row with a measurement may not, since the
     * measurement is valid for that antenna alone.
     */
    static boolean isOneAntenna(RowTransmitter one) {

        AntennaFeed feed = one.levels().feed();
        return !one.inputs().has(ColumnRole::isMeasurement)
                && !one.isOnlyMeasured()
                && one.row().ofColumns(TableColumn::place).isEmpty()
                && one.rows.size() == 1
                && (feed == null || feed.powers().size() == 1)
                && !namesSeveral(one.row());
    }

    /** Returns the transmitters with the correlated rows of each mode and frequency joined. */
    List<RowTransmitter> joinCorrelated(List<RowTransmitter> transmitters) {
        if (transmitters.stream().noneMatch(one -> one.levels().signals() == Signals.CORRELATED)) {
            return List.copyOf(transmitters);
        }
        Map<Object, List<RowTransmitter>> arrays = new LinkedHashMap<>();
        Map<Object, Integer> repeats = new LinkedHashMap<>();
        for (RowTransmitter one : transmitters) {
            SourceRow row = one.row();
            List<Object> mode = List.of(
                    row.name().section(), withoutChain(row.name().what()), String.valueOf(row.range()), one.place);
            boolean joins = row.levels().signals() == Signals.CORRELATED && isOneAntenna(one);
            // A repeated antenna label starts a new array.
            int turn = row.antenna().isEmpty() ? 0 : repeats.merge(List.of(mode, row.antenna()), 1, Integer::sum);
            arrays.computeIfAbsent(joins ? List.of(mode, turn) : one, any -> new ArrayList<>())
                    .add(one);
        }
        return arrays.values().stream()
                .map(members -> members.size() == 1 ? members.get(0) : join(members, null))
                .toList();
    }

    /** Joins the rows into one transmitter, using the Total row's power, gain or EIRP where that is higher. */
    RowTransmitter join(List<RowTransmitter> members, @Nullable SourceRow total) {
        List<SourceRow> rows = members.stream().map(RowTransmitter::row).toList();
        SourceRow lead = rows.stream()
                .min(Comparator.comparingDouble((SourceRow row) -> row.inputs().distance())
                        .thenComparingDouble(row -> -row.inputs().duty()))
                .orElseThrow();
        RowLevels first = lead.levels();
        boolean correlated = rows.stream().anyMatch(row -> row.levels().signals() == Signals.CORRELATED)
                || (total != null && total.levels().signals() == Signals.CORRELATED);
        int streams =
                (int) Math.min(rows.size(), first.inputs().highest(ColumnRole.STREAMS, correlated ? 1 : rows.size()));
        boolean radiated = rows.stream().anyMatch(row -> row.levels().radiated() != null);
        double duty = first.inputs().duty();
        List<Double> powers = rows.stream()
                .map(SourceRow::levels)
                .map(one ->
                        (radiated ? one.eirp() : one.conducted()) * one.inputs().duty() / duty)
                .toList();
        List<Double> gains = rows.stream()
                .map(SourceRow::levels)
                .map(one -> radiated
                        ? 1
                        : one.gain() * first.inputs().loss() / one.inputs().loss())
                .toList();
        ColumnFigure top = Objects.requireNonNull(first.radiated() == null ? first.feed() : first.radiated())
                .top();
        AntennaFeed feed = new AntennaFeed(
                top, powers, rows.stream().map(SourceRow::antenna).toList(), true);
        boolean directional = !radiated
                && rows.stream()
                        .allMatch(row ->
                                row.levels().gains().isEmpty() && !row.levels().isGainInferred());
        double gain = feed.directionalGain(gains, directional ? rows.size() : streams);
        boolean byAntenna = !directional && !Double.isNaN(gain);
        if (total != null && !radiated) {
            double scale = total.levels().conducted() / feed.total();
            feed = scale > ROUNDING
                    ? new AntennaFeed(
                            top, powers.stream().map(power -> power * scale).toList(), feed.labels(), true)
                    : feed;
            double stated = total.levels().gain();
            if (stated > gain * ROUNDING
                    || Double.isNaN(gain)
                    || (stated * ROUNDING >= Collections.min(gains)
                            && total.levels().gains().isEmpty())) {
                gain = stated;
                byAntenna = false;
            }
        }
        OutputKeys output = new OutputKeys(lead, RowKeys.frequency(lead), log);
        double eirp = feed.total() * gain / (radiated ? 1 : first.inputs().loss());
        boolean totalHigher = total != null && total.levels().eirp() > eirp * ROUNDING * ROUNDING;
        eirp = total != null && totalHigher ? total.levels().eirp() : eirp;
        Node.Mapping keys = radiated || totalHigher
                ? output.radiated(top, eirp)
                : output.conducted(feed, byAntenna ? gains : List.of(), gain, streams);
        keys = RowKeys.conditions(keys, lead, members.stream().anyMatch(one -> one.isAt("implant")), log);
        RowTransmitter array = new RowTransmitter(
                rows.get(0),
                members.get(0).place,
                total == null ? keys : printed.ofRow(total, RowKeys.measurements(keys, total, log)));
        array.rows.addAll(rows.subList(1, rows.size()));
        if (total != null) {
            array.rows.add(total);
        }
        array.eirp = eirp * duty;
        array.array = true;
        log.note("Read as the antennas of one transmitter, with " + (streams < rows.size() ? "" : "un")
                + "correlated signals: "
                + array.rows.stream().map(SourceRow::label).collect(Collectors.joining(", ")));
        return array;
    }
}
