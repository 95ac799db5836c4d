package rfcheck.device.table.choice;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.meaning.Series;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.Signals;
import rfcheck.device.table.vocabulary.Trait;
import rfcheck.quantity.Unit;

/**
 * The output of one row under one reading. Powers are in mW while transmitting, with the tolerance, before the loss.
 */
public final class RowLevels {
    private static final double DIPOLE = 1.64;

    /** A figure that exceeds the computed value by more than this factor differs by more than rounding. */
    static final double DISAGREES = 1.025;

    private final RowInputs inputs;
    private final Signals signals;
    private final @Nullable AntennaFeed feed;
    private final RowGain antennas;
    private final @Nullable AntennaFeed radiated;
    private double gain;
    private boolean gainInferred;

    /**
     * Computes a row.
     *
     * @param own how the antennas' signals relate according to the row's own text
     * @param common the same according to the titles and notes
     */
    RowLevels(List<Series> reading, int row, Signals own, Signals common) {
        inputs = new RowInputs(reading, row);
        signals = signals(own, common);
        antennas = new RowGain(inputs, signals);
        List<ColumnFigure> powers = inputs.all(ColumnRole.POWER);
        List<ColumnFigure> beams = inputs.all(ColumnRole.FIELD, ColumnRole.EIRP, ColumnRole.ERP);
        if (powers.isEmpty()) {
            feed = null;
            radiated = beams.isEmpty() ? null : radiatedOnly(beams);
            gain = antennas.onWhole();
            return;
        }
        AntennaFeed all = feedOf(powers);
        feed = antennas.applyTo(all, streamsOf(all));
        gain = antennas.onWhole();
        ColumnFigure beam = beams.stream()
                .filter(figure -> !Double.isNaN(asStated(figure)))
                .max(Comparator.comparingDouble(this::asStated))
                .orElse(null);
        if (beam != null && Double.isNaN(gain)) {
            gain = inferredGain(feed, beam);
            gainInferred = true;
        }
        boolean higher =
                beam != null && !gainInferred && asStated(beam) * unrounded(beam) > DISAGREES * conductedEirp();
        radiated = beam != null && higher ? new AntennaFeed(beam, List.of(asStated(beam)), List.of(), true) : null;
    }

    public RowInputs inputs() {
        return inputs;
    }

    /** Returns the conducted power; null if the row states none. */
    public @Nullable AntennaFeed feed() {
        return feed;
    }

    /**
     * Returns the stated EIRP if the row has no conducted power, or if it exceeds the computed EIRP; otherwise null.
     */
    public @Nullable AntennaFeed radiated() {
        return radiated;
    }

    /** Returns each antenna's gain; nothing if the row has only a directional gain, or none. */
    public List<Double> gains() {
        return antennas.ofEach();
    }

    public int streams() {
        return antennas.streams();
    }

    public Signals signals() {
        return signals;
    }

    /** Returns the gain that applies to the total power, or NaN. */
    public double gain() {
        return gain;
    }

    /** Returns the stated figure that the gain is mainly based on, or null. */
    public @Nullable ColumnFigure statedGain() {
        return antennas.stated();
    }

    /** Tells whether the row states no gain, so that the gain was derived from the power and a radiated figure. */
    public boolean isGainInferred() {
        return gainInferred;
    }

    /** Tells whether a column's radiated figure is used because it exceeds what the row's other figures give. */
    public boolean isRaisedBy(TableColumn column) {
        return radiated != null
                && radiated.top().column().equals(column)
                && inputs.all(ColumnRole.POWER, ColumnRole.FIELD, ColumnRole.EIRP, ColumnRole.ERP)
                                .size()
                        > 1;
    }

    public double conducted() {
        return feed == null ? Double.NaN : feed.total();
    }

    public double conductedEirp() {
        return conducted() * gain / inputs.loss();
    }

    public double eirp() {
        return radiated == null ? conductedEirp() : radiated.total();
    }

    public double averageEirp() {
        return eirp() * inputs.duty();
    }

    /** Returns the far-field power density in mW/cm2 at a distance in cm. */
    public double density(double distance) {
        return averageEirp() / (4 * Math.PI * distance * distance);
    }

    /** Returns an output figure in mW, without the tolerance. A field strength or ERP is converted to EIRP. */
    public double milliwatts(ColumnFigure output) {
        if (output.role() == ColumnRole.FIELD) {
            CellFigure site = inputs.siteOf(output);
            double volts = site == null ? Double.NaN : output.value() * Unit.METRE.fromBase(site.value());
            return Unit.WATT.toBase(volts * volts / 30);
        }
        return output.role().isAnyOf(ColumnRole.ERP, ColumnRole.PRINTED_ERP) ? output.value() * DIPOLE : output.value();
    }

    /** Returns the SAR of one role at the highest power, or NaN. */
    public double sar(ColumnRole role) {
        return new RowScaling(this).sar(role);
    }

    /**
     * Returns every quantity that a verdict can depend on, for comparing readings. The first is 1 / (distance + 1), so
     * that a higher value always means more exposure.
     */
    double[] measures() {
        double duty = inputs.duty();
        double eirp = Double.isNaN(eirp()) && feed != null ? Double.POSITIVE_INFINITY : averageEirp();
        double conducted = RowScaling.higher(conducted(), eirp() / (Double.isNaN(gain) ? 1 : gain)) * duty;
        double[] measures = {
            1 / (inputs.distance() + 1),
            eirp,
            conducted,
            sar(ColumnRole.SAR),
            sar(ColumnRole.SAR_1G),
            sar(ColumnRole.SAR_10G),
            inputs.highest(ColumnRole.MEASURED_POWER_DENSITY, 0),
            inputs.highest(ColumnRole.APD, 0),
            Math.pow(inputs.highest(ColumnRole.E_FIELD, 0), 2),
            Math.pow(inputs.highest(ColumnRole.H_FIELD, 0), 2)
        };
        for (int i = 0; i < measures.length; i++) {
            measures[i] = Double.isNaN(measures[i]) ? 0 : measures[i];
        }
        return measures;
    }

