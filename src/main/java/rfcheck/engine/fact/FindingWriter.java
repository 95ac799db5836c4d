package rfcheck.engine.fact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.RowUse;
import rfcheck.finding.RuleRef;
import rfcheck.finding.Share;
import rfcheck.finding.Status;
import rfcheck.finding.Step;
import rfcheck.finding.detail.Role;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Reading;

/** Turns outcomes into findings, with the derivations and rules that the run recorded. */
final class FindingWriter {
    private final Trace trace;
    private final IdentityHashMap<Trial, List<Note>> notes = new IdentityHashMap<>();

    FindingWriter(Trace trace) {
        this.trace = trace;
        for (Note note : trace.all(Note.class)) {
            notes.computeIfAbsent(note.trial(), trial -> new ArrayList<>(1)).add(note);
        }
        notes.values().forEach(own -> own.sort(Comparator.comparing(Note::text)));
    }

    Finding write(Outcome outcome) {
        Measure measure = null;
        RowUse rowUse = null;
        List<Share> shares = List.of();
        List<String> remarks = List.of();
        Heading heading = outcome.heading();
        String citation = heading.citation();
        Object proposal = outcome.evidence;
        if (outcome.evidence instanceof Comparison comparison) {
            Reading reading = comparison.gauge.reading();
            proposal = comparison.trial();
            measure = comparison.gauge.measure();
            citation = reading.citation();
            rowUse = new RowUse(heading.id(), reading.row().printedRows());
            remarks = new ArrayList<>(comparison.notes());
            for (Note note : notes.getOrDefault(comparison.trial(), List.of())) {
                remarks.add(note.text());
            }
        } else if (outcome.evidence instanceof Outcome.Judged sum) {
            proposal = sum.inserted();
            shares = sum.shown().shares();
            measure = outcome.verdictOfClause == Status.NOT_APPLICABLE
                    ? null
                    : sum.shown().measure();
        }
        RuleRef judge = trace.ruleOf(outcome).orElseThrow();
        RuleRef proposer = trace.ruleOf(proposal).orElse(judge);
        return new Finding(
                outcome.check(),
                outcome.verdictOfClause,
                measure,
                citation,
                proposer,
                outcome.basis(),
                outcome.reasons,
                remarks,
                shares,
                rowUse,
                Step.whenRead(() -> derivation(outcome, proposer, judge)),
                role(outcome),
                List.of(heading.id()),
                List.of(),
                null);
    }

    private Role role(Outcome outcome) {
        String title = outcome.heading().title();
        if (outcome.evidence instanceof Outcome.Judged sum) {
            return new Role(title, kind(sum.shown().kind(), false), sum.shown().origin(), null);
        }
        Trial trial = outcome.evidence instanceof Comparison comparison
                ? comparison.trial()
                : outcome.evidence instanceof Trial tried ? tried : null;
        if (trial == null) {
            boolean exemption = trace.all(Sum.class).stream()
                    .anyMatch(sum ->
                            sum.check.equals(outcome.check()) && sum.kind().equals("exemption"));
            return new Role(title, exemption ? Role.Kind.EXEMPTION : Role.Kind.REFERRAL, Role.Origin.NONE, null);
        }
        Role.Origin origin = trial.farField()
                ? Role.Origin.FAR_FIELD
                : trial.measured()
                        ? Role.Origin.MEASURED
                        : trial.figure.known() ? Role.Origin.STATED : Role.Origin.NONE;
        return new Role(title, kind(trial.kind(), trial.ceiling), origin, trial.figure.dimension);
    }

    private static Role.Kind kind(String kind, boolean ceiling) {
        return kind.equals("exemption") ? Role.Kind.EXEMPTION : ceiling ? Role.Kind.CONDITION : Role.Kind.LIMIT;
    }

    List<String> warnings() {
        Set<String> warnings = new TreeSet<>();
        for (Note note : trace.all(Note.class)) {
            if (note.warning()) {
                warnings.add(note.trial().source().id() + ": " + note.text());
            }
        }
        return List.copyOf(warnings);
    }

    private Step derivation(Outcome outcome, RuleRef proposer, RuleRef judge) {
        List<Step> steps = new ArrayList<>();
        if (outcome.evidence instanceof Comparison comparison) {
            steps.add(comparison.derivation(trace));
        } else if (outcome.evidence instanceof Outcome.Judged sum) {
            steps.add(sum.shown().derivation(trace));
        } else {
            Heading heading = outcome.heading();
            steps.add(Step.at(heading.position(), heading.title() + " [" + heading.citation() + "]"));
        }
        Stream.of(proposer, judge).distinct().forEach(rule -> steps.add(rule.step()));
        return Step.of(outcome.check() + ": " + outcome.status(), steps);
    }
}
