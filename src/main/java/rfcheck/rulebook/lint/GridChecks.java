package rfcheck.rulebook.lint;

import java.util.List;
import java.util.Optional;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Grid;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.lint.LintFinding.Kind;

/** Finds mistyped grid cells by comparing each with its neighbours, since a grid has no formula to check against. */
final class GridChecks {
    /**
     * The largest exponent of growth with distance that is accepted. The shipped grids reach at most 3; an extra or
     * missing digit gives far more.
     */
    private static final int STEEPEST_POWER = 4;

    private GridChecks() {}

    static void check(Table table, TableFaults faults) {
        Grid grid = table.grid();
        Axis distance = table.distance();
        if (grid == null || distance == null) {
            return;
        }
        grid.distances()
                .forEach(head -> outside(head, distance)
                        .ifPresent(fault -> faults.add(Kind.SCOPE, List.of("grid", "distances"), table.rows(), fault)));
        for (Grid.Line line : grid.lines()) {
            int index = grid.lines().indexOf(line);
            List<Row> rows = table.rows().stream()
                    .filter(row -> row.printedRows().contains(index))
                    .toList();
            outside(line.frequency(), table.frequency())
                    .ifPresent(fault -> faults.add(Kind.SCOPE, line.position(), rows, fault));
            for (int i = 1; i < grid.distances().size(); i++) {
                double far = distance.unit().toBase(grid.distances().get(i));
                double near = distance.unit().toBase(grid.distances().get(i - 1));
                if (distance.intendedSteps().stream().anyMatch(step -> Numbers.same(step, far))) {
                    continue;
                }
                List<Double> values = line.values();
                double ratio = values.get(i) / values.get(i - 1);
                double growth = table.kind() == Table.Kind.ESTIMATE ? 1 / ratio : ratio;
                if (growth < 1 || growth > Math.pow(far / near, STEEPEST_POWER)) {
                    String message = "the value " + (ratio < 1 ? "falls" : "leaps") + " from "
                            + Numbers.exact(values.get(i - 1)) + " at " + Samples.words(distance, near)
                            + " to " + Numbers.exact(values.get(i)) + " at " + Samples.words(distance, far)
                            + "; correct the wrong one or, if the standard says so, add "
                            + Numbers.exact(grid.distances().get(i)) + " to 'steps_at' on line "
                            + distance.position().line();
                    List<Row> between = rows.stream()
                            .filter(row -> row.distances().overlaps(near, far))
                            .toList();
                    faults.add(Kind.DISTANCE, line.position(), between, message);
                }
            }
        }
    }

    private static Optional<String> outside(double printed, Axis axis) {
        double value = axis.unit().toBase(printed);
        if (Numbers.atMost(axis.covers().low(), value)
                && Numbers.atMost(value, axis.covers().high())) {
            return Optional.empty();
        }
        return Optional.of("the grid has values for " + Samples.words(axis, value) + ", but line "
                + axis.position().line() + " says that the table covers "
                + axis.covers().inWords(axis.unit()) + "; correct one of them");
    }
}
