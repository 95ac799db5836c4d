package rfcheck.device.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import rfcheck.device.Claim;
import rfcheck.device.Output;
import rfcheck.device.SimultaneousSet;
import rfcheck.device.Transmitter;
import rfcheck.quantity.Numbers;
import rfcheck.source.Problems;

/** Warns when a table's EIRP or ERP column disagrees with the output that is checked, the sign of a column misread or missing. */
final class RadiatedColumns {
    private static final double DIPOLE = 1.64;
    private static final double SLACK = 0.001;

    /** Reports turn dBuV/m at 3 m into dBm with 95.2 or 95.3 dB, for 95.23. */
    private static final double FIELD_SLACK = 0.02;

    private RadiatedColumns() {}

    static void check(List<Transmitter> transmitters, List<SimultaneousSet> sets, Problems warnings) {
        Map<String, Double> peaks = new HashMap<>();
        for (Transmitter transmitter : transmitters) {
            peakEirp(transmitter).ifPresent(peak -> {
                peaks.put(transmitter.id(), peak);
                check(transmitter, peak, warnings);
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
        if (transmitter.output() instanceof Output.Field measured) {
            return OptionalDouble.of(measured.field().value().eirp().milliwatts() * tolerance);
        }
        if (transmitter.output() instanceof Output.Erp overDipole) {
            return OptionalDouble.of(overDipole.erp().value().milliwatts() * DIPOLE * tolerance);
        }
        return transmitter.output() instanceof Output.Eirp radiated
                ? OptionalDouble.of(radiated.eirp().value().milliwatts() * tolerance)
                : OptionalDouble.empty();
    }

    /** A total above the sum of its rows points to beamforming, or to a row that is missing. */
    private static void check(SimultaneousSet set, double sum, Problems warnings) {
        for (Claim claim : set.claims()) {
            double total = asClaimed(claim, sum);
            if (isRadiatedColumn(claim) && claim.unit().toBase(claim.value()) > total && differs(claim, total, SLACK)) {
                warnings.add(
                        claim.position(),
                        "the combined " + claim.kind() + " of " + claim.text() + " is above the "
                                + claim.unit().show(claim.unit().fromBase(total))
                                + " that its rows add up to; if their signals are correlated, import the table and list them as chains");
            }
        }
    }

    private static void check(Transmitter transmitter, double peak, Problems warnings) {
        boolean conducted = transmitter.output() instanceof Output.Conducted;
        boolean field = transmitter.output() instanceof Output.Field;
        String radiated = field ? "field strength" : "EIRP";
        String source = conducted ? "power and gain" : radiated;
        double slack = field ? FIELD_SLACK : SLACK;
        for (Claim claim : transmitter.claims()) {
            double burst = asClaimed(claim, peak);
            double averaged = burst * transmitter.duty().value().fraction();
            if (isRadiatedColumn(claim) && differs(claim, burst, slack) && differs(claim, averaged, slack)) {
                warnings.add(
                        claim.position(),
                        "the " + claim.kind() + " of " + claim.text() + " disagrees with the "
                                + claim.unit().show(claim.unit().fromBase(averaged)) + " that the " + source + " of '"
                                + transmitter.id()
                                + (conducted ? "' give; the check uses " : "' gives; the check uses the ") + source);
            }
        }
    }

    private static boolean isRadiatedColumn(Claim claim) {
        return (claim.kind() == Claim.Kind.EIRP || claim.kind() == Claim.Kind.ERP)
                && !claim.position().cell().isEmpty();
    }

    private static double asClaimed(Claim claim, double eirp) {
        return claim.kind() == Claim.Kind.ERP ? eirp / DIPOLE : eirp;
    }

    private static boolean differs(Claim claim, double milliwatts, double slack) {
        return Numbers.below(
                        claim.lastDigit(), Math.abs(claim.value() - claim.unit().fromBase(milliwatts)))
                && Math.abs(claim.unit().toBase(claim.value()) / milliwatts - 1) > slack;
    }
}
