package rfcheck.device.table.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.meaning.Series;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.vocabulary.ColumnOption;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Signals;
import rfcheck.device.table.vocabulary.Trait;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.quantity.Numbers;
import rfcheck.source.cache.Memo;

/**
 * Reads each row under the open meanings that give it most exposure, and records which other meanings would change its
 * exposure, so that the user can be asked.
 */
public final class WorstReading {
    /** Meanings whose exposures differ by less than this factor differ only by rounding, and raise no question. */
    private static final double NOTICED = 1.001;

    /** Every edition treats a distance up to this the same as contact. */
    private static final double NEAR_CONTACT_CM = 0.5;

    private static final Memo<Boolean> OTHER_LENGTH = new Memo<>(WordFile.COLUMNS.words("other_length")::foundIn);

    private final BlockRows rows;
    private final ReadingChoice choice;
    private final boolean hasParts;
    private final boolean hasSar;
    private final List<RowLevels> levels = new ArrayList<>();
    private final List<List<CellFigure>> distances = new ArrayList<>();
    private final Map<Integer, OpenColumn> open = new LinkedHashMap<>();

    /**
     * A column that still has several possible meanings, and their effect on the rows.
     *
     * @param taken the meanings that gave some row its most exposure
     * @param differing the meanings that change some row's exposure
     * @param lowering the meanings that lower some row's exposure
     * @param effects the effect on each row, by row index
     */
    public record OpenColumn(
            List<Series> meanings,
            Set<Series> taken,
            Set<Series> differing,
            Set<Series> lowering,
            Map<Integer, Effect> effects) {
        OpenColumn(List<Series> meanings) {
            this(meanings, new LinkedHashSet<>(), new HashSet<>(), new HashSet<>(), new LinkedHashMap<>());
        }
    }

    /** The factors by which other meanings lower and raise a row's exposure at most. */
    public record Effect(double relief, double rise) {
        Effect or(Effect other) {
            return new Effect(Math.max(relief, other.relief), Math.max(rise, other.rise));
        }
    }

    public WorstReading(BlockRows rows, ReadingChoice choice) {
        this.rows = rows;
        this.choice = choice;
        hasParts = rows.columns().all().stream().anyMatch(TableColumn::isOfOnePart);
        hasSar = rows.columns().has(ColumnRole::isSar);
        IntStream.range(0, choice.best().size())
                .filter(column -> choice.unsettled(column).size() > 1
                        && choice.unsettled(column).stream()
                                .anyMatch(series -> series.role().isInput()))
                .forEach(column -> open.put(column, new OpenColumn(choice.unsettled(column))));
        rows.columns().eachRow().forEach(this::read);
    }

    public RowLevels levels(int row) {
        return levels.get(row);
    }

    /**
     * Splits a row by the positions or radios that have a figure in their own columns. With none, returns the whole
     * row.
     */
    public List<RowLevels> parts(int row) {
        if (!hasParts) {
            return List.of(levels.get(row));
        }
        List<Series> reading = levels.get(row).inputs().reading();
        List<RowLevels> parts = reading.stream()
                .filter(series -> series.at(row) != null
                        && series.column().isOfOnePart()
                        && (series.role().isSar() || !hasSar))
                .map(series -> List.of(series.column().radio(), series.column().place()))
                .distinct()
                .map(part -> reading.stream()
                        .filter(series -> series.column().holdsFor(part.get(0), part.get(1)))
                        .toList())
                .map(own -> rows.levels(own, row))
                .toList();
        return parts.isEmpty() ? List.of(levels.get(row)) : parts;
    }

    /**
     * Returns the distances that one of a row's {@link #parts} may be at. For a whole row they are the stated ones, nearest
     * first, then 0 mm if it may be at contact.
     */
    public List<CellFigure> distances(int row, RowLevels part) {
        return part.equals(levels.get(row))
                ? distances.get(row)
                : distancesOf(part).stream().min(Comparator.comparingDouble(CellFigure::value)).stream()
                        .toList();
    }

    /** Returns a column under its chosen meaning. If rows chose differently, the first row that it affects decides. */
    public Series taken(int column) {
        OpenColumn doubt = open.get(column);
        return doubt == null || doubt.taken.isEmpty()
                ? choice.best().get(column)
                : doubt.taken.iterator().next();
    }

    /** Returns the columns whose meaning makes a difference to some row. */
    public Stream<OpenColumn> openColumns() {
        return open.values().stream().filter(column -> !column.effects.isEmpty());
    }

    /**
     * Tells whether the row may be at contact because no column can be trusted to give its separation. A stated
     * distance may instead be an operating range or a cable's length.
     */
    public boolean mayBeAtContact(int row) {
        RowInputs inputs = levels.get(row).inputs();
        List<TableColumn> columns = inputs.all(ColumnRole.DISTANCE).stream()
                .map(ColumnFigure::column)
                .toList();
        return inputs.distance() > NEAR_CONTACT_CM
                && columns.stream()
                        .noneMatch(column ->
                                column.isChosen() || (column.countsUnasked(row) && !mayBeAnotherLength(column)))
                && !inputs.has(ColumnRole::isMeasurement)
                && (columns.stream().allMatch(column -> column.cell(row).hidden())
                        || !rows.arithmetic(levels.get(row), row).confirmsRow());
    }

