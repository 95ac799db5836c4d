package rfcheck.source;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Tells someone who mistyped a name what they could have meant. */
public final class Spelling {
    private static final int MOST_LISTED = 30;

    private Spelling() {}

    /** Returns "did you mean ...?" if a known name is close, else the known names. */
    public static String advice(String typed, Collection<String> known) {
        return closest(typed, known).map(name -> "did you mean '" + name + "'?").orElseGet(() -> listing(known));
    }

    /** Returns the name if it is known. Otherwise throws {@link IllegalArgumentException} with the complaint and advice. */
    public static String require(String typed, Collection<String> known, String complaint) {
        if (!known.contains(typed)) {
            throw new IllegalArgumentException(complaint + "; " + advice(typed, known));
        }
        return typed;
    }

    public static Optional<String> closest(String typed, Collection<String> known) {
        LevenshteinDistance edits = new LevenshteinDistance(Math.min(3, Math.max(1, typed.length() / 3)));
        String lower = typed.toLowerCase(Locale.ROOT);
        Function<String, Integer> distance = name -> edits.apply(lower, name.toLowerCase(Locale.ROOT));
        return known.stream().filter(name -> distance.apply(name) >= 0).min(Comparator.comparing(distance));
    }

    private static String listing(Collection<String> known) {
        if (known.isEmpty()) {
            return "there is none to choose from";
        }
        String names = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return "use one of: " + names + (known.size() > MOST_LISTED ? ", ..." : "");
    }
}
