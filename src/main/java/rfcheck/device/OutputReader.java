package rfcheck.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rfcheck.quantity.Gain;
import rfcheck.quantity.Power;
import rfcheck.quantity.Quantities;
import rfcheck.quantity.Stated;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/** Reads what a transmitter puts out, in whichever form it is stated. */
final class OutputReader {
    private OutputReader() {}

    static Optional<Output> read(Fields fields, String what, Problems problems) {
        List<String> forms = DeviceKeys.OUTPUTS.stream().filter(fields::has).toList();
        Stated<Gain> gain = Words.stated(fields, "gain", Quantities::gain).orElse(null);
        if (fields.has("correlated") && !fields.has("chains")) {
            problems.add(
                    fields.position("correlated"), "'correlated' goes with 'chains'; remove it or list the chains");
        }
        if (forms.isEmpty()) {
            problems.add(
                    fields.position(), Words.missing(fields, what, "power", "20 dBm") + ", or give eirp, erp or field");
            return Optional.empty();
        }
        if (forms.size() > 1) {
            problems.add(
                    fields.position(forms.get(1)),
                    what + " has " + String.join(" and ", forms)
                            + "; keep one (a figure that a report printed goes under 'claimed')");
            return Optional.empty();
        }
        return switch (forms.get(0)) {
            case "power" -> {
                if (!fields.has("gain")) {
                    problems.add(fields.position(), Words.missing(fields, what, "gain", "2 dBi"));
                }
                yield power(fields, "power")
                        .flatMap(power -> Optional.ofNullable(gain).map(known -> new Output.Conducted(power, known)));
            }
            case "eirp" -> power(fields, "eirp").map(eirp -> new Output.Eirp(eirp, gain));
            case "erp" -> power(fields, "erp").map(erp -> new Output.Erp(erp, gain));
            case "field" ->
                Words.stated(fields, "field", Quantities::field).map(field -> new Output.Field(field, gain));
            default -> chains(fields, what, problems);
        };
    }

    private static Optional<Stated<Power>> power(Fields fields, String key) {
        return Words.stated(fields, key, Quantities::power);
    }

    private static Optional<Output> chains(Fields fields, String what, Problems problems) {
        fields.require("correlated", "false");
        if (fields.has("gain")) {
            problems.add(
                    fields.position("gain"), what + " has chains, so each chain states its own gain; remove this one");
        }
        if (fields.node("chains").orElse(null) instanceof Node.Sequence list
                && list.items().isEmpty()) {
            problems.add(
                    list.position(), "'chains' is empty; list each antenna, as in '- {power: 20 dBm, gain: 3 dBi}'");
        }
        List<Output.Chain> chains = new ArrayList<>();
        for (Node item : fields.list("chains")) {
            Fields chain = Fields.of(item, "a chain", DeviceKeys.CHAIN, problems);
            chain.require("power", "20 dBm");
            chain.require("gain", "3 dBi");
            String antenna = chain.text("antenna").orElse("");
            Optional<Stated<Power>> power = Words.stated(chain, "power", OutputReader::chainPower);
            Optional<Stated<Gain>> gain = Words.stated(chain, "gain", Quantities::gain);
            if (power.isPresent() && gain.isPresent()) {
                chains.add(new Output.Chain(antenna, power.get(), gain.get()));
            }
        }
        return fields.flag("correlated").map(correlated -> new Output.Chains(chains, correlated));
    }

    private static Power chainPower(String text) {
        if (text.contains("±")) {
            throw new IllegalArgumentException(
                    "a chain has no tolerance of its own; give the transmitter a 'tolerance'");
        }
        return Quantities.power(text);
    }
}
