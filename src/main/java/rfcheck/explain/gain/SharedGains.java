package rfcheck.explain.gain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import rfcheck.device.SimultaneousSet;
import rfcheck.explain.StepSearch;
import rfcheck.finding.SubjectResult;
import rfcheck.rulebook.Basis;

/**
 * Finds gains for some transmitters that pass together in every set, while the others keep their stated gains. The
 * changed transmitters first get equal shares of each set's limit. Then each is raised in turn to use any share that
 * another could not use because of a cap or another set.
 */
final class SharedGains {
    /** Ends a search soon; its result is not used. */
    private static final Tried NOT_YET_RUN = new Tried("", true, Basis.UNCONFIRMED, "", 0);

    private final GainSearch search;
    private final Map<String, List<SimultaneousSet>> setsOf = new HashMap<>();
    private final Map<String, Integer> gains = new LinkedHashMap<>();

    /** Caches, cleared when {@code gains} changes: runs of each whole set, and runs with one member's gain altered. */
    private final Map<String, SubjectResult> asTheyAre = new ConcurrentHashMap<>();

    private final Map<Change, Tried> altered = new ConcurrentHashMap<>();

    private record Change(String set, String member, int gain) {}

    /**
     * The bounds on a transmitter's gain, ignoring its sets.
     *
     * @param most the lesser of its gains by exposure and by cap
     */
    record OwnBounds(int byExposure, int most) {}

    SharedGains(GainSearch search, Map<String, OwnBounds> changed) {
        this.search = search;
        changed.forEach((id, bounds) -> gains.put(id, bounds.most()));
        for (SimultaneousSet set : search.device.sets()) {
            set.members()
                    .forEach(id -> setsOf.computeIfAbsent(id, unused -> new ArrayList<>())
                            .add(set));
            shareEvenly(set, changed);
        }
        Set<String> waiting = new HashSet<>(changed.keySet());
        changed.forEach((id, bounds) -> {
            if (waiting.remove(id)
                    && gainOf(id) < bounds.most()
                    && setsOf(id).stream().allMatch(set -> !isTooLarge(set) && hasRoom(id, set, waiting))) {
                int most = bounds.most();
                for (SimultaneousSet set : setsOf(id)) {
                    most = Math.min(most, largest(id, set).orElse(gainOf(id)));
                }
                gains.put(id, most);
                asTheyAre.clear();
                altered.clear();
            }
        });
    }

    /**
     * Tells whether a set is too large to search. Each member's search runs the whole set, so the work is quadratic.
     */
    static boolean isTooLarge(SimultaneousSet set) {
        return set.members().size() > StepSearch.LARGEST_SET;
    }

    int gainOf(String id) {
        return Objects.requireNonNull(gains.get(id));
    }

    List<SimultaneousSet> setsOf(String id) {
        return setsOf.getOrDefault(id, List.of());
    }

    /**
     * Makes, in batches, the runs that {@link #largest} will need for the members of a set, and those that will confirm
     * the gains. In each round every search goes as far as the runs made so far allow, and names the next one it needs.
     */
    void runAhead(SimultaneousSet set, Map<String, OwnBounds> bounds) {
        Map<String, Integer> wanted = new LinkedHashMap<>();
        do {
            wanted.clear();
            for (String id : set.members().stream().filter(bounds::containsKey).toList()) {
                int most = Objects.requireNonNull(bounds.get(id)).most();
                largest(id, gain -> knownOrWanted(id, gain, set, wanted))
                        .ifPresent(gain -> knownOrWanted(id, Math.min(gain, most), set, wanted));
            }
            runEach(set, wanted);
        } while (!wanted.isEmpty());
    }

    /** Returns a member's largest gain in one set, with the others at their current gains; empty if no gain passes. */
    OptionalInt largest(String id, SimultaneousSet set) {
        return largest(id, gain -> run(id, gain, set));
    }

    /** Runs a set with one member at a given gain. */
    Tried run(String id, int gain, SimultaneousSet set) {
        return known(id, gain, set).orElseGet(() -> {
            runEach(set, Map.of(id, gain));
            return known(id, gain, set).orElseThrow();
        });
    }

    private OptionalInt largest(String id, IntFunction<Tried> run) {
        int start = presentGain(id).orElse(0);
        return GainSearch.largest(
                start, run.apply(start), gain -> run.apply(gain).passes());
    }

    /**
     * Tells whether a set passes with one step more gain on a member. If not, the set is nearly full, so the waiting
     * members are tried too, and those with no room stop waiting: later gains only rise.
     */
    private boolean hasRoom(String id, SimultaneousSet set, Set<String> waiting) {
        if (run(id, gainOf(id) + 1, set).passes()) {
            return true;
        }
        Map<String, Integer> raised = new LinkedHashMap<>();
        set.members().stream().filter(waiting::contains).forEach(other -> raised.put(other, gainOf(other) + 1));
        runEach(set, raised);
        raised.forEach((other, gain) -> {
            if (!run(other, gain, set).passes()) {
                waiting.remove(other);
            }
        });
        return false;
    }

    private OptionalInt presentGain(String id) {
        return gains.containsKey(id) ? OptionalInt.of(gainOf(id)) : search.statedGain(id);
    }

    /** Returns a run that needs no work for this member alone. With no alternatives, one run serves every member. */
    private Optional<Tried> known(String id, int gain, SimultaneousSet set) {
        return presentGain(id).equals(OptionalInt.of(gain)) && hasNoAlternatives(set)
                ? Optional.of(Tried.of(id, asItIs(set)))
                : Optional.ofNullable(altered.get(new Change(set.id(), id, gain)));
    }

    private Tried knownOrWanted(String id, int gain, SimultaneousSet set, Map<String, Integer> wanted) {
        return known(id, gain, set).orElseGet(() -> {
            wanted.putIfAbsent(id, gain);
            return NOT_YET_RUN;
        });
    }

    private void runEach(SimultaneousSet set, Map<String, Integer> changes) {
        search.eachChange(set, gains, changes)
                .forEach((id, tried) ->
                        altered.put(new Change(set.id(), id, Objects.requireNonNull(changes.get(id))), tried));
    }

    private static boolean hasNoAlternatives(SimultaneousSet set) {
        return set.slots().stream().allMatch(slot -> slot.size() == 1);
    }

    private SubjectResult asItIs(SimultaneousSet set) {
        return asTheyAre.computeIfAbsent(
                set.id(), unused -> search.together(set, gains).withoutDerivations());
    }

    /**
     * Lowers the changed members by the same decibels until the set passes, starting from the gains at which each
     * alone would reach the limit.
     */
    private void shareEvenly(SimultaneousSet set, Map<String, OwnBounds> changed) {
        List<String> members =
                set.members().stream().filter(changed::containsKey).toList();
        if (members.isEmpty()) {
            return;
        }
        IntFunction<Map<String, Integer>> lowered = cut -> {
            Map<String, Integer> tried = new HashMap<>();
            for (String id : members) {
                OwnBounds bounds = Objects.requireNonNull(changed.get(id));
                tried.put(id, Math.max(GainSearch.LOWEST, Math.min(bounds.most(), bounds.byExposure() - cut)));
            }
            return tried;
        };
        int guess = GainSearch.roundedDown(10 * Math.log10(set.slots().size()));
        StepSearch.firstPassing(
                        0,
                        GainSearch.HIGHEST - GainSearch.LOWEST,
                        guess,
                        cut -> GainSearch.passes(search.together(set, lowered.apply(cut))))
                .ifPresent(cut -> lowered.apply(cut).forEach((id, gain) -> gains.merge(id, gain, Math::min)));
    }
}
