package rfcheck.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.Transmitter;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Share;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Decibels;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Stated;
import rfcheck.rulebook.Edition;

/** Finds what would make a subject pass, by running the rules and never by inverting a formula. */
final class Adviser {
    /** A member further down the list is rarely large enough to matter, and each costs runs of the whole set. */
    private static final int MOST_MEMBERS_TRIED = 10;

    private final DeviceFile file;
    private final Evaluation evaluation;
    private final String subject;
    private final Rerun rerun;

    Adviser(DeviceFile file, Evaluation evaluation, String subject, Rerun rerun) {
        this.file = file;
        this.evaluation = evaluation;
        this.subject = subject;
        this.rerun = rerun;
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

    private Advice advise(List<EditionResult> results) {
        List<Edition> editions = results.stream().map(EditionResult::edition).toList();
        if (rerun.members().size() > StepSearch.LARGEST_SET) {
            String why = "no remedy is sought for a set of more than " + StepSearch.LARGEST_SET
                    + " members; 'check' gives its least distance";
            return new Advice(editions.stream().map(Edition::id).toList(), List.of(), List.of(why));
        }
        List<SubjectResult> misses = results.stream()
                .map(this::subjectIn)
                .filter(result -> result.verdict() != Verdict.PASS)
                .toList();
        double excessDb = misses.stream()
                .flatMap(miss -> miss.measure().stream())
                .mapToDouble(measure -> -measure.marginDb())
                .max()
                .orElse(0);
        List<Remedy> remedies = new ArrayList<>();
        distanceAdjustments()
                .forEach(adjustment -> distance(adjustment, editions, excessDb).ifPresent(remedies::add));
        for (Adjustment adjustment : otherAdjustments(misses)) {
            StepSearch.firstPassing(
                            adjustment.first(),
                            adjustment.last(),
                            adjustment.firstStepAfter().applyAsInt(excessDb),
                            passes(adjustment, editions))
                    .ifPresent(step -> confirmed(adjustment, step, editions, notesOn(adjustment))
                            .ifPresent(remedies::add));
        }
        List<String> notes = new ArrayList<>();
        if (!measured().isEmpty()) {
            notes.add("a measurement holds only as it was made, so no other power, gain or duty is offered for "
                    + String.join(", ", measured()) + ": change it and measure again");
        }
        if (remedies.isEmpty()) {
            notes.add("no change of distance, power, gain or duty alone gives a pass");
        }
        return new Advice(editions.stream().map(Edition::id).toList(), remedies, notes);
    }

    /** Moving only the members with no measurement keeps the measurements valid, and often takes far less. */
    private List<Adjustment> distanceAdjustments() {
        Adjustment all = Adjustment.distance("", rerun.members(), isSet() && sharesOneDistance(evaluation.device()));
        List<Transmitter> free = unmeasured();
        return free.isEmpty() || measured().isEmpty()
                ? List.of(all)
                : List.of(
                        Adjustment.distance(
                                free.stream().map(Transmitter::id).collect(Collectors.joining(", ")), free, false),
                        all);
    }

    private Optional<Remedy> distance(Adjustment adjustment, List<Edition> editions, double excessDb) {
        IntPredicate passes = passes(adjustment, editions);
        List<Integer> starts = DistanceStretches.starts(adjustment, editions, rerun.members());
        int guess = adjustment.firstStepAfter().applyAsInt(excessDb);
        IntFunction<OptionalInt> firstIn =
                i -> StepSearch.firstPassing(starts.get(i), starts.get(i + 1) - 1, guess, passes);
        for (int i = 0; i + 1 < starts.size(); i++) {
            OptionalInt found = firstIn.apply(i);
            if (found.isPresent()) {
                List<String> notes = new ArrayList<>();
                IntStream.range(i + 1, starts.size() - 1)
                        .map(starts::get)
                        .filter(passes.negate())
                        .findFirst()
                        .ifPresent(step -> notes.add("not every greater distance passes: at "
                                + Numbers.exact(adjustment.valueAt().applyAsDouble(step))
                                + " cm other clauses apply and it does not"));
                if (adjustment.member().isEmpty() && !measured().isEmpty()) {
                    notes.add("no measurement is reused at the new distance");
                }
                return confirmed(adjustment, found.getAsInt(), editions, notes);
            }
        }
        return Optional.empty();
    }

    private List<Adjustment> otherAdjustments(List<SubjectResult> misses) {
        List<Transmitter> free = unmeasured();
        if (free.isEmpty()) {
            return List.of();
        }
        if (!isSet()) {
            Transmitter tx = free.get(0);
            return Stream.of(Optional.of(Adjustment.power(tx)), Adjustment.gain(tx), Optional.of(Adjustment.duty(tx)))
                    .flatMap(Optional::stream)
                    .toList();
        }
        // A member with no term comes first: it is what keeps the sum from passing.
        Map<String, Double> shares = misses.stream()
                .flatMap(miss -> miss.findings().stream())
                .flatMap(finding -> finding.shares().stream())
                .collect(Collectors.toMap(Share::id, Share::ratio, Math::max));
        boolean alternatives = evaluation.device().sets().stream()
                .anyMatch(set -> set.id().equals(subject)
                        && set.slots().size() < set.members().size());
        List<Adjustment> adjustments = new ArrayList<>();
        free.stream()
                .sorted(Comparator.comparingDouble(
                        tx -> -shares.getOrDefault(tx.id(), alternatives ? 0 : Double.MAX_VALUE)))
                .limit(MOST_MEMBERS_TRIED)
                .forEach(tx -> adjustments.add(Adjustment.backOff(tx.id(), List.of(tx))));
        if (free.size() > 1) {
            adjustments.add(Adjustment.backOff("", free));
        }
        return adjustments;
    }

    private List<String> notesOn(Adjustment adjustment) {
        if (adjustment.kind() == Remedy.Kind.GAIN) {
            return List.of("this gain is the exposure limit's alone; radio rules may cap EIRP lower");
        }
        Stated<Decibels> tolerance = rerun.members().get(0).tolerance();
        if (adjustment.kind() == Remedy.Kind.POWER && tolerance.value().db() > 0) {
            return List.of("the tolerance of " + tolerance.text() + " comes on top of this power");
        }
        if (adjustment.kind() == Remedy.Kind.DUTY) {
            return List.of("the duty must be source-based: enforced by the device, not assumed of its user");
        }
        return adjustment.member().isEmpty() && !measured().isEmpty()
                ? List.of("the measured members stay as they are")
                : List.of();
    }

    private Optional<Remedy> confirmed(Adjustment adjustment, int step, List<Edition> editions, List<String> notes) {
        List<String> settings = adjustment.settingsAt().apply(step);
        return rerun.confirm(file, settings, editions)
                .map(basis -> new Remedy(
                        adjustment.kind(),
                        adjustment.member(),
                        adjustment.valueAt().applyAsDouble(step),
                        adjustment.unit(),
                        settings,
                        basis,
                        notes));
    }

    private IntPredicate passes(Adjustment adjustment, List<Edition> editions) {
        return step -> rerun.passes(adjustment.settingsAt().apply(step), editions);
    }

    private static boolean sharesOneDistance(Device device) {
        return device.transmitters().stream().noneMatch(Rerun::isMeasured)
                && device.transmitters().stream()
                                .map(tx -> tx.distance().value())
                                .distinct()
                                .count()
                        == 1;
    }

    private List<Transmitter> unmeasured() {
        return rerun.members().stream().filter(tx -> !Rerun.isMeasured(tx)).toList();
    }

    private List<String> measured() {
        return rerun.members().stream()
                .filter(Rerun::isMeasured)
                .map(Transmitter::id)
                .toList();
    }

    private boolean isSet() {
        return subjectIn(evaluation.results().get(0)).isSet();
    }

    private SubjectResult subjectIn(EditionResult result) {
        return result.subject(subject).orElseThrow();
    }
}
