package rfcheck.engine.calc;

import java.util.List;
import java.util.Objects;
import rfcheck.device.Reflection;
import rfcheck.device.Transmitter;
import rfcheck.device.dish.Dish;
import rfcheck.finding.Step;
import rfcheck.finding.detail.DishRegions;
import rfcheck.finding.detail.DishRegions.Region;
import rfcheck.finding.detail.DishRegions.Zone;
import rfcheck.finding.detail.Role;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Stated;
import rfcheck.quantity.Unit;

/**
 * The power density along the axis of a round reflector. It is level in the near field, falls with the distance in the
 * transition region, and steps up to the far-field formula where the far field starts.
 */
public final class Aperture {
    private static final double FAR_FIELD_START = 0.6;

    /** 20 dBi as a factor. From this gain up, an antenna is treated as large compared with its wavelength. */
    private static final double HIGH_GAIN = 100;

    private final Transmitter transmitter;
    private final Dish dish;
    private final Amount eirp;
    private final Stated<Reflection> reflection;
    private final double diameterCm;
    private final double feedMw;
    /** Each formula rises or falls with frequency, so the worst density at any distance is at an end of the range. */
    private final List<Beam> ends;

    /** Requires a transmitter that has a dish, which implies that it has a gain. */
    public Aperture(Transmitter tx, Radiation radiation, Stated<Reflection> reflection) {
        this.transmitter = tx;
        this.dish = Objects.requireNonNull(tx.dish());
        this.eirp = radiation.eirp();
        this.reflection = reflection;
        this.diameterCm = dish.diameter().value().centimetres();
        this.feedMw = feedMw(tx, radiation);
        FrequencyRange range = tx.frequency().value();
        this.ends = List.of(new Beam(range.lowMhz()), new Beam(range.highMhz()));
    }

    /**
     * Returns where the far field of a dish or high-gain antenna starts; 0 for any other antenna. It uses the stated
     * diameter, or else the smallest diameter that can give the antenna's gain.
     */
    public static double farFieldStartCm(Transmitter tx, Radiation radiation) {
        double wavelength = FrequencyRange.wavelengthCm(tx.frequency().value().highMhz());
        Dish dish = tx.dish();
        if (dish != null) {
            return FAR_FIELD_START * square(dish.diameter().value().centimetres()) / wavelength;
        }
        double gain = radiation.eirp().value() / feedMw(tx, radiation);
        return Numbers.atMost(HIGH_GAIN, gain) ? FAR_FIELD_START * gain * wavelength / square(Math.PI) : 0;
    }

    /** Returns the greatest density at the transmitter's distance or beyond it. */
    public Amount density() {
        Beam beam = worstBeam();
        double density = beam.from(distanceCm());
        return Amount.of(
                "power density",
                Dimension.DENSITY,
                density,
                Role.Origin.FAR_FIELD,
                Step.whenRead(() -> step(beam, density)));
    }

    /** Returns the distance beyond which the density stays within a limit; 0 if the beam is within it everywhere. */
    public double clearanceCm(double limit) {
        return Math.max(ends.get(0).clearanceCm(limit), ends.get(1).clearanceCm(limit));
    }

    /** Returns the efficiency that the gain implies. */
    public double impliedEfficiency() {
        return worstBeam().impliedEfficiency;
    }

    public DishRegions regions() {
        Beam beam = worstBeam();
        double area = Math.PI * square(diameterCm) / 4;
        return new DishRegions(
                beam.megahertz,
                feedMw,
                beam.efficiency,
                List.of(
                        new Region(Zone.SURFACE, 0, 0, 4 * feedMw / area, "4 P / A"),
                        new Region(Zone.NEAR_FIELD, 0, beam.nearEndCm, beam.near, "16 eta P / (pi D^2)"),
                        new Region(Zone.TRANSITION, beam.nearEndCm, beam.farStartCm, beam.near, "Snf Rnf / R"),
                        new Region(
                                Zone.FAR_FIELD,
                                beam.farStartCm,
                                Double.POSITIVE_INFINITY,
                                beam.far(beam.farStartCm),
                                "P G / (4 pi R^2)")));
    }

