package rfcheck.device;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes workbooks from raw XML, for what no spreadsheet library would write. */
public final class Sheets {
    public static final String SHEET = "xl/worksheets/sheet1.xml";
    public static final String STRINGS = "xl/sharedStrings.xml";
    public static final String BOOK = "xl/workbook.xml";
    public static final String HEADER = row("Mode", "Frequency (MHz)", "Power (dBm)", "Gain (dBi)", "Distance (cm)");

    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Sheets() {}

    public static String row(String... texts) {
        return Stream.of(texts)
                .map(text -> text.matches("-?[\\d.]+")
                        ? "<c><v>" + text + "</v></c>"
                        : "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    /** Returns the parts of a workbook whose one sheet has these rows, in a map that can be changed. */
    public static Map<String, String> parts(String rows) {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types><Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>" + type(SHEET, "worksheet")
                        + type(BOOK, "sheet.main") + type(STRINGS, "sharedStrings") + type("xl/styles.xml", "styles")
                        + "</Types>");
        parts.put(
                BOOK,
                "<workbook xmlns:r=\"" + LINKS
                        + "\"><sheets><sheet name=\"Radios\" sheetId=\"1\" r:id=\"a\"/></sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + link("a", "worksheet", "worksheets/sheet1.xml") + link("b", "styles", "styles.xml")
                        + link("c", "sharedStrings", "sharedStrings.xml") + "</Relationships>");
        parts.put("_rels/.rels", "<Relationships>" + link("a", "officeDocument", BOOK) + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId=\"164\" formatCode=\"0.00\"/></numFmts><cellXfs>"
                        + "<xf numFmtId=\"0\"/><xf numFmtId=\"164\"/><xf numFmtId=\"9\"/></cellXfs></styleSheet>");
        parts.put(STRINGS, "<sst><si><t>wifi</t></si></sst>");
        parts.put(SHEET, "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        return parts;
    }

    public static byte[] of(String rows) {
        return zip(parts(rows));
    }

    public static byte[] with(String rows, String part, String content) {
        Map<String, String> parts = parts(rows);
        parts.put(part, content);
        return zip(parts);
    }

    public static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static String link(String id, String kind, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + LINKS + "/" + kind + "\" Target=\"" + target + "\"/>";
    }

    private static String type(String part, String kind) {
        return "<Override PartName=\"/" + part + "\" ContentType=\"" + TYPE + kind + "+xml\"/>";
    }
}
