package rfcheck.device.table.choice;

import java.util.List;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.Trait;

/** Scales a row's measurements to its highest power and duty. */
public final class RowScaling {
    private final RowLevels levels;
    private final RowInputs inputs;

    public RowScaling(RowLevels levels) {
        this.levels = levels;
        this.inputs = levels.inputs();
    }

    /** Returns the SAR of one role at the highest power, or NaN. */
    double sar(ColumnRole role) {
        double reported = Double.NaN;
        double scaled = Double.NaN;
        ColumnFigure highest = null;
        for (ColumnFigure sar : inputs.all(role)) {
            if (sar.has(Trait.MEASURED)) {
                scaled = higher(scaled, sar.value() * stated());
            } else {
                reported = higher(reported, sar.value());
                highest = sar.value() == reported ? sar : highest;
            }
        }
        return highest != null
                        && (highest.amount().prints(scaled) || highest.amount().prints(scaled * inputs.duty()))
                ? reported
                : higher(reported, scaled);
    }

    /**
     * Returns the factor on the exposure by which a measurement may still need scaling, or 1. A factor on a field
     * strength is squared unless it is in decibels.
     */
    public double lacking(ColumnFigure figure) {
        List<ColumnFigure> alike = inputs.all(figure.role());
        if (alike.stream().anyMatch(other -> other.says(Cue.REPORTED, Cue.TUNE_UP, Cue.SCALING))) {
            return 1;
        }
        boolean field = figure.role().isMeasuredField();
        double factors = 1;
        for (ColumnFigure factor : inputs.all(ColumnRole.CORRECTION, ColumnRole.SCALING_FACTOR)) {
            factors *= Math.pow(factor.value(), field && !factor.isInDecibels() ? 2 : 1);
        }
        double most = field ? factors : Math.max(factors, headroom(figure.says(Cue.MEASURED)));
        most *= inputs.highest(ColumnRole.DRIFT, 1);
        double scaled = figure.value() * (field ? Math.sqrt(most) : most);
        double used = figure.role().isSar() ? sar(figure.role()) : inputs.highest(figure.role(), 0);
        scaled = figure.has(Trait.MEASURED) ? Math.max(scaled, used * inputs.highest(ColumnRole.DRIFT, 1)) : scaled;
        return scaled < RowLevels.DISAGREES * used ? 1 : Math.pow(scaled / used, field ? 2 : 1);
    }

    /**
     * Returns the factor that scales a measured SAR: the duty factor times the power factor. The ratio of highest to
     * measured power is the power factor if none is stated, or if the ratio is clearly higher.
     */
    private double stated() {
        double forDuty = 1;
        double forPower = Double.NaN;
        for (ColumnFigure factor : inputs.all(ColumnRole.SCALING_FACTOR)) {
            if (factor.says(Cue.DUTY)) {
                forDuty *= factor.value();
            } else {
                forPower = factor.value() * (Double.isNaN(forPower) ? 1 : forPower);
            }
        }
        double byPower = headroom(false);
        return Math.max(
                1, forDuty * (Double.isNaN(forPower) || byPower > RowLevels.DISAGREES * forPower ? byPower : forPower));
    }

    /**
     * Returns the ratio of the highest power to the measured power, or 1 if unknown. With {@code overNominal}, a row's
     * only power figure is taken as the measured one.
     */
    private double headroom(boolean overNominal) {
        List<ColumnFigure> powers = inputs.all(ColumnRole.POWER);
        double least = powers.stream()
                .filter(power -> overNominal || power.has(Trait.MEASURED) || powers.size() > 1)
                .mapToDouble(ColumnFigure::value)
                .min()
                .orElse(Double.NaN);
        AntennaFeed feed = levels.feed();
        return feed == null || feed.powers().size() > 1 || Double.isNaN(least) ? 1 : feed.total() / least;
    }

    static double higher(double one, double other) {
        return Double.isNaN(one) || other > one ? other : one;
    }
}
