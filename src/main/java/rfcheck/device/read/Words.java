package rfcheck.device.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.device.Reflection;
import rfcheck.quantity.Stated;
import rfcheck.quantity.Typed;
import rfcheck.source.Fields;
import rfcheck.source.Limits;

/** The words that a device file may use for its choices. */
public final class Words {
    private Words() {}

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

    /** Parses a key's value and keeps its words and place. */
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
