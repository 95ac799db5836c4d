package rfcheck.report.exhibit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rfcheck.report.exhibit.WordFiles.p;
import static rfcheck.report.exhibit.WordFiles.parts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.finding.Evaluation;
import rfcheck.source.BadInputException;

class WordTemplateTest {
    private static final String HEADING =
            "<w:p><w:pPr><w:pStyle w:val=\"berschrift1\"/></w:pPr><w:r><w:t>Our own heading</w:t></w:r></w:p>";

    @Test
    void fieldsAreFilledEverywhereThoughWordSplitThem() throws IOException {
        XWPFDocument word = filled(parts(
                p("For {", "{appli", "cant}", "}, {{ FCC_ID }}/{{hv", "in}}.") + "<w:tbl><w:tr><w:tc>"
                        + p("{{applicant_address}}") + "</w:tc></w:tr></w:tbl>" + p("{{body}}"),
                p("FCC ID {{", "fcc_id", "}}"),
                p("{{report_number}}: {{verdict}}{{model}}")));

        assertThat(word.getParagraphArray(0).getText()).isEqualTo("For Example Sensors, XXX-D1/D1-A.");
        assertThat(word.getTableArray(0).getText()).contains("1 Example Road\nSpringfield");
        assertThat(word.getHeaderList())
                .singleElement()
                .matches(head -> head.getText().strip().equals("FCC ID XXX-D1"));
        assertThat(word.getFooterList().get(0).getText().strip()).isEqualTo("R-0412: PASS");
    }

    @Test
    void theExhibitTakesTheTemplatesStylesAndWidth() throws IOException {
        XWPFDocument word = filled(parts(p("Before") + p("{{body}}") + p("After")));

        assertThat(headings(word)).startsWith("1  Equipment", "2  Method");
        assertThat(word.getStyles().styleExist("Heading1")).isFalse();
        assertThat(word.getStyles().getStyle("Caption").getBasisStyleID()).isEqualTo("Standard");
        assertThat(word.getTables()).allMatch(table -> Math.abs(table.getWidth() - (11_906 - 2 * 1_417)) < 40);
        assertThat(WordFiles.text(word)).containsSubsequence("Before", "Door sensor", "End of report", "After");
    }

    @Test
    void singleSectionsStandAtTheirMarkersAndTablesAreNumberedAsPlaced() throws IOException {
        XWPFDocument word = filled(parts(p("{{results}}") + HEADING + p("{{equipment}}") + p("{{manual}}")));

        assertThat(headings(word))
                .containsExactly("FCC (United States)", "Our own heading", "Statement for the user manual");
        assertThat(WordFiles.text(word))
                .containsSubsequence("Table 1. Maximum permissible", "Our own heading", ". Transmitters as declared")
                .doesNotContain("Sign-off", "{{");
    }

    @Test
    void theLimitTablesAndEquationsStandAtTheirMarkersOrElseWithTheResults() throws IOException {
        assertThat(WordFiles.text(
                        filled(parts(p("{{limits}}") + p("Between") + p("{{equations}}") + p("{{results}}")))))
                .containsOnlyOnce("Maximum permissible")
                .containsOnlyOnce("EIRP (mW) =")
                .containsSubsequence("Maximum permissible", "Between", "EIRP (mW) =", "Calculated power density");
        assertThat(WordFiles.text(filled(parts(p("{{results}}")))))
                .containsSubsequence("Maximum permissible", "Calculated power density", "EIRP (mW) =");
    }

    @Test
    void noSentenceRefersToASectionThatIsLeftOut() throws IOException {
        assertThat(WordFiles.text(filled(parts(p("{{summary}}")))))
                .contains("not evaluated here")
                .doesNotContain("Assumptions and remarks");
    }

    @Test
    void theContentsAreAFieldForWordToFillAndListTheTemplatesOwnHeadings() throws IOException {
        XWPFDocument word = filled(parts(p("{{contents}}") + HEADING + p("Our text") + p("{{results}}")));

        assertThat(word.getDocument().xmlText())
                .contains("w:dirty=\"true\"", "TOC \\o")
                .doesNotContain("\\n ");
        assertThat(WordFiles.text(word))
                .containsSubsequence(
                        "Contents", "Our own heading", "FCC (United States)", "Our own heading", "Our text");
    }

    @Test
    void theBodyLeavesOutWhatIsPlacedElsewhere() throws IOException {
        assertThat(WordFiles.text(filled(parts(p("{{body}}") + p("Signed:") + p("{{signatures}}")))))
                .containsOnlyOnce("Prepared by")
                .containsSubsequence("End of report", "Signed:", "Prepared by");
    }

