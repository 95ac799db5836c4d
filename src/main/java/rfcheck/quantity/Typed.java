package rfcheck.quantity;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Evens out the ways in which keyboards, word processors and PDF readers spell the same figure. */
public final class Typed {
    private static final Set<String> PLACEHOLDERS = Set.of("/", "\\", "n/a", "na", "n.a.", "none", "nil");
    private static final Pattern NEEDS_WORK = Pattern.compile("[^ -*,-~]|  ");
    private static final Pattern DASHES = Pattern.compile("-+");
    private static final Pattern ASIDE = Pattern.compile("(?i)\\s*(\\(|@|\\bat\\b)");
    private static final Pattern ENDS_IN_NUMBER = Pattern.compile("\\d\\.?$");
    private static final Pattern FRACTION = Pattern.compile("[\\d.]+ ?[/:] ?[\\d.]+");

    private Typed() {}

    /** Returns the text with plain dashes, spaces and unit letters, and with {@code ±} for {@code +/-}. */
    public static String plain(String text) {
        if (!NEEDS_WORK.matcher(text).find()) {
            return text.strip();
        }
        // Normalising alone would turn 20 with a footnote mark 1 into 201.
        String guarded = text.replaceAll("(?<=\\d)(?=\\p{No})", "^");
        return Normalizer.normalize(guarded, Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .replaceAll("[\\p{Pd}−]", "-")
                .replace('μ', 'u')
                .replace('’', '\'')
                .replaceAll("\\s+", " ")
                .replaceAll("\\+ ?/? ?-(?! ?\\d[\\d.]* ?/)", "±")
                .strip();
    }

    /** Tells whether the text stands for no value, as an empty cell, {@code --} or {@code n/a} does. */
    public static boolean isNone(String text) {
        String plain = plain(text).toLowerCase(Locale.ROOT);
        return plain.isEmpty()
                || PLACEHOLDERS.contains(plain)
                || DASHES.matcher(plain).matches();
    }

    /** Gives a plain figure the unit of its column or key, unless it has one of its own. */
    public static String withUnit(String figure, String unit) {
        if (unit.isEmpty() || FRACTION.matcher(figure).matches()) {
            return figure;
        }
        Matcher aside = ASIDE.matcher(figure);
        int end = aside.find() ? aside.start() : figure.length();
        int plusMinus = figure.indexOf('±');
        if (plusMinus > 0 && figure.matches("(?i).*(db|%)")) {
            end = plusMinus;
        }
        String head = figure.substring(0, end).strip();
        return ENDS_IN_NUMBER.matcher(head).find()
                ? (head + " " + unit + " " + figure.substring(end).strip()).strip()
                : figure;
    }
}
