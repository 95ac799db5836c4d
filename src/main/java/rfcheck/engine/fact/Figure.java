package rfcheck.engine.fact;

import org.jspecify.annotations.Nullable;
import rfcheck.finding.Step;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Basis;

/** A quantity of one transmitter with its derivation, or the reason why it cannot be known. */
public final class Figure {
    final String name;
    final Dimension dimension;
    /** In the base unit of the dimension; NaN if not known. */
    final double value;

    final Origin origin;
    final Basis basis;
    /** The derivation, or what is missing. */
    final Step step;

    enum Origin {
        STATED,
        FAR_FIELD,
        ESTIMATE,
        UNKNOWN
    }

    Figure(String name, Dimension dimension, double value, Origin origin, Basis basis, Step step) {
        this.name = name;
        this.dimension = dimension;
        this.value = value;
        this.origin = origin;
        this.basis = basis;
        this.step = step;
    }

    static Figure of(String name, Dimension dimension, double value, Step step) {
        return new Figure(name, dimension, value, Origin.STATED, Basis.OFFICIAL, step);
    }

    static Figure unknown(String name, Dimension dimension, String need) {
        return new Figure(name, dimension, Double.NaN, Origin.UNKNOWN, Basis.OFFICIAL, Step.of(need));
    }

    public boolean known() {
        return origin != Origin.UNKNOWN;
    }

    /** Returns the greater of two powers; not known if either is not. */
    public Figure orIfGreater(Figure other) {
        if (dimension != Dimension.POWER || other.dimension != Dimension.POWER) {
            throw new IllegalArgumentException("orIfGreater compares two powers");
        }
        if (!known() || !other.known()) {
            return known() ? other : this;
        }
        String both = "the greater of " + name + " and " + other.name;
        double greater = Math.max(value, other.value);
        return of(
                both,
                dimension,
                greater,
                Step.whenRead(() -> Step.of(both + " = " + Unit.MILLIWATT.show(greater), step, other.step)));
    }

    @Nullable
    Double valueIfKnown() {
        return known() ? Double.valueOf(value) : null;
    }
}
