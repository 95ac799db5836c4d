package rfcheck.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static rfcheck.device.Oversized.CSV_HEADER;
import static rfcheck.device.Oversized.lines;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rfcheck.device.table.grid.Pdfs;
import rfcheck.device.table.grid.WordReaderTest;
import rfcheck.source.BadInputException;
import rfcheck.source.Limits;

class LimitsTest {
    private static final String ONE = "distance: 20 cm\ntransmitters:\n- {id: a, frequency: 915 MHz, eirp: 1 mW}\n";
    private static final String ROW = Sheets.row("a", "915", "20", "2", "20");
    private static final String GROUPED = CSV_HEADER.strip() + ",Group\n";
    private static final Map<String, String> REFUSALS = Map.ofEntries(
            Map.entry("over-10-mb.yaml", "larger than the limit of 10 MB"),
            Map.entry("deep.yaml", "limit of 50 levels"),
            Map.entry("aliases.yaml", "aliases.yaml:2: the alias *a0 is not supported"),
            Map.entry("5-million-values.yaml", "limit of 500,000 values"),
            Map.entry("5-million-cells.csv", "limit of 2,000,000 cells"),
            Map.entry("long-id.yaml", "long-id.yaml:2: more than the limit of 10,000 characters"),
            Map.entry("zip-bomb.xlsx", "unpacks to more than the limit of 10 MB"));

    private static Device read(String name, byte[] content) {
        return DeviceFile.of(name, content, ReadOptions.NONE).device();
    }

    static Set<String> oversized() {
        return Oversized.files().keySet();
    }

    @ParameterizedTest
    @MethodSource("oversized")
    void refusesAnOversizedFileByNamingTheLimit(String name) {
        byte[] content = Oversized.files().get(name).get();

        assertThatThrownBy(() -> read(name, content))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(REFUSALS.getOrDefault(name, "limit of 10,000 transmitters"));
    }

    static Stream<Arguments> texts() {
        String members = lines(100, i -> "g" + i + ";");
        return Stream.of(
                arguments(Limits.TRANSMITTERS, "-", "{\"Transmitters\": [" + "1,".repeat(10_001)),
                arguments(Limits.KEYS, "a.yaml", "a: 1\n".repeat(1_001)),
                arguments(Limits.VALUE_LENGTH, "a.json", "{\"" + "k".repeat(60_000) + "\": 1}"),
                arguments(Limits.VALUE_LENGTH, "a.json", "{\"name\": " + "7".repeat(10_001) + "}"),
                arguments(Limits.VALUE_LENGTH, "a.csv", CSV_HEADER + "a".repeat(10_001)),
                arguments(Limits.NAME_LENGTH, "a.yaml", ONE.replace("id: a", "id: " + "a".repeat(501))),
                arguments(Limits.NAME_LENGTH, "a.csv", CSV_HEADER + "a".repeat(501) + ",915,20,2,20"),
                arguments(Limits.EDITIONS, "a.yaml", "regulations: [" + "a,".repeat(1_001) + "]"),
                arguments(Limits.SETS, "a.yaml", "simultaneous: [" + "{},".repeat(50_001) + "]"),
                arguments(
                        Limits.SETS,
                        "a.csv",
                        GROUPED + lines(501, i -> "a,915,1,2,20," + members.replace("g", i + "g") + "\n")),
                arguments(
                        Limits.MEMBERS,
                        "a.yaml",
                        ONE + "simultaneous: [{id: s, transmitters: [" + "a,".repeat(200_001) + "]}]"),
                arguments(Limits.MEMBERS, "a.csv", GROUPED + ("a,915,1,2,20," + members + "\n").repeat(2_001)),
                arguments(Limits.QUESTIONS, "a.yaml", ONE + "questions: [" + "{},".repeat(10_001) + "]"),
                arguments(Limits.POSITIONS, "a.yaml", ONE + "positions:\n" + lines(201, i -> "  p" + i + ":\n")),
                arguments(
                        Limits.PLACEMENTS,
                        "a.yaml",
                        ONE + "- {}\n".repeat(250) + "positions:\n" + lines(200, i -> "  p" + i + ":\n")),
                arguments(Limits.ATTRIBUTES, "a.yaml", ONE + "attributes:\n" + lines(51, i -> "  a" + i + ": x\n")),
                arguments(
                        Limits.OTHER_DISTANCES,
                        "a.yaml",
                        ONE.replace("id: a", "id: a, other_distances: [" + "1 m,".repeat(11) + "]")),
                arguments(Limits.ROWS, "a.csv", CSV_HEADER + "\n".repeat(200_001)),
                arguments(Limits.COLUMNS, "a.csv", CSV_HEADER + "1,".repeat(16_384)),
                arguments(Limits.WRITTEN_CELLS, "a.csv", CSV_HEADER + ("1,".repeat(100) + "\n").repeat(5_000)),
                arguments(Limits.HEADINGS, "a.csv", CSV_HEADER + "1,".repeat(501)),
                arguments(Limits.HEADERS, "a.csv", (CSV_HEADER + "a,915,20,2,20\n").repeat(1_001)),
                arguments(Limits.PHRASES, "a.csv", lines(6_000, i -> lines(10, j -> "w" + i + "x" + j + ",") + "\n")));
    }

