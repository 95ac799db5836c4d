package rfcheck.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.DeviceFile;
import rfcheck.device.Transmitter;
import rfcheck.explain.Levels.Level;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Share;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.rulebook.Edition;

/** Chooses the changes that are worth trying for one subject, and gathers those that make it pass. */
final class Adviser {
    /** Only the largest members are tried: smaller ones rarely matter, and each needs several runs of the whole set. */
    private static final int MOST_MEMBERS_TRIED = 10;

    private final Evaluation evaluation;
    private final String subject;
    private final Rerun rerun;
    private final Levels levels;

    Adviser(Recheck recheck, DeviceFile file, String subject) {
        this.evaluation = recheck.evaluation();
        this.subject = subject;
        this.rerun = new Rerun(recheck, file, subject);
        this.levels = new Levels(rerun.withChains());
    }

    /** Advises for each edition under which the subject does not pass, then for all the chosen editions together. */
    List<Advice> advise() {
        List<Advice> advice = new ArrayList<>();
        evaluation.results().stream()
                .filter(result -> subjectIn(result).verdict() != Verdict.PASS)
                .forEach(result -> advice.add(advise(List.of(result))));
        if (!advice.isEmpty() && evaluation.results().size() > 1) {
            advice.add(advise(evaluation.results()));
        }
        return advice;
    }

