package rfcheck.device;

import rfcheck.quantity.Numbers;
import rfcheck.source.Problems;

/** Warns when a table's EIRP or ERP column disagrees with its power and gain, the sign of a column misread or missing. */
final class RadiatedColumns {
    private static final double DIPOLE = 1.64;
    private static final double SLACK = 0.001;

    private RadiatedColumns() {}

    static void check(Transmitter transmitter, Problems warnings) {
        if (!(transmitter.output() instanceof Output.Conducted conducted)) {
            return;
        }
        double peak = conducted.power().value().milliwatts()
                * transmitter.tolerance().value().linear()
                * conducted.gain().value().linear()
                / transmitter.loss().value().linear();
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
