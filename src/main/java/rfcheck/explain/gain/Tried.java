package rfcheck.explain.gain;

import org.jspecify.annotations.Nullable;
import rfcheck.finding.Finding;
import rfcheck.finding.Share;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Basis;

/**
 * What a search keeps of one run of a transmitter or set; a whole result of a large set is too big to keep for each
 * member.
 *
 * @param reason the verdict's message after a colon; empty if it has none
 * @param roomDb an estimate of how far the transmitter's gain could rise; minus infinity if no gain would pass
 */
record Tried(String id, boolean passes, Basis basis, String reason, double roomDb) {
    static Tried of(String transmitter, SubjectResult result) {
        boolean passes = result.verdict() == Verdict.PASS;
        double room = roomDb(transmitter, result.farField().orElse(result.decisive()));
        String reason = result.message().isEmpty() ? "" : ": " + StandIns.withOriginalIds(result.message());
        return new Tried(StandIns.withOriginalIds(result.id()), passes, result.basis(), reason, room);
    }

    /** Estimates by how many decibels a transmitter's share could rise before the total reaches the limit. */
    private static double roomDb(String id, @Nullable Finding decisive) {
        if (decisive == null || decisive.measure() == null) {
            return 0;
        }
        double total = decisive.measure().ratio();
        double own = decisive.shares().stream()
                .filter(share -> share.id().equals(id))
                .mapToDouble(Share::ratio)
                .findFirst()
                .orElse(total);
        double factor = (1 - total + own) / own;
        return factor > 0 ? Unit.DECIBEL.fromBase(factor) : Double.NEGATIVE_INFINITY;
    }
}
