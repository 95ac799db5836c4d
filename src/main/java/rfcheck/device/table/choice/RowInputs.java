package rfcheck.device.table.choice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.meaning.Series;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Trait;

/**
 * One row's figures under one reading, by role. If a role has several figures, the one giving most exposure is used.
 */
public final class RowInputs {
    private static final Comparator<ColumnFigure> BY_VALUE = Comparator.comparingDouble(ColumnFigure::value);

    private final List<Series> reading;
    private final Map<ColumnRole, List<ColumnFigure>> figures = new EnumMap<>(ColumnRole.class);

    RowInputs(List<Series> reading, int row) {
        this.reading = reading;
        for (Series series : reading) {
            CellFigure amount = series.role().isFrequency() ? null : series.at(row);
            if (amount != null) {
                ColumnRole role = series.role() == ColumnRole.SLOTS ? ColumnRole.DUTY : series.role();
                figures.computeIfAbsent(role, any -> new ArrayList<>(2)).add(new ColumnFigure(series, amount));
            }
        }
    }

    /** Returns each column under its meaning. */
    public List<Series> reading() {
        return reading;
    }

    public List<ColumnFigure> all(ColumnRole role) {
        return figures.getOrDefault(role, List.of());
    }

    public List<ColumnFigure> all(ColumnRole... roles) {
        List<ColumnFigure> all = new ArrayList<>();
        for (ColumnRole role : roles) {
            all(role).forEach(all::add);
        }
        return all;
    }

    public List<ColumnFigure> all(Predicate<ColumnRole> test) {
        List<ColumnFigure> all = new ArrayList<>();
        figures.forEach((role, some) -> {
            if (test.test(role)) {
                all.addAll(some);
            }
        });
        return all;
    }

    public boolean has(ColumnRole... roles) {
        for (ColumnRole role : roles) {
            if (figures.containsKey(role)) {
                return true;
            }
        }
        return false;
    }

    public boolean has(Predicate<ColumnRole> test) {
        return !all(test).isEmpty();
    }

    public DoubleStream values(ColumnRole role) {
        return all(role).stream().mapToDouble(ColumnFigure::value);
    }

    public @Nullable ColumnFigure highest(ColumnRole role) {
        return all(role).isEmpty() ? null : Collections.max(all(role), BY_VALUE);
    }

    public @Nullable ColumnFigure lowest(ColumnRole role) {
        return all(role).isEmpty() ? null : Collections.min(all(role), BY_VALUE);
    }

    public double highest(ColumnRole role, double otherwise) {
        ColumnFigure best = highest(role);
        return best == null ? otherwise : best.value();
    }

    public double product(ColumnRole role) {
        double product = 1;
        for (ColumnFigure figure : all(role)) {
            product *= figure.value();
        }
        return product;
    }

    public double duty() {
        return highest(ColumnRole.DUTY, 1);
    }

    public double loss() {
        return product(ColumnRole.LOSS);
    }

    /** Returns the separation in cm, or NaN. */
    public double distance() {
        ColumnFigure nearest = lowest(ColumnRole.DISTANCE);
        return nearest == null ? Double.NaN : nearest.value();
    }

    /**
     * Returns an output's tolerance: the wider of the ± in its own cell and the row's tolerance column. Its own ±
     * always wins if the output is marked as including the tolerance.
     */
    public @Nullable CellFigure toleranceOf(ColumnFigure output) {
        ColumnFigure column = highest(ColumnRole.TOLERANCE);
        CellFigure own = output.spread();
        return column != null && (own == null || (column.value() > own.value() && !output.has(Trait.WITH_TOLERANCE)))
                ? column.amount()
                : own;
    }

    /**
     * Returns the distance at which a field strength was measured. Of two, the farther is used, as it implies more
     * power.
     */
    public @Nullable CellFigure siteOf(ColumnFigure field) {
        ColumnFigure column = highest(ColumnRole.FIELD_DISTANCE);
        CellFigure own =
                field.amount().aside().isEmpty() ? null : field.amount().aside().get(0);
        return column != null && (own == null || column.value() > own.value()) ? column.amount() : own;
    }
}
