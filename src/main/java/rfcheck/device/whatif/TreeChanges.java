package rfcheck.device.whatif;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.read.Nodes;
import rfcheck.device.read.SetReader;
import rfcheck.quantity.Typed;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problems;

/**
 * The difference between two readings of a device, as a list of {@code {transmitter, key, from, to}}. A change with no
 * key adds or removes a whole transmitter, and a change with no transmitter applies to the device. A change to {@code
 * questions} adds a question that the answer raises.
 */
public final class TreeChanges {
    private static final Set<String> NOT_COMPARED = Set.of("transmitters", "questions");

    private TreeChanges() {}

    /**
     * One value that differs.
     *
     * @param transmitter empty for a key of the device
     * @param key empty for a whole transmitter
     * @param from null if the first tree lacks it
     * @param to null if the second tree lacks it
     */
    public record ChangedKey(
            String transmitter,
            String key,
            @Nullable Node from,
            @Nullable Node to) {}

    /** Compares two device trees key by key, apart from their questions. */
    public static List<ChangedKey> changedKeys(Node.Mapping before, Node.Mapping after) {
        List<ChangedKey> changes = new ArrayList<>(keys("", before, after));
        Map<String, Node.Mapping> old = byId(before);
        Map<String, Node.Mapping> now = byId(after);
        Stream.concat(old.keySet().stream(), now.keySet().stream()).distinct().forEach(id -> {
            Node.Mapping from = old.get(id);
            Node.Mapping to = now.get(id);
            changes.addAll(from == null || to == null ? List.of(new ChangedKey(id, "", from, to)) : keys(id, from, to));
        });
        return changes;
    }

    static Node.Sequence between(Node.Mapping before, Node.Mapping after) {
        Position at = before.position();
        List<Node> changes = new ArrayList<>();
        changedKeys(before, after).forEach(change -> changes.add(written(change, at)));
        Set<Object> asked =
                Nodes.items(before, "questions").stream().map(TreeChanges::gist).collect(Collectors.toSet());
        Nodes.items(after, "questions").stream()
                .filter(question -> !asked.contains(gist(question)))
                .forEach(question -> changes.add(written(new ChangedKey("", "questions", null, question), at)));
        return new Node.Sequence(changes, at);
    }

    /**
     * Applies the changes. A change is refused if the present value is neither its {@code from} nor its {@code to}, so
     * that a later edit is not overwritten.
     */
    static Node.Mapping apply(Node.Mapping root, List<Node.Mapping> changes, Problems problems) {
        Map<String, Node.Mapping> transmitters = byId(root);
        if (!(root.get("transmitters").orElse(null) instanceof Node.Sequence list)
                || list.items().size() != transmitters.size()) {
            return root; // Validation refuses a transmitter with no id of its own.
        }
        Set<String> before = Set.copyOf(transmitters.keySet());
        Node.Mapping device = root;
        for (Node.Mapping change : changes) {
            String id = Nodes.text(change, "transmitter").orElse("");
            String key = Nodes.text(change, "key").orElse("");
            Node.Mapping owner = id.isEmpty() ? device : transmitters.get(id);
            Node present =
                    owner == null || key.isEmpty() ? owner : owner.get(key).orElse(null);
            Node to = change.get("to").orElse(null);
            if (id.isEmpty() && key.equals("questions") && to != null) {
                List<Node> open = new ArrayList<>(Nodes.items(device, key));
                open.add(to);
                device = device.with(key, new Node.Sequence(open, change.position()));
            } else if (!key.equals("claimed")
                    && !same(present, change.get("from").orElse(null))
                    && !same(present, to)) {
                problems.add(
                        change.position(),
                        "this answer cannot be applied, because an edit or another answer has changed "
                                + (id.isEmpty() ? "" : "'" + id + "' ") + key
                                + "; give the answers to the table and import it again, or edit"
                                + " this file and delete the question");
            } else if (key.isEmpty()) {
                transmitters.compute(id, (unused, old) -> to instanceof Node.Mapping whole ? whole : null);
            } else if (owner != null) {
                Node.Mapping changed = to == null ? owner.without(key) : owner.with(key, to);
                device = id.isEmpty() ? changed : device;
                transmitters.replace(id, changed);
            }
        }
        List<String> added = transmitters.keySet().stream()
                .filter(id -> !before.contains(id))
                .toList();
        Set<String> oldSets = Set.copyOf(SetReader.ids(root));
        device = device.with("transmitters", new Node.Sequence(List.copyOf(transmitters.values()), list.position()));
        List<String> sets = SetReader.ids(device);
        return QuestionEdits.withSubjects(device, id -> {
            if (before.contains(id) && !transmitters.containsKey(id)) {
                return added;
            }
            return oldSets.contains(id) && !sets.contains(id) ? sets : List.of(id);
        });
    }

    private static Object gist(Node.Mapping question) {
        return List.of(Nodes.texts(question, "text"), Nodes.texts(question, "rise"));
    }

    private static List<ChangedKey> keys(String transmitter, Node.Mapping before, Node.Mapping after) {
        return Stream.concat(before.entries().stream(), after.entries().stream())
                .map(Node.Entry::key)
                .distinct()
                .filter(key -> !NOT_COMPARED.contains(key)
                        && !same(before.get(key).orElse(null), after.get(key).orElse(null)))
                .map(key -> new ChangedKey(
                        transmitter,
                        key,
                        before.get(key).orElse(null),
                        after.get(key).orElse(null)))
                .toList();
    }

    private static Node written(ChangedKey change, Position at) {
        Node.Mapping node = new Node.Mapping(List.of(), at);
        node = change.transmitter().isEmpty()
                ? node
                : node.with("transmitter", new Node.Scalar(change.transmitter(), at));
        node = change.key().isEmpty() ? node : node.with("key", new Node.Scalar(change.key(), at));
        node = change.from() == null ? node : node.with("from", change.from());
        return change.to() == null ? node : node.with("to", change.to());
    }

    private static Map<String, Node.Mapping> byId(Node.Mapping root) {
        Map<String, Node.Mapping> transmitters = new LinkedHashMap<>();
        Nodes.items(root, "transmitters")
                .forEach(one -> Nodes.text(one, "id").ifPresent(id -> transmitters.put(id, one)));
        return transmitters;
    }

    private static boolean same(@Nullable Node a, @Nullable Node b) {
        return (a == null || b == null) ? Objects.equals(a, b) : values(a).equals(values(b));
    }

    /** Returns the node's content for comparison, ignoring source positions and the order of keys. */
    private static Object values(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .collect(Collectors.toMap(Node.Entry::key, entry -> values(entry.value())));
        }
        return node instanceof Node.Sequence list
                ? list.items().stream().map(TreeChanges::values).toList()
                : Typed.plain(((Node.Scalar) node).text());
    }
}
