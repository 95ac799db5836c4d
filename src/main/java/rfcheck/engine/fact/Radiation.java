package rfcheck.engine.fact;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Output;
import rfcheck.device.Transmitter;
import rfcheck.finding.Step;
import rfcheck.quantity.Decibels;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.FieldStrength;
import rfcheck.quantity.Gain;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Power;
import rfcheck.quantity.Stated;
import rfcheck.quantity.Unit;

/**
 * A transmitter's time-averaged conducted and radiated power, from whichever form its file states.
 *
 * @param statedMw the power as the file gives it, before tolerance and duty
 * @param statedAs what that power is
 */
record Radiation(Figure conducted, Figure eirp, double statedMw, String statedAs) {
    private static final String CONDUCTED = "conducted power";

    static Radiation of(Transmitter tx) {
        Output output = tx.output();
        if (output instanceof Output.Conducted one) {
            return fromConducted(tx, one.power(), one.gain());
        }
        if (output instanceof Output.Chains chains) {
            return fromChains(tx, chains);
        }
        if (output instanceof Output.Eirp radiated) {
            double mw = radiated.eirp().value().milliwatts();
            return fromRadiated(tx, mw, input("eirp", radiated.eirp()), radiated.gain(), mw, "EIRP");
        }
        if (output instanceof Output.Erp radiated) {
            double erp = radiated.erp().value().milliwatts();
            double mw = erp * Gain.DIPOLE;
            Step step = Step.whenRead(() -> Step.of(
                    "ERP x " + Gain.DIPOLE + " = " + mw(erp) + " x " + Gain.DIPOLE + " = " + mw(mw),
                    input("erp", radiated.erp())));
            return fromRadiated(tx, mw, step, radiated.gain(), erp, "ERP");
        }
        Output.Field measured = (Output.Field) output;
        FieldStrength field = measured.field().value();
        double mw = field.eirp().milliwatts();
        String numbers = Unit.VOLT_PER_METRE.show(field.voltsPerMetre()) + " x "
                + Unit.METRE.show(Unit.METRE.fromBase(field.measuredAt().centimetres()));
        Step step = Step.of("(E x d)^2 / 30 = (" + numbers + ")^2 / 30 = " + mw(mw), input("field", measured.field()));
        return fromRadiated(tx, mw, step, measured.gain(), mw, "EIRP");
    }

    static Step input(String key, Stated<?> stated) {
        return Step.whenRead(() ->
                Step.at(stated.position(), key + ": " + stated.text() + (stated.isDefault() ? " (default)" : "")));
    }

    private static Radiation fromConducted(Transmitter tx, Stated<Power> power, Stated<Gain> gain) {
        double stated = power.value().milliwatts();
        Figure conducted = averaged(tx, CONDUCTED, "P = (power", stated, input("power", power));
        double eirp =
                conducted.value * gain.value().linear() / tx.loss().value().linear();
        Step step = Step.whenRead(() -> Step.of(
                "EIRP = P + gain - loss = " + dbm(conducted.value) + " + " + dbi(gain) + " - " + db(tx.loss()) + " = "
                        + dbm(eirp) + " = " + mw(eirp),
                conducted.step,
                input("gain", gain),
                input("loss", tx.loss())));
        return new Radiation(conducted, power("EIRP", eirp, step), stated, "conducted");
    }

    private static Radiation fromChains(Transmitter tx, Output.Chains output) {
        List<Radiation> chains = output.chains().stream()
                .map(chain -> fromConducted(tx, chain.power(), chain.gain()))
                .toList();
        List<Figure> powers = chains.stream().map(Radiation::conducted).toList();
        List<Figure> eirps = chains.stream().map(Radiation::eirp).toList();
        double conducted = powers.stream().mapToDouble(figure -> figure.value).sum();
        double eirp;
        String formula;
        if (output.correlated()) {
            double amplitude = eirps.stream()
                    .mapToDouble(figure -> Math.sqrt(figure.value))
                    .sum();
            eirp = amplitude * amplitude;
            formula = "EIRP of correlated chains = (" + joined(eirps, "sqrt ") + ")^2";
        } else {
            eirp = eirps.stream().mapToDouble(figure -> figure.value).sum();
            formula = "EIRP of uncorrelated chains = " + joined(eirps, "");
        }
        return new Radiation(
                power(
                        CONDUCTED,
                        conducted,
                        Step.of("P of all chains = " + joined(powers, "") + " = " + mw(conducted), steps(powers))),
                power("EIRP", eirp, Step.of(formula + " = " + mw(eirp), steps(eirps))),
                chains.stream().mapToDouble(Radiation::statedMw).sum(),
                "total conducted");
    }

    private static Radiation fromRadiated(
            Transmitter tx, double eirpMw, Step origin, @Nullable Stated<Gain> gain, double statedMw, String statedAs) {
        Figure eirp = averaged(tx, "EIRP", "EIRP = (stated EIRP", eirpMw, origin);
        if (gain == null) {
            String need = "needs the conducted power; add 'gain' so that it follows from the radiated figure";
            return new Radiation(Figure.unknown(CONDUCTED, Dimension.POWER, need), eirp, statedMw, statedAs);
        }
        double conducted =
                eirp.value / gain.value().linear() * tx.loss().value().linear();
        Step step = Step.whenRead(() -> Step.of(
                "P = EIRP - gain + loss = " + dbm(eirp.value) + " - " + dbi(gain) + " + " + db(tx.loss()) + " = "
                        + mw(conducted),
                eirp.step,
                input("gain", gain),
                input("loss", tx.loss())));
        return new Radiation(power(CONDUCTED, conducted, step), eirp, statedMw, statedAs);
    }

    private static Figure averaged(Transmitter tx, String name, String formulaStart, double milliwatts, Step origin) {
        double duty = tx.duty().value().fraction();
        double averaged = milliwatts * tx.tolerance().value().linear() * duty;
        Step step = Step.whenRead(() -> Step.of(
                formulaStart + " + tolerance) x duty = (" + dbm(milliwatts) + " + " + db(tx.tolerance()) + ") x "
                        + Unit.PERCENT.show(duty * 100) + " = " + mw(averaged),
                origin,
                input("tolerance", tx.tolerance()),
                input("duty", tx.duty())));
        return power(name, averaged, step);
    }

    private static Figure power(String name, double milliwatts, Step step) {
        return Figure.of(name, Dimension.POWER, milliwatts, step);
    }

    private static String joined(List<Figure> figures, String prefix) {
        return figures.stream().map(figure -> prefix + mw(figure.value)).collect(Collectors.joining(" + "));
    }

    private static List<Step> steps(List<Figure> figures) {
        return figures.stream().map(figure -> figure.step).toList();
    }

    static String mw(double milliwatts) {
        return Numbers.show(milliwatts, 5) + " mW";
    }

    private static String dbm(double milliwatts) {
        return Numbers.fixed(Unit.DBM.fromBase(milliwatts), 2) + " dBm";
    }

    private static String dbi(Stated<Gain> gain) {
        String text = Unit.DBI.show(gain.value().dbi());
        return gain.value().dbi() < 0 ? "(" + text + ")" : text;
    }

    private static String db(Stated<Decibels> decibels) {
        return Unit.DECIBEL.show(decibels.value().db());
    }
}
