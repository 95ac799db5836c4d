package rfcheck.device.read;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Body;
import rfcheck.device.Claim;
import rfcheck.device.DeviceKeys;
import rfcheck.device.Output;
import rfcheck.device.Transmitter;
import rfcheck.device.band.Bands;
import rfcheck.device.cap.Cap;
import rfcheck.device.dish.Dish;
import rfcheck.device.measured.Measured;
import rfcheck.device.measured.Measurement;
import rfcheck.quantity.Decibels;
import rfcheck.quantity.Distance;
import rfcheck.quantity.Duty;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Gain;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Quantities;
import rfcheck.quantity.Stated;
import rfcheck.quantity.Unit;
import rfcheck.source.Fields;
import rfcheck.source.Limits;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/** Reads transmitters, filling in what the device states for all of them. */
final class TransmitterReader {
    private static final double DOUBTFUL_BELOW_MHZ = 10;

    private static final Stated<Decibels> NO_DECIBELS = Stated.byDefault(new Decibels(0), "0 dB");
    private static final Stated<Duty> ALWAYS_ON = Stated.byDefault(new Duty(1), "100 %");

    private final Remarks remarks;
    private final Problems problems;
    private final boolean deviceStatesDistance;
    private final Optional<Stated<Distance>> deviceDistance;
    private final Stated<Body> deviceBody;
    private final Map<String, Stated<String>> deviceAttributes;
    private final PositionReader positions;
    private boolean saidNoDistance;

    TransmitterReader(
            Fields device, Map<String, Stated<String>> deviceAttributes, PositionReader positions, Remarks remarks) {
        this.deviceAttributes = deviceAttributes;
        this.positions = positions;
        this.remarks = remarks;
        problems = remarks.problems();
        deviceStatesDistance = device.has("distance");
        deviceDistance = DeviceWords.stated(device, "distance", Separations::parse);
        deviceBody =
                DeviceWords.stated(device, "body", DeviceWords::body).orElse(Stated.byDefault(Body.TRUNK, "trunk"));
    }

    /** Reads one transmitter. Returns empty only after reporting a problem. */
    Optional<Transmitter> read(Node node) {
        String what = (node instanceof Node.Mapping named ? Nodes.text(named, "id") : Optional.<String>empty())
                .filter(id -> id.length() <= Limits.NAME_LENGTH.most())
                .map(id -> "transmitter '" + id + "'")
                .orElse("a transmitter");
        Fields fields = Fields.of(node, what, DeviceKeys.TRANSMITTER, problems);
        if (!(node instanceof Node.Mapping mapping)) {
            return Optional.empty();
        }
        fields.require("id", "wifi");
        Optional<String> id = fields.parsed("id", DeviceWords::id);
        Optional<String> band = fields.text("band");
        Optional<Stated<FrequencyRange>> frequency = frequency(fields, what);
        Optional<Output> output = new OutputReader(fields, what, problems).read(isKnownAtPositions(mapping));
        Optional<Stated<Distance>> distance = distance(fields, what);
        Stated<Decibels> tolerance =
                DeviceWords.stated(fields, "tolerance", Quantities::tolerance).orElse(NO_DECIBELS);
        Stated<Decibels> loss =
                DeviceWords.stated(fields, "loss", Quantities::loss).orElse(NO_DECIBELS);
        Stated<Duty> duty = DeviceWords.stated(fields, "duty", Quantities::duty).orElse(ALWAYS_ON);
        Stated<Body> body =
                DeviceWords.stated(fields, "body", DeviceWords::body).orElse(deviceBody);
        List<Measurement> measurements = MeasurementReader.read(fields, what, remarks.warnings());
        String radio = fields.parsed("radio", DeviceWords::id).orElse(null);
        Stated<Cap> cap = DeviceWords.stated(fields, "cap", Cap::parse).orElse(null);
        List<Claim> claims = ClaimReader.read(fields, problems);
        Dish dish = dish(fields, what);
        Map<String, Stated<String>> attributes = DeviceWords.attributes(fields, deviceAttributes, problems);
        if (id.isEmpty() || frequency.isEmpty() || output.isEmpty() || distance.isEmpty()) {
            return Optional.empty();
        }
        Transmitter transmitter = new Transmitter(
                id.get(),
                fields.position(),
                frequency.get(),
                fields.has("frequency") ? null : band.orElse(null),
                output.get(),
                tolerance,
                loss,
                duty,
                distance.get(),
                body,
                measurements,
                claims,
                radio,
                Separations.others(fields, distance.get(), problems),
                cap,
                band.orElse(null),
                dish,
                attributes,
                List.of(),
                null);
        if (dish != null) {
            checkGain(transmitter, dish, what);
        }
        return Optional.of(positions.place(transmitter, fields, mapping, what));
    }

