package rfcheck.device;

import java.nio.charset.StandardCharsets;
import java.util.List;
import rfcheck.source.Problem;

/** Reads devices from text for tests. */
final class Devices {
    private Devices() {}

    static DeviceFile file(String name, String text) {
        return DeviceFile.of(name, text.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE);
    }

    static DeviceFile yaml(String text) {
        return file("device.yaml", text);
    }

    /** Returns a device at 20 cm with one transmitter, {@code a}, that has these fields. */
    static DeviceFile one(String fields) {
        return yaml("distance: 20 cm\ntransmitters:\n  - {id: a, " + fields + "}\n");
    }

    static Transmitter first(DeviceFile file) {
        return file.device().transmitters().get(0);
    }

    static List<String> warnings(Device device) {
        return device.warnings().stream().map(Problem::toString).toList();
    }
}
