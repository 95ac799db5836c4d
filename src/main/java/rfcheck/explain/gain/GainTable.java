package rfcheck.explain.gain;

import java.util.ArrayList;
import java.util.List;
import rfcheck.device.SimultaneousSet;
import rfcheck.engine.Checker;
import rfcheck.engine.cap.Caps;
import rfcheck.explain.Recheck;
import rfcheck.finding.Evaluation;
import rfcheck.source.BadInputException;

/**
 * The largest antenna gains of a device, by edition and then by transmitter.
 *
 * @param notes what holds for the whole table
 */
public record GainTable(Evaluation evaluation, List<LargestGain> rows, List<String> notes) {
    public GainTable {
        rows = List.copyOf(rows);
        notes = List.copyOf(notes);
    }

    /**
     * Searches the gains of a device that the checker has evaluated.
     *
     * @throws BadInputException if the rulebook's caps have a fault
     */
    public static GainTable of(Checker checker, Evaluation evaluation) {
        Caps caps = new Caps(checker.rulebook().files()).validated();
        Recheck recheck = new Recheck(checker, evaluation);
        List<LargestGain> rows = evaluation.results().stream()
                .flatMap(result -> new EditionGains(new GainSearch(recheck, result.edition()), caps).rows().stream())
                .toList();
        return new GainTable(evaluation, rows, notes(evaluation, rows));
    }

    /** Tells whether every transmitter has a largest gain under every edition. */
    public boolean isComplete() {
        return rows.stream().allMatch(row -> row.maxGainDbi() != null);
    }

    private static List<String> notes(Evaluation evaluation, List<LargestGain> rows) {
        List<String> notes = new ArrayList<>();
        List<LargestGain> inSets =
                rows.stream().filter(row -> row.bySetsDbi() != null).toList();
        if (inSets.stream().anyMatch(row -> !row.transmitter().output().lacksGain())) {
            notes.add("A gain by sums assumes that the set's other members keep their stated gains.");
        }
        if (inSets.stream().anyMatch(row -> row.transmitter().output().lacksGain())) {
            notes.add(
                    "Members that state no gain get equal shares of the limit that their set leaves unused, so their gains hold together.");
        }
        if (rows.stream().anyMatch(row -> row.allAtOnceDbi() != null)) {
            notes.add(
                    "The largest gains do not all hold together: if every antenna changes, use the gains for all at once.");
        }
        if (evaluation.device().sets().stream().anyMatch(SimultaneousSet::assumed)) {
            notes.add("The file does not say what transmits together, so the gains by sums assume the worst case.");
        }
        return notes;
    }
}
