package rfcheck.engine.calc;

import java.util.function.Function;
import rfcheck.finding.Step;
import rfcheck.finding.detail.Role;
import rfcheck.quantity.Dimension;

/**
 * What one member adds to a sum.
 *
 * @param member the id by which the set holds it, which differs from the transmitter's for a part of a range
 * @param value in the base unit of the dimension
 * @param quantity what it was taken from, in words
 * @param of what kind of figure it was taken from
 */
public record Addend(
        String member,
        String transmitter,
        double value,
        Dimension dimension,
        String quantity,
        Dimension of,
        Role.Origin origin,
        Grounds grounds,
        Function<RuleLog, Step> derivation) {
    public boolean estimated() {
        return origin == Role.Origin.ESTIMATE;
    }

    public Addend times(double factor) {
        return new Addend(member, transmitter, value * factor, dimension, quantity, of, origin, grounds, derivation);
    }
}
