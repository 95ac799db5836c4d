package rfcheck.device.read;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.device.Reflection;
import rfcheck.quantity.Stated;
import rfcheck.quantity.Typed;
import rfcheck.source.Fields;
import rfcheck.source.Limits;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/** The words that a device file may use for its choices. */
public final class DeviceWords {
    private DeviceWords() {}

    public static Exposure exposure(String text) {
        return switch (plain(text)) {
            case "general", "uncontrolled", "public", "general population", "general public" -> Exposure.GENERAL;
            case "occupational", "controlled" -> Exposure.OCCUPATIONAL;
            default -> throw unknown(text, List.of("general", "uncontrolled", "public", "occupational", "controlled"));
        };
    }

    static Body body(String text) {
        return oneOf(text, List.of(Body.values()), Body::label);
    }

    static Reflection reflection(String text) {
        return oneOf(text, List.of(Reflection.values()), Reflection::label);
    }

    /** Accepts any id that fits on a line. */
    static String id(String text) {
        if (text.length() > Limits.NAME_LENGTH.most()) {
            throw new IllegalArgumentException(Limits.NAME_LENGTH.refusal());
        }
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException("holds a line break, tab or other control character; remove it");
        }
        return text;
    }

    /** Reports a user-chosen key, such as a position's name, that is blank or is not a valid id. */
    static void checkName(Node.Entry entry, String what, Problems problems) {
        try {
            if (id(entry.key()).isBlank()) {
                problems.add(entry.position(), what + " needs a name");
            }
        } catch (IllegalArgumentException e) {
            problems.add(entry.position(), "the name of " + what + ": " + e.getMessage());
        }
    }

    /** Returns the inherited attributes, overridden by the owner's. Only an edition knows which are valid. */
    static Map<String, Stated<String>> attributes(
            Fields owner, Map<String, Stated<String>> inherited, Problems problems) {
        List<Node.Entry> entries = owner.entries("attributes");
        if (entries.isEmpty()) {
            return inherited;
        }
        Map<String, Stated<String>> all = new LinkedHashMap<>(inherited);
        for (Node.Entry entry : entries) {
            checkName(entry, "an attribute", problems);
            stated(alone(entry, problems), entry.key(), DeviceWords::id)
                    .ifPresent(value -> all.put(entry.key(), value));
        }
        if (all.size() > Limits.ATTRIBUTES.most()) {
            problems.add(owner.position("attributes"), Limits.ATTRIBUTES.refusal());
            return Map.of();
        }
        return Collections.unmodifiableMap(all);
    }

    /** Reads one entry of a mapping whose keys the author chooses. */
    static Fields alone(Node.Entry entry, Problems problems) {
        return Fields.of(new Node.Mapping(List.of(entry), entry.position()), "", List.of(entry.key()), problems);
    }

    /** Parses a key's value and keeps its original text and position. */
    static <T> Optional<Stated<T>> stated(Fields fields, String key, Function<String, T> parser) {
        return fields.parsed(key, text -> new Stated<>(parser.apply(text), text, fields.position(key)));
    }

    /** Says how to supply a missing value, in the terms of a table or of a YAML file. */
    static String missing(Fields fields, String what, String key, String example) {
        String cure = fields.position().cell().isEmpty()
                ? "add one, as in '" + key + ": " + example + "'"
                : "fill its cell, or add a column headed " + key + " with cells such as " + example;
        return what + " has no '" + key + "'; " + cure;
    }

    private static <T> T oneOf(String text, List<T> choices, Function<T, String> label) {
        return choices.stream()
                .filter(choice -> label.apply(choice).equals(plain(text)))
                .findFirst()
                .orElseThrow(() -> unknown(text, choices.stream().map(label).toList()));
    }

    private static String plain(String text) {
        return Typed.plain(text).toLowerCase(Locale.ROOT);
    }

    private static IllegalArgumentException unknown(String text, List<String> known) {
        return new IllegalArgumentException("'" + text + "' is not known; use one of: " + String.join(", ", known));
    }
}
