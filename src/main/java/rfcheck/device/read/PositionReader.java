package rfcheck.device.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Body;
import rfcheck.device.DeviceKeys;
import rfcheck.device.Exposure;
import rfcheck.device.Output;
import rfcheck.device.Transmitter;
import rfcheck.device.measured.Measurement;
import rfcheck.device.position.Peak;
import rfcheck.device.position.Placement;
import rfcheck.quantity.Distance;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Quantities;
import rfcheck.quantity.Stated;
import rfcheck.source.Fields;
import rfcheck.source.Limits;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/** Works out each transmitter's conditions at each position that the device or any transmitter names. */
final class PositionReader {
    /** The distance used when none is stated, as at a position where a transmitter only counts in a sum. */
    static final Stated<Distance> CONTACT = Stated.byDefault(new Distance(0), "0 mm");

    private final Remarks remarks;
    private final Problems problems;
    private final Fields nothing;
    private final Stated<Exposure> deviceExposure;
    private final Map<String, Fields> ofDevice;
    private final Set<String> names = new LinkedHashSet<>();

    /** The positions at which any transmitter's entry says that the general public is exposed. */
    private final Map<String, Stated<Exposure>> withPublic = new HashMap<>();

    PositionReader(Fields device, Node.Mapping root, Stated<Exposure> deviceExposure, Remarks remarks) {
        this.remarks = remarks;
        this.problems = remarks.problems();
        this.deviceExposure = deviceExposure;
        nothing = Fields.of(new Node.Mapping(List.of(), device.position()), "", List.of(), problems);
        ofDevice = entries(device, DeviceKeys.DEVICE_POSITION);
        names.addAll(ofDevice.keySet());
        List<Node.Mapping> transmitters = Nodes.items(root, "transmitters");
        for (Node.Mapping transmitter : transmitters) {
            for (Node.Entry entry : Nodes.entries(transmitter, "positions")) {
                names.add(entry.key());
                DeviceWords.stated(fields(entry, DeviceKeys.POSITION), "exposure", DeviceWords::exposure)
                        .filter(exposure -> exposure.value() == Exposure.GENERAL)
                        .ifPresent(exposure -> withPublic.putIfAbsent(entry.key(), exposure));
            }
        }
        Limits.POSITIONS.check(names.size(), device.position("positions"));
        Limits.PLACEMENTS.check((long) names.size() * transmitters.size(), device.position("positions"));
    }

    /** Tells whether the device or the transmitter names any position for it. */
    boolean hasPositions(Fields transmitter) {
        return !ofDevice.isEmpty() || !transmitter.entries("positions").isEmpty();
    }

    /**
     * Returns the transmitter with its positions. On entry its distance is {@link #CONTACT} if only positions state
     * one.
     */
    Transmitter place(Transmitter tx, Fields fields, Node.Mapping node, String what) {
        Map<String, Fields> own = entries(fields, DeviceKeys.POSITION);
        if (names.isEmpty()) {
            return tx;
        }
        List<Placement> placements = new ArrayList<>();
        for (String name : names) {
            Fields here = own.getOrDefault(name, nothing);
            Fields shared = ofDevice.getOrDefault(name, nothing);
            boolean stated = own.containsKey(name) || ofDevice.containsKey(name) || !hasPositions(fields);
            String where = what + " at '" + name + "'";
            Stated<Distance> distance = distance(tx, fields, here, shared, where);
            if (stated && distance.isDefault()) {
                problems.add(
                        own.getOrDefault(name, fields).position(),
                        DeviceWords.missing(fields, where, "distance", "5 mm")
                                + "; or give one for all that have none, as in --distance 5mm");
            }
            Stated<Body> body = DeviceWords.stated(here, "body", DeviceWords::body)
                    .or(() -> DeviceWords.stated(shared, "body", DeviceWords::body)
                            .filter(unused -> tx.body().value() != Body.IMPLANT))
                    .orElse(tx.body());
            Output output = here.node("power")
                    .map(power -> Fields.of(node.with("power", power), what, DeviceKeys.TRANSMITTER, problems))
                    .flatMap(withPower -> new OutputReader(withPower, what, problems).read(true))
                    .orElse(null);
            boolean sameConditions = stated
                    && output == null
                    && body.value() == tx.body().value()
                    && (tx.distance().isDefault()
                            || distance.value().equals(tx.distance().value()));
            placements.add(new Placement(
                    name,
                    stated,
                    distance,
                    distance.equals(tx.distance()) ? tx.otherDistances() : Separations.others(here, distance, problems),
                    body,
                    DeviceWords.stated(here, "exposure", DeviceWords::exposure)
                            .or(() -> DeviceWords.stated(shared, "exposure", DeviceWords::exposure))
                            .orElse(withPublic.getOrDefault(name, deviceExposure)),
                    output,
                    measurements(here, where, sameConditions ? tx.measurements() : List.of()),
                    peak(here)));
        }
        refuseUnplaced(tx.measurements(), placements, fields, what);
        return tx.withPositions(placements);
    }

