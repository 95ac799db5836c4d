package rfcheck.finding.detail;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes options so that they can be pasted into a shell. */
public final class ShellWords {
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w.,:=+/@%-]+");

    private ShellWords() {}

    public static String line(List<String> words) {
        return words.stream()
                .map(word -> NEEDS_NO_QUOTES.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
