package rfcheck.report.exhibit.wording;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Output;
import rfcheck.quantity.Gain;
import rfcheck.quantity.Power;
import rfcheck.quantity.Stated;
import rfcheck.source.wording.English;

/**
 * A transmitter's output in the words of its file. Any text may be empty.
 *
 * @param antennas how several antennas work together
 * @param equation how its figures become one power and one gain
 */
public record DeclaredOutput(String power, String gain, String antennas, String equation) {
    private static final String TOTAL = "With several antennas, the tune-up power is that of all together.";

    public static DeclaredOutput of(Output output) {
        if (output instanceof Output.Conducted one) {
            return new DeclaredOutput(one.power().text(), one.gain().text(), "", "");
        }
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
        if (output instanceof Output.Directional stated) {
            return new DeclaredOutput(sum(stated.powers()), stated.gain().text(), "directional gain as stated", TOTAL);
        }
        if (output instanceof Output.NoGain bare) {
            return new DeclaredOutput(sum(bare.powers()), "", "", bare.powers().size() > 1 ? TOTAL : "");
        }
        if (output instanceof Output.Eirp radiated) {
            return new DeclaredOutput(radiated.eirp().text() + " EIRP", text(radiated.gain()), "", "");
        }
        if (output instanceof Output.Erp radiated) {
            return new DeclaredOutput(radiated.erp().text() + " ERP", text(radiated.gain()), "", "EIRP = 1.64 × ERP.");
        }
        if (output instanceof Output.Field field) {
            return new DeclaredOutput(
                    field.field().text(),
                    text(field.gain()),
                    "",
                    "From a field of E V/m at r metres, EIRP = (E × r)^2 / 30 W.");
        }
        return new DeclaredOutput("", "", "", "");
    }

    private static DeclaredOutput of(Output.Chains output) {
        List<Output.Chain> chains = output.chains();
        String names =
                Phrases.joined(", ", chains.stream().map(Output.Chain::antenna).toArray(String[]::new));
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

    private static String text(@Nullable Stated<Gain> gain) {
        return gain == null ? "" : gain.text();
    }
}
