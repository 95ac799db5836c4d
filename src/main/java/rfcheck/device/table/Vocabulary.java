package rfcheck.device.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import rfcheck.quantity.Unit;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;
import rfcheck.source.Product;
import rfcheck.source.Trees;

/** Understands headings by the bundled word lists. */
final class Vocabulary {
    static final Vocabulary BUNDLED = new Vocabulary();

    private static final int LONGEST_HEADING = 200;

    private final Set<String> dictionary = new HashSet<>();
    private final Map<List<String>, List<Field>> phrases = new HashMap<>();
    private final Map<Field, List<String>> includes = new EnumMap<>(Field.class);
    private final Map<String, String> authorities = new HashMap<>();
    private final Set<String> fillers;
    private final List<String> averages;
    private final List<String> alarming;
    private final List<String> prose;
    private final List<String> counts;

    private Vocabulary() {
        Problems problems = new Problems();
        Fields file = Fields.of(
                Trees.yaml(Product.resourceText("headings.yaml"), "headings.yaml", problems),
                "the headings",
                List.of("fillers", "authorities", "includes", "averages", "alarming", "prose", "counts", "fields"),
                problems);
        fillers = Set.copyOf(file.parsedList("fillers", Function.identity()));
        averages = file.parsedList("averages", Function.identity());
        alarming = file.parsedList("alarming", Function.identity());
        prose = file.parsedList("prose", Function.identity());
        counts = file.parsedList("counts", HeadingText::squash);
        dictionary.addAll(fillers);
        file.entries("authorities")
                .forEach(entry -> authorities.put(entry.key(), ((Node.Scalar) entry.value()).text()));
        file.entries("includes")
                .forEach(entry -> includes.put(
                        field(entry), texts(entry).map(HeadingText::squash).toList()));
        for (Node.Entry entry : file.entries("fields")) {
            texts(entry).forEach(phrase -> {
                List<String> words = Stream.of(phrase.split(" ")).sorted().toList();
                dictionary.addAll(words);
                phrases.computeIfAbsent(words, key -> new ArrayList<>()).add(field(entry));
            });
        }
        problems.throwIfAny();
    }

    /** Reads a heading; {@code otherUnit} is one given apart from it, and counts if the heading has none. */
    Heading read(String heading, String otherUnit) {
        if (heading.length() > LONGEST_HEADING) {
            return new Heading(Field.UNKNOWN, otherUnit, "", "", Set.of(), false);
        }
        HeadingText text = HeadingText.of(heading);
        String unit = text.unit().isEmpty() ? otherUnit : text.unit();
        String letters = HeadingText.squash(text.words());
        Set<Field> applied = EnumSet.noneOf(Field.class);
        String rest = letters;
        for (Map.Entry<Field, List<String>> entry : includes.entrySet()) {
            for (String phrase : entry.getValue()) {
                if (rest.contains(phrase)) {
                    applied.add(entry.getKey());
                    rest = rest.replace(phrase, "");
                }
            }
        }
        List<String> words = words(letters);
        if (candidates(words).isEmpty()) {
            words = words(rest);
        }
        List<String> named = words.stream()
                .filter(authorities::containsKey)
                .map(authorities::get)
                .distinct()
                .toList();
        return new Heading(
                choose(candidates(words), unit),
                unit,
                text.at(),
                named.size() == 1 ? named.get(0) : "",
                applied,
                words.stream().anyMatch(averages::contains));
    }

    /** Tells whether a text speaks of something that bears on the exposure. */
    boolean isAlarming(String text) {
        String letters = HeadingText.squash(text);
        return alarming.stream().anyMatch(letters::contains);
    }

    /** Tells whether a heading stands over free text. */
    boolean isProse(String heading) {
        return prose.stream().anyMatch(HeadingText.squash(heading)::contains);
    }

    /** Tells whether a heading may stand over a number of things, and not their names. */
    boolean mayCount(String heading) {
        return counts.stream().anyMatch(HeadingText.squash(heading)::contains);
    }

    private static Field choose(List<Field> candidates, String spelling) {
        Field first = candidates.isEmpty() ? Field.UNKNOWN : candidates.get(0);
        Unit unit = Heading.unit(spelling).orElse(null);
        if (unit == null) {
            return first;
        }
        // An input with the wrong unit stays an input, so that the unit is what gets refused.
        return candidates.stream()
                .filter(field -> field.suits(unit))
                .findFirst()
                .orElse(first.role() == Field.Role.INPUT ? first : Field.UNKNOWN);
    }

    private List<Field> candidates(List<String> words) {
        List<String> essential =
                words.stream().filter(word -> !fillers.contains(word)).toList();
        return phrases.getOrDefault(words, phrases.getOrDefault(essential, List.of()));
    }

    /** Splits letters into the fewest known words, sorted, since spaces get lost and gained when headings wrap. */
    private List<String> words(String letters) {
        Map<Integer, List<String>> upTo = new HashMap<>(Map.of(0, List.of()));
        for (int start = 0; start < letters.length(); start++) {
            List<String> before = upTo.get(start);
            for (int end = start + 1; before != null && end <= letters.length(); end++) {
                String word = letters.substring(start, end);
                if (dictionary.contains(word)) {
                    List<String> longer = Stream.concat(before.stream(), Stream.of(word))
                            .sorted()
                            .toList();
                    upTo.merge(end, longer, (old, other) -> old.size() <= other.size() ? old : other);
                }
            }
        }
        return upTo.getOrDefault(letters.length(), List.of());
    }

    private static Field field(Node.Entry entry) {
        return Field.valueOf(entry.key().toUpperCase(Locale.ROOT));
    }

    private static Stream<String> texts(Node.Entry entry) {
        return ((Node.Sequence) entry.value()).items().stream().map(item -> ((Node.Scalar) item).text());
    }
}
