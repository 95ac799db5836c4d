package rfcheck.rulebook.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;
import rfcheck.source.Spelling;

/** Parsers for the single values of an edition file. Their errors say how to correct the value. */
public final class ValueParsers {
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

    private ValueParsers() {}

    /** Parses the name of an enum's constant, written in lower case with hyphens. */
    public static <E extends Enum<E>> Function<String, E> oneOf(Class<E> type) {
        Map<String, E> byLabel = new HashMap<>();
        for (E value : type.getEnumConstants()) {
            byLabel.put(value.name().toLowerCase(Locale.ROOT).replace('_', '-'), value);
        }
        return oneOf(byLabel);
    }

    static <T> Function<String, T> oneOf(Map<String, T> choices) {
        return text -> Optional.ofNullable(choices.get(text))
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + text + "' is not known; " + Spelling.advice(text, new TreeSet<>(choices.keySet()))));
    }

    /** Parses a unit of one of the dimensions. Only a power may be in decibels. */
    static Function<String, Unit> unit(Dimension... dimensions) {
        List<Unit> allowed = Arrays.stream(Unit.values())
                .filter(unit -> List.of(dimensions).contains(unit.dimension()))
                .filter(unit -> !unit.isLogarithmic() || unit.dimension() == Dimension.POWER)
                .toList();
        return text -> Unit.withSymbol(text)
                .filter(allowed::contains)
                .orElseThrow(
                        () -> new IllegalArgumentException("'" + text + "' is not a unit that fits here; use one of: "
                                + allowed.stream()
                                        .map(Unit::symbol)
                                        .filter(symbol -> !symbol.isEmpty())
                                        .collect(Collectors.joining(", "))));
    }

    static Unit linear(Unit unit) {
        if (unit.isLogarithmic()) {
            throw new IllegalArgumentException("'" + unit.symbol() + "' is not a unit that fits here; use mW or W");
        }
        return unit;
    }

    static int count(String text) {
        if (!text.matches("[1-9]\\d{0,8}")) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number from 1");
        }
        return Integer.parseInt(text);
    }

    static String id(String text) {
        if (!text.matches("[a-z0-9][a-z0-9._-]*")) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not an id; use lower-case letters, digits and hyphens");
        }
        return text;
    }

    static String name(String text) {
        if (!NAME.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a name; use a letter, then letters and digits");
        }
        return text;
    }

    /** Reads a mapping whose keys the author chooses, through the same checks as any other. */
    static Fields open(Fields parent, String key, Problems problems) {
        List<Node.Entry> entries = parent.entries(key);
        return Fields.of(
                new Node.Mapping(entries, parent.position(key)),
                "'" + key + "'",
                entries.stream().map(Node.Entry::key).toList(),
                problems);
    }

    static List<String> keys(Fields parent, String key) {
        return parent.entries(key).stream().map(Node.Entry::key).toList();
    }
}
