package rfcheck.engine.fact;

import java.util.function.Function;
import rfcheck.finding.Step;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Basis;

/** What one transmitter adds to a sum. */
public final class Term {
    private final String sum;
    private final Source source;
    /** In the base unit of the dimension. */
    final double value;

    final Dimension dimension;
    final String quantity;
    final Figure.Origin origin;
    final Basis basis;
    final Function<Trace, Step> derivation;

    Term(
            String sum,
            Source source,
            double value,
            Dimension dimension,
            String quantity,
            Figure.Origin origin,
            Basis basis,
            Function<Trace, Step> derivation) {
        this.sum = sum;
        this.source = source;
        this.value = value;
        this.dimension = dimension;
        this.quantity = quantity;
        this.origin = origin;
        this.basis = basis;
        this.derivation = derivation;
    }

    /** Returns a power that is known as a term, for a sum whose limit is a power. */
    public static Term ofPower(String sum, Source source, Figure power) {
        if (!power.known() || power.dimension != Dimension.POWER) {
            throw new IllegalArgumentException("Term.ofPower takes a power that is known");
        }
        return new Term(
                sum, source, power.value, Dimension.POWER, power.name, power.origin, power.basis, trace -> power.step);
    }

    /** Turns an exemption's ratio into an estimate of exposure, by the constant share that the threshold stands for. */
    public Term estimatedAt(Clause share) {
        double estimate = value * share.value(Dimension.RATIO);
        return new Term(
                sum,
                source,
                estimate,
                dimension,
                "estimate from the exemption",
                Figure.Origin.ESTIMATE,
                basis.weaker(share.heading().basis()),
                trace -> Step.of(
                        "estimate = " + Numbers.show(value) + " x " + share.text() + " = " + Numbers.show(estimate),
                        derivation.apply(trace),
                        share.step()));
    }

    /** Returns the name of the sum that it is for. */
    public String sum() {
        return sum;
    }

    public Source source() {
        return source;
    }

    boolean estimated() {
        return origin == Figure.Origin.ESTIMATE;
    }
}
