package rfcheck.engine.calc;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rfcheck.finding.Measure;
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
 * @param measure the comparison that it was taken from, if any
 * @param working how an estimate was made; null for any other term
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
        Function<RuleLog, Step> derivation,
        @Nullable Measure measure,
        @Nullable Step working) {
    public boolean estimated() {
        return origin == Role.Origin.ESTIMATE;
    }

    public Addend times(double factor) {
        return new Addend(
                member,
                transmitter,
                value * factor,
                dimension,
                quantity,
                of,
                origin,
                grounds,
                derivation,
                measure,
                working);
    }
}
