package rfcheck.device.read;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rfcheck.device.Device;
import rfcheck.device.DeviceKeys;
import rfcheck.source.Node;

/** Writes a valid, normalised tree as a device file for people to keep and edit. */
public final class YamlWriter {
    private static final Pattern PLAIN = Pattern.compile("(?:[\\p{L}\\d]|[-+]\\d)[\\p{L}\\d .+/%()_±-]*(?<! )");
    private static final Pattern NOT_TEXT = Pattern.compile("(?i)null|on|off|y|n|yes|no");

    private final StringBuilder out = new StringBuilder();

    private YamlWriter() {}

    public static String write(Node.Mapping root, Device device) {
        YamlWriter writer = new YamlWriter();
        device.notes().forEach(writer::comment);
        device.warnings().forEach(warning -> writer.comment("Warning: " + warning.message()));
        Node.Mapping named = root.with("name", new Node.Scalar(device.name(), root.position()));
        writer.block(
                inOrder(
                        Nodes.withItems(named, "transmitters", one -> inOrder(one, DeviceKeys.TRANSMITTER)),
                        DeviceKeys.DEVICE),
                "",
                "");
        return writer.out.toString();
    }

    private static Node.Mapping inOrder(Node.Mapping mapping, List<String> keys) {
        return new Node.Mapping(
                mapping.entries().stream()
                        .sorted(Comparator.comparingInt(entry -> keys.indexOf(entry.key())))
                        .toList(),
                mapping.position());
    }

    private void comment(String text) {
        out.append("# ").append(text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ")).append('\n');
    }

    private void block(Node.Mapping mapping, String firstIndent, String indent) {
        String lead = firstIndent;
        for (Node.Entry entry : mapping.entries()) {
            out.append(lead).append(scalar(entry.key())).append(':');
            lead = indent;
            List<Node.Mapping> items = Nodes.items(mapping, entry.key());
            if (!items.isEmpty()) {
                out.append('\n');
                items.forEach(item -> item(item, indent));
            } else if (entry.value() instanceof Node.Mapping inner
                    && indent.isEmpty()
                    && !inner.entries().isEmpty()) {
                out.append('\n');
                block(inner, "  ", "  ");
            } else {
                out.append(' ').append(flow(entry.value())).append('\n');
            }
        }
    }

    /** Below the top level an item takes one line, unless it is an answer. */
    private void item(Node.Mapping item, String indent) {
        if (indent.isEmpty() || item.get("options").isPresent()) {
            block(item, indent + "  - ", indent + "    ");
        } else {
            out.append(indent).append("  - ").append(flow(item)).append('\n');
        }
    }

    private static String flow(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .map(entry -> scalar(entry.key()) + ": " + flow(entry.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (node instanceof Node.Sequence list) {
            return list.items().stream().map(YamlWriter::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return scalar(((Node.Scalar) node).text());
    }

    private static String scalar(String text) {
        if (PLAIN.matcher(text).matches() && !NOT_TEXT.matcher(text).matches()) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').appendCodePoint(c);
            } else if (Character.isISOControl(c)
                    || c == 0xA0
                    || c == 0x2028
                    || c == 0x2029
                    || (c >= 0xFEFF && c <= 0xFFFF)) {
                quoted.append(String.format(Locale.ROOT, "\\u%04X", c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }
}
