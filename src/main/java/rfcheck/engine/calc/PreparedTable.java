package rfcheck.engine.calc;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;

/**
 * A table with cached look-ups. Places (frequencies and a distance) are cached because devices share bands and
 * distances, and a search for a remedy runs one device many times. Thread-safe.
 */
public final class PreparedTable {
    private static final int MOST_PLACES = 512;

    final String frequenciesInWords;

    private final Table table;
    private final IdentityHashMap<Row, PreparedRow> rows = new IdentityHashMap<>();
    private final Map<Key, TablePlace> places = new ConcurrentHashMap<>();

    /** A cache key. Its equals and hashCode are written out, because a record's generated ones slow start-up. */
    private record Key(Channels channels, double distanceCm) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && distanceCm == key.distanceCm
                    && channels.range().lowMhz() == key.channels.range().lowMhz()
                    && channels.inside().lowMhz() == key.channels.inside().lowMhz()
                    && channels.range().highMhz() == key.channels.range().highMhz();
        }

        @Override
        public int hashCode() {
            return Double.hashCode(
                    channels.inside().lowMhz() + 31 * channels.range().highMhz() + 961 * distanceCm);
        }
    }

    public PreparedTable(Table table, Function<Row, Grounds> grounds) {
        this.table = table;
        this.frequenciesInWords = table.frequency().covers().inWords(Unit.MEGAHERTZ);
        table.rows().forEach(row -> rows.put(row, new PreparedRow(table, row, grounds.apply(row))));
    }

    public Table table() {
        return table;
    }

    PreparedRow row(Row row) {
        return Objects.requireNonNull(rows.get(row));
    }

    TablePlace at(Channels channels, double distanceCm) {
        Key key = new Key(channels, table.distance() == null ? 0 : distanceCm);
        TablePlace place = places.get(key);
        if (place == null) {
            if (places.size() >= MOST_PLACES) {
                places.clear();
            }
            place = new TablePlace(this, channels, key.distanceCm);
            places.put(key, place);
        }
        return place;
    }
}
