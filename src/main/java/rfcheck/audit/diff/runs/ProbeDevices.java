package rfcheck.audit.diff.runs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.audit.CanonicalYaml;
import rfcheck.device.Body;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.Exposure;
import rfcheck.device.read.Nodes;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.Statement;
import rfcheck.rulebook.algebra.Spans;
import rfcheck.rulebook.clause.Attribute;
import rfcheck.rulebook.clause.Condition;
import rfcheck.source.Node;
import rfcheck.source.Problems;
import rfcheck.source.Trees;
import rfcheck.source.yaml.YamlOutput;

/** The devices on which two editions are run: those of their test cases, and generated ones around each boundary. */
public final class ProbeDevices {
    /** One power that is far below most thresholds, and one that exceeds most limits at short distances. */
    private static final List<String> POWERS = List.of("0.5 mW", "20 W");

    /**
     * Other ways to state a transmitter's output. Each is tried at each of {@link #PLACES}, alone and in a
     * simultaneous set with a copy of itself.
     */
    private static final List<String> OTHER_FORMS = List.of(
            "power: 2 mW",
            "eirp: 2 mW",
            "power: 2 mW, gain: 10 dBi",
            "power: 0.9 mW, gain: 45 dBi",
            "eirp: 3 W",
            "power: 20 mW, gain: 0 dBi, duty: 0.5 %",
            "e_field: 1 V/m, h_field: 0.001 A/m",
            "e_field: 900 V/m, h_field: 9 A/m",
            "power: 1 W, gain: 0 dBi, sar: 1 W/kg",
            "power: 1 W, gain: 0 dBi, sar: 30 W/kg",
            "power: 1 W, gain: 0 dBi, power_density: 1 W/m2",
            "power: 1 W, gain: 0 dBi, power_density: 200 W/m2");

    private static final List<String> PLACES = List.of(
            "2450 MHz, distance: 1 cm",
            "2450 MHz, distance: 21 cm",
            "28 GHz, distance: 1 cm",
            "200 kHz, distance: 21 cm");

    private ProbeDevices() {}

    /**
     * Returns the intervals along an axis at whose ends an edition's rules may decide differently. They come from its
     * constants, statement scopes and conditions.
     */
    static List<Interval> boundaries(Edition edition, Dimension axis) {
        List<Interval> boundaries = new ArrayList<>();
        for (Provision provision : edition.provisions()) {
            if (provision instanceof Constant constant && constant.unit().dimension() == axis) {
                boundaries.add(Spans.of(constant.baseValue(), true, constant.baseValue(), true));
            } else if (provision instanceof Statement statement && axis == Dimension.FREQUENCY) {
                boundaries.add(statement.frequencies());
            }
            Set<String> names = axis == Dimension.FREQUENCY ? Set.of("band", "frequency") : Set.of("distance");
            for (Condition test : provision.heading().usage().when()) {
                if (test instanceof Condition.Within within && names.contains(test.name())) {
                    boundaries.addAll(within.ranges());
                }
            }
        }
        return boundaries;
    }

    /** Returns one device for each tier and body part, all with the same transmitters and simultaneous sets. */
    public static List<DeviceFile> forEveryUse(Edition before, Edition after) {
        List<String> transmitters = new ArrayList<>(alongEachAxis(before, after));
        List<String> sets = new ArrayList<>();
        for (String place : PLACES) {
            for (String form : OTHER_FORMS) {
                int first = transmitters.size();
                transmitters.addAll(Collections.nCopies(2, "frequency: " + place + ", " + form));
                sets.add("{id: both%s, transmitters: [tx%s, tx%s]}".formatted(first, first, first + 1));
            }
        }
        return Stream.of(Exposure.values())
                .flatMap(tier -> Stream.of(Body.values())
                        .map(body -> device(
                                "exposure: " + tier.label() + ", body: " + body.label() + ", simultaneous: " + sets,
                                transmitters)))
                .toList();
    }

    /** Returns one device with every frequency at every distance, and one for each value of an attribute. */
    public static List<DeviceFile> others(Edition before, Edition after) {
        List<DeviceFile> devices = new ArrayList<>(List.of(device(
                "simultaneous: none", transmitters(frequencies(before, after), distances(before, after), POWERS))));
        for (Attribute attribute : after.attributes().values()) {
            for (String value : attribute.values()) {
                String stated =
                        "attributes: {" + YamlOutput.scalar(attribute.name()) + ": " + YamlOutput.scalar(value) + "}";
                for (Exposure tier : Exposure.values()) {
                    String keys = "simultaneous: none, exposure: " + tier.label() + ", " + stated;
                    devices.add(device(keys, alongEachAxis(before, after)));
                }
            }
        }
        return devices;
    }

