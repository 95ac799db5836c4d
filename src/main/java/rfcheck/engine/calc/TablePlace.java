package rfcheck.engine.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Reading;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Slopes;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.Trend;

/** A frequency range and a distance in a table, with the look-up results that no figure affects. Thread-safe. */
public final class TablePlace {
    final PreparedTable prepared;
    final Table table;
    final Channels channels;
    final double distanceCm;

    private final List<Row> rows;
    private final boolean hasHole;
    /** Why the frequencies are outside the table's scope, in words; null if they are inside it. */
    private final @Nullable String frequencyGap;

    // Filled lazily with no lock. A race is harmless, because the value is immutable and can be computed again.
    private @Nullable Ends ends;

    /** The limits at the worse end of each row, for one kind of figure; none if some row must be searched. */
    private record Ends(Dimension dimension, boolean planeWave, List<RowLimit> limits) {}

    TablePlace(PreparedTable prepared, Channels channels, double distanceCm) {
        this.prepared = prepared;
        this.table = prepared.table();
        this.channels = channels;
        this.distanceCm = distanceCm;
        FrequencyRange range = channels.inside();
        this.rows = table.rowsFor(range, distanceCm);
        this.hasHole = table.hasHole(range, distanceCm, rows);
        Interval scope = table.frequency().covers();
        this.frequencyGap = scope.contains(range.lowMhz()) && scope.contains(range.highMhz())
                ? null
                : "needs " + prepared.frequenciesInWords + "; is " + channels.range();
    }

    public Table table() {
        return table;
    }

    /** Returns the rows that hold for some of its frequencies. */
    public List<Row> rows() {
        return rows;
    }

    public FrequencyRange frequencies() {
        return channels.inside();
    }

    /** Returns the SAR averaging mass that the rows here share, or else the table's; 0 if there is none. */
    int grams() {
        int[] masses = rows.stream().mapToInt(table::gramsOf).distinct().toArray();
        return masses.length == 1 ? masses[0] : table.grams();
    }

    /** Tells whether some of its frequencies lie within the table's scope, and yet have no row. */
    public boolean hasHole() {
        return hasHole;
    }

    /**
     * Returns each reason why the table does not cover this place.
     *
     * @param inPart whether it is enough that the table covers some of the frequencies
     * @param ownDistanceCm the transmitter's distance, for the wording
     */
    List<String> gaps(boolean inPart, double ownDistanceCm) {
        if (!rows.isEmpty() && !hasHole && (inPart || frequencyGap == null)) {
            return List.of();
        }
        List<String> gaps = new ArrayList<>(2);
        if (frequencyGap != null) {
            gaps.add(frequencyGap);
        }
        Axis distance = table.distance();
        if (distance != null && !distance.covers().contains(distanceCm)) {
            gaps.add("needs " + distance.covers().inWords(Unit.CENTIMETRE) + "; is " + Radiation.cm(ownDistanceCm));
        }
        if (gaps.isEmpty()) {
            gaps.add("the table has no row for all of " + channels.range() + " at " + Radiation.cm(ownDistanceCm));
        }
        return gaps;
    }

    /**
     * Returns the limits at the worse end of each row, which include the worst for this kind of amount. Returns none
     * if a row must be searched, or if the table's values depend on the power.
     */
    List<RowLimit> limitsFor(Amount amount) {
        Ends known = ends;
        if (known == null || known.dimension != amount.dimension() || known.planeWave != amount.planeWave()) {
            known = new Ends(
                    amount.dimension(), amount.planeWave(), table.powerUnit() == null ? atEnds(amount) : List.of());
            ends = known;
        }
        return known.limits;
    }

    /** Returns whether the ratio rises or falls with frequency within a row, taking all compared columns together. */
    Trend trend(Slopes slopes, List<String> columns) {
        Trend trend = Trend.LEVEL;
        for (String column : columns) {
            trend = trend.and(
                    slopes.of(Objects.requireNonNull(slopes.row().cells().get(column)))
                            .reversed());
        }
        Row.Test test = slopes.row().testedAs();
        return test == null
                ? trend
                : trend.and(slopes.of(test.value())).and(slopes.of(test.limit()).reversed());
    }

    private List<RowLimit> atEnds(Amount amount) {
        List<RowLimit> limits = new ArrayList<>();
        for (Row row : rows) {
            PreparedRow own = prepared.row(row);
            List<String> columns = own.columnsFor(amount);
            OptionalDouble end = WorstFrequency.worseEnd(this, row, 0, slopes -> trend(slopes, columns));
            if (end.isEmpty()) {
                return List.of();
            }
            Reading reading = table.read(row, end.getAsDouble(), distanceCm, 0);
            columns.forEach(column -> limits.add(RowLimit.of(own, reading, column)));
        }
        return List.copyOf(limits);
    }
}
