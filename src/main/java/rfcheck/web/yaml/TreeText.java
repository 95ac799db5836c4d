package rfcheck.web.yaml;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rfcheck.rulebook.lab.YamlText;
import rfcheck.source.Node;

/** Writes the parts of a tree as YAML. Whatever a scalar holds, it is read back as that one scalar. */
public final class TreeText {
    private static final Pattern FIGURE = Pattern.compile("(?:[a-z_]+[_+/]\\w+|[-+]?\\d)[\\w .+/%±^*-]*(?<! )");

    private TreeText() {}

    /** Writes a whole document. */
    public static String document(Node.Mapping root) {
        return root.entries().stream().map(entry -> entry(entry, "") + "\n").collect(Collectors.joining());
    }

    /** Writes a key and its value for a block mapping whose keys have this indent. The first line is not indented. */
    static String entry(Node.Entry entry, String indent) {
        Node value = entry.value();
        return scalar(entry.key()) + ":" + (needsLines(value) ? lines(value, indent + "  ") : " " + flow(value));
    }

    /** Tells whether a value reads better on lines of its own: a list of mappings, or a mapping of more than one text. */
    static boolean needsLines(Node value) {
        return value instanceof Node.Sequence list
                ? list.items().stream().anyMatch(Node.Mapping.class::isInstance)
                : value instanceof Node.Mapping mapping
                        && (mapping.entries().size() > 1
                                || mapping.entries().stream()
                                        .anyMatch(entry -> !(entry.value() instanceof Node.Scalar)));
    }

    /** Writes a value that needs lines, each after a line break. */
    static String lines(Node value, String indent) {
        return (value instanceof Node.Sequence list
                        ? list.items().stream().map(item -> "- " + flow(item))
                        : ((Node.Mapping) value).entries().stream().map(entry -> entry(entry, indent)))
                .map(line -> "\n" + indent + line)
                .collect(Collectors.joining());
    }

    /** Writes a value on one line. */
    static String flow(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream().map(TreeText::flow).collect(Collectors.joining(", ", "{", "}"));
        }
        return node instanceof Node.Sequence list
                ? list.items().stream().map(TreeText::flow).collect(Collectors.joining(", ", "[", "]"))
                : scalar(((Node.Scalar) node).text());
    }

    static String flow(Node.Entry entry) {
        return scalar(entry.key()) + ": " + flow(entry.value());
    }

    static String scalar(String text) {
        // Figures such as -1.7 dBi and 25 % need no quotes, and read better without.
        return FIGURE.matcher(text).matches() ? text : YamlText.scalar(text);
    }
}
