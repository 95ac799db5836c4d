package rfcheck.device.whatif;

import java.util.List;
import java.util.function.Predicate;
import rfcheck.device.read.Nodes;
import rfcheck.device.read.Normaliser;
import rfcheck.device.read.TypedKey;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.source.Spelling;

/**
 * One {@code --set}, taken apart.
 *
 * @param target a transmitter's or set's id, {@code ID/N} for a chain, {@code [ID.]positions.NAME} or
 *     {@code [ID.]attributes}; empty for a bare field
 * @param field the field as typed, which may carry a unit
 */
record Setting(String target, String field, String value) {
    static final Position POSITION = Position.of("--set");

    /** Splits at the first {@code =} that follows a known target, since an id may hold dots and even {@code =}. */
    static Setting parse(String text, Predicate<String> isTarget) {
        int first = text.indexOf('=', 1);
        if (first < 1 || text.substring(first + 1).isBlank()) {
            throw new IllegalArgumentException(
                    "write ID.FIELD=VALUE or FIELD=VALUE, as in wifi.power=18dBm or distance=25cm");
        }
        for (int at = first; at >= 0; at = text.indexOf('=', at + 1)) {
            Setting setting = split(text, at);
            if (isTarget.test(setting.target)) {
                return setting;
            }
        }
        if (text.lastIndexOf('.', first) == 0) {
            throw new IllegalArgumentException("the id before the dot is missing");
        }
        return split(text, first);
    }

    private static Setting split(String text, int equals) {
        int dot = text.lastIndexOf('.', equals);
        return new Setting(
                text.substring(0, Math.max(0, dot)).strip(),
                text.substring(dot + 1, equals).strip(),
                text.substring(equals + 1).strip());
    }

    /** Returns the field as the file's keys spell it. */
    String key(List<String> keys) {
        return TypedKey.of(field, keys).name();
    }

    private boolean isAmong(List<String> keys) {
        return keys.contains(key(keys));
    }

    /** Returns the normalised entries that this setting gives: two for a power with a tolerance, else one. */
    List<Node.Entry> entries(List<String> keys, Problems problems) {
        if (!isAmong(keys)) {
            throw new IllegalArgumentException("'" + field + "' cannot be set here; " + Spelling.advice(field, keys));
        }
        Node.Entry entry = new Node.Entry(
                field,
                POSITION,
                key(keys).equals("peak_mm")
                        ? Nodes.list(
                                List.of(value.replaceAll("[\\[\\]]", "").strip().split("\\s*,\\s*", -1)), POSITION)
                        : new Node.Scalar(value, POSITION));
        List<Node.Entry> entries = Normaliser.setting(new Node.Mapping(List.of(entry), POSITION), keys, problems)
                .entries();
        if (entries.isEmpty()) {
            throw new IllegalArgumentException("'" + value + "' is not a value; give a number and its unit");
        }
        return entries;
    }
}
