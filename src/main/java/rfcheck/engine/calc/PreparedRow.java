package rfcheck.engine.calc;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import rfcheck.finding.RowUse;
import rfcheck.quantity.Dimension;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Reading;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.source.BadInputException;

/** Cached facts about a table's row: its grounds, and the columns that each kind of figure is compared with. */
public final class PreparedRow {
    /**
     * Tables round E, H, B and S separately, so columns for the same limit differ by up to about this factor in power.
     */
    private static final double ROUNDING = 1.1;

    private static final int SAMPLES = 8;

    private final Table table;
    private final Row row;
    private final Grounds grounds;
    private final String citation;
    private final RowUse use;
    private final Map<Dimension, List<String>> forPlaneWaves = new ConcurrentHashMap<>();
    private final Map<Dimension, List<String>> forOthers = new ConcurrentHashMap<>();

    PreparedRow(Table table, Row row, Grounds grounds) {
        this.table = table;
        this.row = row;
        this.grounds = grounds;
        this.citation = new Reading(table, row, 0, Map.of()).citation();
        this.use = new RowUse(table.id(), row.printedRows());
    }

    public String citation() {
        return citation;
    }

    public RowUse use() {
        return use;
    }

    public Grounds grounds() {
        return grounds;
    }

    /**
     * Returns the columns to compare an amount with: the column of its own dimension, plus each column that it can be
     * converted to and that is stricter by more than rounding. If the row has no column of its dimension, returns all
     * that it can be converted to.
     *
     * @throws BadInputException if no column fits
     */
    List<String> columnsFor(Amount amount) {
        return (amount.planeWave() ? forPlaneWaves : forOthers)
                .computeIfAbsent(amount.dimension(), first -> choose(amount));
    }

    /** Returns the columns that a power density is compared with; none if the row has no field or density column. */
    public static List<String> columnsForPlaneWave(Table table, Row row) {
        PreparedRow prepared = new PreparedRow(table, row, Grounds.NONE);
        return prepared.columnsOf(PlaneWaves.QUANTITIES).isEmpty()
                ? List.of()
                : prepared.choose(Amount.unknown("power density", Dimension.DENSITY, ""));
    }

    /** Returns the columns of these dimensions that have a value in this row. */
    List<String> columnsOf(List<Dimension> dimensions) {
        return dimensions.stream()
                .flatMap(dimension -> table.columnOf(dimension).stream())
                .filter(row.cells()::containsKey)
                .toList();
    }

    private List<String> choose(Amount amount) {
        List<String> own = columnsOf(List.of(amount.dimension()));
        List<String> wave =
                PlaneWaves.QUANTITIES.contains(amount.dimension()) ? columnsOf(PlaneWaves.QUANTITIES) : List.of();
        List<String> implied = wave.stream()
                .filter(column -> implies(amount, dimensionOf(column)))
                .toList();
        if (!own.isEmpty()) {
            return Stream.concat(own.stream(), implied.stream().filter(other -> isStricter(other, own.get(0))))
                    .toList();
        }
        if (wave.isEmpty()) {
            throw new BadInputException(
                    row.position(),
                    "this row has no " + amount.dimension().words() + " to compare the " + amount.name()
                            + " with; add it or correct the column's unit");
        }
        return implied.isEmpty() ? wave : implied;
    }

    /** Tells whether an amount converts to another dimension. Electric and magnetic convert only in a plane wave. */
    private static boolean implies(Amount amount, Dimension other) {
        return amount.planeWave()
                || other == Dimension.DENSITY
                || PlaneWaves.isMagnetic(other) == PlaneWaves.isMagnetic(amount.dimension());
    }

    private boolean isStricter(String column, String own) {
        Interval scope = table.frequency().covers();
        double low = Math.max(row.frequencies().low(), scope.low());
        double high = Math.min(row.frequencies().high(), scope.high());
        if (column.equals(own) || table.distance() != null || !(low > 0 && Double.isFinite(high))) {
            // A row that depends on distance or has an open frequency range cannot be sampled, so assume it is
            // stricter.
            return !column.equals(own);
        }
        for (int i = 0; i <= SAMPLES; i++) {
            Reading reading = table.read(row, low * Math.pow(high / low, (double) i / SAMPLES), 0, 1);
            if (asDensity(reading, column) * ROUNDING < asDensity(reading, own)) {
                return true;
            }
        }
        return false;
    }

    private double asDensity(Reading reading, String column) {
        try {
            return PlaneWaves.convert(reading.baseValue(column), dimensionOf(column), Dimension.DENSITY);
        } catch (BadInputException notFinite) {
            // Ignore this sample: the error matters only to a transmitter at exactly this frequency.
            return Double.NaN;
        }
    }

    private Dimension dimensionOf(String column) {
        return table.unitOf(column).dimension();
    }
}
