package rfcheck.device.table.choice;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Quantities;
import rfcheck.quantity.Unit;

/** Recomputes a row's results from its inputs, in the ways that labs compute them. */
public final class Arithmetic {
    private static final double FREE_SPACE_OHMS = 377;
    private static final double SAME_SLIP = 0.01;

    /** The shortest distance used in a SAR exclusion's test value, in mm. Shorter distances are raised to it. */
    private static final double NEAREST_MM = 5;

    /**
     * With no printed limit, a distance can be a computed safe distance only if the power density there lies between
     * these two values, in mW/cm2.
     */
    private static final double LOWEST_LIMIT = 0.12;

    private static final double HIGHEST_LIMIT = 5.2;

    private final RowLevels levels;
    private final RowInputs inputs;
    private final @Nullable FrequencyRange range;

    Arithmetic(RowLevels levels, @Nullable FrequencyRange range) {
        this.levels = levels;
        this.inputs = levels.inputs();
        this.range = range;
    }

    /**
     * Returns 2 if a figure matches a final result of the row, 1 if it matches an intermediate value, and otherwise 0.
     */
    public int agreement(ColumnFigure figure) {
        if (figure.role() == ColumnRole.SAFE_DISTANCE) {
            return isComputedDistance(figure) ? 2 : 0;
        }
        if (results(figure).anyMatch(figure.amount()::prints)) {
            return 2;
        }
        return steps(figure).anyMatch(figure.amount()::prints) ? 1 : 0;
    }

    /** Tells whether some printed result agrees with the value recomputed from this reading of the row. */
    public boolean confirmsRow() {
        return Stream.of(ColumnRole.POWER_DENSITY, ColumnRole.PRINTED_E_FIELD, ColumnRole.TEST_VALUE, ColumnRole.RATIO)
                .flatMap(role -> inputs.all(role).stream())
                .anyMatch(result -> agreement(result) > 0);
    }

    /**
     * Returns the factor by which a printed result shows more exposure than the inputs give, or 1. Two known mistakes
     * also return 1 and are left to {@code review}: a factor of 10 (W/m2 labelled as mW/cm2) and, if {@code reflects},
     * a reflection factor of 2.56 or 4.
     */
    public double excess(ColumnFigure figure, boolean reflects) {
        double computed = results(figure).max().orElse(Double.NaN);
        int power = figure.role().isAnyOf(ColumnRole.PRINTED_E_FIELD, ColumnRole.PRINTED_H_FIELD) ? 2 : 1;
        double factor = Math.pow(figure.value() / computed, power);
        double rounding = power * figure.amount().step() / figure.value();
        boolean overLimit = figure.role() == ColumnRole.POWER_DENSITY
                && figure.value() > inputs.highest(ColumnRole.LIMIT, Double.POSITIVE_INFINITY);
        boolean slip = !overLimit
                && (reflects ? DoubleStream.of(10, 2.56, 4) : DoubleStream.of(10))
                        .anyMatch(known -> Math.abs(factor / known - 1) < SAME_SLIP + rounding);
        boolean isInput = figure.role().isRadiated() && levels.radiated() != null;
        // An EIRP in whole decibels may be exact, so no allowance is made for its having been rounded up.
        boolean coarse = figure.role().isRadiated() && figure.isInDecibels() && rounding > 0.1;
        double excess = coarse ? factor : Math.pow(Math.max(0, figure.amount().excessOver(computed)), power);
        return slip || isInput || Double.isNaN(computed) ? 1 : excess;
    }

    /** Returns the values that would be correct for a printed figure; empty if the row's inputs cannot give it. */
    public DoubleStream results(ColumnFigure figure) {
        DoubleStream values = switch (figure.isOfOneChain() ? ColumnRole.IGNORE : figure.role()) {
            case EIRP, ERP, FIELD, PRINTED_EIRP, PRINTED_ERP ->
                eirpFromOthers(figure)
                        .flatMap(eirp -> DoubleStream.of(eirp, eirp * inputs.duty()))
                        .map(eirp -> asWritten(figure, eirp));
            case POWER_DENSITY -> densities(figure);
            case PRINTED_E_FIELD -> densities(figure).map(Arithmetic::voltsPerMetre);
            case PRINTED_H_FIELD -> {
                boolean flux = figure.amount().unit().dimension() == Dimension.FLUX_DENSITY;
                double scale = flux ? Quantities.MICROTESLA_PER_AMPERE_PER_METRE : 1;
                yield densities(figure).map(density -> voltsPerMetre(density) / FREE_SPACE_OHMS * scale);
            }
            case RATIO ->
                inputs.values(ColumnRole.LIMIT)
                        .flatMap(limit -> densities(figure).map(density -> density / limit));
            case TEST_VALUE -> testValues();
            case MAX_GAIN ->
                DoubleStream.concat(
                        inputs.values(ColumnRole.LIMIT)
                                .map(limit -> limit / levels.density(inputs.distance()) * levels.gain()),
                        inputs.all(ColumnRole.EIRP_CAP, ColumnRole.ERP_CAP).stream()
                                .mapToDouble(cap -> cap.value() / levels.conducted()));
            default -> DoubleStream.empty();
        };
        return values.filter(value -> value > 0 && Double.isFinite(value));
    }

