package rfcheck.quantity;

import java.util.Collection;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The decimal mark that a file's figures use. It decides whether 1,234 means 1.234 or 1234. */
public enum DecimalMark {
    POINT,
    COMMA,
    /** No figure shows which mark is used: a point is read as a decimal point, and 1,234 is refused. */
    UNKNOWN,
    /** Both marks are used: 1,234 and 1.234 are refused. */
    MIXED;

    private static final Pattern NUMBER = Pattern.compile("\\d++(?:[.,]\\d++)*+");
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT = Pattern.compile("(\\d+|[1-9]\\d{0,2}(,\\d{3}){1,9})(\\.\\d+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("(\\d+|[1-9]\\d{0,2}(\\.\\d{3}){1,9})(,\\d+)?");
    private static final Pattern SPACED_THOUSANDS =
            Pattern.compile("(?<![\\d.,])([1-9]\\d?|[1-9]00)[ '](\\d{3})(?!\\d)");

    /** Infers the mark from the unambiguous figures, which must be normalised by {@code Typed.plain}. */
    public static DecimalMark of(Collection<String> figures) {
        Set<DecimalMark> seen = figures.stream()
                .filter(figure -> figure.indexOf('.') >= 0 || figure.indexOf(',') >= 0)
                .distinct()
                .flatMap(figure -> NUMBER.matcher(figure).results())
                .map(number -> shownBy(number.group()))
                .collect(Collectors.toSet());
        if (seen.contains(POINT)) {
            return seen.contains(COMMA) ? MIXED : POINT;
        }
        return seen.contains(COMMA) ? COMMA : UNKNOWN;
    }

    /**
     * Rewrites each number in a normalised text with a decimal point and no thousands separators.
     *
     * @throws IllegalArgumentException if a number is ambiguous
     */
    public String withPoints(String text) {
        if (text.indexOf(',') < 0
                && this != COMMA
                && this != MIXED
                && !hasSpaceBeforeDigit(text)
                && text.indexOf('.') == text.lastIndexOf('.')) {
            return text;
        }
        String joined = SPACED_THOUSANDS.matcher(text).replaceAll("$1$2");
        return NUMBER.matcher(joined).replaceAll(number -> withPoint(number.group()));
    }

    /** Tells whether a separator in the text is taken for thousands only because of the file's other figures. */
    public boolean settlesAsThousands(String text) {
        return NUMBER.matcher(text)
                .results()
                .map(number -> number.group())
                .anyMatch(number -> EITHER.matcher(number).matches() && this == (number.contains(",") ? POINT : COMMA));
    }

    private static boolean hasSpaceBeforeDigit(String text) {
        for (int i = 1; i < text.length(); i++) {
            if (Character.isDigit(text.charAt(i)) && (text.charAt(i - 1) == ' ' || text.charAt(i - 1) == '\'')) {
                return true;
            }
        }
        return false;
    }

    private String withPoint(String number) {
        if (number.indexOf(',') < 0 && number.indexOf('.') < 0) {
            return number;
        }
        DecimalMark mark = shownBy(number);
        if (EITHER.matcher(number).matches()) {
            if (this == MIXED || (this == UNKNOWN && number.contains(","))) {
                String decimal = number.replace(',', '.');
                throw new IllegalArgumentException("'" + number + "' can mean " + decimal + " or "
                        + decimal.replace(".", "") + ", and no other figure in the file shows which; write " + decimal
                        + "0 or "
                        + decimal.replace(".", ""));
            }
            mark = this == COMMA ? COMMA : POINT;
        }
        return switch (mark) {
            case POINT -> number.replace(",", "");
            case COMMA -> number.replace(".", "").replace(',', '.');
            default -> number;
        };
    }

    private static DecimalMark shownBy(String number) {
        boolean point = WITH_POINT.matcher(number).matches();
        boolean comma = WITH_COMMA.matcher(number).matches();
        if (point == comma) {
            return UNKNOWN;
        }
        return point ? POINT : COMMA;
    }
}
