package rfcheck.device.band;

import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;

/**
 * The frequencies on which a device transmits in a named band.
 *
 * @param name the band's usual name, which {@link Bands#find} also accepts
 * @param standard the document that defines the band
 */
public record Band(String name, FrequencyRange range, String standard) {
    public boolean holds(FrequencyRange inner) {
        return Numbers.atMost(range.lowMhz(), inner.lowMhz()) && Numbers.atMost(inner.highMhz(), range.highMhz());
    }
}
