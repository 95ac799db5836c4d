package rfcheck.device.table.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.format.CellFormat;
import org.apache.poi.ss.usermodel.DateUtil;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Typed;
import rfcheck.quantity.UnitSpellings;

/**
 * Reads a workbook's number together with what its format displays: a unit, a percentage or other scale, and the
 * rounding.
 */
final class NumberStyle {
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]");
    private static final Pattern CURRENCY = Pattern.compile("\\[\\$([^\\]\"-]*)[^\\]]*\\]");
    private static final Pattern THOUSANDS = Pattern.compile("[0#?](,++)(?![0#?])");
    private static final Pattern SHOWN =
            Pattern.compile("(\\D*?)(\\d[\\d,]*+\\.?\\d*+(?:[Ee][-+]?\\d{1,3})?|\\.\\d++)(.*)");
    private static final Pattern NO_DIGITS_FIXED = Pattern.compile("(?i)general|[@; ]*+|[#?\\d\\\\ ]*+/[#?\\d]*+");
    private static final Pattern BOUND = Pattern.compile("[<>=≤≥±]*");

    /** Spreadsheets keep 15 significant digits; further digits are floating-point noise. */
    private static final MathContext KEPT_DIGITS = new MathContext(15);

    private final boolean isDate;
    private final List<Integer> powersOfTen;
    private final boolean isPlain;
    private final String code;

    NumberStyle(int id, String code) {
        String codes = LITERAL.matcher(code).replaceAll("");
        // POI's own date test mistakes some literal text for a date, and misses the built-in East Asian formats.
        isDate = DateUtil.isInternalDateFormat(id)
                || (id >= 27 && id <= 36)
                || (id >= 50 && id <= 58)
                || codes.matches("(?i).*[ymdhs].*")
                || code.matches("(?i)\\[[hms]+].*");
        powersOfTen = Arrays.stream(codes.split(";", -1))
                .map(NumberStyle::powerOfTen)
                .distinct()
                .toList();
        isPlain = NO_DIGITS_FIXED.matcher(code).matches();
        this.code = CURRENCY.matcher(code).replaceAll("\"$1\"").replaceAll("(?i)general", "0.###########");
    }

    static Cell date(Cell.Place place) {
        return Cell.of(
                Cell.Kind.FAULT,
                "the spreadsheet has made a date or time out of this cell, as it does with 1/4 or 1:2; format it as text and type it again",
                place);
    }

    Cell cell(double value, Cell.Place place) {
        if (isDate) {
            return date(place);
        }
        BigDecimal stored = BigDecimal.valueOf(value).round(KEPT_DIGITS).stripTrailingZeros();
        String text;
        try {
            text = isPlain || isExtreme(stored)
                    ? ""
                    : Typed.plain(CellFormat.getInstance(Locale.US, code).apply(value).text);
        } catch (RuntimeException unknownToPoi) {
            return Cell.of(Cell.Kind.FAULT, "the cell's number format cannot be read; give it a simpler one", place);
        }
        Matcher shown = SHOWN.matcher(text);
        if (!shown.matches()) {
            return Cell.number(digits(stored), digits(stored), place);
        }
        BigDecimal rounded = new BigDecimal(shown.group(2).replace(",", ""));
        boolean minus = shown.group(1).contains("-");
        for (int power : powersOfTen) {
            BigDecimal scaled = stored.scaleByPowerOfTen(power);
            boolean agrees = scaled.abs().subtract(rounded).abs().compareTo(rounded.ulp()) < 0
                    || Numbers.same(Math.abs(scaled.doubleValue()), rounded.doubleValue());
            if (agrees && !(minus && value > 0)) {
                // Brackets or a colour may stand for the minus sign.
                String before = shown.group(1).replaceAll("[-+(]", "").stripLeading();
                String after =
                        (shown.group(1).contains("(") ? shown.group(3).replace(")", "") : shown.group(3)).strip();
                return cell(before, scaled, value < 0 ? rounded.negate() : rounded, after, place);
            }
        }
        return Cell.of(
                Cell.Kind.FAULT,
                "the cell holds " + digits(stored) + " but its format shows " + text + "; type what is meant",
                place);
    }

    private static Cell cell(String before, BigDecimal exact, BigDecimal rounded, String after, Cell.Place place) {
        String text = (before + digits(exact) + " " + after).strip();
        boolean figure = BOUND.matcher(before.strip()).matches()
                && (after.isEmpty() || UnitSpellings.find(after).isPresent());
        String shown = rounded.scale() < 0 ? rounded.toString() : rounded.toPlainString();
        return figure
                ? Cell.number(text, (before + shown + " " + after).strip(), place)
                : Cell.of(Cell.Kind.TEXT, text, place);
    }

    private static int powerOfTen(String section) {
        Matcher commas = THOUSANDS.matcher(section);
        return (section.contains("%") ? 2 : 0)
                - (commas.find() ? 3 * commas.group(1).length() : 0);
    }

    private static boolean isExtreme(BigDecimal number) {
        return Math.abs(number.scale()) > 30;
    }

    private static String digits(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        return isExtreme(bare) ? bare.toString() : bare.toPlainString();
    }
}
