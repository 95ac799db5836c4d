package rfcheck.web.check;

import static rfcheck.web.check.WrittenKeys.DEVICE;
import static rfcheck.web.check.WrittenKeys.TRANSMITTER;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.read.Separations;
import rfcheck.source.Node;
import rfcheck.web.yaml.TreeJson;

/**
 * Merges the user's changes into a new reading of a file or table. If both the user and the source changed a value,
 * the source wins, because it changed last, and the user is told.
 */
final class Rereading {
    private static final String TRANSMITTERS = "transmitters";
    private static final String SETS = "simultaneous";

    /** The lists that are merged as sets, because their items are independent and have no id. */
    private static final Set<String> UNORDERED = Set.of("questions", "warnings", "unread");

    private final Consumer<String> remarks;

    private Rereading(Consumer<String> remarks) {
        this.remarks = remarks;
    }

    /**
     * Makes a three-way merge.
     *
     * @param old the earlier reading
     * @param edited the earlier reading with the user's changes
     * @param now the new reading
     */
    static Node.Mapping merge(Node.Mapping old, Node.Mapping edited, Node.Mapping now, Consumer<String> remarks) {
        Node.Mapping merged = new Rereading(remarks).mapping("", old, edited, now);
        TreeEditor editor = new TreeEditor(merged, remarks);
        boolean ownSets = !same(merged.get(SETS).orElse(null), now.get(SETS).orElse(null));
        editor.settle(
                byId(DEVICE.items(ownSets ? edited : now, TRANSMITTERS)).keySet(),
                byId(DEVICE.items(now, TRANSMITTERS)).keySet());
        merged = editor.tree();
        Map<String, Node.Mapping> own = byId(DEVICE.items(edited, TRANSMITTERS));
        Map<String, Node.Mapping> read = byId(DEVICE.items(now, TRANSMITTERS));
        for (Map.Entry<String, Node.Mapping> row :
                byId(DEVICE.items(merged, TRANSMITTERS)).entrySet()) {
            Node.Mapping before = own.get(row.getKey());
            if (before != null && !StaleMeasurements.measured(row.getValue()).isEmpty()) {
                // If the row is exactly as the source gives it, its measurements match its conditions and are not
                // stale.
                Node.Mapping source = read.getOrDefault(row.getKey(), WrittenKeys.EMPTY);
                boolean fromSource = GridCells.of(source).equals(GridCells.of(row.getValue()));
                merged = StaleMeasurements.follow(edited, before, merged, row.getValue(), cell -> fromSource);
            }
        }
        return merged;
    }

    static Map<String, Node.Mapping> byId(List<Node.Mapping> rows) {
        Map<String, Node.Mapping> found = new LinkedHashMap<>();
        rows.forEach(row -> found.put(TRANSMITTER.text(row, "id"), row));
        return found;
    }

    private Node.Mapping mapping(String owner, Node.Mapping old, Node.Mapping edited, Node.Mapping now) {
        Map<String, Node> before = values(old);
        Map<String, Node> mine = values(edited);
        Map<String, Node> theirs = values(now);
        List<Node.Entry> entries = new ArrayList<>();
        Stream.concat(theirs.keySet().stream(), mine.keySet().stream())
                .distinct()
                .forEach(key -> {
                    Node value = value((owner + " " + key).strip(), before.get(key), mine.get(key), theirs.get(key));
                    if (value != null) {
                        entries.add(new Node.Entry(key, value.position(), value));
                    }
                });
        return new Node.Mapping(entries, now.position());
    }

    /** Merges one key's values. A value is null if its document lacks the key. */
    private @Nullable Node value(String path, @Nullable Node old, @Nullable Node edited, @Nullable Node now) {
        boolean cleared = edited == null
                && now instanceof Node.Scalar stated
                && stated.text().equals(Separations.NOT_STATED);
        if (same(old, edited) || same(edited, now) || cleared) {
            return now;
        }
        if (same(old, now) || (path.equals(SETS) && isAssumed(now)) || (path.equals("name") && old == null)) {
            return edited;
        }
        if (UNORDERED.contains(path)) {
            return unordered(items(old), items(edited), items(now));
        }
        if (path.equals(TRANSMITTERS) && Stream.of(old, edited, now).allMatch(Rereading::hasDistinctIds)) {
            Node.Mapping rows = mapping("", keyed(old), keyed(edited), keyed(now));
            return new Node.Sequence(
                    rows.entries().stream().map(Node.Entry::value).toList(), rows.position());
        }
        if (edited instanceof Node.Mapping mine && now instanceof Node.Mapping theirs) {
            return mapping(path, old instanceof Node.Mapping before ? before : WrittenKeys.EMPTY, mine, theirs);
        }
        remarks.accept("Your change of " + (path.equals(SETS) ? "the sets" : path.replace('_', ' '))
                + (edited instanceof Node.Scalar typed ? " to " + typed.text() : "")
                + " is set aside, since the source now says otherwise. Undo brings it back.");
        return now;
    }

    private static @Nullable Node unordered(List<Node> old, List<Node> edited, List<Node> now) {
        Predicate<Node> wasRead = isAmong(old);
        Stream<Node> notRemoved = now.stream().filter(isAmong(edited).or(wasRead.negate()));
        Stream<Node> added = edited.stream().filter(wasRead.or(isAmong(now)).negate());
        List<Node> kept = Stream.concat(notRemoved, added).toList();
        return kept.isEmpty() ? null : new Node.Sequence(kept, TreeJson.PAGE);
    }

    private static Predicate<Node> isAmong(List<Node> items) {
        Set<JsonNode> contents = items.stream().map(TreeJson::json).collect(Collectors.toSet());
        return item -> contents.contains(TreeJson.json(item));
    }

    /** Tells whether the source does not say what transmits together. */
    private static boolean isAssumed(@Nullable Node sets) {
        return !(sets instanceof Node.Scalar)
                && items(sets).stream()
                        .allMatch(set -> set instanceof Node.Mapping stated
                                && stated.get("assumed").isPresent());
    }

    private static boolean hasDistinctIds(@Nullable Node rows) {
        return keyed(rows).entries().size() == items(rows).size();
    }

    /** Turns a list of transmitters into a mapping from their ids. */
    private static Node.Mapping keyed(@Nullable Node rows) {
        List<Node.Mapping> mappings = items(rows).stream()
                .flatMap(item -> item instanceof Node.Mapping row ? Stream.of(row) : Stream.empty())
                .toList();
        return new Node.Mapping(
                byId(mappings).entrySet().stream()
                        .map(row -> new Node.Entry(row.getKey(), TreeJson.PAGE, row.getValue()))
                        .toList(),
                TreeJson.PAGE);
    }

    private static List<Node> items(@Nullable Node list) {
        return list instanceof Node.Sequence sequence ? sequence.items() : List.of();
    }

    private static Map<String, Node> values(Node.Mapping mapping) {
        Map<String, Node> values = new LinkedHashMap<>();
        mapping.entries().forEach(entry -> values.put(entry.key(), entry.value()));
        return values;
    }

    private static boolean same(@Nullable Node one, @Nullable Node other) {
        return (one == null || other == null) ? Objects.equals(one, other) : TreeJson.same(one, other);
    }
}
