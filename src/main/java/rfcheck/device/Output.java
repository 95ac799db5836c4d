package rfcheck.device;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.quantity.FieldStrength;
import rfcheck.quantity.Gain;
import rfcheck.quantity.Power;
import rfcheck.quantity.Stated;

/** What a transmitter puts out, in whichever form its file states it, before tolerance and duty. */
public sealed interface Output {
    /** One antenna and the power fed to it. {@code antenna} may be empty. */
    record Chain(String antenna, Stated<Power> power, Stated<Gain> gain) {}

    /** Conducted power into one antenna. */
    record Conducted(Stated<Power> power, Stated<Gain> gain) implements Output {}

    /** Conducted power into several antennas. */
    record Chains(List<Chain> chains, boolean correlated) implements Output {
        public Chains {
            chains = List.copyOf(chains);
        }
    }

    /** Radiated power over an isotropic antenna. The gain, if known, yields the conducted power. */
    record Eirp(Stated<Power> eirp, @Nullable Stated<Gain> gain) implements Output {}

    /** Radiated power over a dipole. */
    record Erp(Stated<Power> erp, @Nullable Stated<Gain> gain) implements Output {}

    /** A measured field strength. */
    record Field(Stated<FieldStrength> field, @Nullable Stated<Gain> gain) implements Output {}

    /** Conducted power into each antenna, whose gain is not stated. */
    record NoGain(List<Stated<Power>> powers) implements Output {
        public NoGain {
            powers = List.copyOf(powers);
        }
    }

    /** Equal antennas, each with this power and gain, that carry a number of independent streams. */
    record Array(Stated<Power> power, Stated<Gain> gain, int antennas, int streams) implements Output {
        /** Returns the gain on the power of all antennas together: one antenna's, plus 10 log(antennas / streams). */
        public Gain directionalGain() {
            return new Gain(gain.value().dbi() + 10 * StrictMath.log10((double) antennas / streams));
        }
    }

    /** Conducted power into each antenna, and the stated directional gain, which applies to their sum. */
    record Directional(List<Stated<Power>> powers, Stated<Gain> gain) implements Output {
        public Directional {
            powers = List.copyOf(powers);
        }
    }

    /** Nothing: the transmitter is known only by the fields measured at its distance. */
    record None() implements Output {}
}
