package rfcheck.engine.fact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.finding.Emission;
import rfcheck.finding.Finding;
import rfcheck.finding.Headroom;
import rfcheck.finding.Share;
import rfcheck.finding.Status;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;

/** Gathers one subject's findings and decisions into its result, in an order that does not depend on rule firing. */
final class SubjectWriter {
    private final String id;
    private final Trace trace;
    private final Map<Outcome, Finding> findings = new LinkedHashMap<>();
    private final List<Decision> standing;

    SubjectWriter(
            String id,
            List<Outcome> outcomes,
            List<Decision> decisions,
            FindingWriter writer,
            Trace trace,
            Edition edition) {
        this.id = id;
        this.trace = trace;
        Comparator<Finding> inRuleOrder = Comparator.comparing(Finding::isExemption)
                .thenComparingInt(finding ->
                        edition.files().indexOf(finding.rule().position().file()))
                .thenComparingInt(finding -> finding.rule().position().line());
        outcomes.stream()
                .map(outcome -> Map.entry(outcome, writer.write(outcome)))
                .sorted(Map.Entry.comparingByValue(inRuleOrder))
                .forEach(entry -> findings.put(entry.getKey(), entry.getValue()));
        Verdict verdict = Verdict.worst(decisions.stream().map(decision -> decision.reached));
        List<Outcome> order = new ArrayList<>(findings.keySet());
        this.standing = decisions.stream()
                .filter(decision -> decision.reached == verdict)
                .sorted(Comparator.comparing((Decision decision) -> decision.evidence == null)
                        .thenComparingInt(decision -> order.indexOf(decision.evidence))
                        .thenComparing(decision -> decision.message))
                .toList();
    }

    SubjectResult transmitter(Source source) {
        Headroom headroom = evidence("mpe", Comparison.class)
                .filter(comparison -> comparison.trial().farField())
                .map(comparison -> source.headroom(comparison.ratio()))
                .findFirst()
                .orElse(null);
        return result(source.emission(), headroom, List.of());
    }

    SubjectResult set(Group group) {
        Headroom headroom = evidence("mpe-sum", Outcome.Judged.class)
                .flatMap(sum -> sum.shown().headroom().stream())
                .findFirst()
                .orElse(null);
        List<String> members = group.set.members();
        Set<String> combination = decisive().stream()
                .flatMap(finding -> finding.shares().stream())
                .map(Share::id)
                .collect(Collectors.toSet());
        if (combination.size() == group.set.slots().size()) {
            members = members.stream().filter(combination::contains).toList();
        }
        return result(null, headroom, members);
    }

    private SubjectResult result(@Nullable Emission emission, @Nullable Headroom headroom, List<String> members) {
        Optional<Decision> decision = standing.stream().findFirst();
        Finding decisive = decisive().orElse(null);
        Basis basis = decisive != null
                ? decisive.basis()
                : findings.values().stream()
                        .map(Finding::basis)
                        .max(Comparator.naturalOrder())
                        .orElse(Basis.UNCONFIRMED);
        String message = decision.isEmpty()
                ? "no rule gave a verdict"
                : standing.stream().map(each -> each.message).distinct().collect(Collectors.joining("; "));
        return new SubjectResult(
                id,
                Verdict.worst(standing.stream().map(each -> each.reached)),
                basis,
                message,
                decision.flatMap(trace::ruleOf).orElse(null),
                decisive,
                List.copyOf(findings.values()),
                emission,
                headroom,
                members);
    }

    /** Returns the evidence of the verdict: confirmed if any is, a limit before an exemption, and of limits the tightest. */
    private Optional<Finding> decisive() {
        return standing.stream()
                .flatMap(decision -> Stream.ofNullable(findings.get(decision.evidence)))
                .min(Comparator.comparing((Finding finding) -> finding.basis() == Basis.UNCONFIRMED)
                        .thenComparingDouble(finding -> finding.isExemption() ? 1 : -ratio(finding)))
                .or(this::nearestMiss);
    }

    /** Empty if what is wrong is no miss: the subject is held back, or the clause's main form could not be tried. */
    private Optional<Finding> nearestMiss() {
        if (findings.keySet().stream().anyMatch(Outcome::supportsPass)) {
            return Optional.empty();
        }
        Map<String, Status> firstOfEachCheck = new HashMap<>();
        findings.values().forEach(finding -> firstOfEachCheck.putIfAbsent(finding.check(), finding.status()));
        return findings.values().stream()
                .filter(finding -> finding.status() == Status.NOT_EXEMPT
                        && firstOfEachCheck.get(finding.check()) == Status.NOT_EXEMPT)
                .min(Comparator.comparingDouble(SubjectWriter::ratio));
    }

    private static double ratio(Finding finding) {
        return finding.measure() == null ? 0 : finding.measure().ratio();
    }

    private <T> Stream<T> evidence(String check, Class<T> type) {
        return findings.keySet().stream()
                .filter(outcome -> outcome.check().equals(check) && type.isInstance(outcome.evidence))
                .map(outcome -> type.cast(outcome.evidence));
    }
}
