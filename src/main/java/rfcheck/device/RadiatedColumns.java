package rfcheck.device;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import rfcheck.quantity.Numbers;
import rfcheck.source.Problems;

/** Warns when a table's EIRP or ERP column disagrees with its power and gain, the sign of a column misread or missing. */
final class RadiatedColumns {
    private static final double DIPOLE = 1.64;
    private static final double SLACK = 0.001;

    private RadiatedColumns() {}

    static void check(List<Transmitter> transmitters, List<SimultaneousSet> sets, Problems warnings) {
        Map<String, Double> peaks = new HashMap<>();
        for (Transmitter transmitter : transmitters) {
            peakEirp(transmitter).ifPresent(peak -> {
                peaks.put(transmitter.id(), peak);
                if (transmitter.output() instanceof Output.Conducted) {
                    check(transmitter, peak, warnings);
                }
            });
        }
        sets.stream()
                .filter(set -> peaks.keySet().containsAll(set.members()))
                .forEach(set -> check(
                        set, set.members().stream().mapToDouble(peaks::get).sum(), warnings));
    }

    private static OptionalDouble peakEirp(Transmitter transmitter) {
        double tolerance = transmitter.tolerance().value().linear();
        if (transmitter.output() instanceof Output.Conducted conducted) {
            return OptionalDouble.of(conducted.power().value().milliwatts()
                    * tolerance
                    * conducted.gain().value().linear()
                    / transmitter.loss().value().linear());
        }
        return transmitter.output() instanceof Output.Eirp radiated
                ? OptionalDouble.of(radiated.eirp().value().milliwatts() * tolerance)
                : OptionalDouble.empty();
    }

    /** A total above the sum of its rows points to beamforming, or to a row that is missing. */
    private static void check(SimultaneousSet set, double sum, Problems warnings) {
        for (Claim claim : set.claims()) {
            if (claim.kind() == Claim.Kind.EIRP
                    && !claim.position().cell().isEmpty()
                    && claim.unit().toBase(claim.value()) > sum
                    && differs(claim, sum)) {
                warnings.add(
                        claim.position(),
                        "the combined EIRP of " + claim.text() + " is above the "
                                + claim.unit().show(claim.unit().fromBase(sum))
                                + " that its rows add up to; if their signals are correlated, import the table and list them as chains");
            }
        }
    }

    private static void check(Transmitter transmitter, double peak, Problems warnings) {
        for (Claim claim : transmitter.claims()) {
            boolean radiated = claim.kind() == Claim.Kind.EIRP || claim.kind() == Claim.Kind.ERP;
            double burst = claim.kind() == Claim.Kind.ERP ? peak / DIPOLE : peak;
            double averaged = burst * transmitter.duty().value().fraction();
            if (radiated && !claim.position().cell().isEmpty() && differs(claim, burst) && differs(claim, averaged)) {
                warnings.add(
                        claim.position(),
                        "the " + claim.kind() + " of " + claim.text() + " disagrees with the "
                                + claim.unit().show(claim.unit().fromBase(averaged)) + " that the power and gain of '"
                                + transmitter.id() + "' give; the check uses power and gain");
            }
        }
    }

    private static boolean differs(Claim claim, double milliwatts) {
        return Numbers.below(
                        claim.lastDigit(), Math.abs(claim.value() - claim.unit().fromBase(milliwatts)))
                && Math.abs(claim.unit().toBase(claim.value()) / milliwatts - 1) > SLACK;
    }
}
