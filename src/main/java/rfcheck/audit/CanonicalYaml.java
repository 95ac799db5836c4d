package rfcheck.audit;

import java.util.Map;
import java.util.TreeMap;
import rfcheck.source.Node;

/** Writes what a YAML tree says on one line, whatever its comments, layout or order of keys. */
public final class CanonicalYaml {
    private CanonicalYaml() {}

    public static String of(Node node) {
        if (node instanceof Node.Sequence list) {
            return list.items().stream().map(CanonicalYaml::of).toList().toString();
        }
        return node instanceof Node.Mapping mapping ? byKey(mapping).toString() : ((Node.Scalar) node).text();
    }

    public static Map<String, String> byKey(Node.Mapping mapping) {
        Map<String, String> values = new TreeMap<>();
        mapping.entries().forEach(entry -> values.put(entry.key(), of(entry.value())));
        return values;
    }
}
