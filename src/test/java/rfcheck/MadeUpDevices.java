package rfcheck;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded device files of any size, for tests and benchmarks. */
public final class MadeUpDevices {
    private static final List<String> BANDS = List.of(
            "699-716",
            "824-849",
            "902-928",
            "1710-1755",
            "1850-1910",
            "2402-2480",
            "2412-2462",
            "2500-2570",
            "3550-3700",
            "5180-5825");

    private MadeUpDevices() {}

    /** Returns a device whose transmitters are shared out among the sets, each in one. */
    public static String yaml(long seed, int transmitters, int sets, String distance) {
        Random random = new Random(seed);
        StringBuilder yaml = new StringBuilder(
                "name: Device " + seed + "\ndate: 2026-01-15\ndistance: " + distance + "\ntransmitters:\n");
        for (int i = 0; i < transmitters; i++) {
            yaml.append("  - {id: tx" + i + ", frequency: " + BANDS.get(random.nextInt(BANDS.size())) + " MHz, power: "
                    + (random.nextInt(3100) - 500) / 100.0 + " dBm, gain: " + (random.nextInt(70) - 30) / 10.0
                    + " dBi}\n");
        }
        yaml.append("simultaneous:\n");
        for (int set = 0; set < sets; set++) {
            yaml.append("  - {id: set" + set + ", transmitters: [")
                    .append(IntStream.iterate(set, i -> i < transmitters, i -> i + sets)
                            .mapToObj(i -> "tx" + i)
                            .collect(Collectors.joining(", ")))
                    .append("]}\n");
        }
        return yaml.toString();
    }
}
