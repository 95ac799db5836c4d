package rfcheck.rulebook.lint;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Formula;
import rfcheck.rulebook.Reading;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.lint.LintFinding.Kind;
import rfcheck.rulebook.lint.Samples.Point;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Problem;

/** Checks each formula's values at sample points across its row. */
record ValueChecks(Table table, TableFaults faults) {
    /**
     * The tolerance for one sample of {@code tested_as}: prescribed rounding of a few mW or mm can shift it this much.
     */
    private static final double ROUNDED_ONCE = 0.25;
    /** The tighter tolerance for the median of a row's samples. */
    private static final double ROUNDED_TYPICALLY = 0.02;

    void check() {
        // The loader has checked a grid's numbers, and its rows only interpolate them.
        for (Row row : table.grid() == null ? table.rows() : List.<Row>of()) {
            try {
                if (isPositive(row)) {
                    row.cells().forEach((column, formula) -> growsWithDistance(row, column, formula));
                    if (row.testedAs() != null) {
                        testAgrees(row, row.testedAs());
                    }
                }
            } catch (BadInputException notFinite) {
                for (Problem problem : notFinite.problems()) {
                    faults.add(Kind.VALUE, problem.position(), List.of(row), problem.message());
                }
            }
        }
    }

    private boolean isPositive(Row row) {
        Set<String> faulty = new HashSet<>();
        for (Point point : Samples.in(table, row)) {
            Reading reading = Samples.read(table, row, point);
            row.cells().forEach((column, formula) -> {
                double value = reading.value(column);
                if (value <= 0 && faulty.add(column)) {
                    faults.add(
                            Kind.VALUE,
                            formula.position(),
                            List.of(row),
                            column + ": '" + formula + "' gives " + Numbers.show(value) + " at "
                                    + Samples.words(table, point) + ", but must be above zero; correct it");
                }
            });
        }
        return faulty.isEmpty();
    }

    /** Reports a threshold that falls with distance, or an estimate that rises with it. */
    private void growsWithDistance(Row row, String column, Formula formula) {
        if (table.kind() == Table.Kind.LIMIT) {
            return;
        }
        boolean threshold = table.kind() == Table.Kind.THRESHOLD;
        List<Point> points = Samples.in(table, row);
        for (int i = 1; i < points.size(); i++) {
            double near = Samples.read(table, row, points.get(i - 1)).baseValue(column);
            double far = Samples.read(table, row, points.get(i)).baseValue(column);
            if (points.get(i - 1).distanceCm() < points.get(i).distanceCm()
                    && (threshold ? Numbers.below(far, near) : Numbers.below(near, far))) {
                faults.add(
                        Kind.DISTANCE,
                        formula.position(),
                        List.of(row),
                        column + ": '" + formula + (threshold ? "' falls" : "' rises") + " with distance, from "
                                + Samples.words(table, column, near) + " at " + Samples.words(table, points.get(i - 1))
                                + " to " + Samples.words(table, column, far) + " at "
                                + Samples.words(table, points.get(i)) + "; check its signs and exponents");
                return;
            }
        }
    }

    /**
     * Checks that a power equal to the threshold just meets the {@code tested_as} limit. The two must agree because
     * verdicts use the test, while reports show the threshold.
     */
    private void testAgrees(Row row, Row.Test test) {
        Position position = test.value().position();
        Optional<String> column = table.columnOf(Dimension.POWER, row);
        if (column.isEmpty() || !test.value().names().contains("P")) {
            faults.add(
                    Kind.TESTED_AS,
                    position,
                    List.of(row),
                    "'tested_as' needs a threshold of power in its row, and a 'value' that uses the power P; add what is missing");
            return;
        }
        record Try(Point point, double threshold, double value, double limit) {
            boolean isOff(double tolerance) {
                return !Rounding.explains(value, limit, tolerance);
            }
        }
        List<Try> tries = Samples.in(table, row).stream()
                .map(point -> {
                    double threshold = Samples.read(table, row, point).baseValue(column.get());
                    Map<String, Double> names = table.read(row, point.frequencyMhz(), point.distanceCm(), threshold)
                            .variables();
                    return new Try(
                            point,
                            threshold,
                            test.value().evaluate(names),
                            test.limit().evaluate(names));
                })
                .sorted(Comparator.comparingDouble(one -> one.value() / one.limit()))
                .toList();
        Stream<Try> median = tries.stream().skip(tries.size() / 2).limit(1);
        Stream.concat(
                        median.filter(one -> one.isOff(ROUNDED_TYPICALLY)),
                        tries.stream().filter(one -> one.isOff(ROUNDED_ONCE)))
                .findFirst()
                .ifPresent(off -> faults.add(
                        Kind.TESTED_AS,
                        position,
                        List.of(row),
                        "at " + Samples.words(table, off.point()) + " the threshold is "
                                + Samples.words(table, column.get(), off.threshold()) + ", but that power tests as "
                                + Numbers.show(off.value()) + " against a limit of " + Numbers.show(off.limit())
                                + "; correct the threshold or 'tested_as'"));
    }
}