    @Test
    void aMarkerThatStartsAPageStillDoes() throws IOException {
        XWPFDocument word =
                filled(parts(p("Cover") + p("{{body}}").replace("<w:p>", "<w:p><w:pPr><w:pageBreakBefore/></w:pPr>")));

        assertThat(word.getParagraphArray(1).getCTP().getPPr().isSetPageBreakBefore())
                .isTrue();
        assertThat(word.getParagraphArray(2).getText()).isEqualTo("RF exposure evaluation");
    }

    @Test
    void aBareLetterheadGetsTheExhibitAtItsEnd() throws IOException {
        assertThat(WordFiles.text(filled(parts(p("Our letterhead")))))
                .containsSubsequence("Our letterhead", "RF exposure evaluation", "End of report");
    }

    @Test
    void noTemplateCanLeaveOutANoticeOrTheDisclosure() throws IOException {
        Device changed = DeviceFile.of(
                        "device.yaml",
                        Exhibits.BEACON.getBytes(StandardCharsets.UTF_8),
                        new ReadOptions(null, List.of("ble.power=1mW"), List.of(), null))
                .device();
        Evaluation exhibit = Fixtures.CHECKER.check(changed, Fixtures.under("ised-rss102-6"));

        assertThat(WordFiles.text(WordFiles.open(WordFiles.fill(exhibit, WordFiles.zip(parts(p("{{results}}")))))))
                .contains("What-if calculation", "have not yet been confirmed");
    }

    @Test
    void aWordTemplateFileBecomesADocument() throws IOException {
        Map<String, String> parts = parts(p("{{body}}"));
        parts.compute("[Content_Types].xml", (name, xml) -> xml.replace("document.main", "template.main"));

        assertThat(filled(parts).getPackagePart().getContentType()).isEqualTo(WordFiles.MAIN_TYPE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {{fccid}}          |                | unknown field {{fccid}}; the fields are title, name
            {{body}}           | {{customer}}   | {{customer}} (in a header); the fields are
            {{nope}}           |                | fcc_id, ic_id, hvin
            {{nope}}           |                | the sections are body, notices
            {{fcc_id} and      |                | '{{fcc_id' is not closed
            {{body}} {{body}}  |                | appears twice
            Text               | {{results}}    | cannot be used in a header
            """)
    void aWrongFieldIsRefused(String body, String header, String message) {
        assertRefused(parts(p(body), p(Objects.toString(header, "")), p()), message);
    }

    @Test
    void whatIsNoPlainWordDocumentIsRefused() {
        Map<String, String> macros = parts(p());
        macros.compute(
                "[Content_Types].xml",
                (name, xml) ->
                        xml.replace(WordFiles.MAIN_TYPE, "application/vnd.ms-word.document.macroEnabled.main+xml"));
        Map<String, String> entity = parts(p("&e;"));
        entity.compute("word/document.xml", (name, xml) -> "<!DOCTYPE d [<!ENTITY e SYSTEM 'lab.yaml'>]>" + xml);

        assertRefused(macros, "can hold macros");
        assertRefused(entity, "damaged or is not a Word document");
        assertRefused(Map.of("mimetype", "application/vnd.oasis.opendocument.text"), "is not a Word document");
        assertThatThrownBy(() -> WordFiles.fill(WordFiles.SENSOR, ExhibitFormat.XLSX.render(Exhibits.PHONE)))
                .hasMessageContaining("is not a Word document");
        assertThatThrownBy(() -> WordFiles.fill(WordFiles.SENSOR, new byte[0]))
                .hasMessageContaining("is not a Word document");
    }

    @Test
    void eachLimitIsHeld() {
        Map<String, String> many = parts(p());
        IntStream.range(0, 2_000).forEach(i -> many.put("word/media/" + i + ".xml", ""));
        Map<String, String> large = parts(p());
        large.put("word/media/zeros.xml", "0".repeat(41 << 20));
        Random random = new Random(1);

        assertRefused(many, "limit of 2,000 parts");
        assertRefused(large, "limit of 40 MB");
        assertRefused(
                parts(p(random.ints(600_000).mapToObj(String::valueOf).collect(Collectors.joining()))),
                "limit of 5 MB");
        assertRefused(parts("<w:sdt>".repeat(200) + "</w:sdt>".repeat(200)), "limit of 200 levels");
        assertRefused(parts(p("{{name}}".repeat(2_001))), "limit of 2,000 fields");
    }

    private static XWPFDocument filled(Map<String, String> parts) throws IOException {
        return WordFiles.open(WordFiles.fill(WordFiles.SENSOR, WordFiles.zip(parts)));
    }

    private static List<String> headings(XWPFDocument word) {
        return word.getParagraphs().stream()
                .filter(paragraph -> "berschrift1".equals(paragraph.getStyle()))
                .map(XWPFParagraph::getText)
                .toList();
    }

    private static void assertRefused(Map<String, String> parts, String message) {
        assertThatThrownBy(() -> filled(parts))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("lab.docx: ")
                .hasMessageContaining(message);
    }
}
