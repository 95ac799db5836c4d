package rfcheck.finding;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;

/**
 * A device under one edition: its transmitters, then its sets.
 *
 * @param firedRules the names of the DRL rules that fired
 */
public record EditionResult(
        Edition edition, List<SubjectResult> subjects, List<String> warnings, Set<String> firedRules) {
    public EditionResult {
        subjects = List.copyOf(subjects);
        warnings = List.copyOf(warnings);
        firedRules = Set.copyOf(firedRules);
    }

    public Verdict verdict() {
        return Verdict.worst(subjects.stream().map(SubjectResult::verdict));
    }

    /** Returns the weakest basis among the subjects that have the edition's verdict. */
    public Basis basis() {
        Verdict verdict = verdict();
        return subjects.stream()
                .filter(subject -> subject.verdict() == verdict)
                .map(SubjectResult::basis)
                .reduce(Basis.OFFICIAL, Basis::weaker);
    }

    public Optional<SubjectResult> subject(String id) {
        return subjects.stream().filter(subject -> subject.id().equals(id)).findFirst();
    }

    /** Returns the subject with the worst verdict and, among those, the least margin. */
    public Optional<SubjectResult> tightest() {
        return subjects.stream()
                .max(Comparator.comparing(SubjectResult::verdict)
                        .thenComparingDouble(
                                subject -> subject.measure().map(Measure::ratio).orElse(0.0)));
    }
}
