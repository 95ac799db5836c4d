package rfcheck.audit.impact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rfcheck.audit.EditionPairs;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.SubjectResult;
import rfcheck.rulebook.Edition;
import rfcheck.source.BadInputException;

/** Pairs a device's results on two sides, edition by edition and subject by subject. */
final class ResultPairs {
    private final String file;
    private final Evaluation evaluation;
    private final List<Shift> shifts = new ArrayList<>();
    private final List<OneSided> oneSided = new ArrayList<>();

    private ResultPairs(String file, Evaluation evaluation) {
        this.file = file;
        this.evaluation = evaluation;
    }

    /**
     * Pairs the results. If {@code named}, each side has just the edition that the user named, and these are paired.
     */
    static DeviceImpact of(String file, Evaluation before, Evaluation after, boolean named) {
        ResultPairs pairs = new ResultPairs(file, after);
        Map<String, EditionResult> unpaired = new LinkedHashMap<>();
        before.results().forEach(result -> unpaired.put(result.edition().id(), result));
        List<Edition> old = editionsOf(before);
        Map<String, Edition> counterparts = EditionPairs.of(old, editionsOf(after));
        for (EditionResult is : after.results()) {
            Optional.ofNullable(
                            named ? old.get(0) : counterparts.get(is.edition().id()))
                    .map(was -> unpaired.remove(was.id()))
                    .ifPresentOrElse(
                            was -> pairs.pair(was, is),
                            () -> pairs.alone(is, true, "the old side chooses no edition of this authority"));
        }
        unpaired.values().forEach(was -> pairs.alone(was, false, "the new side chooses no edition of this authority"));
        return new DeviceImpact(pairs.shifts, pairs.oneSided, List.of(), before, after);
    }

    /** Returns the results of the side that ran, where the other refused the device. */
    static DeviceImpact refused(String file, Evaluation evaluation, boolean isNew, BadInputException refusal) {
        ResultPairs pairs = new ResultPairs(file, evaluation);
        String reason = "the " + (isNew ? "old" : "new") + " side refuses it: "
                + refusal.problems().get(0);
        evaluation.results().forEach(result -> pairs.alone(result, isNew, reason));
        return new DeviceImpact(
                List.of(), pairs.oneSided, List.of(), isNew ? null : evaluation, isNew ? evaluation : null);
    }

    private static List<Edition> editionsOf(Evaluation evaluation) {
        return evaluation.results().stream().map(EditionResult::edition).toList();
    }

    private void alone(EditionResult result, boolean isNew, String reason) {
        oneSided.add(new OneSided(file, result.edition().id(), "", result.verdict(), isNew, reason));
    }

    private void pair(EditionResult was, EditionResult is) {
        String from = was.edition().id();
        String to = is.edition().id();
        Map<String, SubjectResult> earlier = new LinkedHashMap<>();
        was.subjects().forEach(subject -> earlier.put(subject.id(), subject));
        for (SubjectResult subject : is.subjects()) {
            SubjectResult old = earlier.remove(subject.id());
            if (old == null) {
                alone(to, subject, true);
            } else {
                shifts.add(new Shift(file, evaluation.device().name(), evaluation.date(), old, subject, from, to));
            }
        }
        earlier.values().forEach(old -> alone(from, old, false));
    }

    private void alone(String edition, SubjectResult subject, boolean isNew) {
        String reason = "the " + (isNew ? "old" : "new") + " side has no such transmitter or set";
        oneSided.add(new OneSided(file, edition, subject.id(), subject.verdict(), isNew, reason));
    }
}
