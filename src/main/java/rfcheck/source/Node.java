package rfcheck.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A document's tree. Scalars stay text, so that {@code NO}, {@code 010} and {@code 1.10} mean what was typed. */
public sealed interface Node {
    Position position();

    /** A single value; an absent or null one has empty text. */
    record Scalar(String text, Position position) implements Node {}

    /** A list. */
    record Sequence(List<Node> items, Position position) implements Node {
        public Sequence {
            items = List.copyOf(items);
        }
    }

    /** One key of a mapping; the position is the key's. */
    record Entry(String key, Position position, Node value) {}

    /** Keys and values in the order written; keys are distinct. */
    record Mapping(List<Entry> entries, Position position) implements Node {
        public Mapping {
            entries = List.copyOf(entries);
        }

        public Optional<Node> get(String key) {
            for (Entry entry : entries) {
                if (entry.key().equals(key)) {
                    return Optional.of(entry.value());
                }
            }
            return Optional.empty();
        }

        /** Returns a copy in which the key has this value, in its old place if it had one. */
        public Mapping with(String key, Node value) {
            Entry changed = new Entry(key, value.position(), value);
            List<Entry> copy = new ArrayList<>(entries);
            copy.replaceAll(entry -> entry.key().equals(key) ? changed : entry);
            if (get(key).isEmpty()) {
                copy.add(changed);
            }
            return new Mapping(copy, position);
        }

        public Mapping without(String key) {
            return new Mapping(
                    entries.stream().filter(entry -> !entry.key().equals(key)).toList(), position);
        }
    }
}
