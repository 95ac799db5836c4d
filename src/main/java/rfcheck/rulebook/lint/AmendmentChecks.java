package rfcheck.rulebook.lint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Grid;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.lint.LintFinding.Kind;
import rfcheck.rulebook.lint.Samples.Point;
import rfcheck.source.Position;

/**
 * Compares an amended table with the inherited table. A change that is almost certainly a mistake is a fault; an
 * unusual change that may be intended is a remark.
 */
public final class AmendmentChecks {
    /** A factor of 10, reduced to allow for the standards' rounding. */
    public static final double TENFOLD = 9.5;
    /** Lies between the largest real difference between countries (100 times) and a mix-up of mW and W (1000 times). */
    private static final double BETWEEN_COUNTRIES = 300;

    private static final double WORTH_A_REMARK = 4;
    /**
     * No standard's grid has two frequencies within this ratio, so a line that close to another is probably mistyped.
     */
    private static final double NEXT_TO = 1.05;

    private final Table now;
    private final Table was;
    private final boolean sameAuthority;
    private final List<TableFault> faults = new ArrayList<>();
    private final List<TableFault> remarks = new ArrayList<>();

    /** A difference between a new and an inherited value. {@code factor} is above 1 if the new value is looser. */
    private record Difference(double factor, String column, String words) {
        double size() {
            return Math.max(factor, 1 / factor);
        }
    }

    public AmendmentChecks(Table now, Table was, boolean sameAuthority) {
        this.now = now;
        this.was = was;
        this.sameAuthority = sameAuthority;
        Grid grid = now.grid();
        Grid old = was.grid();
        if (sameAuthority
                && grid != null
                && old != null
                && now.frequency().unit() == was.frequency().unit()
                && now.columns().equals(was.columns())) {
            if (grid.distances().equals(old.distances())) {
                checkAddedLines(grid, old);
                checkOrder(grid, old);
            }
            checkDroppedLines(grid, old);
        }
        checkMagnitudes();
    }

    public List<TableFault> faults() {
        return List.copyOf(faults);
    }

    public List<TableFault> remarks() {
        return List.copyOf(remarks);
    }

    private void checkMagnitudes() {
        Set<Position> inherited =
                was.printed().stream().map(Table.PrintedRow::position).collect(Collectors.toSet());
        List<Table.PrintedRow> printed = now.printed();
        for (int i = 0; i < printed.size(); i++) {
            Position position = printed.get(i).position();
            Difference most = inherited.contains(position) && now.grid() != null
                    ? null
                    : differences(i)
                            .max(Comparator.comparingDouble(Difference::size))
                            .orElse(null);
            if (most == null
                    || most.size() < WORTH_A_REMARK
                    || faults.stream().anyMatch(fault -> fault.position().equals(position))) {
                continue;
            }
            Unit unit = now.unitOf(most.column());
            Unit before = was.unitOf(was.columnOf(unit.dimension()).orElseThrow());
            boolean unlikely = most.size() > BETWEEN_COUNTRIES
                    || (sameAuthority && most.size() > TENFOLD && (most.factor() > 1 || unit != before));
            String message = most.words() + ", " + Numbers.show(most.size(), 3) + " times "
                    + (most.factor() > 1 ? "looser" : "stricter");
            if (unlikely && unit != before) {
                faults.add(new TableFault(
                        Kind.MAGNITUDE,
                        now,
                        now.heading().position(),
                        List.of("columns"),
                        message + "; the column was in " + before.symbol() + ", so correct its unit",
                        now.rows()));
                return;
            }
            if (unlikely || sameAuthority || most.factor() > 1) {
                add(unlikely, Kind.MAGNITUDE, position, message + "; check its decimal point and unit");
            }
        }
    }

    /**
     * Compares one printed row with the earlier table: a grid line at each cell, a row of formulas at sample points.
     */
    private Stream<Difference> differences(int index) {
        Grid grid = now.grid();
        if (grid != null) {
            double frequency = now.printed().get(index).frequencies().low();
            Unit unit = Objects.requireNonNull(now.distance()).unit();
            String column = now.columns().keySet().iterator().next();
            List<Double> values = grid.lines().get(index).values();
            return IntStream.range(0, values.size()).boxed().flatMap(i -> {
                Point point = new Point(frequency, unit.toBase(grid.distances().get(i)));
                return difference(column, now.unitOf(column).toBase(values.get(i)), point).stream();
            });
        }
        Row row = now.rows().get(index);
        return Samples.in(now, row).stream()
                .flatMap(point -> now.limitsIn(row).stream()
                        .flatMap(
                                column -> Samples.value(now, row, column, point)
                                        .flatMap(value -> difference(column, value, point))
                                        .stream()));
    }

    /**
     * Compares a value with the earlier table. Where two earlier rows share an edge, the smaller difference is used.
     */
    private Optional<Difference> difference(String column, double value, Point point) {
        return was.rowsFor(FrequencyRange.of(point.frequencyMhz()), point.distanceCm()).stream()
                .flatMap(row -> was.columnOf(now.unitOf(column).dimension(), row).stream()
                        .flatMap(name -> Samples.value(was, row, name, point).stream()
                                .map(old -> new Difference(
                                        now.kind() == Table.Kind.ESTIMATE ? old / value : value / old,
                                        column,
                                        "at " + Samples.words(now, point) + ", " + column + " goes from "
                                                + Samples.words(was, name, old) + " to "
                                                + Samples.words(now, column, value)))))
                .min(Comparator.comparingDouble(Difference::size));
    }

