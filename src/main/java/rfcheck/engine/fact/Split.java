package rfcheck.engine.fact;

import rfcheck.quantity.Dimension;

/** Has a transmitter judged part by part, on either side of a constant frequency. It counts only in the "split" stage. */
public record Split(Source source, Clause frequency) {
    public double megahertz() {
        return frequency.value(Dimension.FREQUENCY);
    }
}
