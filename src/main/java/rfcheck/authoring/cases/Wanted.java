package rfcheck.authoring.cases;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.source.Spelling;

/**
 * A condition on a subject or a finding.
 *
 * @param text the condition in words
 * @param got the same aspect of the actual result, in words
 */
record Wanted<T>(String text, Predicate<T> holds, Function<T, String> got) {
    static final String NONE = "none";

    static <T> Wanted<T> word(String word, Function<T, String> actual) {
        return new Wanted<>(word, result -> actual.apply(result).equals(word), actual);
    }

    /** Returns a condition on a verdict, status or basis. Throws if the word is not the label of a choice. */
    static <T, E> Wanted<T> oneOf(String word, E[] choices, Function<E, String> label, Function<T, E> actual) {
        List<String> known = Stream.of(choices).map(label).toList();
        return word(Spelling.require(word, known, "'" + word + "' is not known here"), actual.andThen(label));
    }

    /** Returns a condition that at least one of the texts contains the words. */
    static <T> Wanted<T> words(String words, Function<T, List<String>> actual) {
        return new Wanted<>(
                "'" + words + "'",
                result -> actual.apply(result).stream().anyMatch(text -> text.contains(words)),
                result -> {
                    String all = String.join("; ", actual.apply(result));
                    return all.isEmpty() ? NONE : "'" + all + "'";
                });
    }

    static <T> Wanted<T> number(WrittenNumber number, Function<T, Optional<Double>> actual) {
        return new Wanted<>(
                number.text(),
                result -> actual.apply(result).filter(number::matches).isPresent(),
                result -> actual.apply(result).map(number::showAlike).orElse(NONE));
    }

    static <T> Wanted<T> all(List<Wanted<T>> parts, String between) {
        return new Wanted<>(
                parts.stream().map(Wanted::text).collect(Collectors.joining(between)),
                result -> parts.stream().allMatch(part -> part.holds.test(result)),
                result -> parts.stream()
                        .map(part -> part.got.apply(result))
                        .filter(got -> !got.isEmpty())
                        .collect(Collectors.joining(between)));
    }

    Wanted<T> named(String key) {
        return new Wanted<>(key + " " + text, holds, result -> key + " " + got.apply(result));
    }
}
