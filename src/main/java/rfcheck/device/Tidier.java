package rfcheck.device;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rfcheck.quantity.DecimalMark;
import rfcheck.quantity.Typed;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/**
 * Rewrites a tree in one spelling, so that settings and validation meet no other: keys without units, figures with
 * units and decimal points, no placeholders, and {@code 12±1} as a power and a tolerance.
 */
final class Tidier {
    private static final Map<String, List<String>> KEYS_UNDER = Map.of(
            "transmitters", DeviceKeys.TRANSMITTER,
            "chains", DeviceKeys.CHAIN,
            "simultaneous", DeviceKeys.SET,
            "claimed", DeviceKeys.CLAIMED,
            "report", DeviceKeys.REPORT,
            "revisions", DeviceKeys.REVISION);

    private final DecimalMark mark;
    private final Problems problems;

    private Tidier(DecimalMark mark, Problems problems) {
        this.mark = mark;
        this.problems = problems;
    }

    static Node.Mapping device(Node.Mapping root, Problems problems) {
        DecimalMark mark = DecimalMark.of(figures(root, DeviceKeys.DEVICE).toList());
        return new Tidier(mark, problems).mapping(root, DeviceKeys.DEVICE);
    }

    /** Tidies what one setting gives. */
    static Node.Mapping setting(Node.Mapping fields, List<String> keys, Problems problems) {
        return new Tidier(DecimalMark.UNKNOWN, problems).mapping(fields, keys);
    }

    private static Stream<String> figures(Node node, List<String> keys) {
        if (node instanceof Node.Sequence list) {
            return list.items().stream().flatMap(item -> figures(item, keys));
        }
        if (!(node instanceof Node.Mapping mapping)) {
            return Stream.empty();
        }
        return mapping.entries().stream().flatMap(entry -> {
            String name = Key.of(entry.key(), keys).name();
            return DeviceKeys.FIGURES.contains(name)
                    ? Nodes.scalars(entry.value()).map(scalar -> Typed.plain(scalar.text()))
                    : figures(entry.value(), KEYS_UNDER.getOrDefault(name, List.of()));
        });
    }

    private Node part(Node node, List<String> keys) {
        if (node instanceof Node.Sequence list) {
            return new Node.Sequence(
                    list.items().stream().map(item -> part(item, keys)).toList(), list.position());
        }
        return node instanceof Node.Mapping mapping ? mapping(mapping, keys) : node;
    }

    private Node.Mapping mapping(Node.Mapping mapping, List<String> keys) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        for (Node.Entry entry : mapping.entries()) {
            Key key = Key.of(entry.key(), keys);
            Node value = entry.value();
            if (keys.contains(key.name()) && DeviceKeys.FIGURES.contains(key.name())) {
                if (value instanceof Node.Scalar one && !one.text().isBlank() && Typed.isNone(one.text())) {
                    continue;
                }
                value = figure(value, key);
            }
            List<String> inner = KEYS_UNDER.get(key.name());
            value = inner == null ? value : part(value, inner);
            if (entries.putIfAbsent(key.name(), new Node.Entry(key.name(), entry.position(), value)) != null) {
                problems.add(
                        entry.position(),
                        "duplicate key: '" + entry.key() + "' states '" + key.name() + "' again; keep one");
            }
        }
        Node.Mapping tidy = new Node.Mapping(List.copyOf(entries.values()), mapping.position());
        return keys.contains("tolerance") ? PlusMinus.split(tidy, problems) : tidy;
    }

    private Node figure(Node node, Key key) {
        if (node instanceof Node.Mapping byAuthority) {
            return new Node.Mapping(
                    byAuthority.entries().stream()
                            .map(entry -> new Node.Entry(entry.key(), entry.position(), figure(entry.value(), key)))
                            .toList(),
                    node.position());
        }
        if (!(node instanceof Node.Scalar scalar)) {
            return node;
        }
        try {
            String plain = Typed.plain(scalar.text());
            // People mix marks as they type, so one 16,5 is too little to make 2412 of 2.412.
            boolean doubtful = mark == DecimalMark.COMMA && mark.settlesAsThousands(plain);
            return new Node.Scalar(
                    key.figure((doubtful ? DecimalMark.MIXED : mark).withPoints(plain)), node.position());
        } catch (IllegalArgumentException e) {
            problems.add(node.position(), key.name() + ": " + e.getMessage());
            return node;
        }
    }
}
