package rfcheck.report.exhibit.wording;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import rfcheck.device.Output;
import rfcheck.quantity.Power;
import rfcheck.quantity.Stated;
import rfcheck.source.wording.English;

/**
 * A transmitter's output as its file states it. Any text may be empty.
 *
 * @param antennas how several antennas work together
 * @param equation how the stated figures combine into one power and one gain
 */
public record DeclaredOutput(String power, String gain, String antennas, String equation) {
    private static final String TOTAL = "With several antennas, the tune-up power is that of all together.";

    public static DeclaredOutput of(Output output) {

        if (output instanceof Output.Chains chains) {
            return of(chains);
        }
        if (output instanceof Output.Array array) {
            return new DeclaredOutput(
                    array.antennas() + " × " + array.power().text(),
                    array.gain().text(),
                    English.count(array.antennas(), "antenna") + ", " + English.count(array.streams(), "stream"),
                    "Equal antennas: directional gain = gain + 10 log(antennas / streams), on their total power.");
        }
        String gain = output.gains().isEmpty() ? "" : output.gains().get(0).text();
        if (output instanceof Output.Directional) {
            return new DeclaredOutput(sum(output.powers()), gain, "directional gain as stated", TOTAL);
        }
        String radiated =
                Optional.ofNullable(output.radiatedFigure()).map(Stated::text).orElse("");
        return switch (output.key()) {
            case "eirp" -> new DeclaredOutput(radiated + " EIRP", gain, "", "");
            case "erp" -> new DeclaredOutput(radiated + " ERP", gain, "", "EIRP = 1.64 × ERP.");
            case "field" ->
                new DeclaredOutput(
                        radiated,
                        gain,
                        "",
                        "From a field measured at a distance r, EIRP (W) = (E (V/m) × r (m))^2 / 30.");
            default ->
                new DeclaredOutput(
                        sum(output.powers()), gain, "", output.powers().size() > 1 ? TOTAL : "");
        };
    }

    private static DeclaredOutput of(Output.Chains output) {
        List<Output.Chain> chains = output.chains();
        String names = Phrases.joined(", ", chains.stream().map(Output.Chain::antenna));
        return new DeclaredOutput(
                sum(chains.stream().map(Output.Chain::power).toList()),
                chains.stream().map(chain -> chain.gain().text()).collect(Collectors.joining(", ")),
                (names.isEmpty() ? English.count(chains.size(), "antenna") : names)
                        + (output.correlated() ? ", correlated" : ", uncorrelated"),
                output.correlated()
                        ? "Correlated antennas: directional gain = (Σ √(P_{i} G_{i}))^2 / Σ P_{i}, in mW and as ratios."
                        : "Uncorrelated antennas: directional gain = Σ (P_{i} G_{i}) / Σ P_{i}, in mW and as ratios.");
    }

    private static String sum(List<Stated<Power>> powers) {
        List<String> texts = powers.stream().map(Stated::text).toList();
        return texts.size() > 1 && Set.copyOf(texts).size() == 1
                ? texts.size() + " × " + texts.get(0)
                : String.join(" + ", texts);
    }
}