    /** Finds how the signals relate: from the row's own text, else the columns' meanings, else the titles and notes. */
    private Signals signals(Signals own, Signals common) {
        for (Series series : own == Signals.UNSTATED ? inputs.reading() : List.<Series>of()) {
            if (series.has(Trait.CORRELATED)) {
                return Signals.CORRELATED;
            } else if (series.has(Trait.UNCORRELATED)) {
                return Signals.UNCORRELATED;
            } else if (series.has(Trait.ONE_AT_A_TIME)) {
                return Signals.ONE_AT_A_TIME;
            }
        }
        return own == Signals.UNSTATED ? common : own;
    }

    private AntennaFeed feedOf(List<ColumnFigure> outputs) {
        boolean split = outputs.stream().anyMatch(ColumnFigure::isSplit);
        int stated = (int) inputs.highest(ColumnRole.ANTENNAS, 0);
        int byGains = split || stated > 0 || outputs.get(0).role() != ColumnRole.POWER
                ? 1
                : antennas.chainGains().size();
        int count = Math.max(
                Math.max(stated, byGains), Math.max(1, split ? 1 : (int) inputs.highest(ColumnRole.STREAMS, 1)));
        boolean each = inputs.reading().stream()
                .anyMatch(series -> series.has(Trait.EACH) && !series.role().isOutput());
        return AntennaFeed.of(outputs, this::level, count, each);
    }

    private int streamsOf(AntennaFeed all) {
        int count = all.powers().size();
        return Math.min(count, (int) inputs.highest(ColumnRole.STREAMS, signals == Signals.CORRELATED ? 1 : count));
    }

    private AntennaFeed radiatedOnly(List<ColumnFigure> beams) {
        ColumnRole first = beams.get(0).role();
        double least = beams.stream()
                .filter(beam -> beam.role() == first)
                .mapToDouble(this::level)
                .max()
                .orElseThrow();
        AntennaFeed all = feedOf(beams.stream()
                .filter(beam -> beam.role() == first || level(beam) * unrounded(beam) > DISAGREES * least)
                .toList());
        if (all.powers().isEmpty()) {
            return new AntennaFeed(beams.get(0), List.of(Double.NaN), List.of(), true);
        }
        List<Double> isotropic = Collections.nCopies(all.powers().size(), 1.0);
        if (signals == Signals.ONE_AT_A_TIME) {
            return all.strongest(isotropic);
        }
        // Array gain is added only to EIRPs given per antenna; a total EIRP already includes it.
        double array = all.splitKnown() ? all.directionalGain(isotropic, streamsOf(all)) : 1;
        return new AntennaFeed(
                all.top(), List.of(all.total() * array * inputs.product(ColumnRole.ARRAY_GAIN)), List.of(), true);
    }

    /**
     * Returns the least fraction of a figure that its value before rounding can be. A tune-up figure in decibels is
     * taken as exact.
     */
    private static double unrounded(ColumnFigure beam) {
        boolean rated = beam.says(Cue.TUNE_UP, Cue.TARGET) && beam.isInDecibels();
        return rated ? 1 : beam.amount().excessOver(beam.value());
    }

    /**
     * Derives the gain from a radiated figure. Unless that figure includes the tolerance, it is assumed to belong to
     * the row's lowest power, so the EIRP is scaled up to the highest power.
     */
    private double inferredGain(AntennaFeed power, ColumnFigure beam) {
        double headroom = beam.has(Trait.WITH_TOLERANCE) || beam.spread() != null
                ? 1
                : level(power.top())
                        / inputs.all(ColumnRole.POWER).stream()
                                .filter(figure -> figure.equals(power.top())
                                        || power.powers().size() == 1)
                                .mapToDouble(this::whileOn)
                                .min()
                                .orElseThrow();
        return asStated(beam) * Math.max(1, headroom) * inputs.loss() / power.total();
    }

    private double level(ColumnFigure output) {
        CellFigure tolerance = inputs.toleranceOf(output);
        boolean included = output.has(Trait.WITH_TOLERANCE) && output.spread() == null;
        return whileOn(output)
                * (tolerance == null || included ? 1 : tolerance.value())
                * (output.has(Trait.CORRECTED) ? 1 : inputs.product(ColumnRole.CORRECTION));
    }

    /**
     * Returns a radiated figure with only its own ± added. In a row with a conducted power it is the lab's final
     * result, so the row's tolerance and corrections are not added again.
     */
    private double asStated(ColumnFigure beam) {
        return whileOn(beam) * beam.spreadRatio();
    }

    private double whileOn(ColumnFigure output) {
        boolean afterLoss = output.has(Trait.NET)
                && inputs.all(ColumnRole.GAIN, ColumnRole.DIRECTIONAL_GAIN).stream()
                        .noneMatch(figure -> figure.has(Trait.NET));
        return milliwatts(output)
                / (output.has(Trait.TIME_AVERAGED) ? inputs.duty() : 1)
                * (afterLoss ? inputs.loss() : 1);
    }
}
