package rfcheck.finding;

/**
 * One member's term in a sum.
 *
 * @param ratio its share of the sum's limit
 * @param quantity what the term was taken from, in words
 * @param estimated whether it is assumed from an exemption, and not calculated or measured
 */
public record Share(String id, double ratio, String quantity, boolean estimated) {}
