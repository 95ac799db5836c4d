package rfcheck.rulebook.lint;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Reading;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.algebra.Spans;
import rfcheck.source.BadInputException;

/** Chooses the points at which lint evaluates a table's formulas, and formats them for messages. */
final class Samples {
    private static final int FREQUENCIES = 17;
    private static final int DISTANCES = 7;
    /** A range with no upper or no lower end is sampled up to this factor from its other end. */
    private static final double REACH = 1000;
    /** Where a range excludes its end, the sample lies this fraction inside it. */
    private static final double INSIDE = 1e-7;

    private Samples() {}

    /** A frequency and a distance. A table with no distance axis ignores the distance. */
    record Point(double frequencyMhz, double distanceCm) {}

    /** Returns points spread across the row's ranges, ordered by frequency and then by distance. */
    static List<Point> in(Table table, Row row) {
        return frequencies(table, row.frequencies()).stream()
                .flatMap(f -> distances(table, row.distances()).stream().map(d -> new Point(f, d)))
                .toList();
    }

    static List<Double> frequencies(Table table, Interval stretch) {
        return spread(Spans.common(stretch, table.frequency().covers()), FREQUENCIES);
    }

    static List<Double> distances(Table table, Interval stretch) {
        Axis axis = table.distance();
        return axis == null ? List.of(1.0) : spread(Spans.common(stretch, axis.covers()), DISTANCES);
    }

    /** Describes the first point at which a row allows more than a row of another table, by more than the tolerance. */
    static Optional<String> excess(Table table, Row row, Table other, Row otherRow, double tolerance) {
        Interval frequencies = Spans.common(
                Spans.common(row.frequencies(), otherRow.frequencies()),
                other.frequency().covers());
        Interval distances = Spans.common(row.distances(), otherRow.distances());
        if (!frequencies.hasWidth() || !distances.hasWidth()) {
            return Optional.empty();
        }
        for (double frequency : frequencies(table, frequencies)) {
            for (double distance : distances(table.distance() == null ? other : table, distances)) {
                for (String column : table.limitsIn(row)) {
                    Point point = new Point(frequency, distance);
                    Double own = value(table, row, column, point).orElse(null);
                    Double theirs = other.columnOf(table.unitOf(column).dimension(), otherRow)
                            .flatMap(name -> value(other, otherRow, name, point))
                            .orElse(null);
                    if (own != null && theirs != null && Numbers.below(theirs * (1 + tolerance), own)) {
                        return Optional.of("at " + words(table, point) + ", " + column + " is "
                                + words(table, column, own) + ", but only " + words(table, column, theirs));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Computes a cell in its base unit; empty if that fails or is not above zero, which {@link ValueChecks} reports. */
    static Optional<Double> value(Table table, Row row, String column, Point point) {
        try {
            return Optional.of(read(table, row, point).baseValue(column)).filter(value -> value > 0);
        } catch (BadInputException notFinite) {
            return Optional.empty();
        }
    }

    static Reading read(Table table, Row row, Point point) {
        return table.read(row, point.frequencyMhz(), point.distanceCm(), 1);
    }

    static String words(Table table, Point point) {
        Axis distance = table.distance();
        return words(table.frequency(), point.frequencyMhz())
                + (distance == null ? "" : " and " + words(distance, point.distanceCm()));
    }

    static String words(Axis axis, double baseValue) {
        return Numbers.show(axis.unit().fromBase(baseValue), 5) + " "
                + axis.unit().symbol();
    }

    static String words(Table table, String column, double baseValue) {
        return table.unitOf(column).show(table.unitOf(column).fromBase(baseValue));
    }

    private static List<Double> spread(Interval stretch, int count) {
        if (!stretch.hasWidth()) {
            return stretch.contains(stretch.low()) ? List.of(stretch.low()) : List.of();
        }
        double high = Double.isFinite(stretch.high()) ? stretch.high() : Math.max(1, stretch.low()) * REACH;
        double low = stretch.low() > 0 ? stretch.low() : high / REACH;
        double from = low * (stretch.contains(low) ? 1 : 1 + INSIDE);
        double to = high * (stretch.contains(high) ? 1 : 1 - INSIDE);
        return DoubleStream.of(Spans.samples(Spans.of(from, true, to, true), count - 1))
                .boxed()
                .toList();
    }
}
