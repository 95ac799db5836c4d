package rfcheck.engine.fact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
    /** Confirmed if any is, a limit before an exemption, and of limits the tightest. */
    private static final Comparator<Finding> BEST_EVIDENCE_FIRST = Comparator.comparing(
                    (Finding finding) -> finding.basis() == Basis.UNCONFIRMED)
            .thenComparingDouble(finding -> finding.isExemption() ? 1 : -ratio(finding));

    private static final Comparator<Written> IN_RULE_ORDER = Comparator.comparing(Written::exemption)
            .thenComparingInt(Written::ruleFile)
            .thenComparingInt(each -> each.finding().rule().position().line());

    /** @param ruleFile the place of its rule's file among the edition's */
    private record Written(Outcome outcome, Finding finding, boolean exemption, int ruleFile) {}

    private final String id;
    private final Trace trace;
    private final List<Written> written = new ArrayList<>();
    private final List<Decision> standing = new ArrayList<>();

    SubjectWriter(
            String id,
            List<Outcome> outcomes,
            List<Decision> decisions,
            FindingWriter writer,
            Trace trace,
            Edition edition) {
        this.id = id;
        this.trace = trace;
        for (Outcome outcome : outcomes) {
            Finding finding = writer.write(outcome);
            int ruleFile = edition.files().indexOf(finding.rule().position().file());
            written.add(new Written(outcome, finding, finding.isExemption(), ruleFile));
        }
        written.sort(IN_RULE_ORDER);
        standing.addAll(decisions);
        standing.removeIf(decision -> decision.reached == Verdict.PASS && placeOfEvidence(decision) == written.size());
        if (standing.size() > 1) {
            Verdict worst = Collections.max(standing, Comparator.comparing(decision -> decision.reached)).reached;
            standing.removeIf(decision -> decision.reached != worst);
            standing.sort(Comparator.comparingInt(this::placeOfEvidence).thenComparing(decision -> decision.message));
        }
    }

    SubjectResult transmitter(Source source) {
        for (Written each : written) {
            if (each.outcome().evidence instanceof Comparison comparison
                    && comparison.check().equals("mpe")
                    && comparison.trial().farField()) {
                return result(source.emission(), source.headroom(comparison.ratio()), List.of());
            }
        }
        return result(source.emission(), null, List.of());
    }

    SubjectResult set(Group group) {
        Headroom headroom = null;
        for (Written each : written) {
            if (headroom == null
                    && each.outcome().evidence instanceof Outcome.Judged sum
                    && each.outcome().check().equals("mpe-sum")) {
                headroom = sum.shown().headroom().orElse(null);
            }
        }
        List<String> members = group.set.members();
        Finding decisive = decisive();
        int slots = group.set.slots().size();
        if (decisive != null && members.size() > slots) {
            Set<String> combination = decisive.shares().stream().map(Share::id).collect(Collectors.toSet());
            if (combination.size() == slots) {
                members = members.stream().filter(combination::contains).toList();
            }
        }
        return result(null, headroom, members);
    }

    private SubjectResult result(@Nullable Emission emission, @Nullable Headroom headroom, List<String> members) {
        Decision decision = standing.isEmpty() ? null : standing.get(0);
        Finding decisive = decisive();
        List<Finding> findings = new ArrayList<>(written.size());
        written.forEach(each -> findings.add(each.finding()));
        Basis basis = decisive != null
                ? decisive.basis()
                : findings.stream()
                        .map(Finding::basis)
                        .max(Comparator.naturalOrder())
                        .orElse(Basis.UNCONFIRMED);
        return new SubjectResult(
                id,
                decision == null ? Verdict.NEEDS_EVALUATION : decision.reached,
                basis,
                decision == null ? "no rule gave a verdict" : message(),
                decision == null ? null : trace.ruleOf(decision).orElse(null),
                decisive,
                findings,
                emission,
                headroom,
                members);
    }

    private String message() {
        Set<String> messages = new LinkedHashSet<>();
        for (Decision decision : standing) {
            if (!decision.message.isEmpty()) {
                messages.add(decision.message);
            }
        }
        return messages.isEmpty() ? "" : String.join("; ", messages);
    }

    /** Returns where among the findings a decision's first evidence is; one past the last if it has none. */
    private int placeOfEvidence(Decision decision) {
        int place = 0;
        while (place < written.size() && !decision.restsOn(written.get(place).outcome())) {
            place++;
        }
        return place;
    }

    private @Nullable Finding decisive() {
        Finding best = null;
        for (Decision decision : standing) {
            for (Written each : written) {
                if (decision.restsOn(each.outcome())
                        && (best == null || BEST_EVIDENCE_FIRST.compare(each.finding(), best) < 0)) {
                    best = each.finding();
                }
            }
        }
        return best != null ? best : nearestMiss();
    }

    /** Null if what is wrong is no miss: the subject is held back, or the clause's main form could not be tried. */
    private @Nullable Finding nearestMiss() {
        Map<String, Status> firstOfEachCheck = new HashMap<>();
        Finding nearest = null;
        for (Written each : written) {
            if (each.outcome().supportsPass()) {
                return null;
            }
            Finding finding = each.finding();
            Status first = firstOfEachCheck.computeIfAbsent(finding.check(), check -> finding.status());
            if (finding.status() == Status.NOT_EXEMPT
                    && first == Status.NOT_EXEMPT
                    && (nearest == null || ratio(finding) < ratio(nearest))) {
                nearest = finding;
            }
        }
        return nearest;
    }

    private static double ratio(Finding finding) {
        return finding.measure() == null ? 0 : finding.measure().ratio();
    }
}
