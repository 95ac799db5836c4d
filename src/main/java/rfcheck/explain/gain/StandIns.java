package rfcheck.explain.gain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import rfcheck.device.Device;
import rfcheck.device.SimultaneousSet;
import rfcheck.device.Transmitter;
import rfcheck.device.question.Question;
import rfcheck.device.unread.UnreadItem;

/**
 * Builds one device that tries several changes to a set. Each changed member gets a stand-in transmitter, and a copy of
 * the set in which the stand-in replaces that member and its alternatives. The rules then judge each unchanged member
 * once, not once for each change.
 */
final class StandIns {
    /** Appended to an id to make a new one. The reader allows no control character in an id, so none can clash. */
    private static final String MARK = "\1";

    private StandIns() {}

    static String idFor(String member) {
        return member + MARK;
    }

    /** Returns a text with the original ids in place of those of stand-ins and copied sets. */
    static String withOriginalIds(String text) {
        return text.replace(MARK, "");
    }

    /**
     * Tells whether several stand-ins may share a run. They may not if radios can take turns, because the rules compare
     * such radios with each other whatever their sets.
     */
    static boolean canShareARun(List<Transmitter> members) {
        return members.stream().noneMatch(Transmitter::takesTurns);
    }

    /**
     * Returns the device, with one set for each change, in order. Questions and unread items bear on the stand-ins as
     * they do on the originals.
     *
     * @param members the set's members as they are
     * @param changed the members to try, each as it would be after its change
     */
    static Device device(Device device, SimultaneousSet set, List<Transmitter> members, List<Transmitter> changed) {
        List<Transmitter> transmitters = new ArrayList<>(members);
        List<SimultaneousSet> sets = new ArrayList<>();
        Set<String> inSomeSet = new HashSet<>();
        Map<String, List<String>> standIns = new HashMap<>();
        for (Transmitter tx : changed) {
            List<String> standIn = List.of(idFor(tx.id()));
            standIns.put(tx.id(), standIn);
            transmitters.add(tx.withId(idFor(tx.id())));
            List<List<String>> slots = set.slots().stream()
                    .map(slot -> slot.contains(tx.id()) ? standIn : slot)
                    .toList();
            slots.forEach(inSomeSet::addAll);
            String id = set.id() + MARK.repeat(sets.size() + 1);
            sets.add(new SimultaneousSet(id, set.position(), slots, set.spacing(), set.assumed(), List.of()));
        }
        standIns.put(set.id(), sets.stream().map(SimultaneousSet::id).toList());
        transmitters.removeIf(tx -> !inSomeSet.contains(tx.id()));
        return device.with(
                transmitters,
                sets,
                device.questions().stream()
                        .map(question -> new Question(
                                question.text(),
                                question.assumed(),
                                question.answers(),
                                withStandIns(question.subjects(), standIns),
                                question.position(),
                                question.relief(),
                                question.rise()))
                        .toList(),
                device.unread().stream()
                        .map(item -> new UnreadItem(
                                item.where(),
                                item.text(),
                                item.figures(),
                                item.unbounded(),
                                withStandIns(item.subjects(), standIns),
                                item.accepted(),
                                item.position()))
                        .toList());
    }

    private static List<String> withStandIns(List<String> ids, Map<String, List<String>> standIns) {
        return ids.stream()
                .flatMap(id -> Stream.concat(Stream.of(id), standIns.getOrDefault(id, List.of()).stream()))
                .toList();
    }
}