    /** Reports added grid lines. A mistyped frequency adds a new line and leaves the intended line unchanged. */
    private void checkAddedLines(Grid grid, Grid old) {
        List<Grid.Line> untouched =
                old.lines().stream().filter(grid.lines()::contains).toList();
        for (Grid.Line line : grid.lines()) {
            if (untouched.isEmpty() || lineAt(old, line.frequency()).isPresent()) {
                continue;
            }
            Grid.Line likest =
                    Collections.min(old.lines(), Comparator.comparingDouble(other -> unlikeness(line, other)));
            boolean outOfPlace = old.lines().stream()
                    .anyMatch(other ->
                            (other.frequency() - line.frequency()) * (other.frequency() - likest.frequency()) < 0);
            Optional<Grid.Line> meant = untouched.stream()
                    .filter(other -> Rounding.explains(other.frequency(), line.frequency(), NEXT_TO - 1)
                            || (other.equals(likest) && (outOfPlace || looksLike(line, other))))
                    .findFirst();
            add(
                    meant.isPresent(),
                    Kind.GRID_ROW,
                    line.position(),
                    "this adds a row for " + words(line)
                            + meant.map(other -> ", and leaves the one for " + words(other)
                                            + " as it was; correct the frequency")
                                    .orElse(", which the inherited grid does not have"));
        }
    }

    /** Reports neighbouring grid lines that may be swapped: the line that had the higher values now has the lower. */
    private void checkOrder(Grid grid, Grid old) {
        List<Grid.Line> kept = grid.lines().stream()
                .filter(line -> lineAt(old, line.frequency()).isPresent())
                .toList();
        Function<Grid.Line, Grid.Line> before =
                line -> lineAt(old, line.frequency()).orElseThrow();
        Predicate<Grid.Line> changed =
                line -> !line.values().equals(before.apply(line).values());
        for (int i = 1; i < kept.size(); i++) {
            Grid.Line lower = kept.get(i - 1);
            Grid.Line upper = kept.get(i);
            double[] is = logRatios(lower, upper);
            double[] were = logRatios(before.apply(lower), before.apply(upper));
            // The cosine of the two lists of differences is 1 if the order is kept and -1 if it is reversed.
            if (dot(is, were) < -0.5 * Math.sqrt(dot(is, is) * dot(were, were))) {
                boolean swapped = changed.test(lower) && changed.test(upper);
                add(
                        swapped,
                        Kind.GRID_ROW,
                        (changed.test(lower) ? lower : upper).position(),
                        "the rows for " + words(lower) + " and " + words(upper)
                                + " have changed their order: the one with the higher values now has the lower; check that each is beside the right frequency");
            }
        }
    }

    private void checkDroppedLines(Grid grid, Grid old) {
        List<Grid.Line> dropped = old.lines().stream()
                .filter(line -> lineAt(grid, line.frequency()).isEmpty()
                        && now.frequency()
                                .covers()
                                .contains(now.frequency().unit().toBase(line.frequency())))
                .toList();
        if (!dropped.isEmpty()) {
            boolean onlyAPart = grid.distances().equals(old.distances())
                    && grid.lines().stream()
                            .allMatch(line -> lineAt(old, line.frequency()).isPresent());
            add(
                    onlyAPart,
                    Kind.GRID_ROW,
                    grid.lines().get(0).position(),
                    "a grid with its distances replaces the whole inherited one, so this drops the rows for "
                            + dropped.stream().map(this::words).collect(Collectors.joining(", ")) + "; state them too");
        }
    }

    private void add(boolean unlikely, Kind kind, Position position, String message) {
        (unlikely ? faults : remarks).add(new TableFault(kind, now, position, List.of(), message, List.of()));
    }

    private String words(Grid.Line line) {
        return Numbers.exact(line.frequency()) + " " + now.frequency().unit().symbol();
    }

    /** Tells whether two frequencies have the same digits, in any order and with any zeros. */
    private static boolean looksLike(Grid.Line a, Grid.Line b) {
        Function<Grid.Line, int[]> digits = line -> Numbers.exact(line.frequency())
                .chars()
                .filter(c -> c > '0' && c <= '9')
                .sorted()
                .toArray();
        return Arrays.equals(digits.apply(a), digits.apply(b));
    }

    private static Optional<Grid.Line> lineAt(Grid grid, double frequency) {
        return grid.lines().stream()
                .filter(line -> Numbers.same(line.frequency(), frequency))
                .findFirst();
    }

    private static double unlikeness(Grid.Line a, Grid.Line b) {
        return dot(logRatios(a, b), logRatios(a, b));
    }

    private static double[] logRatios(Grid.Line a, Grid.Line b) {
        return IntStream.range(0, a.values().size())
                .mapToDouble(i -> Math.log(a.values().get(i) / b.values().get(i)))
                .toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