    private Beam worstBeam() {
        return ends.get(ends.get(1).from(distanceCm()) > ends.get(0).from(distanceCm()) ? 1 : 0);
    }

    private double distanceCm() {
        return transmitter.distance().value().centimetres();
    }

    private Step step(Beam beam, double density) {
        Unit unit = Unit.MILLIWATT_PER_CM2;
        Stated<Double> stated = dish.efficiency();
        Step efficiency = stated != null
                ? Radiation.input("efficiency", stated)
                : Step.of("eta = G lambda^2 / (pi D)^2 = " + Numbers.show(beam.efficiency));
        String formula = distanceCm() >= beam.farStartCm
                ? "in the far field, reflection x EIRP / (4 pi d^2)"
                : density == beam.far(beam.farStartCm)
                        ? "further out, where the far field starts, Sff"
                        : distanceCm() <= beam.nearEndCm
                                ? "in the near field, Snf"
                                : "in the transition region, Snf x Rnf / d";
        return Step.of(
                "S " + formula + " = " + unit.show(density),
                Step.of(
                        "Snf = reflection x 16 eta P / (pi D^2) = " + unit.show(beam.near) + ", with P = "
                                + Radiation.mw(feedMw) + " into the antenna",
                        efficiency,
                        Radiation.input("diameter", dish.diameter())),
                Step.of("Rnf = D^2 / (4 lambda) = " + Radiation.cm(beam.nearEndCm) + " at "
                        + Numbers.show(beam.megahertz, 6) + " MHz"),
                Step.of("Rff = " + FAR_FIELD_START + " D^2 / lambda = " + Radiation.cm(beam.farStartCm)),
                Step.of(
                        "Sff = reflection x EIRP / (4 pi Rff^2) = " + unit.show(beam.far(beam.farStartCm)),
                        eirp.step()),
                Radiation.input("distance", transmitter.distance()),
                Radiation.input("reflection", reflection));
    }

    private static double feedMw(Transmitter tx, Radiation radiation) {
        return radiation.conducted().value() / tx.loss().value().linear();
    }

    private static double square(double value) {
        return value * value;
    }

    /** The beam at one frequency. */
    private final class Beam {
        final double megahertz;
        final double impliedEfficiency;
        final double efficiency;
        final double nearEndCm;
        final double farStartCm;
        final double near;

        Beam(double megahertz) {
            double wavelength = FrequencyRange.wavelengthCm(megahertz);
            Stated<Double> stated = dish.efficiency();
            this.megahertz = megahertz;
            this.impliedEfficiency = eirp.value() / feedMw * square(wavelength / (Math.PI * diameterCm));
            this.efficiency = stated == null ? impliedEfficiency : stated.value();
            this.nearEndCm = square(diameterCm) / (4 * wavelength);
            this.farStartCm = FAR_FIELD_START * square(diameterCm) / wavelength;
            this.near = reflection.value().factor() * 16 * efficiency * feedMw / (Math.PI * square(diameterCm));
        }

        double far(double centimetres) {
            return reflection.value().factor() * eirp.value() / (4 * Math.PI * square(centimetres));
        }

        /** Returns the greatest density at a distance or beyond it. */
        double from(double centimetres) {
            return centimetres >= farStartCm
                    ? far(centimetres)
                    : Math.max(near * nearEndCm / Math.max(centimetres, nearEndCm), far(farStartCm));
        }

        double clearanceCm(double limit) {
            if (far(farStartCm) > limit) {
                return farStartCm * Math.sqrt(far(farStartCm) / limit);
            }
            return near > limit ? Math.min(near * nearEndCm / limit, farStartCm) : 0;
        }
    }
}
