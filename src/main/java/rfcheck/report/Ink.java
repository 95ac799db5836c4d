package rfcheck.report;

import java.util.regex.Pattern;
import rfcheck.finding.Verdict;

/** Colour for a terminal, or none. Colour only repeats what the words say. */
public enum Ink {
    PLAIN,
    COLOUR;

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]");

    /** Spells out control characters, so that users' text cannot move the cursor or pose as another line. */
    public static String inert(String text) {
        return CONTROL.matcher(text)
                .replaceAll(match -> "\\\\u%04x".formatted((int) match.group().charAt(0)));
    }

    public String verdict(Verdict verdict, String text) {
        return paint(
                switch (verdict) {
                    case PASS -> "32";
                    case NEEDS_EVALUATION -> "33";
                    case FAIL -> "1;31";
                },
                text);
    }

    public String bold(String text) {
        return paint("1", text);
    }

    private String paint(String code, String text) {
        return this == PLAIN ? text : "\033[" + code + "m" + text + "\033[0m";
    }
}
