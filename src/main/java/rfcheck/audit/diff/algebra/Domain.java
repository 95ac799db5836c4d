package rfcheck.audit.diff.algebra;

import rfcheck.quantity.Dimension;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.algebra.Enclosure;

/** The frequencies in MHz, distances in cm and powers in mW over which a formula is considered. */
public record Domain(Enclosure mhz, Enclosure cm, Enclosure mw) {
    /** Returns the domain of these frequencies and distances, with unbounded power. */
    public static Domain over(Interval frequencies, Interval distances) {
        return new Domain(
                new Enclosure(frequencies.low(), frequencies.high()),
                new Enclosure(distances.low(), distances.high()),
                new Enclosure(0, Double.POSITIVE_INFINITY));
    }

    Enclosure of(Dimension input) {
        return input == Dimension.FREQUENCY ? mhz : input == Dimension.DISTANCE ? cm : mw;
    }

    Domain with(Dimension input, Enclosure range) {
        return input == Dimension.FREQUENCY ? new Domain(range, cm, mw) : new Domain(mhz, range, mw);
    }
}
