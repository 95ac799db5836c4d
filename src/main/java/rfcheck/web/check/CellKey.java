package rfcheck.web.check;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.DeviceKeys;
import rfcheck.device.read.Nodes;
import rfcheck.source.Node;
import rfcheck.web.yaml.TreeJson;

/**
 * The parsed name of a cell or form field: a plain key, {@code positions/NAME/KEY} or {@code attributes/NAME}.
 *
 * @param position the position's name; empty for other cells
 * @param attribute the attribute's name; empty for other cells
 */
record CellKey(String key, String position, String attribute) {
    static final String POSITIONS = "positions";
    static final String ATTRIBUTES = "attributes";

    private static final WrittenKeys POSITION = new WrittenKeys(DeviceKeys.POSITION);
    private static final Pattern AT_POSITION = Pattern.compile("(?s)positions/(.+)/(\\w+)");
    private static final String PEAK = "peak_mm";

    static CellKey of(String name) {
        Matcher at = AT_POSITION.matcher(name);
        if (at.matches()) {
            return new CellKey(at.group(2), at.group(1), "");
        }
        return name.startsWith(ATTRIBUTES + "/")
                ? new CellKey(ATTRIBUTES, "", name.substring(ATTRIBUTES.length() + 1))
                : new CellKey(name, "", "");
    }

    /** Returns the cells that lie under a transmitter's positions and attributes, by their names. */
    static Map<String, Node> nested(Node.Mapping row) {
        Map<String, Node> cells = new LinkedHashMap<>();
        WrittenKeys keys = WrittenKeys.TRANSMITTER;
        keys.mapping(row, ATTRIBUTES)
                .entries()
                .forEach(entry -> cells.put(ATTRIBUTES + "/" + entry.key(), entry.value()));
        for (Node.Entry position : keys.mapping(row, POSITIONS).entries()) {
            position(keys, row, position.key())
                    .entries()
                    .forEach(entry -> cells.put(POSITIONS + "/" + position.key() + "/" + entry.key(), entry.value()));
        }
        return cells;
    }

    /** Returns what a device or transmitter states at a position. */
    static Node.Mapping position(WrittenKeys keys, Node.Mapping owner, String name) {
        return keys.mapping(owner, POSITIONS).get(name).orElse(null) instanceof Node.Mapping stated
                ? POSITION.plain(stated)
                : WrittenKeys.EMPTY;
    }

    /** Returns the names of the positions that a device or any of its transmitters states, in their order. */
    static Set<String> positions(Node.Mapping device, List<Node.Mapping> rows) {
        return Stream.concat(
                        Stream.of(WrittenKeys.DEVICE.mapping(device, POSITIONS)),
                        rows.stream().map(row -> WrittenKeys.TRANSMITTER.mapping(row, POSITIONS)))
                .flatMap(stated -> stated.entries().stream())
                .map(Node.Entry::key)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    boolean isNested() {
        return !position.isEmpty() || !attribute.isEmpty();
    }

    /** Sets a nested cell of a device or transmitter. An empty text removes it. */
    Node.Mapping set(WrittenKeys keys, Node.Mapping owner, String text) {
        if (position.isEmpty()) {
            Node.Mapping stated = keys.mapping(owner, ATTRIBUTES);
            Node value = new Node.Scalar(text, TreeJson.PAGE);
            return keys.with(
                    owner, ATTRIBUTES, text.isEmpty() ? stated.without(attribute) : stated.with(attribute, value));
        }
        Node.Mapping positions = keys.mapping(owner, POSITIONS);
        Node.Mapping stated =
                positions.get(position).orElse(null) instanceof Node.Mapping own ? own : WrittenKeys.EMPTY;
        Node.Mapping changed = key.equals(PEAK) && !text.isEmpty()
                ? POSITION.with(
                        stated,
                        key,
                        Nodes.list(
                                List.of(text.split(text.contains(";") ? "\\s*;\\s*" : "[,\\s]+", -1)), TreeJson.PAGE))
                : POSITION.with(stated, key, text);
        // Remove an empty position only from a transmitter. A device's position has its own row on the page.
        boolean goes = changed.entries().isEmpty() && keys.equals(WrittenKeys.TRANSMITTER);
        return keys.with(owner, POSITIONS, goes ? positions.without(position) : positions.with(position, changed));
    }

    /** Renames this position in a device or transmitter. An empty name removes the position. */
    Node.Mapping renamed(WrittenKeys keys, Node.Mapping owner, String name) {
        Node.Mapping positions = keys.mapping(owner, POSITIONS);
        List<Node.Entry> entries = positions.entries().stream()
                .map(entry ->
                        entry.key().equals(position) ? new Node.Entry(name, entry.position(), entry.value()) : entry)
                .filter(entry -> !entry.key().isEmpty())
                .toList();
        return keys.with(owner, POSITIONS, new Node.Mapping(entries, positions.position()));
    }
}
