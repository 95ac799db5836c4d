package rfcheck.quantity;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Normalises the different ways in which keyboards, word processors and PDF readers spell the same figure. */
public final class Typed {
    private static final Set<String> PLACEHOLDERS = Set.of("/", "\\", "n/a", "na", "n.a.", "none", "nil");

    private static final Pattern DASHES = Pattern.compile("-+");
    private static final Pattern ASIDE = Pattern.compile("(?i)\\s*(\\(|@|\\bat\\b)");
    private static final Pattern ENDS_IN_NUMBER = Pattern.compile("\\d\\.?$");
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?[\\d.]*\\d");
    private static final Pattern FRACTION = Pattern.compile("[\\d.]+ ?[/:] ?[\\d.]+");

    private static final Pattern FOOTNOTE = Pattern.compile("(?<=\\d)(?=\\p{No})");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern PLUS_MINUS = Pattern.compile("\\+ ?/? ?-(?! ?\\d[\\d.]* ?/)");

    private Typed() {}

    /** Returns the text with plain dashes, spaces and unit letters, and with {@code ±} for {@code +/-}. */
    public static String plain(String text) {
        if (isPlain(text)) {
            return text.strip();
        }
        // Normalising alone would turn 20 with a footnote mark 1 into 201.
        String guarded = FOOTNOTE.matcher(text).replaceAll("^");
        // Normalising can take quadratic time, and a text this long is neither a figure nor a heading.
        String normal = text.length() > Figure.LONGEST ? guarded : Normalizer.normalize(guarded, Normalizer.Form.NFKC);
        String dashed = DASH.matcher(INVISIBLE.matcher(normal).replaceAll("")).replaceAll("-");
        String spaced =
                SPACES.matcher(dashed.replace('μ', 'u').replace('’', '\'')).replaceAll(" ");
        return PLUS_MINUS.matcher(spaced).replaceAll("±").strip();
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (((next < ' ' || next > '~') && next != '±') || next == '+') {
                return false;
            }
        }
        return !text.contains("  ");
    }

    /** Tells whether the text stands for no value, as an empty cell, {@code --} or {@code n/a} does. */
    public static boolean isNone(String text) {
        String plain = plain(text).toLowerCase(Locale.ROOT);
        return plain.isEmpty()
                || PLACEHOLDERS.contains(plain)
                || (plain.startsWith("-") && DASHES.matcher(plain).matches());
    }

    /** Adds the unit of a column or key to a normalised figure, unless the figure has its own unit. */
    public static String withUnit(String figure, String unit) {
        if (!unit.isEmpty() && PLAIN_NUMBER.matcher(figure).matches()) {
            return figure + " " + unit.strip();
        }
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
