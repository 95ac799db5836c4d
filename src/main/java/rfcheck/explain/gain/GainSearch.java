package rfcheck.explain.gain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.apache.commons.collections4.ListUtils;
import rfcheck.device.Device;
import rfcheck.device.SimultaneousSet;
import rfcheck.device.Transmitter;
import rfcheck.explain.Recheck;
import rfcheck.explain.StepSearch;
import rfcheck.finding.EditionResult;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Gain;
import rfcheck.quantity.Stated;
import rfcheck.rulebook.Edition;

/** Runs one transmitter or set with other gains under one edition. Gains are whole hundredths of a dBi. */
final class GainSearch {
    static final int LOWEST = -6_000;

    /** The top of the search range. A subject that passes at this gain is treated as having no bound. */
    static final int HIGHEST = 20_000;

    /** With more changes in one run, collecting its garbage costs more time than is saved. */
    private static final int CHANGES_PER_RUN = 30;

    final Edition edition;
    final Device device;
    private final Recheck recheck;
    private final Map<String, Transmitter> transmitters = new HashMap<>();

    GainSearch(Recheck recheck, Edition edition) {
        this.recheck = recheck;
        this.edition = edition;
        this.device = recheck.evaluation().device();
        device.transmitters().forEach(tx -> transmitters.put(tx.id(), tx));
    }

    static int roundedDown(double decibels) {
        // The small term keeps floating-point error from losing a step.
        return (int) Math.max(LOWEST, Math.min(HIGHEST, Math.floor(decibels * 100 + 1e-7)));
    }

    static double dbi(int gain) {
        return gain / 100.0;
    }

    /** Returns the gain that a transmitter states, if it states just one. */
    OptionalInt statedGain(String id) {
        List<Stated<Gain>> gains =
                Objects.requireNonNull(transmitters.get(id)).output().gains();
        return gains.size() == 1
                ? OptionalInt.of(roundedDown(gains.get(0).value().dbi()))
                : OptionalInt.empty();
    }

    SubjectResult alone(Transmitter tx, int gain) {
        return run(tx.id(), List.of(with(tx.id(), Map.of(tx.id(), gain))), List.of());
    }

    /** Runs a set with the given gains. Members that are not in the map keep their own. */
    SubjectResult together(SimultaneousSet set, Map<String, Integer> gains) {
        return run(set.id(), members(set, gains), List.of(set));
    }

    /**
     * Runs a set once for each change of one member's gain, leaving out that member's alternatives, which are never on
     * with it. The other members have the given gains, or else their own.
     */
    Map<String, Tried> eachChange(SimultaneousSet set, Map<String, Integer> gains, Map<String, Integer> changes) {
        List<Transmitter> members = members(set, gains);
        List<Transmitter> changed =
                changes.keySet().stream().map(id -> with(id, changes)).toList();
        Map<String, Tried> tried = new ConcurrentHashMap<>();
        ListUtils.partition(changed, StandIns.canShareARun(members) ? CHANGES_PER_RUN : 1).parallelStream()
                .forEach(batch -> {
                    Device all = StandIns.device(device, set, members, batch);
                    EditionResult result = recheck.run(all, edition);
                    for (int i = 0; i < batch.size(); i++) {
                        String id = batch.get(i).id();
                        SubjectResult own =
                                result.subject(all.sets().get(i).id()).orElseThrow();
                        tried.put(id, Tried.of(StandIns.idFor(id), own));
                    }
                });
        return tried;
    }

    /** Returns the largest gain that passes. The first guess comes from a run at {@code gain}. */
    static OptionalInt largest(int gain, Tried atGain, IntPredicate passes) {
        int guess = roundedDown(dbi(gain) + atGain.roomDb());
        OptionalInt cut =
                StepSearch.firstPassing(0, HIGHEST - LOWEST, HIGHEST - guess, step -> passes.test(HIGHEST - step));
        return cut.isEmpty() ? cut : OptionalInt.of(HIGHEST - cut.getAsInt());
    }

    static boolean passes(SubjectResult result) {
        return result.verdict() == Verdict.PASS;
    }

    private List<Transmitter> members(SimultaneousSet set, Map<String, Integer> gains) {
        return set.members().stream().map(id -> with(id, gains)).toList();
    }

    private Transmitter with(String id, Map<String, Integer> gains) {
        Transmitter tx = Objects.requireNonNull(transmitters.get(id));
        Integer gain = gains.get(id);
        return gain == null ? tx : Antennas.withGain(tx, dbi(gain)).orElseThrow();
    }

    private SubjectResult run(String id, List<Transmitter> members, List<SimultaneousSet> sets) {
        return recheck.run(device.with(members, sets), edition).subject(id).orElseThrow();
    }
}