    /**
     * Returns the distance at one position. The transmitter's entry for the position wins. Otherwise, if the
     * transmitter and the device's position both state a distance, either may be meant, so the nearer is used.
     */
    private Stated<Distance> distance(Transmitter tx, Fields transmitter, Fields here, Fields shared, String where) {
        Optional<Stated<Distance>> own = DeviceWords.stated(here, "distance", Separations::parse);
        if (own.isPresent()) {
            return own.get();
        }
        Stated<Distance> ofPosition =
                DeviceWords.stated(shared, "distance", Separations::parse).orElse(tx.distance());
        if (!transmitter.has("distance")
                || ofPosition.value().equals(tx.distance().value())) {
            return ofPosition;
        }
        Stated<Distance> nearer = Numbers.below(
                        tx.distance().value().centimetres(), ofPosition.value().centimetres())
                ? tx.distance()
                : ofPosition;
        remarks.notes()
                .add("Assumed for " + where + ": " + nearer.text()
                        + ", the nearer of its own distance and the position's");
        return nearer;
    }

    private List<Measurement> measurements(Fields here, String where, List<Measurement> inherited) {
        List<Measurement> own = MeasurementReader.read(here, where, remarks.warnings());
        return Stream.concat(
                        own.stream(),
                        inherited.stream()
                                .filter(one -> !here.has(one.quantity().key())))
                .toList();
    }

    private void refuseUnplaced(
            List<Measurement> measurements, List<Placement> placements, Fields fields, String what) {
        for (Measurement measurement : measurements) {
            if (placements.stream().noneMatch(one -> one.measurements().contains(measurement))) {
                String key = measurement.quantity().key();
                problems.add(
                        fields.position(key),
                        "the " + key + " of " + what + " holds at none of its positions: each states its own " + key
                                + " or has another distance, body or power; move it under the position where it was measured");
            }
        }
    }

    private @Nullable Stated<Peak> peak(Fields here) {
        int faults = problems.count();
        List<Double> xyz = here.parsedList("peak_mm", Quantities::coordinate);
        if (xyz.size() == 3) {
            String text = here.node("peak_mm").stream()
                    .flatMap(Nodes::scalars)
                    .map(Node.Scalar::text)
                    .toList()
                    .toString();
            return new Stated<>(new Peak(xyz.get(0), xyz.get(1), xyz.get(2)), text, here.position("peak_mm"));
        }
        if (here.has("peak_mm") && problems.count() == faults) {
            problems.add(
                    here.position("peak_mm"), "peak_mm: write x, y and z in millimetres, as in [4.9, -80.8, -1.4]");
        }
        return null;
    }

    private Map<String, Fields> entries(Fields owner, List<String> keys) {
        Map<String, Fields> entries = new LinkedHashMap<>();
        for (Node.Entry entry : owner.entries("positions")) {
            DeviceWords.checkName(entry, "a position", problems);
            entries.put(entry.key(), fields(entry, keys));
        }
        return entries;
    }

    /** Reads a position's keys. A name with no value is a position with all the defaults. */
    private Fields fields(Node.Entry entry, List<String> keys) {
        boolean bare =
                entry.value() instanceof Node.Scalar scalar && scalar.text().isBlank();
        Node value = bare ? new Node.Mapping(List.of(), entry.position()) : entry.value();
        return Fields.of(value, "position '" + entry.key() + "'", keys, problems);
    }
}
