package rfcheck.device.table.choice;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.meaning.Series;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Trait;
import rfcheck.source.BadInputException;

/**
 * Chooses among each column's candidate meanings by the table's own arithmetic. Starting from the likeliest reading,
 * it changes one or two columns at a time while more printed figures then agree, so it never enumerates all readings.
 * A candidate stays open if it agrees at least as well as the chosen one.
 */
public final class ReadingChoice {
    /** Pairs of changes are tried only among this many candidates; a real table has about ten. */
    private static final int MOST_FOR_PAIRS = 30;

    /** The most columns that may have several candidates. Each candidate is scored by a pass over the sampled rows. */
    private static final int MOST_UNCLEAR = 50;

    private static final int MOST_STEPS = 6;
    private static final Set<Trait> ASSUMED = EnumSet.of(
            Trait.FOOTNOTED,
            Trait.TIME_AVERAGED,
            Trait.EACH,
            Trait.TOTAL,
            Trait.CORRELATED,
            Trait.UNCORRELATED,
            Trait.ONE_AT_A_TIME);

    private final BlockRows rows;
    private final int[] sample;
    private final List<List<Series>> candidates = new ArrayList<>();
    private final List<List<Series>> open = new ArrayList<>();
    private List<Series> best;
    private Score score;

    /**
     * How well a reading agrees with the printed results.
     *
     * @param exposure breaks a tie in favour of the reading with more exposure
     * @param witnesses the columns whose printed figures agree with the reading
     */
    private record Score(int agreement, double exposure, List<TableColumn> witnesses) {
        boolean beats(Score other) {
            return agreement > other.agreement || (agreement == other.agreement && exposure > other.exposure);
        }
    }

    private record Change(int column, Series series) {}

    public ReadingChoice(BlockRows rows) {
        this.rows = rows;
        this.sample = Series.sample(rows.columns().rows());
        rows.columns().all().forEach(column -> candidates.add(readable(column)));
        List<TableColumn> unclear = candidates.stream()
                .filter(all -> all.size() > 1)
                .map(all -> all.get(0).column())
                .toList();
        if (unclear.size() > MOST_UNCLEAR) {
            throw new BadInputException(
                    unclear.get(MOST_UNCLEAR).position(),
                    "more than the limit of " + MOST_UNCLEAR + " columns under one header can be read in several ways;"
                            + " give them plain headings with units, or remove them");
        }
        best = candidates.stream().map(all -> all.get(0)).toList();
        score = score(best);
        int steps = 0;
        while (steps < MOST_STEPS && improve()) {
            steps++;
        }
        for (int column = 0; column < candidates.size(); column++) {
            int at = column;
            open.add(candidates.get(at).stream()
                    .filter(series ->
                            series.equals(best.get(at)) || score(with(best, at, series)).agreement >= score.agreement)
                    .toList());
        }
    }

    /** Returns each column under the meaning that the search chose. */
    List<Series> best() {
        return best;
    }

    /** Returns the meanings of a column that the arithmetic does not rule out. */
    public List<Series> open(int column) {
        return open.get(column);
    }

    /**
     * Returns the meanings under which a pass must hold: the open ones, and those that differ from an open one only in
     * duty, antennas or footnote marks. On these points a printed result shows only what the lab assumed.
     */
    public List<Series> unsettled(int column) {
        return candidates.get(column).stream()
                .filter(series -> open.get(column).stream()
                        .anyMatch(left -> left.meaning().differsOnlyIn(ASSUMED, series.meaning())))
                .toList();
    }

    /** Tells whether the arithmetic ruled out some meaning of a column. */
    public boolean isConfirmed(int column) {
        return unsettled(column).size() < candidates.get(column).size();
    }

    /** Returns the columns whose printed figures agree with the chosen reading. */
    public List<TableColumn> witnesses() {
        return score.witnesses;
    }

    static List<Series> with(List<Series> reading, int column, Series series) {
        List<Series> changed = new ArrayList<>(reading);
        changed.set(column, series);
        return changed;
    }

    /**
     * Drops the meanings under which some cell cannot be read. If no usable meaning is left, keeps the first, so that
     * its unreadable cells are reported later.
     */
    private List<Series> readable(TableColumn column) {
        List<Series> all = column.candidates().stream()
                .filter(meaning -> column.isChosen() || rows.allows(meaning))
                .map(column::under)
                .toList();
        List<Series> fit =
                all.size() == 1 ? all : all.stream().filter(Series::isReadable).toList();
        return fit.stream()
                        .anyMatch(series -> series.role() == all.get(0).role()
                                || (series.role() != ColumnRole.IGNORE
                                        && series.meaning().standing() == Meaning.Standing.OPEN))
                ? fit
                : all.subList(0, 1);
    }

    private boolean improve() {
        List<Change> changes = new ArrayList<>();
        for (int column = 0; column < candidates.size(); column++) {
            for (Series series : candidates.get(column)) {
                if (!series.equals(best.get(column)) && series.meaning().standing() != Meaning.Standing.ASKED) {
                    changes.add(new Change(column, series));
                }
            }
        }
        List<Series> from = best;
        int before = score.agreement;
        changes.forEach(change -> offer(with(from, change.column, change.series), before));
        int single = score.agreement;
        for (int i = 0; i < changes.size() && changes.size() <= MOST_FOR_PAIRS; i++) {
            Change first = changes.get(i);
            changes.subList(i + 1, changes.size()).stream()
                    .filter(second -> second.column != first.column)
                    .forEach(second ->
                            offer(with(with(from, first.column, first.series), second.column, second.series), single));
        }
        return score.agreement > before;
    }

    private void offer(List<Series> reading, int toExceed) {
        Score offered = score(reading);
        if (offered.agreement > toExceed && offered.beats(score)) {
            best = reading;
            score = offered;
        }
    }

    /** Scores a reading. A column counts only if at least half its figures agree, since a few may agree by chance. */
    private Score score(List<Series> reading) {
        int[] filled = new int[reading.size()];
        int[] agreeing = new int[reading.size()];
        int[] points = new int[reading.size()];
        double exposure = 0;
        for (int row : sample) {
            RowLevels levels = rows.levels(reading, row);
            if (Double.isNaN(levels.eirp()) && levels.feed() == null) {
                continue;
            }
            Arithmetic arithmetic = rows.arithmetic(levels, row);
            exposure += Double.isNaN(levels.eirp()) ? 0 : levels.averageEirp();
            for (int column = 0; column < reading.size(); column++) {
                Series series = reading.get(column);
                CellFigure amount = series.role().isPrinted() || series.role().isRadiated() ? series.at(row) : null;
                int agreement = amount == null || amount.value() == 0
                        ? 0
                        : arithmetic.agreement(new ColumnFigure(series, amount));
                filled[column] += amount == null ? 0 : 1;
                agreeing[column] += agreement > 0 ? 1 : 0;
                points[column] += agreement;
            }
        }
        int[] counted = IntStream.range(0, filled.length)
                .filter(column -> agreeing[column] > 0 && 2 * agreeing[column] >= filled[column])
                .toArray();
        return new Score(
                IntStream.of(counted).map(column -> points[column]).sum(),
                exposure,
                IntStream.of(counted)
                        .mapToObj(column -> reading.get(column).column())
                        .toList());
    }
}
