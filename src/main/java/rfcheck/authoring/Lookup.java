package rfcheck.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Reading;
import rfcheck.rulebook.Table;

/**
 * What an edition's tables give at one frequency, before any rule's conditions and factors.
 *
 * @param distanceCm the distance asked for; null to show several typical distances
 * @param tables one for each of the edition's tables, in order
 */
public record Lookup(
        Edition edition, double frequencyMhz, @Nullable Double distanceCm, List<TableValues> tables) {
    private static final List<Double> SPREAD_CM = List.of(0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 40.0, 100.0, 500.0);

    public Lookup {
        tables = List.copyOf(tables);
    }

    /** A table's values; empty if the table does not cover the frequency and distance. */
    public record TableValues(Table table, List<Value> values) {
        public TableValues {
            values = List.copyOf(values);
        }
    }

    /**
     * One cell, in its column's unit. An estimate is for 1 mW.
     *
     * @param distanceCm null if the table does not depend on distance
     */
    public record Value(String column, @Nullable Double distanceCm, double value, Reading reading) {}

    public static Lookup of(Edition edition, double frequencyMhz, @Nullable Double distanceCm) {
        List<TableValues> tables = edition.tables().stream()
                .map(table -> new TableValues(table, values(table, frequencyMhz, distanceCm)))
                .toList();
        return new Lookup(edition, frequencyMhz, distanceCm, tables);
    }

    private static List<Value> values(Table table, double frequencyMhz, @Nullable Double asked) {
        List<Value> values = new ArrayList<>();
        for (double distance : asked == null ? spread(table) : List.of(asked)) {
            Double shown = table.distance() == null ? null : distance;
            for (String column : table.columns().keySet()) {
                table.at(column, frequencyMhz, distance)
                        .ifPresent(reading -> values.add(new Value(column, shown, reading.value(column), reading)));
            }
        }
        return values;
    }

    /**
     * Returns the distances to show: a grid's own columns, or typical distances plus the ends of the table's scope.
     * The ends ensure that a table with a narrow scope still shows values.
     */
    private static List<Double> spread(Table table) {
        Axis axis = table.distance();
        if (axis == null) {
            return List.of(1.0);
        }
        if (table.grid() != null) {
            return table.grid().distances().stream().map(axis.unit()::toBase).toList();
        }
        Stream<Double> ends = Stream.of(axis.covers().low(), axis.covers().high())
                .filter(end -> end > 0 && SPREAD_CM.stream().noneMatch(usual -> Numbers.same(usual, end)));
        return Stream.concat(SPREAD_CM.stream(), ends.filter(Double::isFinite))
                .sorted()
                .toList();
    }
}
