package rfcheck.device.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import rfcheck.device.Body;
import rfcheck.device.Claim;
import rfcheck.device.DeviceKeys;
import rfcheck.device.Output;
import rfcheck.device.Transmitter;
import rfcheck.device.band.Bands;
import rfcheck.device.cap.Cap;
import rfcheck.device.measured.Measurement;
import rfcheck.quantity.Decibels;
import rfcheck.quantity.Distance;
import rfcheck.quantity.Duty;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Quantities;
import rfcheck.quantity.Stated;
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
    private final boolean deviceStatesDistance;
    private final Optional<Stated<Distance>> deviceDistance;
    private final Stated<Body> deviceBody;
    private boolean saidNoDistance;

    TransmitterReader(Fields device, Remarks remarks) {
        this.remarks = remarks;
        deviceStatesDistance = device.has("distance");
        deviceDistance = Words.stated(device, "distance", Separations::parse);
        deviceBody = Words.stated(device, "body", Words::body).orElse(Stated.byDefault(Body.TRUNK, "trunk"));
    }

    /** Returns nothing only after reporting a problem. */
    Optional<Transmitter> read(Node node) {
        Problems problems = remarks.problems();
        String what = node instanceof Node.Mapping mapping
                ? Nodes.text(mapping, "id")
                        .filter(id -> id.length() <= Limits.NAME_LENGTH.most())
                        .map(id -> "transmitter '" + id + "'")
                        .orElse("a transmitter")
                : "a transmitter";
        Fields fields = Fields.of(node, what, DeviceKeys.TRANSMITTER, problems);
        if (!(node instanceof Node.Mapping)) {
            return Optional.empty();
        }
        fields.require("id", "wifi");
        Optional<String> id = fields.parsed("id", Words::id);
        Optional<String> band = fields.text("band");
        Optional<Stated<FrequencyRange>> frequency = frequency(fields, what);
        Optional<Output> output = new OutputReader(fields, what, problems).read();
        Optional<Stated<Distance>> distance = distance(fields, what);
        Stated<Decibels> tolerance =
                Words.stated(fields, "tolerance", Quantities::tolerance).orElse(NO_DECIBELS);
        Stated<Decibels> loss = Words.stated(fields, "loss", Quantities::loss).orElse(NO_DECIBELS);
        Stated<Duty> duty = Words.stated(fields, "duty", Quantities::duty).orElse(ALWAYS_ON);
        Stated<Body> body = Words.stated(fields, "body", Words::body).orElse(deviceBody);
        List<Measurement> measurements = MeasurementReader.read(fields, what, remarks.warnings());
        String radio = fields.parsed("radio", Words::id).orElse(null);
        Stated<Cap> cap = Words.stated(fields, "cap", Cap::parse).orElse(null);
        List<Claim> claims = ClaimReader.read(fields, problems);
        if (id.isEmpty() || frequency.isEmpty() || output.isEmpty() || distance.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Transmitter(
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
                band.orElse(null)));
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
            remarks.problems().add(fields.position(), Words.missing(fields, what, "frequency", "2412-2462 MHz"));
        }
        Optional<Stated<FrequencyRange>> frequency = Words.stated(fields, "frequency", Quantities::frequency);
        frequency.ifPresent(stated -> fields.text("band")
                .flatMap(Bands::find)
                .filter(band -> stated.value().highMhz() < band.range().lowMhz()
                        || stated.value().lowMhz() > band.range().highMhz())
                .ifPresent(band -> remarks.warnings()
                        .add(
                                fields.position("frequency"),
                                stated.text() + " is used, though devices transmit on " + band.range() + " in "
                                        + band.name())));
        frequency
                .filter(TransmitterReader::mayBeAThousandTimesTooLow)
                .ifPresent(stated -> remarks.warnings()
                        .add(
                                fields.position("frequency"),
                                stated.text() + " is used, though " + timesAThousand(stated.value())
                                        + " is a common frequency; check its unit and its point or comma,"
                                        + " or write it in kHz to confirm it"));
        return frequency;
    }

    /** Gigahertz under a heading of MHz, or thousands taken for decimals, would be held to a far higher limit. */
    private static boolean mayBeAThousandTimesTooLow(Stated<FrequencyRange> frequency) {
        return frequency.value().highMhz() < DOUBTFUL_BELOW_MHZ
                && frequency.text().toLowerCase(Locale.ROOT).contains("mhz")
                && Bands.anyHolds(timesAThousand(frequency.value()));
    }

    private static FrequencyRange timesAThousand(FrequencyRange range) {
        return new FrequencyRange(range.lowMhz() * 1000, range.highMhz() * 1000);
    }

    private Optional<Stated<Distance>> distance(Fields fields, String what) {
        if (fields.has("distance")) {
            return Words.stated(fields, "distance", Separations::parse);
        }
        if (!deviceStatesDistance && !saidNoDistance) {
            saidNoDistance = true;
            remarks.problems()
                    .add(
                            fields.position(),
                            Words.missing(fields, what, "distance", "20 cm")
                                    + "; none is assumed, but --distance 20cm serves every transmitter that has none");
        }
        return deviceDistance;
    }
}
