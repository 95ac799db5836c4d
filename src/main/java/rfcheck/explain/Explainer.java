package rfcheck.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.DeviceFile;
import rfcheck.engine.Checker;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Measure;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Spelling;
import rfcheck.source.thread.TwoThreads;

/** Explains an evaluation's subjects from what its run recorded, and searches for remedies. */
public final class Explainer {
    private static final int MOST_SUBJECTS_ADVISED = 40;
    /** Caps advised subjects times transmitters, because confirming each remedy reads the whole device again. */
    private static final int MOST_TRANSMITTERS_REREAD = 4000;

    private final Recheck recheck;
    private final DeviceFile file;
    private final Evaluation evaluation;

    /** {@code evaluation} is the checker's result for this file. */
    public Explainer(Checker checker, DeviceFile file, Evaluation evaluation) {
        this.recheck = new Recheck(checker, evaluation);
        this.file = file;
        this.evaluation = evaluation;
    }

    /**
     * Explains one transmitter or set under every edition.
     *
     * @throws BadInputException if the device has no such subject
     */
    public Explanation explain(String subject) {
        List<Explanation.Case> cases = evaluation.results().stream()
                .flatMap(result ->
                        result.subject(subject).stream().map(found -> new Explanation.Case(result.edition(), found)))
                .toList();
        if (cases.isEmpty()) {
            List<String> ids = evaluation.results().get(0).subjects().stream()
                    .map(SubjectResult::id)
                    .toList();
            throw new BadInputException(
                    Position.of(file.name()),
                    "has no transmitter or set '" + subject + "'; " + Spelling.advice(subject, ids));
        }
        return new Explanation(subject, cases, advice(subject));
    }

    /** Explains whatever did not pass, or if everything did, the subject with the least margin. */
    public List<Explanation> explainWorst() {
        Map<String, List<Explanation.Case>> misses = cases().filter(
                        each -> each.result().verdict() != Verdict.PASS)
                .collect(Collectors.groupingBy(each -> each.result().id(), LinkedHashMap::new, Collectors.toList()));
        if (misses.isEmpty()) {
            Explanation.Case tightest = cases().max(Comparator.comparingDouble(
                            each -> each.result().measure().map(Measure::ratio).orElse(0.0)))
                    .orElseThrow();
            return List.of(new Explanation(tightest.result().id(), List.of(tightest), List.of()));
        }
        int advised = Math.min(
                MOST_SUBJECTS_ADVISED,
                MOST_TRANSMITTERS_REREAD / evaluation.device().transmitters().size());
        List<Supplier<Explanation>> work = new ArrayList<>();
        misses.forEach((subject, cases) -> {
            boolean isAdvised = work.size() < advised;
            work.add(() -> new Explanation(subject, cases, isAdvised ? advice(subject) : List.of()));
        });
        return TwoThreads.run(work);
    }

    /** Searches for what would make the whole device pass. */
    public Overview overview() {
        return new Overview(
                OtherEditions.thatPass(recheck.checker(), evaluation), DeviceAdviser.remedies(recheck, file));
    }

    private Stream<Explanation.Case> cases() {
        return evaluation.results().stream()
                .flatMap(result ->
                        result.subjects().stream().map(subject -> new Explanation.Case(result.edition(), subject)));
    }

    private List<Advice> advice(String subject) {
        return new Adviser(recheck, file, subject).advise();
    }
}
