package rfcheck.engine.fact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.RowUse;
import rfcheck.finding.RuleRef;
import rfcheck.finding.Share;
import rfcheck.finding.Status;
import rfcheck.finding.Step;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Reading;

/** Turns outcomes into findings, with the derivations and rules that the run recorded. */
final class FindingWriter {
    private final Trace trace;
    private final Map<Trial, List<Note>> notes;

    FindingWriter(Trace trace) {
        this.trace = trace;
        this.notes = trace.all(Note.class).collect(Collectors.groupingBy(Note::trial));
    }

    Finding write(Outcome outcome) {
        Measure measure = null;
        RowUse rowUse = null;
        List<Share> shares = List.of();
        List<String> remarks = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        Heading heading = outcome.heading();
        String citation = heading.citation();
        Object proposal = outcome.evidence;
        if (outcome.evidence instanceof Comparison comparison) {
            Reading reading = comparison.gauge.reading();
            proposal = comparison.trial();
            measure = comparison.gauge.measure();
            citation = reading.citation();
            rowUse = new RowUse(heading.id(), reading.row().printedRows());
            remarks.addAll(comparison.notes());
            notes.getOrDefault(comparison.trial(), List.of()).stream()
                    .map(Note::text)
                    .sorted()
                    .forEach(remarks::add);
            steps.add(comparison.derivation(trace));
        } else if (outcome.evidence instanceof Outcome.Judged sum) {
            proposal = sum.inserted();
            shares = sum.shown().shares();
            measure = outcome.verdictOfClause == Status.NOT_APPLICABLE
                    ? null
                    : sum.shown().measure();
            steps.add(sum.shown().derivation(trace));
        } else {
            steps.add(Step.at(heading.position(), heading.title() + " [" + citation + "]"));
        }
        RuleRef judge = trace.ruleOf(outcome).orElseThrow();
        RuleRef proposer = trace.ruleOf(proposal).orElse(judge);
        Stream.of(proposer, judge).distinct().forEach(rule -> steps.add(rule.step()));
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
                Step.of(outcome.check() + ": " + outcome.status(), steps));
    }

    /** Returns the warnings on trials that were compared. */
    List<String> warnings() {
        return trace.all(Comparison.class)
                .flatMap(comparison -> notes.getOrDefault(comparison.trial(), List.of()).stream())
                .filter(Note::warning)
                .map(note -> note.trial().source().id() + ": " + note.text())
                .distinct()
                .sorted()
                .toList();
    }
}
