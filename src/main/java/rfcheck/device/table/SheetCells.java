package rfcheck.device.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;
import rfcheck.source.Position;

/** Takes a workbook's cell for what its user sees in it, at full precision. */
final class SheetCells {
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.");

    /** Spreadsheets keep 15 digits; more is the noise of binary fractions. */
    private static final MathContext KEPT_DIGITS = new MathContext(15);

    private SheetCells() {}

    static Cell read(org.dhatim.fastexcel.reader.@Nullable Cell cell, Position position) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return Cell.of(Cell.Kind.TEXT, "", position);
        }
        Object value = cell.getValue();
        String raw = Objects.toString(cell.getRawValue(), "");
        if (cell.getType() == CellType.ERROR || (cell.getType() == CellType.FORMULA && raw.matches("#[A-Z/0]+[!?]?"))) {
            return fault("the cell holds the error " + raw + "; mend its formula", position);
        }
        if (value == null && cell.getFormula() != null) {
            return fault(
                    "the formula has no stored result; open the workbook in a spreadsheet program and save it",
                    position);
        }
        return value instanceof BigDecimal number
                ? number(
                        number,
                        Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                        Objects.toString(cell.getDataFormatString(), ""),
                        position)
                : Cell.of(Cell.Kind.TEXT, Objects.toString(value, ""), position);
    }

    private static Cell number(BigDecimal number, int formatId, String format, Position position) {
        String codes =
                LITERAL.matcher(format).replaceAll("").replaceAll("(?i)\\[(?!h+\\])[^\\]]*\\]|[_*].|general", "");
        if (isBuiltInDate(formatId) || codes.matches("(?i).*[ymdhs].*")) {
            return fault(
                    "the spreadsheet has made a date or time of this cell, as it does of 1/4 or 1:2; format it as text and type it again",
                    position);
        }
        boolean percent = formatId == 9 || formatId == 10 || codes.contains("%");
        BigDecimal stored =
                number.scaleByPowerOfTen(percent ? 2 : 0).round(KEPT_DIGITS).stripTrailingZeros();
        String literal = LITERAL.matcher(format.replaceFirst(";.*", ""))
                .results()
                .map(part -> part.group().replaceAll("[\"\\\\]", ""))
                .collect(Collectors.joining())
                .strip();
        String unit =
                percent ? "%" : Heading.unit(literal).map(known -> literal).orElse("");
        boolean extreme = Math.abs((long) stored.scale()) > 30;
        String digits = extreme ? stored.toString() : stored.toPlainString();
        String shown =
                extreme ? digits : NumberFormats.shown(stored, formatId, codes).orElse(digits);
        return Cell.number((digits + " " + unit).strip(), (shown + " " + unit).strip(), position);
    }

    /** The numbers that ECMA-376 gives to its date and time formats. */
    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    }

    private static Cell fault(String advice, Position position) {
        return Cell.of(Cell.Kind.FAULT, advice, position);
    }
}
