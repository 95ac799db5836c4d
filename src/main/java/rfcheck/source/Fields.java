package rfcheck.source;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads one mapping whose keys are known. Whatever is missing, unknown or of the wrong shape becomes a problem and an
 * empty result, so reading goes on.
 */
public final class Fields {
    private final Node.Mapping mapping;
    private final String what;
    private final Problems problems;
    private final boolean wrongShape;

    private Fields(Node.Mapping mapping, String what, Problems problems, boolean wrongShape) {
        this.mapping = mapping;
        this.what = what;
        this.problems = problems;
        this.wrongShape = wrongShape;
    }

    /** Starts reading a mapping; {@code what} names it in messages, as in "a transmitter". */
    public static Fields of(Node node, String what, List<String> keys, Problems problems) {
        if (!(node instanceof Node.Mapping mapping)) {
            problems.add(
                    node.position(), what + " is written as keys and values; its keys are " + String.join(", ", keys));
            return new Fields(new Node.Mapping(List.of(), node.position()), what, problems, true);
        }
        for (Node.Entry entry : mapping.entries()) {
            if (!keys.contains(entry.key())) {
                String advice = problems.isFull() ? "" : Spelling.advice(entry.key(), keys);
                problems.add(entry.position(), "unknown key '" + entry.key() + "' in " + what + "; " + advice);
            }
        }
        return new Fields(mapping, what, problems, false);
    }

    public Position position() {
        return mapping.position();
    }

    /** Returns the position of the key's value, or of the mapping if it lacks the key. */
    public Position position(String key) {
        return node(key).map(Node::position).orElse(position());
    }

    public boolean has(String key) {
        return node(key).isPresent();
    }

    public Optional<Node> node(String key) {
        return mapping.get(key);
    }

    /** Reports the key if it is missing, with an example of its value. */
    public void require(String key, String example) {
        if (!has(key) && !wrongShape) {
            problems.add(position(), what + " has no '" + key + "'; add one, as in '" + key + ": " + example + "'");
        }
    }

    public Optional<Node.Scalar> scalar(String key) {
        return node(key).flatMap(value -> scalar(value, key));
    }

    public Optional<String> text(String key) {
        return scalar(key).map(scalar -> scalar.text().strip());
    }

    /** Parses the key's value. The parser refuses it by throwing {@link IllegalArgumentException} with advice. */
    public <T> Optional<T> parsed(String key, Function<String, T> parser) {
        return scalar(key).flatMap(scalar -> parse(scalar, key, parser));
    }

    /** Parses each item of a list of single values. One value counts as a list of one. */
    public <T> List<T> parsedList(String key, Function<String, T> parser) {
        List<Node> items = node(key).orElse(null) instanceof Node.Scalar one ? List.of(one) : list(key);
        return items.stream()
                .flatMap(item -> scalar(item, key).flatMap(scalar -> parse(scalar, key, parser)).stream())
                .toList();
    }

    public Optional<LocalDate> date(String key) {
        return parsed(key, Fields::isoDate);
    }

    public Optional<Boolean> flag(String key) {
        return parsed(key, text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw new IllegalArgumentException("'" + text + "' is neither true nor false");
        });
    }

    public List<Node> list(String key) {
        Node value = node(key).orElse(null);
        if (value instanceof Node.Sequence sequence) {
            return sequence.items();
        }
        if (value != null) {
            problems.add(value.position(), "'" + key + "' takes a list; start each item with '- '");
        }
        return List.of();
    }

    /** Returns the entries of a mapping whose keys the author chooses. */
    public List<Node.Entry> entries(String key) {
        Node value = node(key).orElse(null);
        if (value instanceof Node.Mapping entries) {
            return entries.entries();
        }
        if (value != null) {
            problems.add(value.position(), "'" + key + "' takes names with values, as in 'name: value'");
        }
        return List.of();
    }

    public static LocalDate isoDate(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a date; write year-month-day, as in 2024-03-26", e);
        }
    }

    private <T> Optional<T> parse(Node.Scalar scalar, String key, Function<String, T> parser) {
        try {
            return Optional.of(parser.apply(scalar.text().strip()));
        } catch (IllegalArgumentException e) {
            problems.add(scalar.position(), key + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    private Optional<Node.Scalar> scalar(Node value, String key) {
        if (!(value instanceof Node.Scalar scalar)) {
            problems.add(value.position(), "'" + key + "' takes a single value here, not a list or mapping");
            return Optional.empty();
        }
        if (scalar.text().isBlank()) {
            problems.add(value.position(), "'" + key + "' is empty; give it a value or remove it");
            return Optional.empty();
        }
        return Optional.of(scalar);
    }
}
