package rfcheck.rulebook.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.EditionKeys;
import rfcheck.rulebook.Formula;
import rfcheck.rulebook.Grid;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/** Reads a grid of numbers and restates it as rows of formulas, so that every table is looked up and compared alike. */
record GridReader(Table frame, Unit written, int grams, Map<String, Attribution> amendments, Problems problems) {

    Optional<Table> read(Node node) {
        Axis distance = frame.distance();
        if (distance == null || frame.columns().size() != 1) {
            problems.add(node.position(), "a table with a grid needs a 'distance' and exactly one column");
            return Optional.empty();
        }
        int before = problems.count();
        Fields fields =
                Fields.of(new PastedGrid(frame, written, problems).expand(node), "a grid", EditionKeys.GRID, problems);
        fields.text("pasted");
        if (problems.count() > before) {
            return Optional.empty();
        }
        boolean linear = fields.parsed(
                        "between_distances", ValueParsers.oneOf(Map.of("smaller", false, "linear", true)))
                .orElse(false);
        Attribution ofInterpolation = Attribution.at(fields.position("between_distances"), amendments, frame.heading());
        List<Double> distances = fields.parsedList("distances", NumberReader::positive);
        Grid grid = new Grid(distances, lines(fields, distances.size()), linear);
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
                    rows.add(row(grid, upper, column, distance, ofInterpolation));
                }
            }
        } catch (IllegalArgumentException e) {
            problems.add(node.position(), "this grid cannot be restated as rows: " + e.getMessage());
            return Optional.empty();
        }
        return Optional.of(frame.with(frame.heading(), rows, grid));
    }

    private List<Grid.Line> lines(Fields grid, int width) {
        Fields values = ValueParsers.open(grid, "rows", problems);
        List<Grid.Line> lines = new ArrayList<>();
        for (Node.Entry entry : grid.entries("rows")) {
            int before = problems.count();
            List<Double> cells = values.parsedList(entry.key(), this::cell);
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

    private double cell(String text) {
        double value = NumberReader.in(written, text);
        return written.isLogarithmic() ? written.toBase(value) : value;
    }

    private static boolean ascends(List<Double> values) {
        return !values.isEmpty() && IntStream.range(1, values.size()).allMatch(i -> values.get(i - 1) < values.get(i));
    }

    /**
     * Builds the row between printed lines {@code upper - 1} and {@code upper}. Index 0 gives the row below the first
     * line, and the number of lines gives the row above the last.
     */
    private Row row(Grid grid, int upper, int column, Axis distance, Attribution ofInterpolation) {
        boolean belowFirst = upper == 0;
        boolean aboveLast = upper == grid.lines().size();
        Grid.Line from = grid.lines().get(belowFirst ? 0 : upper - 1);
        Grid.Line to = grid.lines().get(aboveLast ? upper - 1 : upper);
        Axis frequency = frame.frequency();
        String f = frequency.symbol();
        String unit = " " + frequency.unit().symbol();
        String low = Numbers.exact(from.frequency());
        String high = Numbers.exact(to.frequency());

        String range = belowFirst ? f + " <= " + high : low + " < " + f + (aboveLast ? "" : " <= " + high);
        boolean held = belowFirst || aboveLast;
        IntFunction<String> inColumn =
                index -> held ? printed(from, index) : between(printed(from, index), printed(to, index), f, low, high);
        String columnHead = Numbers.exact(grid.distances().get(column));
        String nextHead = column + 1 < grid.distances().size()
                ? Numbers.exact(grid.distances().get(column + 1))
                : "";
        String columnRange = columnHead + " <= " + distance.symbol() + (nextHead.isEmpty() ? "" : " < " + nextHead);
        boolean linear = grid.linearInDistance() && !nextHead.isEmpty();
        UnaryOperator<String> grouped = text -> held ? text : "(" + text + ")";
        String formula = linear
                ? between(
                        grouped.apply(inColumn.apply(column)),
                        grouped.apply(inColumn.apply(column + 1)),
                        distance.symbol(),
                        columnHead,
                        nextHead)
                : inColumn.apply(column);
        String name = frame.columns().keySet().iterator().next();
        Formula cell = Formula.parse(formula, List.of(f, distance.symbol()), from.position());
        Attribution ofLines = Attribution.at(from.position(), amendments, frame.heading())
                .and(Attribution.at(to.position(), amendments, frame.heading()));
        Attribution origin = linear ? ofLines.and(ofInterpolation) : ofLines;
        return new Row(
                RowRanges.parse(range, f, frequency.unit()),
                RowRanges.parse(columnRange, distance.symbol(), distance.unit()),
                (held ? low : low + "-" + high) + unit + ", " + columnHead + (linear ? "-" + nextHead : "") + " "
                        + distance.unit().symbol(),
                Map.of(),
                Map.of(name, written.isLogarithmic() ? cell.fromDecibels(written, frame.unitOf(name)) : cell),
                null,
                origin.basis(),
                aboveLast ? "the table ends at " + low + unit + "; that row is assumed to hold above it" : "",
                held ? List.of(belowFirst ? 0 : upper - 1) : List.of(upper - 1, upper),
                from.position(),
                origin.citation(),
                origin.source(),
                origin.generation(),
                null,
                grams);
    }

    private static String between(String start, String end, String symbol, String low, String high) {
        return "%s + (%s - %s) * (%s - %s) / (%s - %s)".formatted(start, end, start, symbol, low, high, low);
    }

    /**
     * Returns a cell in its written unit, so that dBm values are interpolated in dBm, which gives the lower threshold.
     */
    private String printed(Grid.Line line, int column) {
        double value = line.values().get(column);
        return Numbers.exact(written.isLogarithmic() ? written.fromBase(value) : value);
    }
}
