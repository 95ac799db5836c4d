package rfcheck.finding;

import org.jspecify.annotations.Nullable;
import rfcheck.quantity.FrequencyRange;

/**
 * A transmitter's time-averaged figures, tune-up tolerance included.
 *
 * @param conductedMw null if the file gives a radiated figure and no gain
 * @param densityMwPerCm2 by the far-field formula, which decides nothing for a portable device; null at zero distance
 */
public record Emission(
        FrequencyRange frequency,
        double distanceCm,
        @Nullable Double conductedMw,
        double eirpMw,
        double erpMw,
        @Nullable Double densityMwPerCm2) {}
