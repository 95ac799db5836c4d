package rfcheck.explain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import rfcheck.engine.Checker;
import rfcheck.explain.Overview.OtherEdition;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Verdict;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;

/**
 * Finds other editions that a regulator accepts. A filing may not mix editions, so the whole device must pass under
 * one.
 */
public final class OtherEditions {
    private OtherEditions() {}

    /**
     * Returns each accepted edition that passes where a chosen one does not. No rules are run if all chosen ones pass.
     */
    public static List<OtherEdition> thatPass(Checker checker, Evaluation evaluation) {
        Recheck recheck = new Recheck(checker, evaluation);
        Rulebook rulebook = recheck.checker().rulebook();
        List<String> chosen = evaluation.results().stream()
                .map(result -> result.edition().id())
                .toList();
        List<OtherEdition> found = new ArrayList<>();
        for (EditionResult miss : evaluation.results()) {
            List<Edition> others = rulebook.headers().stream()
                    .filter(header -> miss.verdict() != Verdict.PASS
                            && header.authority().equals(miss.edition().authority())
                            && !chosen.contains(header.id()))
                    .flatMap(header -> rulebook.find(header.id()).stream())
                    .toList();
            for (Edition other : others) {
                if (!standsIn(other, miss.edition(), rulebook, evaluation.date())) {
                    continue;
                }
                EditionResult result = recheck.run(evaluation.device(), other);
                if (result.verdict() == Verdict.PASS) {
                    List<String> regulations = new ArrayList<>(chosen);
                    regulations.set(chosen.indexOf(miss.edition().id()), other.id());
                    List<String> notes = new ArrayList<>();
                    rulebook.dateWarning(other, evaluation.date()).ifPresent(notes::add);
                    notes.addAll(other.notes());
                    notes.addAll(result.warnings());
                    found.add(new OtherEdition(other, miss.edition(), regulations, result.basis(), notes));
                }
            }
        }
        return found;
    }

    /**
     * Tells whether the regulator accepts {@code other} in place of {@code chosen}. Drafts and editions that were
     * edited after release never qualify.
     */
    private static boolean standsIn(Edition other, Edition chosen, Rulebook rulebook, LocalDate date) {
        boolean started = other.effective() == null || !date.isBefore(other.effective());
        return other.regulator().equals(chosen.regulator())
                && (rulebook.isInForce(other, date)
                        || (started
                                && rulebook.acceptedUntil(other)
                                        .filter(last -> !date.isAfter(last))
                                        .isPresent()))
                && rulebook.lockWarning(other).isEmpty();
    }
}
