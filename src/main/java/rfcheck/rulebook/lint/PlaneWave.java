package rfcheck.rulebook.lint;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Quantities;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;

/** The relation between the field columns of a table. */
final class PlaneWave {
    private static final double FREE_SPACE_OHMS = 377;

    private PlaneWave() {}

    static boolean describedBy(Dimension dimension) {
        return List.of(Dimension.DENSITY, Dimension.E_FIELD, Dimension.H_FIELD, Dimension.FLUX_DENSITY)
                .contains(dimension);
    }

    /** Returns the E, in V/m, of the plane wave that has this value of S, E, H or B in its base unit. */
    static double electric(Dimension dimension, double baseValue) {
        return switch (dimension) {
            case DENSITY -> Math.sqrt(FREE_SPACE_OHMS * Unit.WATT_PER_M2.fromBase(baseValue));
            case E_FIELD -> baseValue;
            case H_FIELD -> FREE_SPACE_OHMS * baseValue;
            case FLUX_DENSITY -> FREE_SPACE_OHMS * baseValue / Quantities.MICROTESLA_PER_AMPERE_PER_METRE;
            default -> throw new IllegalArgumentException(dimension.words() + " is no field");
        };
    }

    /** Returns the E of the strongest plane wave that a row allows: by S if it has one, else by its fields. */
    static Optional<Double> allowed(Table table, Row row, Samples.Point point) {
        Stream<Dimension> deciding = table.columnOf(Dimension.DENSITY, row).isPresent()
                ? Stream.of(Dimension.DENSITY)
                : Stream.of(Dimension.E_FIELD, Dimension.H_FIELD, Dimension.FLUX_DENSITY);
        return deciding.flatMap(dimension -> table
                        .columnOf(dimension, row)
                        .flatMap(name -> Samples.value(table, row, name, point))
                        .map(value -> electric(dimension, value))
                        .stream())
                .min(Comparator.naturalOrder());
    }
}
