package rfcheck.device.table.layout;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import rfcheck.quantity.Typed;

/** Rewrites a note so that each figure is a single number followed by its unit. */
public final class NoteSpelling {
    public static final String UNITS =
            "dB[idmW]?|[mk]?W|[Ww]atts?|%|[cm]?m|(?:centi|milli)?met(?:er|re)s?|inch(?:es)?|ft|feet|numeric";

    private static final String NUMBER = "\\d{1,9}(?:[.,]\\d{1,9})?+";
    private static final List<String> NUMBER_WORDS = List.of("two", "three", "four", "five", "six", "seven", "eight");
    private static final Pattern NUMBER_WORD = Pattern.compile("(?i)\\b(" + String.join("|", NUMBER_WORDS) + ")\\b");

    private static final List<Rewrite> REWRITES = List.of(
            // Gain (dBi): 3
            new Rewrite(
                    "[(\\[](" + UNITS + ")[)\\]] ?[:=]? ?([<≤>≥±+-]? ?" + NUMBER + ")(?![\\d.,]* ?[\\p{L}%])",
                    " $2 $1"),
            // 3 (numeric)
            new Rewrite("(?<=\\d) ?\\((" + UNITS + ")\\)", " $1"),
            // +3/-1 dB
            new Rewrite("\\+ ?(" + NUMBER + ") ?(?:dB)? ?[/,]? ?-" + NUMBER + " ?dBm?", "±$1 dB"),
            // Tolerance: ±3
            new Rewrite("(?i)((?:tolerance|tune[ -]?up)[ :=a-z]{0,20}± ?" + NUMBER + ")(?! ?[\\p{L}%])", "$1 dB"),
            // 2/6/12 dBi
            new Rewrite(
                    "(?<![\\w.])(" + NUMBER + ") ?(?:/|or |and )(?=(?: ?" + NUMBER + " ?(?:/|or |and )){0,8} ?" + NUMBER
                            + " ?(dB[idm]))",
                    "$1 $2 or "),
            // Remove sizes such as 35 mm x 8 mm, so that they are not read as distances.
            new Rewrite("(?:" + NUMBER + " ?(?:[cm]?m)? ?[x×*] ?){1,2}" + NUMBER + " ?[cm]?m\\b", " "));

    private record Rewrite(Pattern from, String to) {
        Rewrite(String from, String to) {
            this(Pattern.compile(from), to);
        }
    }

    private NoteSpelling() {}

    public static String plain(String note) {
        String text = Typed.plain(note);
        for (Rewrite rewrite : hasDigit(text) ? REWRITES : List.<Rewrite>of()) {
            text = rewrite.from().matcher(text).replaceAll(rewrite.to());
        }
        return text.indexOf(' ') < 0
                ? text
                : NUMBER_WORD
                        .matcher(text)
                        .replaceAll(word ->
                                String.valueOf(NUMBER_WORDS.indexOf(word.group().toLowerCase(Locale.ROOT)) + 2));
    }

    public static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }
}
