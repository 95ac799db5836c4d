package rfcheck.explain.gain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import rfcheck.device.SimultaneousSet;
import rfcheck.explain.StepSearch;
import rfcheck.finding.SubjectResult;

/**
 * Gains for some transmitters that hold together in every set, while the others keep their own. Those that are changed
 * get equal shares of each set's limit, and then each takes up whatever a cap or another set has left unused.
 */
final class SharedGains {
    private final GainSearch search;
    private final Map<String, List<SimultaneousSet>> setsOf = new HashMap<>();
    private final Map<String, Integer> gains = new LinkedHashMap<>();

    /**
     * The bounds on a transmitter by itself.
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
        changed.forEach((id, bounds) -> {
            if (gainOf(id) < bounds.most() && setsOf(id).stream().noneMatch(SharedGains::isTooLarge)) {
                int most = bounds.most();
                for (SimultaneousSet set : setsOf(id)) {
                    most = Math.min(most, largest(id, set).orElse(gainOf(id)));
                }
                gains.put(id, most);
            }
        });
    }

    /** Each member's search runs the whole set, so the work grows with the square of its size. */
    static boolean isTooLarge(SimultaneousSet set) {
        return set.members().size() > StepSearch.LARGEST_SET;
    }

    int gainOf(String id) {
        return Objects.requireNonNull(gains.get(id));
    }

    List<SimultaneousSet> setsOf(String id) {
        return setsOf.getOrDefault(id, List.of());
    }

    /** Returns a member's largest gain in one set, with its partners as they are here; nothing if no gain passes. */
    OptionalInt largest(String id, SimultaneousSet set) {
        int start = gains.getOrDefault(id, 0);
        return GainSearch.largest(id, start, run(id, start, set), gain -> run(id, gain, set));
    }

    /** Runs the combinations of a set that a member is in. Its alternatives are never on with it. */
    SubjectResult run(String id, int gain, SimultaneousSet set) {
        List<List<String>> slots = set.slots().stream()
                .map(slot -> slot.contains(id) ? List.of(id) : slot)
                .toList();
        SimultaneousSet own =
                new SimultaneousSet(set.id(), set.position(), slots, set.spacing(), set.assumed(), List.of());
        Map<String, Integer> tried = new HashMap<>();
        own.members().stream().filter(gains::containsKey).forEach(member -> tried.put(member, gainOf(member)));
        tried.put(id, gain);
        return search.together(own, tried);
    }

    /** Lowers the members alike from their gains by exposure, at which each would fill the limit alone. */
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