    /**
     * Returns the first remedy that works under all editions, trying a gain, then a power back-off, then a distance.
     */
    Optional<Remedy> oneRemedy() {
        RemedySearch search = search(evaluation.results());
        List<Transmitter> missed = missed(rerun.members(), evaluation.results());
        List<Transmitter> free = unmeasured(rerun.members());
        List<Adjustment> adjustments = new ArrayList<>();
        free.forEach(tx -> Adjustment.leastGain(tx.id(), tx).ifPresent(adjustments::add));
        free.stream()
                .filter(tx -> tx.output().lacksGain())
                .forEach(tx -> Adjustment.gain(tx.id(), levels.gains(tx)).ifPresent(adjustments::add));
        List<Level> powers = powers(rerun.members(), missed);
        if (!powers.isEmpty()) {
            adjustments.add(Adjustment.backOff(isSet() ? "the members of " + subject : subject, powers));
        }
        Stream.of(unmeasured(missed), missed)
                .filter(moved -> !moved.isEmpty())
                .forEach(moved -> adjustments.add(Adjustment.distance(Members.ids(moved), moved, false)));
        return adjustments.stream()
                .map(search::smallest)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Advice advise(List<EditionResult> results) {
        List<String> editions =
                results.stream().map(result -> result.edition().id()).toList();
        if (rerun.members().size() > StepSearch.LARGEST_SET) {
            String why = "no remedy is sought for a set of more than " + StepSearch.LARGEST_SET
                    + " members; 'check' gives its least distance";
            return new Advice(editions, List.of(), List.of(why));
        }
        RemedySearch search = search(results);
        List<Transmitter> members = largestFirst(rerun.members(), results);
        List<Transmitter> missed = missed(rerun.members(), results);
        List<Transmitter> free = unmeasured(members);
        List<Remedy> remedies = new ArrayList<>();
        for (Transmitter tx : free.stream().limit(MOST_MEMBERS_TRIED).toList()) {
            Adjustment.leastGain(isSet() ? tx.id() : "", tx)
                    .ifPresent(gain -> remedies.addAll(
                            isSet()
                                    ? search.smallest(gain).stream().toList()
                                    : search.forEachExemption(gain, subject)));
        }
        Stream.concat(distances(missed).stream(), reductions(members, missed).stream())
                .forEach(adjustment -> search.smallest(adjustment).ifPresent(remedies::add));
        List<String> notes = new ArrayList<>();
        List<Transmitter> measured = missed.stream().filter(Members::isMeasured).toList();
        if (!measured.isEmpty()) {
            notes.add(
                    "a measurement holds only for the conditions under which it was made, so no other power, gain or duty is offered for "
                            + Members.ids(measured) + ": change it and measure again");
        }
        if (remedies.isEmpty()) {
            notes.add("no change of distance, power, gain or duty alone gives a pass");
        }
        List<Transmitter> noGain =
                free.stream().filter(tx -> tx.output().lacksGain()).toList();
        if (noGain.size() > 1) {
            notes.add("several members state no gain; 'rfcheck gain' gives gains that hold together");
        } else if (!noGain.isEmpty() && remedies.stream().noneMatch(remedy -> remedy.kind() == Remedy.Kind.GAIN)) {
            notes.add("state the gain of " + Members.ids(noGain)
                    + " and ask again: without it, few clauses can be tried");
        }
        return new Advice(editions, remedies, notes);
    }

    private RemedySearch search(List<EditionResult> results) {
        List<Edition> editions = results.stream().map(EditionResult::edition).toList();
        return new RemedySearch(
                rerun, editions, results.stream().map(this::subjectIn).toList());
    }

    /**
     * Returns the distance changes to try. Moving only the unmeasured members comes first: it keeps the measurements
     * valid, and often needs far less distance.
     */
    private List<Adjustment> distances(List<Transmitter> missed) {
        if (missed.isEmpty()) {
            return List.of();
        }
        Adjustment all = Adjustment.distance("", missed, isSet() && Adjustment.sharesOneDistance(evaluation.device()));
        List<Transmitter> free = unmeasured(missed);
        return free.isEmpty() || free.size() == missed.size()
                ? List.of(all)
                : List.of(Adjustment.distance(Members.ids(free), free, false), all);
    }

    private List<Adjustment> reductions(List<Transmitter> members, List<Transmitter> missed) {
        List<Adjustment> adjustments = new ArrayList<>();
        List<Transmitter> lowerable = members.stream()
                .filter(tx -> !powers(List.of(tx), missed).isEmpty())
                .toList();
        for (Transmitter tx : lowerable.stream().limit(MOST_MEMBERS_TRIED).toList()) {
            List<Level> powers = powers(List.of(tx), missed);
            adjustments.add(isSet() ? Adjustment.backOff(tx.id(), powers) : Adjustment.power(tx, powers));
            if (Members.isMeasured(tx)) {
                continue;
            }
            if (!isSet() || tx.output().lacksGain()) {
                Adjustment.gain(isSet() ? tx.id() : "", levels.gains(tx)).ifPresent(adjustments::add);
            }
            if (!isSet()) {
                adjustments.add(Adjustment.duty(tx));
            }
        }
        if (lowerable.size() > 1) {
            adjustments.add(Adjustment.backOff("", powers(lowerable, missed)));
        }
        return adjustments;
    }

    /**
     * Returns the power settings to lower. For a transmitter with measurements or with powers by position, these are
     * only at the unmeasured positions that do not pass.
     */
    private List<Level> powers(List<Transmitter> members, List<Transmitter> missed) {
        return levels.powers(members.stream()
                .flatMap(tx -> Members.isMeasured(tx)
                                || tx.positions().stream().anyMatch(place -> place.output() != null)
                        ? unmeasured(missed).stream().filter(there -> there.id().equals(tx.id()))
                        : Stream.of(tx))
                .toList());
    }

    private List<Transmitter> missed(List<Transmitter> members, List<EditionResult> results) {
        return Members.atMisses(members, results.stream().map(this::subjectIn).toList());
    }

    /**
     * Sorts members by their share of the sum, largest first. A member with no term blocks the pass, so it comes
     * first, unless the set has alternatives.
     */
    private List<Transmitter> largestFirst(List<Transmitter> members, List<EditionResult> results) {
        Map<String, Double> shares = results.stream()
                .map(this::subjectIn)
                .filter(result -> result.verdict() != Verdict.PASS)
                .flatMap(miss -> miss.findings().stream())
                .flatMap(finding -> finding.shares().stream())
                .collect(Collectors.toMap(Share::id, Share::ratio, Math::max));
        boolean alternatives = evaluation.device().sets().stream()
                .anyMatch(set -> set.id().equals(subject)
                        && set.slots().size() < set.members().size());
        return members.stream()
                .sorted(Comparator.comparingDouble(
                        tx -> -shares.getOrDefault(tx.id(), alternatives ? 0 : Double.MAX_VALUE)))
                .toList();
    }

    private static List<Transmitter> unmeasured(List<Transmitter> transmitters) {
        return transmitters.stream().filter(tx -> !Members.isMeasured(tx)).toList();
    }

    private boolean isSet() {
        return subjectIn(evaluation.results().get(0)).isSet();
    }

    private SubjectResult subjectIn(EditionResult result) {
        return result.subject(subject).orElseThrow();
    }
}
