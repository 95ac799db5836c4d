package rfcheck.device.table.row;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.choice.RowInputs;
import rfcheck.device.table.choice.RowLevels;
import rfcheck.device.table.meaning.ColumnList;
import rfcheck.device.table.meaning.RowName;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.quantity.FrequencyRange;
import rfcheck.source.Node;

/** A transmitter being built for the device tree, from one row, several rows, or one position in a row. */
final class RowTransmitter {
    /** The rows that it was built from; the first gives its name. */
    final List<SourceRow> rows = new ArrayList<>();

    /** The rows of summaries that repeat its figures. */
    final List<SourceRow> repeatedIn = new ArrayList<>();

    /** Its position, or an empty string. */
    final String place;

    Node.Mapping keys;

    /** The time-averaged EIRP in mW, or NaN. */
    double eirp;

    /** Whether it was joined from several rows, one for each antenna. */
    boolean array;

    /** The transmitter that this one was merged into, or null. */
    @Nullable
    RowTransmitter joinedInto;

    /** In a SAR table, the band and antenna that its row belongs to; otherwise null. */
    @Nullable
    Source source;

    String id = "";

    /** A key shared by all channels of the same mode and band. */
    String channels = "";

    /** A key shared by all transmitters that take turns with this one. */
    String radio = "";

    /** One band on one antenna. */
    record Source(String name, int number) {}

    RowTransmitter(SourceRow row, String place, Node.Mapping keys) {
        rows.add(row);
        this.place = place;
        this.keys = keys;
        this.eirp = row.levels().averageEirp();
    }

    /** Returns the transmitter that this one was finally merged into, or this one if it was not merged. */
    RowTransmitter whole() {
        return joinedInto == null ? this : joinedInto.whole();
    }

    static String ids(Collection<RowTransmitter> some) {
        return some.stream().map(one -> one.id).collect(Collectors.joining(", "));
    }

    /** Groups transmitters by a key, keeping their order. */
    static <K> Map<K, List<RowTransmitter>> grouped(Stream<RowTransmitter> some, Function<RowTransmitter, K> key) {
        return some.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    SourceRow row() {
        return rows.get(0);
    }

    RowName name() {
        return row().name();
    }

    RowLevels levels() {
        return row().levels();
    }

    RowInputs inputs() {
        return row().inputs();
    }

    ColumnList columns() {
        return row().columns();
    }

    @Nullable
    FrequencyRange range() {
        return row().range();
    }

    int part() {
        return row().part();
    }

    /** Tells whether it has nothing but a probe's readings. */
    boolean isOnlyMeasured() {
        return levels().feed() == null && levels().radiated() == null && !hasSar();
    }

    /** Returns the conducted power in mW, or else the EIRP, or NaN. */
    double power() {
        return levels().feed() == null ? levels().eirp() : levels().conducted();
    }

    /** Returns the highest SAR over any mass, or 0. */
    double highestSar() {
        return inputs().all(ColumnRole::isSar).stream()
                .mapToDouble(sar -> levels().sar(sar.role()))
                .max()
                .orElse(0);
    }

    boolean isAt(String part) {
        return keys.get("body")
                .filter(body -> ((Node.Scalar) body).text().equals(part))
                .isPresent();
    }

    boolean hasSar() {
        return inputs().has(ColumnRole::isSar);
    }
}
