package rfcheck.finding;

import java.time.LocalDate;
import java.util.List;
import rfcheck.device.Device;
import rfcheck.rulebook.Basis;

/**
 * A device under every chosen edition on one date.
 *
 * @param warnings those of the input, of the choice of editions and of each edition's rules
 */
public record Evaluation(
        Device device, LocalDate date, boolean confirmedOnly, List<EditionResult> results, List<String> warnings) {
    public Evaluation {
        results = List.copyOf(results);
        warnings = List.copyOf(warnings);
    }

    public Verdict verdict() {
        return Verdict.worst(results.stream().map(EditionResult::verdict));
    }

    /** Returns the weakest basis among the editions that have the device's verdict. */
    public Basis basis() {
        Verdict verdict = verdict();
        return results.stream()
                .filter(result -> result.verdict() == verdict)
                .map(EditionResult::basis)
                .reduce(Basis.OFFICIAL, Basis::weaker);
    }
}
