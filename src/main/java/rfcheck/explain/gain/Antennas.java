package rfcheck.explain.gain;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Output;
import rfcheck.device.Transmitter;
import rfcheck.quantity.Gain;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Power;
import rfcheck.quantity.Stated;

/** Puts other antennas on a transmitter, and keeps its conducted power. */
public final class Antennas {
    private Antennas() {}

    /** Returns nothing if the conducted power is unknown. */
    public static Optional<Transmitter> withGain(Transmitter tx, double dbi) {
        return Optional.ofNullable(output(tx, Stated.byDefault(new Gain(dbi), Numbers.exact(dbi) + " dBi")))
                .map(tx::withOutput);
    }

    /** Says what the gain of {@link #withGain} is the gain of, where there are several antennas; else empty. */
    static String meaning(Transmitter tx) {
        Output output = tx.output();
        if (output instanceof Output.Chains || output instanceof Output.Array) {
            return "each antenna";
        }
        boolean several = output instanceof Output.NoGain none && none.powers().size() > 1;
        return several || output instanceof Output.Directional ? "directional" : "";
    }

    private static @Nullable Output output(Transmitter tx, Stated<Gain> gain) {
        Output output = tx.output();
        if (output instanceof Output.Conducted one) {
            return new Output.Conducted(one.power(), gain);
        }
        if (output instanceof Output.NoGain none) {
            return new Output.Directional(none.powers(), gain);
        }
        if (output instanceof Output.Directional several) {
            return new Output.Directional(several.powers(), gain);
        }
        if (output instanceof Output.Array array) {
            return new Output.Array(array.power(), gain, array.antennas(), array.streams());
        }
        if (output instanceof Output.Chains several) {
            return new Output.Chains(
                    several.chains().stream()
                            .map(chain -> new Output.Chain(chain.antenna(), chain.power(), gain))
                            .toList(),
                    several.correlated());
        }
        if (output instanceof Output.Eirp radiated) {
            return conducted(tx, radiated.eirp().value().milliwatts(), radiated.gain(), gain);
        }
        if (output instanceof Output.Erp radiated) {
            return conducted(tx, radiated.erp().value().milliwatts() * Gain.DIPOLE, radiated.gain(), gain);
        }
        return output instanceof Output.Field measured
                ? conducted(tx, measured.field().value().eirp().milliwatts(), measured.gain(), gain)
                : null;
    }

    private static @Nullable Output conducted(
            Transmitter tx, double eirpMw, @Nullable Stated<Gain> present, Stated<Gain> gain) {
        if (present == null) {
            return null;
        }
        Power power =
                new Power(eirpMw / present.value().linear() * tx.loss().value().linear());
        return new Output.Conducted(Stated.byDefault(power, "from the radiated figure"), gain);
    }
}
