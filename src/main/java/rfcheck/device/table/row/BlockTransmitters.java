package rfcheck.device.table.row;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rfcheck.device.table.choice.BlockReading;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.meaning.BodyWords;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;

/** Sorts the rows of each block into transmitters and the totals that sum them up. */
final class BlockTransmitters {
    private static final Words SIMULTANEOUS = WordFile.COLUMNS.words("simultaneous");

    private static final double ROUNDING = 0.012;

    private final PrintedKeys printed;
    private final ReadingLog log;
    private final ArrayRows arrays;
    private final List<RowTransmitter> transmitters = new ArrayList<>();
    private final List<TotalRows.Total> totals = new ArrayList<>();
    private final List<List<RowTransmitter>> unsummed = new ArrayList<>();
    private final Map<List<Object>, RowTransmitter> probed = new HashMap<>();

    BlockTransmitters(PrintedKeys printed, ReadingLog log) {
        this.printed = printed;
        this.log = log;
        this.arrays = new ArrayRows(printed, log);
    }

    List<RowTransmitter> transmitters() {
        return transmitters;
    }

    List<TotalRows.Total> totals() {
        return totals;
    }

    void add(BlockReading block, int part) {

        boolean implanted = block.columns().nearNotes().stream()
                .anyMatch(note -> note.length() < 100 && BodyWords.namesImplant(note));
        List<RowTransmitter> open = new ArrayList<>();
        List<RowTransmitter> last = List.of();
        for (int index = 0; index < block.columns().rows(); index++) {
            SourceRow row = new SourceRow(block, part, index);
            List<RowTransmitter> antennas = antennasOf(row, open);
            if (block.rows().sumsEveryColumn(row.index())) {
                log.note("Not read, because it only totals each column: " + row.label());
            } else if (antennas.size() > 1) {
                RowTransmitter array = arrays.join(List.copyOf(antennas), row);
                antennas.clear();
                open.add(array);
            } else if (TotalRows.onlySumsUp(row)
                    || (startsWithTotal(row)
                            && open.size() > 1
                            && row.levels().gains().isEmpty()
                            && Double.isNaN(row.levels().gain())
                            && !hasOwnFrequency(row, open))) {
                // Consecutive Total rows sum up the same rows, for example one for each regulator.
                last = open.isEmpty() ? last : close(open);
                totals.add(new TotalRows.Total(row, last));
            } else {
                row.parts()
                        .flatMap(one -> RowKeys.transmitters(one, printed, implanted, log).stream())
                        .filter(this::isNew)
                        .forEach(open::add);
            }
        }
        unsummed.add(close(open));
    }

    /**
     * Makes a set of each block that has one printed sum. Returns true if a block had several different sums, which
     * are left out.
     */
    boolean addSums(TotalRows sets) {
        boolean leftOut = false;
        for (List<RowTransmitter> members : unsummed) {
            List<SourceRow> sums = members.stream()
                    .map(RowTransmitter::row)
                    .filter(row -> row.filled(ColumnRole.SUM).anyMatch(Cell::isFigure)
                            && !row.columns().has(ColumnRole.GROUP))
                    .toList();
            long different = sums.stream()
                    .map(row -> row.filled(ColumnRole.SUM).map(Cell::text).toList())
                    .distinct()
                    .count();
            if (different == 1) {
                sets.addSum(sums.get(0), members);
            } else if (!sums.isEmpty()) {
                log.warn(
                        sums.get(0).position(),
                        "the printed sums were left out; add a Group column to say which rows each sum covers");
                leftOut = true;
            }
        }
        return leftOut;
    }

    private List<RowTransmitter> close(List<RowTransmitter> open) {
        List<RowTransmitter> closed = arrays.joinCorrelated(open);
        transmitters.addAll(closed);
        open.clear();
        return closed;
    }

    /**
     * Returns the antennas of a Total row that has its own power or gain: the rows directly above it with the same
     * frequency. Returns an empty list for any other row.
     */
    private static List<RowTransmitter> antennasOf(SourceRow total, List<RowTransmitter> open) {
        int from = open.size();
        boolean named = ArrayRows.namesSeveral(total);
        if (from > 0
                && (named || startsWithTotal(total))
                && !TotalRows.onlySumsUp(total)
                && !hasOwnFrequency(total, open)) {
            SourceRow last = open.get(from - 1).row();
            while (from > 0
                    && ArrayRows.isOneAntenna(open.get(from - 1))
                    && isLike(open.get(from - 1).row(), last)) {
                from--;
            }
        }
        List<RowTransmitter> above = open.subList(from, open.size());
        // A "1+2" row is the total of the rows above only if its power is their sum; otherwise it is a mode of its own.
        double sum = above.stream().mapToDouble(one -> one.levels().conducted()).sum();
        boolean sums = startsWithTotal(total) || Math.abs(total.levels().conducted() / sum - 1) < ROUNDING;
        return sums ? above : List.of();
    }

    private static boolean isLike(SourceRow row, SourceRow last) {
        return Objects.equals(row.range(), last.range())
                && (row.antenna().isEmpty()
                        || ArrayRows.withoutChain(row.name().what())
                                .equals(ArrayRows.withoutChain(last.name().what())));
    }

    private static boolean hasOwnFrequency(SourceRow total, List<RowTransmitter> open) {
        return total.range() != null
                && !Objects.equals(
                        total.range(), open.get(open.size() - 1).row().range());
    }

    /** Tells whether a row is labelled as a total. "Simultaneous WLAN" is not, since it may name a transmitter. */
    private static boolean startsWithTotal(SourceRow row) {
        return row.name().saysTotal()
                && !SIMULTANEOUS.foundIn(row.name().what() + row.name().antenna());
    }

    /**
     * Returns false after merging a probe reading into an earlier transmitter at the same position, and otherwise
     * true. E and H are often in separate rows or tables, and a pass needs both.
     */
    private boolean isNew(RowTransmitter one) {
        if (!one.isOnlyMeasured()) {
            return true;
        }
        SourceRow row = one.row();
        List<Object> spot = List.of(
                row.name().what(),
                row.name().antenna(),
                one.place,
                row.frequency().text(),
                row.inputs().distance());
        RowTransmitter first = probed.get(spot);
        if (first != null) {
            FieldPlaces.keepHigherIfRestated(first, one);
        }
        if (first == null
                || List.of("e_field", "h_field").stream()
                        .anyMatch(key -> first.keys.get(key).isPresent()
                                && one.keys.get(key).isPresent())) {
            probed.put(spot, one);
            return true;
        }
        first.rows.add(row);
        first.keys = printed.ofRow(row, first.keys);
        one.keys.entries().stream()
                .filter(entry -> first.keys.get(entry.key()).isEmpty())
                .forEach(entry -> first.keys = first.keys.with(entry.key(), entry.value()));
        return false;
    }
}
