package rfcheck.report.exhibit.csv;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import rfcheck.report.exhibit.sheet.DataSheet;

/** Writes a sheet as UTF-8 CSV that a spreadsheet can open without running anything. */
public final class CsvWriter {
    private static final Pattern STARTS_FORMULA = Pattern.compile("[\\s\\p{Z}]*[-=+@－＝＋＠]");
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

    private CsvWriter() {}

    public static byte[] write(DataSheet sheet) throws IOException {
        StringBuilder out = new StringBuilder();
        // Every text is quoted, so that a spreadsheet that splits at semicolons cannot start a cell inside one.
        CSVFormat format =
                CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();
        try (CSVPrinter printer = new CSVPrinter(out, format)) {
            out.append(String.join(",", sheet.headings())).append(format.getRecordSeparator());
            for (List<Object> row : sheet.rows()) {
                printer.printRecord(row.stream()
                        .map(cell -> cell instanceof String text ? guarded(text) : cell)
                        .toList());
            }
        }
        return out.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String guarded(String text) {
        return STARTS_FORMULA.matcher(text).lookingAt()
                        && !NEGATIVE_NUMBER.matcher(text).matches()
                ? "'" + text
                : text;
    }
}
