package rfcheck.device.table.row;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.source.Limits;
import rfcheck.source.Position;

/**
 * Makes sets of the combinations that a document names. In these sets, the transmitters under one name take turns.
 * Wider sets, marked as assumed, have the antennas and bands under one name on together, along with the radios that no
 * list names.
 */
final class CombinationSets {
    private final List<RowTransmitter> all;
    private final TransmitterNames names;
    private final ReadingLog log;
    final List<TableSet> sets = new ArrayList<>();
    final List<TableSet> assumed = new ArrayList<>();
    final Map<String, Position> unmatched = new LinkedHashMap<>();
    private final Set<RowTransmitter> listed = new HashSet<>();
    private int members;

    CombinationSets(List<Combination> combinations, List<RowTransmitter> all, TransmitterNames names, ReadingLog log) {
        this.all = all;
        this.names = names;
        this.log = log;
        Map<List<String>, Combination> different = new LinkedHashMap<>();
        combinations.forEach(one -> different.merge(one.names(), one, (first, next) -> first.listed() ? first : next));
        Map<Combination, Map<RowTransmitter, String>> matched = new LinkedHashMap<>();
        different.values().forEach(combination -> matched.put(combination, match(combination)));
        matched.values().removeIf(slots -> Set.copyOf(slots.values()).size() < 2);
        Optional<Combination> carriers =
                matched.keySet().stream().filter(Combination::isOfCarriers).findFirst();
        List<RowTransmitter> cellular = all.stream()
                .filter(one -> carriers.isPresent() && Radios.isCellular(one))
                .toList();
        listed.addAll(cellular);
        matched.forEach((combination, slots) -> listed.addAll(combination.listed() ? slots.keySet() : Set.of()));
        matched.forEach(this::add);
        Map<RowTransmitter, String> oneBand = new LinkedHashMap<>();
        cellular.forEach(one -> oneBand.put(one, "cellular"));
        carriers.ifPresent(first -> addAssumed("one cellular band", first.position(), oneBand));
    }

    /** Tells whether the document has a complete list of combinations, so not all radios need be assumed on at once. */
    boolean hasList() {
        return !listed.isEmpty();
    }

    /** Maps each matching transmitter to its name in the combination. Those with different names may be on together. */
    private Map<RowTransmitter, String> match(Combination combination) {
        Map<RowTransmitter, String> slots = new LinkedHashMap<>();
        for (String name : combination.names()) {
            List<RowTransmitter> called = names.called(name);
            if (called.isEmpty() && unmatched.putIfAbsent(name, combination.position()) == null) {
                log.warn(
                        combination.position(),
                        "'" + name + "' is listed as transmitting with other radios, but no row has that name");
            }
            called.forEach(one -> slots.merge(one, name, (first, next) -> one.radio));
            count(called.size(), combination.position());
        }
        return slots;
    }

    private void add(Combination combination, Map<RowTransmitter, String> slots) {
        sets.add(set(combination.label(), combination.position(), slots));
        log.note("Read as transmitting together: " + combination.label());
        if (combination.listed()) {
            addAssumed(combination.label(), combination.position(), slots);
        }
    }

    private void addAssumed(String label, Position position, Map<RowTransmitter, String> slots) {
        Map<RowTransmitter, String> wider = new LinkedHashMap<>();
        // The cellular antennas in a SAR report are alternatives that the radio switches between, so they take turns.
        slots.forEach((one, name) ->
                wider.put(one, Radios.isCellular(one) && one.hasSar() ? name : name + "|" + Radios.hardware(one)));
        all.stream().filter(one -> !listed.contains(one)).forEach(one -> wider.put(one, one.radio));
        count(wider.size(), position);
        if (Set.copyOf(wider.values()).size() > Set.copyOf(slots.values()).size()) {
            String widened = wider.size() > slots.size() ? " and the others" : ", all antennas and bands";
            assumed.add(set(label + widened, position, wider));
        }
    }

    private void count(int more, Position position) {
        members += more;
        Limits.MEMBERS.check(members, position);
    }

    private static TableSet set(String label, Position position, Map<RowTransmitter, String> slots) {
        TableSet set = new TableSet(label, position);
        set.members.addAll(slots.keySet());
        set.slot = one -> slots.getOrDefault(one, "");
        return set;
    }
}
