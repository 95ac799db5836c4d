package rfcheck.report.exhibit.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import rfcheck.report.exhibit.sheet.DataSheet;

/** Writes sheets as a workbook: numbers as numbers, and every text as a string cell, never a formula. */
public final class XlsxWriter {
    /** A spreadsheet refuses a file with a longer cell. */
    private static final int LONGEST_CELL = 32_767;

    private static final Pattern LOOKS_ESCAPED = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private XlsxWriter() {}

    public static byte[] write(List<DataSheet> sheets) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "rfcheck", null)) {
            sheets.forEach(sheet -> fill(workbook.newWorksheet(sheet.name()), sheet));
        }
        return out.toByteArray();
    }

    private static void fill(Worksheet worksheet, DataSheet sheet) {
        int columns = sheet.headings().size();
        for (int column = 0; column < columns; column++) {
            String heading = sheet.headings().get(column);
            worksheet.value(0, column, heading);
            int width = Math.max(10, heading.length());
            for (int row = 0; row < sheet.rows().size(); row++) {
                Object cell = sheet.rows().get(row).get(column);
                if (cell instanceof Number number) {
                    worksheet.value(row + 1, column, number);
                } else if (cell instanceof String text && !text.isEmpty()) {
                    worksheet.value(row + 1, column, stored(text));
                    width = Math.max(width, text.length());
                }
            }
            worksheet.width(column, Math.min(width, column == columns - 1 ? 110 : 50) + 3);
        }
        worksheet.range(0, 0, 0, columns - 1).style().bold().fillColor("E2EBF4").set();
        worksheet.freezePane(0, 1);
    }

    /** The format reads {@code _x0041_} as "A", unless its underscore is escaped. */
    private static String stored(String text) {
        return LOOKS_ESCAPED
                .matcher(StringUtils.abbreviate(text, " [cut short]", LONGEST_CELL))
                .replaceAll("_x005F_");
    }
}
