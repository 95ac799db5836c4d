package rfcheck.device.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rfcheck.device.DeviceKeys;
import rfcheck.device.SimultaneousSet;
import rfcheck.quantity.Quantities;
import rfcheck.source.Fields;
import rfcheck.source.Limits;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.source.Spelling;

/** Reads which transmitters can be on together. */
public final class SetReader {
    public static final String ALL = "all";
    public static final String NONE = "none";
    static final String BY_TECHNOLOGY = "one-per-technology";

    /** Each spelling suggestion scans every id, so none are made after this many problems. */
    private static final int MOST_SUGGESTIONS = 50;

    private final Map<String, Position> transmitters;
    private final Remarks remarks;
    private final Problems problems;
    private final Set<String> setIds = new HashSet<>();
    private int memberships;

    SetReader(Map<String, Position> transmitters, Remarks remarks) {
        this.transmitters = transmitters;
        this.remarks = remarks;
        this.problems = remarks.problems();
    }

    /**
     * Returns the set implied when {@code simultaneous} is missing or is a keyword, in the form that a file would
     * list.
     */
    public static Optional<Node.Mapping> implied(Node.Mapping root) {
        Position position = root.get("simultaneous")
                .map(Node::position)
                .orElse(Position.of(root.position().file()));
        return impliedSlots(root)
                .map(slots -> written(ALL, slots, root.get("simultaneous").isEmpty(), position));
    }

    /** Returns the ids of the sets, listed or implied. */
    public static List<String> ids(Node.Mapping root) {
        return impliedSlots(root).isPresent()
                ? List.of(ALL)
                : Nodes.items(root, "simultaneous").stream()
                        .flatMap(set -> Nodes.text(set, "id").stream())
                        .toList();
    }

    public static Node.Mapping written(String id, List<List<String>> slots, boolean assumed, Position at) {
        Node.Mapping set = new Node.Mapping(List.of(), at).with("id", new Node.Scalar(id, at));
        set = slots.stream().allMatch(slot -> slot.size() == 1)
                ? set.with(
                        "transmitters",
                        Nodes.list(slots.stream().map(slot -> slot.get(0)).toList(), at))
                : set.with(
                        "one_of_each",
                        new Node.Sequence(
                                slots.stream()
                                        .<Node>map(slot -> Nodes.list(slot, at))
                                        .toList(),
                                at));
        return assumed ? set.with("assumed", new Node.Scalar("true", at)) : set;
    }

    private static Optional<List<List<String>>> impliedSlots(Node.Mapping root) {
        List<Node.Mapping> transmitters = Nodes.items(root, "transmitters");
        if (root.get("simultaneous").isEmpty()) {
            return Optional.of(Slots.byRadio(transmitters)).filter(slots -> slots.size() > 1);
        }
        return switch (word(root)) {
            case ALL -> Optional.of(Slots.byRadio(transmitters));
            case BY_TECHNOLOGY -> Optional.of(Slots.byTechnology(transmitters));
            default -> Optional.empty();
        };
    }

    private static String word(Node.Mapping root) {
        return Nodes.text(root, "simultaneous").orElse("").toLowerCase(Locale.ROOT);
    }

    List<SimultaneousSet> read(Fields device, Node.Mapping root) {
        Node node = device.node("simultaneous").orElse(null);
        Position position = node == null ? Position.of(device.position().file()) : node.position();
        List<List<String>> slots = impliedSlots(root).orElse(null);
        if (slots != null || node == null) {
            noteTurns(slots == null ? Slots.byRadio(Nodes.items(root, "transmitters")) : slots, word(root));
        }
        if (slots != null) {
            checkId(ALL, transmitters.getOrDefault(ALL, position));
            return warnIfAssumed(List.of(new SimultaneousSet(ALL, position, slots, null, node == null, List.of())));
        }
        if (node == null || word(root).equals(NONE)) {
            return List.of();
        }
        if (!(node instanceof Node.Sequence list) || list.items().isEmpty()) {
            problems.add(
                    position,
                    "'simultaneous' takes all, none, " + BY_TECHNOLOGY
                            + " or a list of sets, as in '- {id: both, transmitters: [a, b]}'");
            return List.of();
        }
        List<SimultaneousSet> sets = list.items().stream().map(this::set).toList();
        noteLoners(sets);
        sets.forEach(this::warnOfPartialAll);
        return warnIfAssumed(sets);
    }

