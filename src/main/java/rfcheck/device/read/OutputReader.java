package rfcheck.device.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rfcheck.device.DeviceKeys;
import rfcheck.device.Output;
import rfcheck.device.measured.Measured;
import rfcheck.quantity.Gain;
import rfcheck.quantity.Power;
import rfcheck.quantity.Quantities;
import rfcheck.quantity.Stated;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/** Reads what a transmitter puts out, in whichever form it is stated. */
final class OutputReader {
    private static final int MOST_ANTENNAS = 4096;

    private final Fields fields;
    private final String what;
    private final Problems problems;
    private final @Nullable Stated<Gain> gain;
    private final @Nullable Stated<Gain> directionalGain;

    OutputReader(Fields fields, String what, Problems problems) {
        this.fields = fields;
        this.what = what;
        this.problems = problems;
        gain = DeviceWords.stated(fields, "gain", Quantities::gain).orElse(null);
        directionalGain =
                DeviceWords.stated(fields, "directional_gain", Quantities::gain).orElse(null);
    }

    /** Reads the output; it may be missing if a position states a power or a measurement. */
    Optional<Output> read(boolean knownAtPositions) {
        List<String> forms = KeyKinds.OUTPUTS.stream().filter(fields::has).toList();
        if (forms.size() > 1) {
            refuse(
                    forms.get(1),
                    what + " has " + String.join(" and ", forms)
                            + "; keep one (a figure that a report printed goes under 'claimed')");
            return Optional.empty();
        }
        String form = forms.isEmpty() ? "" : forms.get(0);
        refuseStrayKeys(form);
        return switch (form) {
            case "power" -> conducted();
            case "chains" -> chains();
            case "eirp" -> power("eirp").map(eirp -> new Output.Eirp(eirp, gain));
            case "erp" -> power("erp").map(erp -> new Output.Erp(erp, gain));
            case "field" ->
                DeviceWords.stated(fields, "field", Quantities::field).map(field -> new Output.Field(field, gain));
            default -> none(knownAtPositions);
        };
    }

    private void refuseStrayKeys(String form) {
        boolean counted = form.equals("power") && fields.has("antennas");
        boolean conducted = form.equals("power") || form.equals("chains");
        stray("antennas", form.equals("power"), "'power', which is then each antenna's");
        stray("streams", fields.has("antennas"), "'antennas'");
        stray("correlated", counted || form.equals("chains"), "'chains' or 'antennas'");
        stray("directional_gain", conducted, "'power' or 'chains'");
        if (fields.has("gain") && fields.has("directional_gain")) {
            refuse("gain", what + " has gain and directional_gain; keep one");
        }
    }

    private void stray(String key, boolean fits, String partner) {
        if (fields.has(key) && !fits) {
            refuse(key, "'" + key + "' goes with " + partner + "; add that, or remove it");
        }
    }

    private Optional<Output> none(boolean knownAtPositions) {
        if (knownAtPositions || Measured.KEYS.stream().anyMatch(fields::has)) {
            return Optional.of(new Output.None());
        }
        problems.add(
                fields.position(),
                DeviceWords.missing(fields, what, "power", "20 dBm")
                        + ", or give eirp, erp, field, sar, e_field or h_field");
        return Optional.empty();
    }

    private Optional<Output> conducted() {
        int antennas = fields.parsed("antennas", OutputReader::count).orElse(1);
        int streams = streams(antennas);
        return power("power").map(power -> {
            if (gain == null) {
                return withoutOwnGains(Collections.nCopies(antennas, power));
            }
            return antennas == 1 ? new Output.Conducted(power, gain) : new Output.Array(power, gain, antennas, streams);
        });
    }

    private int streams(int antennas) {
        Optional<Integer> stated = fields.parsed("streams", OutputReader::count);
        Optional<Boolean> correlated = fields.flag("correlated");
        int streams = stated.orElse(correlated.orElse(true) ? 1 : antennas);
        if (antennas > 1 && !fields.has("streams") && !fields.has("correlated") && !fields.has("directional_gain")) {
            refuse(
                    "antennas",
                    what + " has antennas but no 'streams' or 'correlated'; add one, as in 'streams: 1' for"
                            + " beamforming or CDD, or 'correlated: false' for a stream on each antenna");
        } else if (streams > antennas && fields.has("antennas")) {
            refuse("streams", what + " has more streams than antennas; check both");
        } else if (correlated.isPresent() && streams != (correlated.get() ? 1 : antennas)) {
            refuse(
                    "streams",
                    "'correlated: true' means one stream, and 'false' means one for each antenna, so " + streams
                            + " disagrees with it; keep one of the two keys");
        }
        return streams;
    }

    private Optional<Output> chains() {
        if (!fields.has("directional_gain")) {
            fields.require("correlated", "false");
        }
        if (fields.has("gain")) {
            refuse("gain", what + " has chains, so each chain states its own gain; remove this one");
        }
        if (fields.node("chains").orElse(null) instanceof Node.Sequence list
                && list.items().isEmpty()) {
            refuse("chains", "'chains' is empty; list each antenna, as in '- {power: 20 dBm, gain: 3 dBi}'");
        }
        List<Fields> items = fields.list("chains").stream()
                .map(item -> Fields.of(item, "a chain", DeviceKeys.CHAIN, problems))
                .toList();
        boolean gains = items.stream().anyMatch(chain -> chain.has("gain"));
        if (gains && fields.has("directional_gain")) {
            refuse("directional_gain", what + " has a directional gain and gains of its chains; keep one");
        }
        List<Stated<Power>> powers = new ArrayList<>();
        List<Output.Chain> chains = new ArrayList<>();
        for (Fields chain : items) {
            chain.require("power", "20 dBm");
            if (gains) {
                chain.require("gain", "3 dBi");
            }
            String antenna = chain.text("antenna").orElse("");
            Optional<Stated<Gain>> own = DeviceWords.stated(chain, "gain", Quantities::gain);
            DeviceWords.stated(chain, "power", OutputReader::chainPower).ifPresent(power -> {
                powers.add(power);
                own.ifPresent(known -> chains.add(new Output.Chain(antenna, power, known)));
            });
        }
        Optional<Boolean> correlated = fields.flag("correlated");
        return gains ? correlated.map(known -> new Output.Chains(chains, known)) : Optional.of(withoutOwnGains(powers));
    }

    private Output withoutOwnGains(List<Stated<Power>> powers) {
        return directionalGain == null ? new Output.NoGain(powers) : new Output.Directional(powers, directionalGain);
    }

    private Optional<Stated<Power>> power(String key) {
        return DeviceWords.stated(fields, key, Quantities::power);
    }

    private void refuse(String key, String message) {
        problems.add(fields.position(key), message);
    }

    private static int count(String text) {
        int count = text.matches("\\d{1,4}") ? Integer.parseInt(text) : 0;
        if (count < 1 || count > MOST_ANTENNAS) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number from 1 to " + MOST_ANTENNAS);
        }
        return count;
    }

    private static Power chainPower(String text) {
        if (text.contains("±")) {
            throw new IllegalArgumentException(
                    "a chain has no tolerance of its own; give the transmitter a 'tolerance'");
        }
        return Quantities.power(text);
    }
}
