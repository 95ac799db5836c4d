package rfcheck.audit.product;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.finding.Status;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Numbers;

/**
 * A verdict as the JSON of {@code check} states it, with the figure that leads to it. Records of every release hold
 * that JSON, so they can be compared without running their rules.
 *
 * @param check the leading finding's check; empty if there is none
 * @param ratio that finding's value over its limit
 */
public record StatedResult(
        Verdict verdict, String check, @Nullable Double ratio) {
    private static final Comparator<JsonNode> BY_RATIO =
            Comparator.comparingDouble(finding -> finding.path("ratio").asDouble());

    /** Reads a subject, or the result of a whole edition, which has no figure. */
    static StatedResult of(JsonNode subject) {
        Verdict verdict = Stream.of(Verdict.values())
                .filter(one -> one.label().equals(subject.path("verdict").asText()))
                .findFirst()
                .orElse(Verdict.NEEDS_EVALUATION);
        Map<String, List<JsonNode>> byPart = new LinkedHashMap<>();
        for (JsonNode finding : subject.path("findings")) {
            if (finding.has("ratio")) {
                String part = finding.path("position").asText() + " " + finding.path("from_mhz");
                byPart.computeIfAbsent(part, unused -> new ArrayList<>()).add(finding);
            }
        }
        return byPart.values().stream()
                .flatMap(findings -> leading(findings).stream())
                .max(BY_RATIO)
                .map(finding -> new StatedResult(
                        verdict,
                        finding.path("check").asText(),
                        finding.path("ratio").asDouble()))
                .orElse(new StatedResult(verdict, "", null));
    }

    /** Picks, from one position's findings, the highest ratio to a limit, or else the lowest exemption ratio. */
    private static Optional<JsonNode> leading(List<JsonNode> findings) {
        return having(findings, Status.FAIL)
                .max(BY_RATIO)
                .or(() -> having(findings, Status.PASS)
                        .filter(finding -> !finding.path("kind").asText().equals("condition"))
                        .max(BY_RATIO))
                .or(() -> having(findings, Status.EXEMPT).min(BY_RATIO))
                .or(() -> having(findings, Status.NOT_EXEMPT).min(BY_RATIO));
    }

    private static Stream<JsonNode> having(List<JsonNode> findings, Status status) {
        return findings.stream()
                .filter(finding -> finding.path("status").asText().equals(status.label()));
    }

    boolean isSameAs(StatedResult other) {
        return verdict == other.verdict
                && check.equals(other.check)
                && (ratio == null || other.ratio == null || Numbers.same(ratio, other.ratio));
    }

    /** Describes the result, as in "pass, mpe 41.7 %". */
    public String inWords() {
        return verdict.label() + (ratio == null ? "" : ", " + check + " " + Numbers.percent(ratio));
    }
}
