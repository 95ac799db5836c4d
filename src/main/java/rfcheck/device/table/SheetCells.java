package rfcheck.device.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Takes a workbook's cell for what its user sees in it, at full precision. */
final class SheetCells {
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.");

    /** Spreadsheets keep 15 digits; more is the noise of binary fractions. */
    private static final MathContext KEPT_DIGITS = new MathContext(15);

    private final Map<String, Format> formats = new HashMap<>();

    /** What a number format says: its codes without literal text, and a unit that it shows. */
    private record Format(String codes, boolean isDate, String unit) {
        static Format of(String format) {
            String codes =
                    LITERAL.matcher(format).replaceAll("").replaceAll("(?i)\\[(?!h+\\])[^\\]]*\\]|[_*].|general", "");
            String literal = LITERAL.matcher(format.replaceFirst(";.*", ""))
                    .results()
                    .map(part -> part.group().replaceAll("[\"\\\\]", ""))
                    .collect(Collectors.joining())
                    .strip();
            return new Format(
                    codes,
                    codes.matches("(?i).*[ymdhs].*"),
                    Heading.unit(literal).isPresent() ? literal : "");
        }
    }

    Cell read(org.dhatim.fastexcel.reader.@Nullable Cell cell, Cell.Place place) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return Cell.of(Cell.Kind.TEXT, "", place);
        }
        Object value = cell.getValue();
        String raw = Objects.toString(cell.getRawValue(), "");
        if (cell.getType() == CellType.ERROR || (cell.getType() == CellType.FORMULA && raw.matches("#[A-Z/0]+[!?]?"))) {
            return fault("the cell holds the error " + raw + "; mend its formula", place);
        }
        if (value == null && cell.getFormula() != null) {
            return fault(
                    "the formula has no stored result; open the workbook in a spreadsheet program and save it", place);
        }
        return value instanceof BigDecimal number
                ? number(
                        number,
                        Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                        formats.computeIfAbsent(Objects.toString(cell.getDataFormatString(), ""), Format::of),
                        place)
                : Cell.of(Cell.Kind.TEXT, Objects.toString(value, ""), place);
    }

    private static Cell number(BigDecimal number, int formatId, Format format, Cell.Place place) {
        String codes = format.codes();
        if (isBuiltInDate(formatId) || format.isDate()) {
            return fault(
                    "the spreadsheet has made a date or time of this cell, as it does of 1/4 or 1:2; format it as text and type it again",
                    place);
        }
        boolean percent = formatId == 9 || formatId == 10 || codes.contains("%");
        BigDecimal stored =
                number.scaleByPowerOfTen(percent ? 2 : 0).round(KEPT_DIGITS).stripTrailingZeros();
        String unit = percent ? "%" : format.unit();
        boolean extreme = Math.abs((long) stored.scale()) > 30;
        String digits = extreme ? stored.toString() : stored.toPlainString();
        String shown =
                extreme ? digits : NumberFormats.shown(stored, formatId, codes).orElse(digits);
        return Cell.number((digits + " " + unit).strip(), (shown + " " + unit).strip(), place);
    }

    /** The numbers that ECMA-376 gives to its date and time formats. */
    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    }

    private static Cell fault(String advice, Cell.Place place) {
        return Cell.of(Cell.Kind.FAULT, advice, place);
    }
}
