package rfcheck.device.table.choice;

import org.jspecify.annotations.Nullable;
import rfcheck.device.table.heading.ColumnRole;
import rfcheck.device.table.heading.Trait;

/** Scales a row's measured SAR to its highest power. */
record RowSar(RowInputs inputs, @Nullable AntennaFeed feed) {

    /** Returns the SAR of one role at the highest power, or NaN. */
    double of(ColumnRole role) {
        double reported = Double.NaN;
        double scaled = Double.NaN;
        ColumnFigure highest = null;
        for (ColumnFigure sar : inputs.all(role)) {
            if (sar.has(Trait.MEASURED)) {
                scaled = higher(scaled, sar.value() * scaling());
            } else {
                reported = higher(reported, sar.value());
                highest = sar.value() == reported ? sar : highest;
            }
        }
        return highest != null && highest.amount().prints(scaled) ? reported : higher(reported, scaled);
    }

    private double scaling() {
        double measured = Double.NaN;
        for (ColumnFigure power : inputs.all(ColumnRole.POWER)) {
            if (power.has(Trait.MEASURED) || inputs.all(ColumnRole.POWER).size() > 1) {
                measured = Double.isNaN(measured) ? power.value() : Math.min(measured, power.value());
            }
        }
        double byPower =
                feed == null || feed.powers().size() > 1 || Double.isNaN(measured) ? 1 : feed.total() / measured;
        double stated = inputs.product(ColumnRole.SCALING_FACTOR);
        return Math.max(
                1,
                inputs.all(ColumnRole.SCALING_FACTOR).isEmpty() || byPower > RowLevels.DISAGREES * stated
                        ? byPower
                        : stated);
    }

    static double higher(double one, double other) {
        return Double.isNaN(one) || other > one ? other : one;
    }
}
