package rfcheck.device.table.row;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import rfcheck.source.Node;
import rfcheck.source.Position;

/** A set of transmitters that a table says are on together. */
final class TableSet {
    final String name;
    final Position position;
    final Set<RowTransmitter> members = new LinkedHashSet<>();

    /** Its name, made unique. */
    String id;

    /** Its printed figures, and whether it is only assumed. */
    Node.Mapping keys;

    /** Gives each member a key; members with the same key take turns. */
    Function<RowTransmitter, String> slot = member -> member.channels;

    TableSet(String name, Position position) {
        this.name = name;
        this.id = name;
        this.position = position;
        this.keys = new Node.Mapping(List.of(), position);
    }

    /**
     * Groups the members that take turns. If that leaves one group, such as the channels of one mode, the set must
     * mean that they are all on at once, so each member gets its own group.
     */
    List<List<RowTransmitter>> slots() {
        Map<String, List<RowTransmitter>> slots = RowTransmitter.grouped(members.stream(), slot);
        return slots.size() > 1
                ? List.copyOf(slots.values())
                : members.stream().map(List::of).toList();
    }

    /**
     * Tells whether all members share a radio, mode, band or technology. Such a set says nothing about other radios.
     */
    boolean isOfOneKind() {
        double low = members.stream().mapToDouble(Radios::lowMhz).min().orElse(0);
        return isAlike(member -> member.name().technology())
                || isAlike(member -> member.name().radio())
                || isAlike(member -> ArrayRows.withoutChain(member.name().what()))
                || members.stream().allMatch(member -> Radios.isInBand(member, low));
    }

    void assume() {
        keys = keys.with("assumed", new Node.Scalar("true", position));
    }

    Node node() {
        List<List<RowTransmitter>> slots = slots();
        Node.Mapping set = new Node.Mapping(List.of(), position).with("id", new Node.Scalar(id, position));
        set = slots.size() == members.size()
                ? set.with("transmitters", ids(List.copyOf(members)))
                : set.with(
                        "one_of_each",
                        new Node.Sequence(slots.stream().map(this::ids).toList(), position));
        for (Node.Entry entry : keys.entries()) {
            set = set.with(entry.key(), entry.value());
        }
        return set;
    }

    private boolean isAlike(Function<RowTransmitter, String> kind) {
        List<String> kinds = members.stream().map(kind).distinct().toList();
        return kinds.size() == 1 && !kinds.get(0).isEmpty();
    }

    private Node ids(List<RowTransmitter> some) {
        return new Node.Sequence(
                some.stream()
                        .<Node>map(member -> new Node.Scalar(member.id, position))
                        .toList(),
                position);
    }
}
