package rfcheck.rulebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import rfcheck.quantity.Numbers;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/** Reads a grid of numbers and restates it as rows of formulas, so that every table is looked up and compared alike. */
final class GridReader {
    private final Table frame;
    private final Problems problems;

    GridReader(Table frame, Problems problems) {
        this.frame = frame;
        this.problems = problems;
    }

    Optional<Table> read(Node node) {
        Axis distance = frame.distance();
        if (distance == null || frame.columns().size() != 1) {
            problems.add(node.position(), "a table with a grid needs a 'distance' and exactly one column");
            return Optional.empty();
        }
        int before = problems.count();
        Fields fields = Fields.of(node, "a grid", EditionKeys.GRID, problems);
        List<Double> distances = fields.parsedList("distances", NumberReader::positive);
        Grid grid = new Grid(distances, lines(fields, distances.size()));
        if (!ascends(distances)
                || !ascends(grid.lines().stream().map(Grid.Line::frequency).toList())) {
            problems.add(node.position(), "a grid needs 'distances' and 'rows', each in rising order with no repeats");
        }
        if (problems.count() > before) {
            return Optional.empty();
        }
        List<Row> rows = new ArrayList<>();
        try {
            for (int upper = 0; upper <= grid.lines().size(); upper++) {
                for (int column = 0; column < distances.size(); column++) {
                    rows.add(row(grid, upper, column, distance));
                }
            }
        } catch (IllegalArgumentException e) {
            problems.add(node.position(), "this grid cannot be restated as rows: " + e.getMessage());
            return Optional.empty();
        }
        return Optional.of(TableReader.filled(frame, rows, grid));
    }

    private List<Grid.Line> lines(Fields grid, int width) {
        Fields values = Words.open(grid, "rows", problems);
        List<Grid.Line> lines = new ArrayList<>();
        for (Node.Entry entry : grid.entries("rows")) {
            int before = problems.count();
            List<Double> cells = values.parsedList(entry.key(), NumberReader::positive);
            if (problems.count() == before && cells.size() != width) {
                problems.add(
                        entry.position(),
                        "this row has " + cells.size() + " values for " + width + " distances; give one each");
            }
            try {
                lines.add(new Grid.Line(NumberReader.positive(entry.key()), cells, entry.position()));
            } catch (IllegalArgumentException e) {
                problems.add(entry.position(), "a grid row starts with its frequency: " + e.getMessage());
            }
        }
        return lines;
    }

    private static boolean ascends(List<Double> values) {
        return !values.isEmpty() && IntStream.range(1, values.size()).allMatch(i -> values.get(i - 1) < values.get(i));
    }

    /** Makes the row that ends at the printed line {@code upper}; one past the last line is the stretch above it. */
    private Row row(Grid grid, int upper, int column, Axis distance) {
        boolean belowFirst = upper == 0;
        boolean aboveLast = upper == grid.lines().size();
        Grid.Line from = grid.lines().get(belowFirst ? 0 : upper - 1);
        Grid.Line to = grid.lines().get(aboveLast ? upper - 1 : upper);
        Axis frequency = frame.frequency();
        String f = frequency.symbol();
        String unit = " " + frequency.unit().symbol();
        String low = Numbers.exact(from.frequency());
        String high = Numbers.exact(to.frequency());
        String start = Numbers.exact(from.values().get(column));

        String range = belowFirst ? f + " <= " + high : low + " < " + f + (aboveLast ? "" : " <= " + high);
        boolean held = belowFirst || aboveLast;
        String formula = held
                ? start
                : "%s + (%s - %s) * (%s - %s) / (%s - %s)"
                        .formatted(start, Numbers.exact(to.values().get(column)), start, f, low, high, low);
        String columnHead = Numbers.exact(grid.distances().get(column));
        String columnRange = columnHead + " <= " + distance.symbol()
                + (column + 1 < grid.distances().size()
                        ? " < " + Numbers.exact(grid.distances().get(column + 1))
                        : "");
        return new Row(
                Interval.parse(range, f, frequency.unit()),
                Interval.parse(columnRange, distance.symbol(), distance.unit()),
                (held ? low : low + "-" + high) + unit + ", " + columnHead + " "
                        + distance.unit().symbol(),
                Map.of(),
                Map.of(frame.columns().keySet().iterator().next(), Formula.parse(formula, List.of(f), from.position())),
                null,
                frame.heading().basis(),
                aboveLast ? "the table ends at " + low + unit + "; that row is assumed to hold above it" : "",
                held ? List.of(belowFirst ? 0 : upper - 1) : List.of(upper - 1, upper),
                from.position());
    }
}
