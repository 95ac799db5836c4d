package rfcheck.engine.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import rfcheck.device.question.Question;
import rfcheck.finding.Finding;
import rfcheck.finding.Headroom;
import rfcheck.finding.Measure;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.FrequencyRange;
import rfcheck.rulebook.Basis;

/** Joins the results for the parts of a frequency range under the transmitter's own id. */
final class Parts {
    private Parts() {}

    /** The worst verdict stands, and of the parts that have it the tightest is shown. */
    static SubjectResult join(String id, Map<FrequencyRange, SubjectResult> parts) {
        SubjectResult worst = Collections.max(
                parts.values(),
                Comparator.comparing(SubjectResult::verdict)
                        .thenComparingDouble(
                                part -> part.measure().map(Measure::ratio).orElse(0.0)));
        List<Finding> findings = new ArrayList<>();
        List<String> messages = new ArrayList<>();
        List<Question> questions = new ArrayList<>();
        Basis basis = worst.basis();
        Headroom headroom = null;
        for (Map.Entry<FrequencyRange, SubjectResult> entry : parts.entrySet()) {
            SubjectResult part = entry.getValue();
            findings.addAll(part.findings());
            if (part.verdict() == worst.verdict()) {
                basis = basis.weaker(part.basis());
                part.questions().stream()
                        .filter(question -> !questions.contains(question))
                        .forEach(questions::add);
                if (!part.message().isEmpty()) {
                    messages.add(entry.getKey() + ": " + part.message());
                }
            }
            Headroom own = part.headroom();
            if (own != null && (headroom == null || own.minDistanceCm() > headroom.minDistanceCm())) {
                headroom = own;
            }
        }
        return new SubjectResult(
                id,
                worst.verdict(),
                basis,
                String.join("; ", messages),
                worst.rule(),
                worst.decisive(),
                findings,
                worst.emission(),
                headroom,
                List.of(),
                questions);
    }
}
