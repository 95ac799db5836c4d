package rfcheck.device.measured;

import rfcheck.quantity.Stated;

/** A figure that was measured at the transmitter's distance. A SAR is already scaled to the tune-up limit. */
public record Measurement(Measured quantity, Stated<Double> stated) {
    /** Returns the value in the quantity's unit. */
    public double value() {
        return stated.value();
    }
}