    /** Removes the attributes that the edition does not declare, because its rulebook would refuse the device. */
    public static Device under(Edition edition, DeviceFile file) {
        UnaryOperator<Node.Mapping> declared = owner -> {
            if (!(owner.get("attributes").orElse(null) instanceof Node.Mapping stated)) {
                return owner;
            }
            List<Node.Entry> kept = new ArrayList<>(stated.entries());
            kept.removeIf(entry -> !edition.attributes().containsKey(entry.key()));
            return owner.with("attributes", new Node.Mapping(kept, stated.position()));
        };
        Node.Mapping tree = Nodes.withItems(declared.apply(file.tree()), "transmitters", declared);
        return (tree.equals(file.tree()) ? file : DeviceFile.of(tree)).device();
    }

    private static List<String> alongEachAxis(Edition before, Edition after) {
        return Stream.concat(
                        transmitters(frequencies(before, after), List.of("1", "30"), List.of("20 mW")).stream(),
                        transmitters(List.of("2450"), distances(before, after), POWERS).stream())
                .toList();
    }

    private static List<String> transmitters(List<String> frequencies, List<String> distances, List<String> powers) {
        return frequencies.stream()
                .flatMap(mhz -> distances.stream()
                        .flatMap(cm -> powers.stream()
                                .map(power -> "frequency: %s MHz, distance: %s cm, power: %s, gain: 0 dBi"
                                        .formatted(mhz, cm, power))))
                .toList();
    }

    private static DeviceFile device(String keys, List<String> transmitters) {
        String yaml = IntStream.range(0, transmitters.size())
                .mapToObj(i -> "{id: tx" + i + ", " + transmitters.get(i) + "}")
                .collect(Collectors.joining(", ", "{" + keys + ", transmitters: [", "]}"));
        return DeviceFile.of(Trees.yaml(yaml, "a made-up device", new Problems()));
    }

    private static List<String> frequencies(Edition before, Edition after) {
        return points(before, after, Dimension.FREQUENCY, 0.01, 300_000);
    }

    private static List<String> distances(Edition before, Edition after) {
        return points(before, after, Dimension.DISTANCE, 0.1, 300);
    }

    /** Returns each edge above {@code least} and up to {@code most}, and a rounded value between adjacent edges. */
    private static List<String> points(Edition before, Edition after, Dimension axis, double least, double most) {
        double[] edges = Stream.of(before, after)
                .flatMap(edition -> Stream.concat(
                        boundaries(edition, axis).stream(),
                        edition.tables().stream()
                                .map(table -> axis == Dimension.FREQUENCY
                                        ? table.frequency().covers()
                                        : Spans.distanceScope(table))))
                .flatMapToDouble(span -> DoubleStream.of(span.low(), span.high(), least, most))
                .filter(edge -> edge >= least && edge <= most)
                .sorted()
                .distinct()
                .toArray();
        return IntStream.range(1, edges.length)
                .boxed()
                .flatMap(i -> Stream.of(
                        Numbers.exact(Double.parseDouble(Numbers.show(Math.sqrt(edges[i - 1] * edges[i]), 3))),
                        Numbers.exact(edges[i])))
                .distinct()
                .toList();
    }

    /** Returns the devices of the test cases in the folders of these editions and of the editions that they extend. */
    public static List<DeviceFile> ofCases(List<Edition> editions, List<RulebookFiles> places) {
        Set<String> folders = editions.stream()
                .flatMap(edition -> edition.files().stream())
                .filter(path -> path.endsWith(Edition.FILE_NAME))
                .map(RulebookFiles::folderOf)
                .collect(Collectors.toSet());
        Map<String, Node> devices = new LinkedHashMap<>();
        places.stream()
                .flatMap(files -> files.texts().entrySet().stream())
                .filter(file -> file.getKey().endsWith(RulebookFiles.CASES)
                        && folders.contains(RulebookFiles.folderOf(file.getKey())))
                .distinct()
                .flatMap(file -> devicesIn(file.getKey(), file.getValue()))
                .forEach(device -> devices.putIfAbsent(CanonicalYaml.of(device), device));
        return devices.values().stream().map(DeviceFile::of).toList();
    }

    private static Stream<Node> devicesIn(String path, String text) {
        // A malformed file is skipped; 'rules test' reports the error.
        Problems ignored = new Problems();
        return ignored.attempt(() -> Trees.yaml(text, path, ignored)).stream()
                .flatMap(root -> root instanceof Node.Sequence cases ? cases.items().stream() : Stream.empty())
                .flatMap(item -> item instanceof Node.Mapping keys ? keys.get("device").stream() : Stream.empty());
    }
}
