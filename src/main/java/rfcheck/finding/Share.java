package rfcheck.finding;

import org.jspecify.annotations.Nullable;

/**
 * One member's term in a sum.
 *
 * @param ratio its share of the sum's limit
 * @param quantity what the term was taken from, in words
 * @param estimated whether it is assumed from an exemption, and not calculated or measured
 * @param measure the comparison that the term was taken from; null for a bare power
 * @param estimate how an estimate was made; null for any other term
 */
public record Share(
        String id,
        double ratio,
        String quantity,
        boolean estimated,
        @Nullable Measure measure,
        @Nullable Step estimate) {
    public Share(String id, double ratio, String quantity, boolean estimated) {
        this(id, ratio, quantity, estimated, null, null);
    }

    /** Returns an estimate's formula with its numbers; else empty. */
    public String working() {
        return estimate == null ? "" : estimate.text();
    }
}