    @ParameterizedTest(name = "{0} in {1}")
    @MethodSource("texts")
    void refusesTextPastEachLimit(Limits limit, String name, String text) {
        assertThatThrownBy(() -> Devices.file(name, text).device()).hasMessageContaining(limit.refusal());
    }

    static Stream<Arguments> workbooks() {
        String rows = Sheets.HEADER + ROW;
        Map<String, String> manyParts = Sheets.parts(rows);
        Stream.iterate(0, i -> i + 1).limit(2_000).forEach(i -> manyParts.put("part" + i, ""));
        String book = Sheets.parts(rows).get(Sheets.BOOK);
        String sheet = "<sheet name=\"Again\" r:id=\"a\"/>";
        return Stream.of(
                arguments("2,000 parts", Sheets.zip(manyParts)),
                arguments(
                        "250 sheets",
                        Sheets.with(rows, Sheets.BOOK, book.replace("<sheets>", "<sheets>" + sheet.repeat(250)))),
                arguments("damaged", Sheets.with(rows, Sheets.BOOK, book.replace("<sheets>", "<sheets>" + sheet))),
                arguments("damaged", Sheets.of("<row><c r=\"ZZZZZZ1\"/></row>")),
                arguments("damaged", Sheets.of("<row " + lines(1_001, i -> "a" + i + "='' ") + "/>")),
                arguments(
                        "damaged",
                        Sheets.with(
                                "",
                                Sheets.SHEET,
                                "<!DOCTYPE w [<!ENTITY x \"a\">]><w><sheetData>" + Sheets.HEADER
                                        + Sheets.row("&x;", "915", "20", "2", "20") + "</sheetData></w>")),
                arguments("50 levels", Sheets.of("<a>".repeat(50))),
                arguments("200 characters", Sheets.of(Sheets.row("7".repeat(201)))),
                arguments("16,384 columns", Sheets.of("<row>" + "<c/>".repeat(16_385) + "</row>")),
                arguments("2,000,000 cells", Sheets.of("<row><c r=\"XFD1\"><v>1</v></c></row>" + "<row/>".repeat(200))),
                arguments(
                        "10 MB",
                        Sheets.with(
                                "<row><c t=\"s\"><v>0</v></c></row>".repeat(1_100),
                                Sheets.STRINGS,
                                "<sst><si><t>" + "a".repeat(10_000) + "</t></si></sst>")));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("workbooks")
    void refusesAWorkbookThatWouldSwampItsReader(String reason, byte[] workbook) {
        assertThatThrownBy(() -> read("a.xlsx", workbook)).hasMessageContaining(reason);
    }

    static Stream<Arguments> documents() {
        String comment = "a".repeat(100_000);
        return Stream.of(
                arguments(Limits.PATH_LENGTH, Pdfs.of("0 0 m " + "h ".repeat(500_000))),
                arguments(Limits.GLYPHS, Pdfs.of(List.of(""), pdf -> {
                    PDAnnotationText note = new PDAnnotationText();
                    note.setContents(comment);
                    pdf.getPage(0).setAnnotations(Collections.nCopies(41, note));
                })),
                arguments(Limits.DRAWING_STEPS, Pdfs.of(List.of("/X Do ".repeat(400)), pdf -> {
                    // A long form that ends at its first byte, so that drawing it takes no time.
                    byte[] content = (">" + comment.repeat(10)).getBytes(StandardCharsets.UTF_8);
                    PDFormXObject form = new PDFormXObject(new PDStream(pdf, new ByteArrayInputStream(content)));
                    form.getCOSObject().setItem(COSName.FILTER, COSName.ASCII_HEX_DECODE);
                    pdf.getPage(0).getResources().put(COSName.getPDFName("X"), form);
                })),
                arguments(Limits.VALUE_LENGTH, word(WordReaderTest.paragraph("a".repeat(10_001)))),
                arguments(Limits.COLUMNS, word("<tbl><tr><tc><tcPr><gridSpan w:val='16385'/></tcPr></tc></tr></tbl>")));
    }

    private static byte[] word(String body) {
        return Sheets.zip(WordReaderTest.parts(body));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("documents")
    void refusesAPdfOrWordDocumentPastALimit(Limits limit, byte[] document) {
        assertThatThrownBy(() -> read("report", document)).hasMessageContaining(limit.refusal());
    }

    @Test
    void readsAnyNumberOfSharedAndArrayFormulas() {
        String shared = "<c><f t=\"shared\" si=\"0\" ref=\"C2:C9999\">" + "1+".repeat(4_000) + "1</f><v>20</v></c>";
        String row = ROW.replace("<c><v>2</v>", "<c><f t=\"array\" ref=\"D2\">2</f><v>2</v>");
        String first = row.replaceFirst("<c><v>20</v></c>", shared);
        String later = row.replaceFirst("<v>20", "<f t=\"shared\" si=\"0\"/><v>20");

        assertThat(read("a.xlsx", Sheets.of(Sheets.HEADER + first + later.repeat(5_001)))
                        .transmitters())
                .hasSize(5_002);
    }

    @Test
    void listsTheFirstFaultsAndCountsTheRest() {
        assertThatThrownBy(() ->
                        Devices.yaml(ONE + lines(900, i -> "key" + i + ": 1\n")).device())
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refusal -> assertThat(refusal.problems()).hasSize(201))
                .hasMessageEndingWith("device.yaml: and 700 more problems");
    }

    @Test
    void quotesOnlyTheEndsOfALongValueAndKeepsTheAdvice() {
        assertThatThrownBy(
                        () -> Devices.yaml(ONE + "body: " + "x".repeat(10_000)).device())
                .hasMessageEndingWith("use one of: trunk, head, limb, implant")
                .message()
                .contains("x [...] x")
                .hasSizeLessThan(1_600);
    }

    @Test
    void readsPastACommentOfAnyLength() {
        assertThat(Devices.yaml("#" + "x".repeat(9_000_000) + "\n" + ONE)
                        .device()
                        .transmitters())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t"})
    void readsAVeryWideTransposedTable(String separator) {
        String table = "Name" + lines(3_000, i -> ",radio" + i) + "\nFrequency (MHz)" + ",915".repeat(3_000)
                + "\nEIRP (mW)" + ",10".repeat(3_000) + "\nDistance (cm)" + ",20".repeat(3_000);

        assertThat(Devices.table(table.replace(",", separator)).transmitters()).hasSize(3_000);
    }

    @Test
    void theManualStatesEachLimit() throws IOException {
        String manual =
                Files.readString(Path.of("docs/device-files.md")) + Files.readString(Path.of("docs/workbooks.md"));

        assertThat(Limits.values())
                .filteredOn(limit -> limit != Limits.ARRAY_FORMULAS)
                .allSatisfy(limit -> assertThat(manual)
                        .containsIgnoringCase(String.format(
                                Locale.ROOT,
                                "| %s | %,d |",
                                limit.refusal().replaceFirst(".*?[\\d,]+ ", ""),
                                limit.most())));
    }
}
