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
}