    /** Returns the distance in cm that the figure's heading names, or NaN. */
    public static double namedDistance(ColumnFigure figure) {
        String at = figure.column().heading().at();
        try {
            return at.isEmpty() ? Double.NaN : Quantities.distance(at).centimetres();
        } catch (IllegalArgumentException unreadable) {
            return Double.NaN;
        }
    }

    /** Returns the intermediate EIRPs that labs also print: before the tolerance, or from the measured power. */
    private DoubleStream steps(ColumnFigure figure) {
        if (levels.isGainInferred()
                || !figure.role()
                        .isAnyOf(ColumnRole.EIRP, ColumnRole.ERP, ColumnRole.PRINTED_EIRP, ColumnRole.PRINTED_ERP)) {
            return DoubleStream.empty();
        }
        return inputs.values(ColumnRole.POWER)
                .flatMap(power -> Stream.concat(Stream.of(levels.gain()), levels.gains().stream())
                        .mapToDouble(gain -> power * gain / inputs.loss()))
                .flatMap(eirp -> DoubleStream.of(eirp, eirp * inputs.duty()))
                .map(eirp -> asWritten(figure, eirp));
    }

    private DoubleStream eirpFromOthers(ColumnFigure figure) {
        AntennaFeed radiated = levels.radiated();
        if (levels.feed() != null) {
            return levels.isGainInferred() ? DoubleStream.empty() : DoubleStream.of(levels.conductedEirp());
        }
        return radiated == null || radiated.top().equals(figure)
                ? DoubleStream.empty()
                : DoubleStream.of(radiated.total(), levels.milliwatts(radiated.top()));
    }

    private double asWritten(ColumnFigure figure, double eirp) {

        double ratio = eirp / levels.milliwatts(figure) / figure.spreadRatio();
        return figure.value() * (figure.role() == ColumnRole.FIELD ? Math.sqrt(ratio) : ratio);
    }

    /**
     * Returns the density at the distance in the figure's heading, or else at each distance in the row. All are tried
     * because a result computed at one distance does not rule out the others as separations.
     */
    private DoubleStream densities(ColumnFigure figure) {
        double named = namedDistance(figure);
        DoubleStream distances = Double.isNaN(named) ? inputs.values(ColumnRole.DISTANCE) : DoubleStream.of(named);
        return distances.map(levels::density);
    }

    private DoubleStream testValues() {
        double[] ends = range == null ? new double[0] : new double[] {range.lowMhz(), range.highMhz()};
        double millimetres = Math.max(NEAREST_MM, Unit.MILLIMETRE.fromBase(inputs.distance()));
        return DoubleStream.of(levels.conducted() * inputs.duty(), levels.averageEirp())
                .flatMap(power -> DoubleStream.of(power, Math.rint(power)))
                .flatMap(power -> DoubleStream.of(ends)
                        .map(mhz -> power / millimetres * Math.sqrt(Unit.GIGAHERTZ.fromBase(mhz))));
    }

    /**
     * Tells whether a distance is a computed safe distance. A round figure is taken as a chosen separation instead,
     * unless it follows from the printed limit and the row also states a separation.
     */
    private boolean isComputedDistance(ColumnFigure figure) {
        CellFigure printed = figure.amount();
        boolean round = printed.text().matches("\\D*(\\d*[05](\\.0*)?|\\d|0?\\.\\d0*) ?\\D*");
        if (!inputs.has(ColumnRole.LIMIT)) {
            double limit = levels.density(figure.value());
            return !round
                    && inputs.has(ColumnRole.DISTANCE)
                    && limit >= LOWEST_LIMIT
                    && limit <= HIGHEST_LIMIT
                    && figure.amount().text().contains(".");
        }
        DoubleStream shares = DoubleStream.concat(
                DoubleStream.of(1), inputs.values(ColumnRole.POWER).map(power -> power / levels.conducted()));
        return (!round || inputs.has(ColumnRole.DISTANCE))
                && shares.flatMap(share -> inputs.values(ColumnRole.LIMIT)
                                .map(limit -> Math.sqrt(share * levels.density(1) / limit)))
                        .anyMatch(distance -> printed.prints(distance) || printed.prints(distance + printed.step()));
    }

    private static double voltsPerMetre(double density) {
        return Math.sqrt(Unit.WATT_PER_M2.fromBase(density) * FREE_SPACE_OHMS);
    }
}
