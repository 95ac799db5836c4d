package rfcheck.rulebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.read.Masses;
import rfcheck.source.Position;

/**
 * Limits or thresholds by frequency and, for some, distance.
 *
 * @param distance null if the values do not depend on distance
 * @param powerUnit the unit of {@code P} in formulas; null if none uses it
 * @param columns each column's name and unit, in the printed order
 * @param strict whether a figure must be below the value, and not merely at most it
 * @param rows the formulas; for a grid, one row for each stretch between printed cells
 * @param grid the printed form, if the table is a grid of numbers
 */
public record Table(
        Heading heading,
        Kind kind,
        Axis frequency,
        @Nullable Axis distance,
        @Nullable Unit powerUnit,
        Map<String, Unit> columns,
        boolean strict,
        List<Row> rows,
        @Nullable Grid grid)
        implements Provision {
    public static final String POWER_SYMBOL = "P";

    public Table {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        rows = List.copyOf(rows);
    }

    /** What the values are. */
    public enum Kind {
        /** Exposure that must not be exceeded. */
        LIMIT,
        /** Power up to which no evaluation is needed. */
        THRESHOLD,
        /** Exposure assumed for a transmitter that was not measured; larger is stricter. */
        ESTIMATE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public Basis weakestBasis() {
        return rows.stream().map(Row::basis).reduce(heading.basis(), Basis::weaker);
    }

    /** Returns the clause that gives a row's numbers, which for an amended row is not the table's. */
    public String citationOf(Row row) {
        return row.citation().isEmpty() ? heading.citation() : row.citation();
    }

    public String sourceOf(Row row) {
        return row.source().isEmpty() ? heading.source() : row.source();
    }

    /**
     * Returns a row's averaging mass in grams: its {@code mass} key, else the mass named in the table's labels or
     * title, else 0.
     */
    public int gramsOf(Row row) {
        return row.grams() > 0 ? row.grams() : Masses.labelled(this);
    }

    /** Returns the averaging mass that all its rows share; 0 if there is none. */
    public int grams() {
        int[] masses = rows.stream().mapToInt(this::gramsOf).distinct().toArray();
        return masses.length == 1 ? masses[0] : 0;
    }

    /**
     * A row as the edition writes it: a row of formulas, or a line of a grid.
     *
     * @param frequencies for a line of a grid, its one frequency
     */
    public record PrintedRow(String label, Interval frequencies, Position position) {}

    /** Returns the rows that {@link Row#printedRows} refers to. */
    public List<PrintedRow> printed() {
        if (grid == null) {
            return rows.stream()
                    .map(row -> new PrintedRow(row.label(), row.frequencies(), row.position()))
                    .toList();
        }
        return grid.lines().stream()
                .map(line -> {
                    String text = Numbers.exact(line.frequency());
                    double at = frequency.unit().toBase(line.frequency());
                    return new PrintedRow(
                            text + " " + frequency.unit().symbol(),
                            new Interval(at, true, at, true, text),
                            line.position());
                })
                .toList();
    }

    public Table with(Heading newHeading, List<Row> newRows, @Nullable Grid newGrid) {
        return new Table(newHeading, kind, frequency, distance, powerUnit, columns, strict, newRows, newGrid);
    }

    /** Returns the name of the column that holds this dimension. */
    public Optional<String> columnOf(Dimension dimension) {
        for (Map.Entry<String, Unit> column : columns.entrySet()) {
            if (column.getValue().dimension() == dimension) {
                return Optional.of(column.getKey());
            }
        }
        return Optional.empty();
    }

    /** Returns the column of this dimension, if the row has a value in it. */
    public Optional<String> columnOf(Dimension dimension, Row row) {
        return columnOf(dimension).filter(row.cells()::containsKey);
    }

    /** Returns the row's columns that a figure can be compared with: all but an averaging time. */
    public List<String> limitsIn(Row row) {
        return row.cells().keySet().stream()
                .filter(column -> unitOf(column).dimension() != Dimension.TIME)
                .toList();
    }

    public Unit unitOf(String column) {
        return Objects.requireNonNull(columns.get(column), column);
    }

    /** Returns the rows that apply to any part of the range at this distance, within the table's scope. */
    public List<Row> rowsFor(FrequencyRange range, double distanceCm) {
        if (!frequency.covers().overlaps(range.lowMhz(), range.highMhz())
                || (distance != null && !distance.covers().contains(distanceCm))) {
            return List.of();
        }
        List<Row> found = new ArrayList<>(2);
        for (Row row : rows) {
            if (row.frequencies().overlaps(range.lowMhz(), range.highMhz())
                    && row.distances().contains(distanceCm)) {
                found.add(row);
            }
        }
        return found;
    }

    /** Tells whether every frequency of the range has a row at this distance. */
    public boolean covers(FrequencyRange range, double distanceCm) {
        return frequency.covers().contains(range.lowMhz())
                && frequency.covers().contains(range.highMhz())
                && (distance == null || distance.covers().contains(distanceCm))
                && !hasHole(range, distanceCm);
    }

    /** Tells whether some frequency of the range lies within the table's scope at this distance, and yet has no row. */
    public boolean hasHole(FrequencyRange range, double distanceCm) {
        return hasHole(range, distanceCm, rowsFor(range, distanceCm));
    }

    /** The same, for a caller that already has the {@link #rowsFor rows for} this range and distance. */
    public boolean hasHole(FrequencyRange range, double distanceCm, List<Row> candidates) {
        if (distance != null && !distance.covers().contains(distanceCm)) {
            return false;
        }
        for (Row row : candidates) {
            if (row.frequencies().contains(range.lowMhz()) && row.frequencies().contains(range.highMhz())) {
                return false;
            }
        }
        double[] edges = new double[4 + 2 * candidates.size()];
        int count = 0;
        edges[count++] = range.lowMhz();
        edges[count++] = range.highMhz();
        edges[count++] = frequency.covers().low();
        edges[count++] = frequency.covers().high();
        for (Row row : candidates) {
            edges[count++] = row.frequencies().low();
            edges[count++] = row.frequencies().high();
        }
        Arrays.sort(edges);
        double previous = range.lowMhz();
        for (double edge : edges) {
            if (edge >= range.lowMhz() && edge <= range.highMhz()) {
                if (isHole(edge, candidates) || isHole((previous + edge) / 2, candidates)) {
                    return true;
                }
                previous = edge;
            }
        }
        return false;
    }

    private boolean isHole(double frequencyMhz, List<Row> candidates) {
        for (Row row : candidates) {
            if (row.frequencies().contains(frequencyMhz)) {
                return false;
            }
        }
        return frequency.covers().contains(frequencyMhz);
    }

    /** Computes a row at a point. The power matters only to estimates and prescribed tests. */
    public Reading read(Row row, double frequencyMhz, double distanceCm, double powerMw) {
        Map<String, Double> values = new HashMap<>();
        values.put(frequency.symbol(), frequency.unit().fromBase(frequencyMhz));
        if (distance != null) {
            values.put(distance.symbol(), distance.unit().fromBase(distanceCm));
        }
        if (powerUnit != null) {
            values.put(POWER_SYMBOL, powerUnit.fromBase(powerMw));
        }
        row.definitions().forEach((name, formula) -> values.put(name, formula.evaluate(values)));
        return new Reading(this, row, frequencyMhz, values);
    }

    /** Reads a column at a point. Where two rows share an edge, the stricter is used. An estimate is for 1 mW. */
    public Optional<Reading> at(String column, double frequencyMhz, double distanceCm) {
        Comparator<Reading> byValue = Comparator.comparingDouble(reading -> reading.value(column));
        return rowsFor(FrequencyRange.of(frequencyMhz), distanceCm).stream()
                .filter(row -> row.cells().containsKey(column))
                .map(row -> read(row, frequencyMhz, distanceCm, 1))
                .min(kind == Kind.ESTIMATE ? byValue.reversed() : byValue);
    }
}