    private static boolean mayBeAnotherLength(TableColumn column) {

        return !column.says(Cue.PERSON, Cue.BODY) && (column.says(Cue.LOSS) || OTHER_LENGTH.of(column.words()));
    }

    private void read(int row) {
        // Starts from the reading of the row above, which is usually the worst for this row too.
        List<Series> reading =
                row == 0 ? choice.best() : levels.get(row - 1).inputs().reading();
        RowLevels worst = rows.levels(reading, row);
        double[] measures = worst.measures();
        // Repeat, since one column's meaning can make another's matter, as with a tolerance and a power that may
        // include it.
        boolean changed = !open.isEmpty();
        for (int pass = 0; pass < 3 && changed; pass++) {
            changed = false;
            for (int column : open.keySet()) {
                for (Series series : choice.open(column)) {
                    if (series.meaning().standing() == Meaning.Standing.OPEN && !series.equals(reading.get(column))) {
                        RowLevels other = rows.levels(ReadingChoice.with(reading, column, series), row);
                        // If the row's own text says correlated, prefer the correlated meaning when the exposure is
                        // the same.
                        boolean fits = worst.signals() == Signals.CORRELATED
                                && series.has(Trait.CORRELATED)
                                && reading.get(column).has(Trait.UNCORRELATED);
                        if (isWorse(other.measures(), measures) || (fits && !isWorse(measures, other.measures()))) {
                            reading = other.inputs().reading();
                            worst = other;
                            measures = other.measures();
                            changed = true;
                        }
                    }
                }
            }
        }
        levels.add(worst);
        List<CellFigure> all = new ArrayList<>(distancesOf(worst));
        for (int column : open.keySet()) {
            compare(row, column, worst, measures, all);
        }
        all.sort(Comparator.comparingDouble(CellFigure::value));
        if (mayBeAtContact(row)) {
            all.add(CellFigure.exact("0 mm", 0, all.get(0).position()));
        }
        Set<Double> seen = new HashSet<>();
        distances.add(all.stream()
                .filter(distance -> seen.add((double) Math.round(distance.value() * 1e6)))
                .toList());
    }

    private void compare(int row, int column, RowLevels worst, double[] measures, List<CellFigure> allDistances) {
        OpenColumn doubt = Objects.requireNonNull(open.get(column));
        Series taken = worst.inputs().reading().get(column);
        for (Series series : doubt.meanings) {
            if (series.equals(taken)) {
                continue;
            }
            RowLevels other = rows.levels(ReadingChoice.with(worst.inputs().reading(), column, series), row);
            double[] others = other.measures();
            boolean lacksOutput = Arrays.stream(others).skip(1).allMatch(measure -> measure == 0);
            if (lacksOutput || (others[0] == 0 && measures[0] > 0)) {
                continue;
            }
            double relief = choice.open(column).contains(series) ? ratio(measures, others) : 1;
            // Ignoring a row's only gain makes its EIRP unbounded. That is not counted as a rise, because only the
            // user's answer can choose such a meaning.
            boolean unbounded = series.meaning().standing() == Meaning.Standing.ASKED && Double.isInfinite(others[1]);
            double rise = unbounded ? 1 : ratio(others, measures);
            boolean moves = !Numbers.same(measures[0], others[0]);
            if (relief > NOTICED || rise > NOTICED || moves) {
                allDistances.addAll(distancesOf(other));
                doubt.taken.add(taken);
                doubt.differing.add(series);
                doubt.effects.merge(row, new Effect(relief, rise), Effect::or);
                if (relief > NOTICED || others[0] < measures[0]) {
                    doubt.lowering.add(series);
                }
            }
        }
    }

    /** Returns the {@code --column} options that give a column this meaning without changing unrelated columns. */
    public List<String> options(TableColumn column, Meaning meaning) {
        boolean rivals = meaning.role().isInput()
                && rows.columns().all().stream()
                        .anyMatch(other -> !other.equals(column) && other.role() == meaning.role());
        String value = column.isDrawnFromWords()
                        && meaning.role() != ColumnRole.IGNORE
                        && meaning.traits().isEmpty()
                ? ColumnRole.REMARK.key()
                : (rivals ? ColumnOption.ALSO : "") + meaning.option();
        TableColumn twin = column.twin();
        String own = column.origin().selector() + "=" + value;
        return twin == null ? List.of(own) : List.of(own, twin.origin().selector() + "=" + ColumnRole.IGNORE.key());
    }

    private static List<CellFigure> distancesOf(RowLevels levels) {
        return levels.inputs().all(ColumnRole.DISTANCE).stream()
                .map(ColumnFigure::amount)
                .toList();
    }

    private static boolean isWorse(double[] one, double[] other) {
        for (int i = 0; i < one.length; i++) {
            if (!Numbers.same(one[i], other[i])) {
                return one[i] > other[i];
            }
        }
        return false;
    }

    /**
     * Returns the largest factor by which a measure in {@code one} exceeds that in {@code other}, ignoring the
     * distance.
     */
    private static double ratio(double[] one, double[] other) {
        double most = 1;
        for (int i = 1; i < one.length; i++) {
            most = one[i] > other[i] ? Math.max(most, one[i] / other[i]) : most;
        }
        return most;
    }
}
