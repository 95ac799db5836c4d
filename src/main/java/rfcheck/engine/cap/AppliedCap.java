package rfcheck.engine.cap;

import org.jspecify.annotations.Nullable;
import rfcheck.device.cap.Cap;
import rfcheck.quantity.Stated;

/**
 * The cap that holds for a transmitter.
 *
 * @param rule null if the device's file states the cap
 */
public record AppliedCap(Stated<Cap> stated, @Nullable RadioRule rule) {
    public double eirpMw() {
        return stated.value().eirp().milliwatts();
    }

    /** Returns the cap as written, such as {@code 7 W ERP}. */
    public String text() {
        return stated.text();
    }

    /** Says where it comes from: the clause with the age of its text, or the device's file. */
    public String citation() {
        return rule == null ? "as stated" : rule.reference();
    }
}
