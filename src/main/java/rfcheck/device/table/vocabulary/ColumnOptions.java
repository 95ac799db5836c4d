package rfcheck.device.table.vocabulary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.source.Digests;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.source.Spelling;

/** The user's {@code --column} options and the lab's remembered answers, which override the headings. */
public final class ColumnOptions {
    private static final Position POSITION = Position.of("--column");
    private static final int KEY_LENGTH = 16;

    private final List<ColumnOption> given;
    private final Map<String, List<String>> remembered;
    private final Map<String, List<ColumnOption>> parsed = new HashMap<>();
    private final Set<ColumnOption> used = new HashSet<>();
    private final Map<String, HeadingText> headings = new HashMap<>();
    private final Map<String, Optional<ColumnRole>> roles = new HashMap<>();

    /**
     * Parses the options.
     *
     * @param remembered answers by the {@link #key} of a header
     */
    public ColumnOptions(List<String> options, Map<String, List<String>> remembered) {
        this.given = parse(options, POSITION);
        this.remembered = remembered;
    }

    /** Returns a digest of the headings in order, ignoring case and punctuation. Answers are remembered under it. */
    public static String key(List<String> headings) {
        String joined = headings.stream()
                .map(HeadingText::squash)
                .collect(Collectors.joining("|"))
                .replaceAll("\\|+$", "");
        return Digests.ofTexts(List.of(joined)).replace("sha256:", "").substring(0, KEY_LENGTH);
    }

    public HeadingText heading(String text) {
        return headings.computeIfAbsent(text, HeadingText::of);
    }

    /** Returns the role that a text would have as a heading. Used to find the header row. */
    public Optional<ColumnRole> role(String text) {
        return roles.computeIfAbsent(
                text,
                key -> find(given, heading(text), "")
                        .map(ColumnOption::meaning)
                        .map(Meaning::role)
                        .or(() -> Optional.ofNullable(Meanings.likely(heading(text)))));
    }

    /** Tells whether a text, as a heading, would have a role that passes the test. */
    public boolean hasRole(String text, Predicate<ColumnRole> test) {
        return role(text).filter(test).isPresent();
    }

    public boolean remembers(List<String> headerTexts) {
        return !remembered.isEmpty() && remembered.containsKey(key(headerTexts));
    }

    public int phrasesTried() {
        return roles.size();
    }

    /** Returns the option for the column with this heading and place, under the header with this key. */
    public Optional<ColumnOption> chosen(String key, HeadingText heading, String place) {
        Optional<ColumnOption> option = find(given, heading, place);
        option.ifPresent(used::add);
        return option.or(() -> find(
                parsed.computeIfAbsent(
                        key, any -> parse(remembered.getOrDefault(key, List.of()), Position.of("lab.yaml"))),
                heading,
                place));
    }

    /** Returns the option for a note, or for a figure drawn from words. */
    public Optional<ColumnOption> chosen(String selector) {
        return chosen("", HeadingText.NONE, selector);
    }

    public boolean isRemembered(ColumnOption option) {
        return !given.contains(option);
    }

    public void reportUnused(List<String> known, Problems problems) {
        given.stream()
                .filter(option -> used.stream().noneMatch(other -> other.names(option.selector())))
                .forEach(option -> problems.add(
                        POSITION,
                        "no column is headed '" + option.selector() + "'; "
                                + Spelling.advice(option.selector(), known)));
    }

    /**
     * Finds a column's option. One that names its place wins over one that names its heading; among equals, the last
     * wins.
     */
    private static Optional<ColumnOption> find(List<ColumnOption> options, HeadingText heading, String place) {
        if (options.isEmpty()) {
            return Optional.empty();
        }
        return Stream.of(place, heading.text(), heading.words())
                .flatMap(name ->
                        options.stream().filter(option -> option.names(name)).reduce((first, last) -> last).stream())
                .findFirst();
    }

    private static List<ColumnOption> parse(List<String> options, Position position) {
        Problems problems = new Problems();
        List<ColumnOption> result = new ArrayList<>();
        for (String option : options) {
            try {
                result.add(ColumnOption.parse(option));
            } catch (IllegalArgumentException e) {
                problems.add(position, option + ": " + e.getMessage());
            }
        }
        problems.throwIfAny();
        return result;
    }
}
