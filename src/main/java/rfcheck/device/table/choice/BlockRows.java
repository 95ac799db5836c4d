package rfcheck.device.table.choice;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.meaning.ColumnList;
import rfcheck.device.table.meaning.RowFrequency;
import rfcheck.device.table.meaning.Series;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Trait;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;
import rfcheck.source.cache.Memo;

/**
 * The facts about a block's rows that do not depend on the reading. Also computes a row's levels for a given reading.
 */
public final class BlockRows {
    private static final Words NO_BEAMFORMING = WordFile.COLUMNS.words("no_beamforming");

    /** The cues of a text, ignoring denials such as "does not support beamforming". */
    private static final Memo<Set<Cue>> CUES =
            new Memo<>(text -> Set.copyOf(HeadingText.cuesIn(NO_BEAMFORMING.blankedIn(text))));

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
        frequencies = IntStream.range(0, columns.rows())
                .mapToObj(row -> RowFrequency.of(columns, row, log))
                .toList();

        signals = columns.names().stream()
                .map(name -> Signals.namedIn(Stream.of(name.what(), name.antenna(), name.section(), name.remark())
                        .flatMap(text -> CUES.of(text).stream())
                        .collect(Collectors.toSet())))
                .toList();
        List<Signals> named = Stream.concat(
                        columns.nearNotes().stream(),
                        columns.where(ColumnRole::isOutput).stream()
                                .map(column -> column.heading().text()))
                .map(text -> Signals.namedIn(CUES.of(text)))
                .toList();
        stated = Stream.of(Signals.CORRELATED, Signals.UNCORRELATED)
                .filter(named::contains)
                .findFirst()
                .orElse(Signals.UNSTATED);
        boolean elsewhere = stated == Signals.UNSTATED
                && columns.allNotes().anyMatch(note -> Signals.namedIn(CUES.of(note)) == Signals.CORRELATED);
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
        return new Arithmetic(
                levels, Stream.ofNullable(frequencies.get(row).range()).toList());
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
