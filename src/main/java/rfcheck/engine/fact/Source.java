package rfcheck.engine.fact;

import java.time.LocalDate;
import java.util.List;
import rfcheck.device.Device;
import rfcheck.device.Exposure;
import rfcheck.device.Reflection;
import rfcheck.device.Transmitter;
import rfcheck.finding.Emission;
import rfcheck.finding.Headroom;
import rfcheck.finding.Step;
import rfcheck.quantity.Density;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Gain;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Sar;
import rfcheck.quantity.Stated;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Interval;
import rfcheck.source.BadInputException;

/** A transmitter as the rules see it. Powers are time-averaged and include the tune-up tolerance. */
public final class Source {
    final Transmitter transmitter;
    final Exposure tier;
    final LocalDate date;

    private final Stated<Reflection> reflection;
    private final Radiation radiation;
    private final Figure density;

    Source(Transmitter transmitter, Device device, LocalDate date) {
        this.transmitter = transmitter;
        this.tier = device.exposure().value();
        this.reflection = device.reflection();
        this.date = date;
        this.radiation = Radiation.of(transmitter);
        this.density = farField("power density", eirp());
        for (Figure figure : List.of(power(), eirp(), density())) {
            if (figure.known() && !(Double.isFinite(figure.value) && figure.value > 0)) {
                throw new BadInputException(
                        transmitter.position(),
                        "the " + figure.name + " of '" + id()
                                + "' is beyond what can be computed; check its power, gain and distance");
            }
        }
    }

    public String id() {
        return transmitter.id();
    }

    /** Returns "general" or "occupational". */
    public String exposure() {
        return tier.label();
    }

    /** Returns "trunk", "head", "limb" or "implant". */
    public String body() {
        return transmitter.body().value().label();
    }

    /** Returns the conducted power; not known if the file gives a radiated figure and no gain. */
    public Figure power() {
        return radiation.conducted();
    }

    public Figure eirp() {
        return radiation.eirp();
    }

    public Figure erp() {
        Figure eirp = eirp();
        double erp = eirp.value / Gain.DIPOLE;
        Step step = Step.whenRead(() -> Step.of(
                "ERP = EIRP / " + Gain.DIPOLE + " = " + Radiation.mw(eirp.value) + " / " + Gain.DIPOLE + " = "
                        + Radiation.mw(erp),
                eirp.step));
        return Figure.of("ERP", Dimension.POWER, erp, step);
    }

    /** Returns the power density by the far-field formula. */
    public Figure density() {
        return density;
    }

    /** Returns the far-field power density while the transmitter is on, with no duty factor. */
    public Figure peakDensity() {
        double peak = eirp().value / transmitter.duty().value().fraction();
        Step step = Step.whenRead(() -> Step.of("EIRP while on = EIRP / duty = " + Radiation.mw(peak), eirp().step));
        return farField("peak power density", Figure.of("peak EIRP", Dimension.POWER, peak, step));
    }

    public Figure measuredDensity() {
        Stated<Density> measured = transmitter.powerDensity();
        String name = "measured power density";
        return measured == null
                ? Figure.unknown(name, Dimension.DENSITY, "needs a measured 'power_density'")
                : Figure.of(
                        name,
                        Dimension.DENSITY,
                        measured.value().milliwattsPerCm2(),
                        Radiation.input("power_density", measured));
    }

    public Figure sar() {
        Stated<Sar> sar = transmitter.sar();
        return sar == null
                ? Figure.unknown("reported SAR", Dimension.SAR, "needs a reported 'sar'")
                : Figure.of("reported SAR", Dimension.SAR, sar.value().wattsPerKg(), Radiation.input("sar", sar));
    }

    public boolean hasSar() {
        return transmitter.sar() != null;
    }

    public boolean hasMeasuredDensity() {
        return transmitter.powerDensity() != null;
    }

    public boolean isCloserThan(Clause distance) {
        return Numbers.below(distanceCm(), distance.value(Dimension.DISTANCE));
    }

    public boolean isExactlyAt(Clause distance) {
        return Numbers.same(distanceCm(), distance.value(Dimension.DISTANCE));
    }

    /** Tells whether the distance is under λ/2π at any of its frequencies. */
    public boolean inNearField() {
        return Numbers.below(distanceCm(), range().nearFieldEdge().centimetres());
    }

    /** Tells whether all its frequencies are above a constant. */
    public boolean isAbove(Clause frequency) {
        return Numbers.below(frequency.value(Dimension.FREQUENCY), range().lowMhz());
    }

    /** Tells whether any of its frequencies is above a constant. */
    public boolean reachesAbove(Clause frequency) {
        return Numbers.below(frequency.value(Dimension.FREQUENCY), range().highMhz());
    }

    /** Tells whether any of its frequencies is one that a statement or a table bears on. */
    public boolean touches(Clause clause) {
        for (Interval stretch : clause.frequencies()) {
            if (stretch.overlaps(range().lowMhz(), range().highMhz())) {
                return true;
            }
        }
        return false;
    }

    public String distanceText() {
        return Numbers.show(distanceCm(), 6) + " cm";
    }

    public String frequencyText() {
        return range().toString();
    }

    /** Returns λ/2π with its unit. */
    public String nearFieldText() {
        return range().nearFieldEdge().toString();
    }

    FrequencyRange range() {
        return transmitter.frequency().value();
    }

    double distanceCm() {
        return transmitter.distance().value().centimetres();
    }

    Emission emission() {
        return new Emission(
                range(),
                distanceCm(),
                power().valueIfKnown(),
                eirp().value,
                erp().value,
                density().valueIfKnown());
    }

    Headroom headroom(double ratio) {
        Double maxGain = power().known()
                ? Double.valueOf(Unit.DBI.fromBase(
                        eirp().value * transmitter.loss().value().linear() / power().value / ratio))
                : null;
        return new Headroom(
                distanceCm() * Math.sqrt(ratio),
                maxGain,
                Unit.DBM.fromBase(radiation.statedMw() / ratio),
                radiation.statedAs());
    }

    private Figure farField(String name, Figure eirp) {
        double d = distanceCm();
        if (d == 0) {
            return Figure.unknown(name, Dimension.DENSITY, "needs a distance above zero");
        }
        double factor = reflection.value().factor();
        double density = factor * eirp.value / (4 * Math.PI * d * d);
        Step step = Step.whenRead(() -> Step.of(
                "S = reflection x EIRP / (4 pi d^2) = " + Numbers.exact(factor) + " x " + Radiation.mw(eirp.value)
                        + " / (4 pi (" + distanceText() + ")^2) = " + Unit.MILLIWATT_PER_CM2.show(density),
                eirp.step,
                Radiation.input("distance", transmitter.distance()),
                Radiation.input("reflection", reflection)));
        return new Figure(name, Dimension.DENSITY, density, Figure.Origin.FAR_FIELD, Basis.OFFICIAL, step);
    }
}
