package rfcheck.web.check;

import static rfcheck.web.check.WrittenKeys.DEVICE;
import static rfcheck.web.check.WrittenKeys.TRANSMITTER;

import java.util.Map;
import java.util.Set;
import rfcheck.device.measured.Measured;
import rfcheck.source.Node;

/** A measurement holds only for the conditions that it was taken under, so an edit of those removes it. */
final class StaleMeasurements {
    private static final Set<String> NO_CONDITION = Set.of("id", "radio", "cap");

    /** These have no default, so stating one for the first time completes the row and changes nothing. */
    private static final Set<String> REQUIRED =
            Set.of("frequency", "band", "power", "eirp", "erp", "field", "gain", "directional_gain", "distance");

    private StaleMeasurements() {}

    /** Tells whether a row has a measurement that would not hold with this text for one of its keys. */
    static boolean areOutdated(Node.Mapping device, Node.Mapping row, String key, String text) {
        Map<String, String> cells = GridCells.of(row);
        if (NO_CONDITION.contains(key)
                || Measured.KEYS.contains(key)
                || Measured.KEYS.stream().noneMatch(cells::containsKey)) {
            return false;
        }
        String own = cells.getOrDefault(key, "").strip();
        String before = own.isEmpty() ? DEVICE.text(device, key) : own;
        String after = text.isEmpty() && !own.isEmpty() ? DEVICE.text(device, key) : text;
        return !before.equals(after) && !(before.isEmpty() && REQUIRED.contains(key));
    }

    static Node.Mapping without(Node.Mapping row) {
        Node.Mapping rest = row;
        for (String key : Measured.KEYS) {
            rest = TRANSMITTER.with(rest, key, "");
        }
        return rest;
    }
}
