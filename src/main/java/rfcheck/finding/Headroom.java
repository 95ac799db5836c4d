package rfcheck.finding;

import org.jspecify.annotations.Nullable;

/**
 * Where the far-field ratio would reach 1, each with the other inputs unchanged.
 *
 * @param maxGainDbi null for a set, or if the file gives no gain; for chains, the directional gain
 * @param maxPowerDbm null for a set; before tolerance and duty, as the file states power
 * @param powerKind what that power is: "conducted", "total conducted", "EIRP" or "ERP"; empty for a set
 */
public record Headroom(
        double minDistanceCm,
        @Nullable Double maxGainDbi,
        @Nullable Double maxPowerDbm,
        String powerKind) {}