    private List<SimultaneousSet> warnIfAssumed(List<SimultaneousSet> sets) {
        if (sets.stream().anyMatch(SimultaneousSet::assumed)) {
            remarks.warnings()
                    .add(
                            Position.of(sets.get(0).position().file()),
                            "nothing says which transmitters are on together, so all are assumed to be; state"
                                    + " 'simultaneous' (all, none or a list of sets), give a table a Group column,"
                                    + " or pass --set simultaneous=none");
        }
        return sets;
    }

    private void noteTurns(List<List<String>> slots, String word) {
        String reason = word.equals(BY_TECHNOLOGY) ? "Of one technology" : "Of one radio";
        slots.stream()
                .filter(slot -> slot.size() > 1)
                .forEach(slot ->
                        remarks.notes().add(reason + ", so only one is on at a time: " + String.join(", ", slot)));
    }

    private SimultaneousSet set(Node node) {
        Fields fields = Fields.of(node, "a set", DeviceKeys.SET, problems);
        fields.require("id", "cell+wifi");
        Optional<String> id = fields.parsed("id", DeviceWords::id);
        id.ifPresent(known -> checkId(known, fields.position("id")));
        if (!fields.has("one_of_each")) {
            fields.require("transmitters", "[lte-5, wifi]");
        } else if (fields.has("transmitters")) {
            problems.add(
                    fields.position("one_of_each"),
                    "a set has both 'transmitters' and 'one_of_each'; keep one (a member that is always on is a list of one)");
        }
        Set<String> seen = new HashSet<>();
        List<List<String>> slots = new ArrayList<>();
        fields.node("transmitters")
                .ifPresent(list -> filled(list).forEach(item -> slots.add(members(List.of(item), seen))));
        fields.node("one_of_each")
                .ifPresent(list -> filled(list).forEach(slot -> slots.add(members(slot(slot), seen))));
        return new SimultaneousSet(
                id.orElse(""),
                fields.position(),
                slots,
                DeviceWords.stated(fields, "spacing", Quantities::distance).orElse(null),
                fields.flag("assumed").orElse(false),
                ClaimReader.read(fields, problems));
    }

    private List<Node> slot(Node node) {
        return node instanceof Node.Scalar ? List.of(node) : filled(node);
    }

    private List<Node> filled(Node node) {
        if (node instanceof Node.Sequence list && !list.items().isEmpty()) {
            return list.items();
        }
        problems.add(
                node.position(), "a set needs a list of transmitter ids here that is not empty, as in [lte-5, wifi]");
        return List.of();
    }

    private List<String> members(List<Node> items, Set<String> seen) {
        List<String> members = new ArrayList<>();
        for (Node item : items) {
            if (!(item instanceof Node.Scalar scalar)) {
                problems.add(item.position(), "a member is one transmitter's id; alternatives go under 'one_of_each'");
                continue;
            }
            Limits.MEMBERS.check(++memberships, item.position());
            String id = scalar.text().strip();
            if (!transmitters.containsKey(id)) {
                String advice = problems.count() < MOST_SUGGESTIONS
                        ? Spelling.advice(id, transmitters.keySet())
                        : "use a transmitter's id";
                problems.add(item.position(), "unknown transmitter '" + id + "' in a set; " + advice);
            } else if (!seen.add(id)) {
                problems.add(item.position(), "'" + id + "' is in this set twice; keep one");
            }
            members.add(id);
        }
        return members;
    }

    private void checkId(String id, Position position) {
        if (transmitters.containsKey(id)) {
            problems.add(position, "duplicate id '" + id + "': it names both a transmitter and a set; rename one");
        } else if (!setIds.add(id)) {
            problems.add(position, "duplicate id '" + id + "': it names two sets; rename one");
        }
    }

    /**
     * Warns of a set called "all" that omits transmitters, since readers of the results will assume it has them all.
     */
    private void warnOfPartialAll(SimultaneousSet set) {
        if (set.id().equalsIgnoreCase(ALL) && set.members().size() < transmitters.size()) {
            remarks.warnings()
                    .add(
                            set.position(),
                            "the set '" + set.id() + "' holds only "
                                    + set.members().size() + " of the " + transmitters.size()
                                    + " transmitters; add the others, or rename it");
        }
    }

    private void noteLoners(List<SimultaneousSet> sets) {
        Set<String> loners = new LinkedHashSet<>(transmitters.keySet());
        sets.forEach(set -> set.members().forEach(loners::remove));
        if (!loners.isEmpty()) {
            remarks.notes().add("In no combination, and so taken to transmit alone: " + String.join(", ", loners));
        }
    }
}