    private static boolean isKnownAtPositions(Node.Mapping transmitter) {
        return Nodes.entries(transmitter, "positions").stream()
                .flatMap(position ->
                        position.value() instanceof Node.Mapping keys ? keys.entries().stream() : Stream.empty())
                .anyMatch(entry -> entry.key().equals("power") || Measured.KEYS.contains(entry.key()));
    }

    private @Nullable Dish dish(Fields fields, String what) {
        if (fields.has("efficiency") && !fields.has("diameter")) {
            problems.add(
                    fields.position("efficiency"),
                    DeviceWords.missing(fields, what, "diameter", "1.2 m")
                            + ", because only a dish antenna has an 'efficiency'");
        }
        Stated<Double> efficiency =
                DeviceWords.stated(fields, "efficiency", Quantities::efficiency).orElse(null);
        return DeviceWords.stated(fields, "diameter", Quantities::size)
                .map(diameter -> new Dish(diameter, efficiency))
                .orElse(null);
    }

    /** No dish has more gain than (pi D / wavelength)^2, which it would have at an efficiency of 100 %. */
    private void checkGain(Transmitter tx, Dish dish, String what) {
        double wavelengthCm = FrequencyRange.wavelengthCm(tx.frequency().value().highMhz());
        double most = Math.pow(Math.PI * dish.diameter().value().centimetres() / wavelengthCm, 2);
        List<Stated<Gain>> gains = tx.output().gains();
        if (gains.isEmpty()) {
            problems.add(
                    tx.position(), what + " is a dish, so it needs its 'gain' too; add one, or remove its 'diameter'");
        } else if (gains.get(0).value().linear() > most) {
            problems.add(
                    tx.position(),
                    what + " has more gain than a dish of "
                            + dish.diameter().text() + " can have at "
                            + tx.frequency().text() + ", which is " + Numbers.fixed(Unit.DBI.fromBase(most), 1)
                            + " dBi; check the diameter, frequency and gain");
        }
    }

    private Optional<Stated<FrequencyRange>> frequency(Fields fields, String what) {
        if (fields.has("band") && !fields.has("frequency")) {
            return fields.parsed("band", Bands::require).map(band -> {
                remarks.notes()
                        .add("Assumed for " + what + ": " + band.name() + " is " + band.range() + " (" + band.standard()
                                + ")");
                return new Stated<>(band.range(), band.range().toString(), fields.position("band"));
            });
        }
        if (!fields.has("frequency")) {
            problems.add(fields.position(), DeviceWords.missing(fields, what, "frequency", "2412-2462 MHz"));
        }
        Optional<Stated<FrequencyRange>> frequency = DeviceWords.stated(fields, "frequency", Quantities::frequency);
        frequency.ifPresent(stated -> warnIfDoubtful(stated, fields));
        return frequency;
    }

    private void warnIfDoubtful(Stated<FrequencyRange> stated, Fields fields) {
        FrequencyRange range = stated.value();
        Consumer<String> warn = doubt ->
                remarks.warnings().add(fields.position("frequency"), stated.text() + " is used, though " + doubt);
        fields.text("band")
                .flatMap(Bands::find)
                .filter(band -> !band.range().overlaps(range))
                .ifPresent(band -> warn.accept("devices transmit on " + band.range() + " in " + band.name()));
        // GHz labelled as MHz, or a thousands separator read as a decimal point, would get a far higher limit.
        FrequencyRange higher = new FrequencyRange(range.lowMhz() * 1000, range.highMhz() * 1000);
        if (range.highMhz() < DOUBTFUL_BELOW_MHZ
                && stated.text().toLowerCase(Locale.ROOT).contains("mhz")
                && Bands.anyHolds(higher)) {
            warn.accept(
                    higher
                            + " is a common frequency; check its unit and its point or comma, or write it in kHz to confirm it");
        }
    }

    private Optional<Stated<Distance>> distance(Fields fields, String what) {
        if (fields.has("distance")) {
            return DeviceWords.stated(fields, "distance", Separations::parse);
        }
        if (!deviceStatesDistance && positions.hasPositions(fields)) {
            return Optional.of(PositionReader.CONTACT);
        }
        if (!deviceStatesDistance && !saidNoDistance) {
            saidNoDistance = true;
            problems.add(
                    fields.position(),
                    DeviceWords.missing(fields, what, "distance", "20 cm")
                            + "; or give one for all that have none, as in --distance 20cm");
        }
        return deviceDistance;
    }
}
