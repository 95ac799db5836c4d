package rfcheck.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.statistics.Statistics;

/** Makes inputs that are nearly right, and checks that each ends in a result or a clear error. */
public final class Fuzz {
    private static final Pattern PIECE = Pattern.compile("(?s)\\d+(?:\\.\\d+)?|[\\p{L}_]+|.");
    private static final Pattern NOT_OURS = Pattern.compile(
            "Exception|For input string|java\\.|\\bnull\\b|\\bNaN\\b|Infinity|out of bounds|Character \\S is|Source:|Feature");
    private static final List<String> NUMBERS = words(
            "0 -0 00 1 -1 0.5 3 20 100 101 915 1,5 1,234 1.234 1.2.3 .5 5. 299 -299 400 4000 1e3 1e30 1e-30 1e308 1e-320"
                    + " 1e999 0e9999 0e-9999 1e99999999999 99999999999999999999 2147483648 0x10 ٣ ２ ² ½");
    private static final String ODD_CHARACTERS = "\0\t\n\r\33\177\u0085\u00A0\u0301\u200B\u2028\uFEFF\uFFFF$\\\"'%İß−";

    private Fuzz() {}

    /** Makes a run longer by {@code -Dfuzz.times=N}, and different by {@code -Dfuzz.seed=N}. */
    public static final class LongRun implements AroundPropertyHook {
        @Override
        public PropagationMode propagateTo() {
            return PropagationMode.ALL_DESCENDANTS;
        }

        @Override
        public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
            var attributes = context.attributes();
            attributes.setTries(attributes.tries().orElseThrow() * Integer.getInteger("fuzz.times", 1));
            attributes.setSeed(System.getProperty("fuzz.seed", attributes.seed().orElseThrow()));
            return property.execute();
        }
    }

    public static List<String> words(String text) {
        return List.of(text.split(" "));
    }

    /** Returns valid samples with a few edits, and now and then a string of the grammar's tokens. */
    public static Arbitrary<String> near(List<String> samples, List<String> tokens) {
        return Arbitraries.randomValue(random -> random.nextInt(10) == 0
                ? IntStream.rangeClosed(0, random.nextInt(12))
                        .mapToObj(i -> pick(random.nextInt(4) == 0 ? NUMBERS : tokens, random))
                        .collect(Collectors.joining(random.nextBoolean() ? " " : ""))
                : mutate(pick(samples, random), tokens, random));
    }

    public static String mutate(String sample, List<String> tokens, Random random) {
        String text = sample;
        for (int edits = random.nextBoolean() ? 1 : random.nextInt(5); edits > 0 && !text.isEmpty(); edits--) {
            text = text.contains("\n") && random.nextInt(5) == 0 ? editLine(text, random) : edit(text, tokens, random);
        }
        return text;
    }

    public static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Runs a reader of files, which may refuse only with positions and words of ours. */
    public static <T> Optional<T> read(String input, Supplier<T> reader) {
        try {
            return counted(Optional.of(reader.get()));
        } catch (BadInputException refusal) {
            assertThat(refusal.problems()).isNotEmpty().allSatisfy(problem -> {
                assertThat(problem.position().file()).isNotBlank();
                assertThat(problem.message()).hasSizeLessThan(2000);
                assertClear(problem.message(), input);
            });
            return counted(Optional.empty());
        }
    }

    /** Runs a parser of one value, which may refuse only with advice. */
    public static <T> Optional<T> parse(String input, Supplier<T> parser) {
        try {
            return counted(Optional.of(parser.get()));
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal).isExactlyInstanceOf(IllegalArgumentException.class);
            assertThat(refusal.getStackTrace()[0].getClassName()).startsWith("rfcheck.");
            assertClear(refusal.getMessage(), input);
            return counted(Optional.empty());
        }
    }

    /** Checks that a message holds no words of Java or of a library, unless the input has them. */
    public static void assertClear(String message, String input) {
        assertThat(message).isNotBlank();
        assertThat(NOT_OURS.matcher(message).results().map(MatchResult::group))
                .as(message)
                .allMatch(input::contains);
    }

    /** A generator that is nearly always refused, or never, tests little. */
    private static <T> Optional<T> counted(Optional<T> outcome) {
        Statistics.label("accepted").collect(outcome.isPresent()).coverage(checker -> {
            checker.check(true).percentage(share -> share > 10);
            checker.check(false).percentage(share -> share > 10);
        });
        return outcome;
    }

    private static String edit(String text, List<String> tokens, Random random) {
        List<String> pieces = new ArrayList<>(
                PIECE.matcher(text).results().map(MatchResult::group).toList());
        int at = random.nextInt(pieces.size());
        switch (random.nextInt(10)) {
            case 0 -> pieces.remove(at);
            case 1 -> pieces.add(at, pick(tokens, random));
            case 2 -> pieces.set(at, pick(tokens, random));
            case 3 -> pieces.set(next(pieces, at, "[\\p{L}_]+"), pick(tokens, random));
            case 4 -> Collections.swap(pieces, at, random.nextInt(pieces.size()));
            case 5 -> pieces.add(at, String.valueOf(ODD_CHARACTERS.charAt(random.nextInt(ODD_CHARACTERS.length()))));
            case 6 -> pieces.set(at, pieces.get(at).repeat(pick(List.of(2, 2, 3, 60, 190, 3000), random)));
            default -> pieces.set(next(pieces, at, "\\d.*"), pick(NUMBERS, random));
        }
        return String.join("", pieces);
    }

    private static int next(List<String> pieces, int from, String pattern) {
        return IntStream.range(from, pieces.size())
                .filter(i -> pieces.get(i).matches(pattern))
                .findFirst()
                .orElse(from);
    }

    private static String editLine(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int at = random.nextInt(lines.size());
        switch (random.nextInt(4)) {
            case 0 -> lines.remove(at);
            case 1 -> lines.add(at, pick(lines, random));
            case 2 ->
                lines.set(
                        at,
                        lines.get(at).substring(0, random.nextInt(lines.get(at).length() + 1)));
            default -> lines.subList(at, lines.size()).clear();
        }
        return String.join("\n", lines);
    }
}
