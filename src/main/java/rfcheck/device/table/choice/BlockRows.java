package rfcheck.device.table.choice;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.meaning.ColumnList;
import rfcheck.device.table.meaning.RowFrequency;
import rfcheck.device.table.meaning.RowName;
import rfcheck.device.table.meaning.Series;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Signals;
import rfcheck.device.table.vocabulary.Trait;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;

/**
 * The facts about a block's rows that do not depend on the reading. Also computes a row's levels for a given reading.
 */
public final class BlockRows {

    private final ColumnList columns;
    private final List<RowFrequency> frequencies;
    private final List<Signals> signals;
    /** How the antennas' signals relate according to the table's own titles, notes and output headings. */
    private final Signals stated;
    /**
     * Equal to {@code stated}, except that it is correlated if that is unstated and another part of the report says
     * so.
     */
    private final Signals common;

    public BlockRows(ColumnList columns, ReadingLog log) {
        this.columns = columns;
        frequencies = columns.eachRow()
                .mapToObj(row -> RowFrequency.of(columns, row, log))
                .toList();

        signals = columns.names().stream().map(RowName::signals).toList();
        List<Signals> named = Stream.concat(
                        columns.nearNotes().stream(),
                        columns.where(ColumnRole::isOutput).stream()
                                .map(column -> column.heading().text()))
                .map(Signals::namedIn)
                .toList();
        stated = Stream.of(Signals.CORRELATED, Signals.UNCORRELATED)
                .filter(named::contains)
                .findFirst()
                .orElse(Signals.UNSTATED);
        boolean elsewhere = stated == Signals.UNSTATED
                && columns.allNotes().anyMatch(note -> Signals.namedIn(note) == Signals.CORRELATED);
        common = elsewhere ? Signals.CORRELATED : stated;
    }

    public ColumnList columns() {
        return columns;
    }

    public RowFrequency frequency(int row) {
        return frequencies.get(row);
    }

    /**
     * Tells whether a row is a spreadsheet's total of every column, not a transmitter: it is last, is labelled as a
     * total, and its frequency is the sum of the other rows' frequencies.
     */
    public boolean sumsEveryColumn(int row) {
        return row > 1
                && row == frequencies.size() - 1
                && columns.names().get(row).saysTotal()
                && Numbers.same(
                        lowMhz(row),
                        IntStream.range(0, row).mapToDouble(this::lowMhz).sum());
    }

    private double lowMhz(int row) {
        FrequencyRange range = frequencies.get(row).range();
        return range == null ? Double.NaN : range.lowMhz();
    }

    public Arithmetic arithmetic(RowLevels levels, int row) {
        return new Arithmetic(levels, frequencies.get(row).range());
    }

    /** Tells whether a meaning is consistent with what the titles and notes say about how the antennas' signals add. */
    boolean allows(Meaning meaning) {
        return stated == Signals.UNSTATED
                || !(meaning.has(Trait.ONE_AT_A_TIME)
                        || meaning.has(stated == Signals.CORRELATED ? Trait.UNCORRELATED : Trait.CORRELATED));
    }

    RowLevels levels(List<Series> reading, int row) {
        return new RowLevels(reading, row, signals.get(row), common);
    }
}
