package rfcheck.device.table.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rfcheck.device.table.grid.Pdfs.bare;
import static rfcheck.device.table.grid.Pdfs.line;
import static rfcheck.device.table.grid.Pdfs.ruled;
import static rfcheck.device.table.grid.Pdfs.text;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationText;
import org.junit.jupiter.api.Test;
import rfcheck.device.table.grid.pdf.PageProgress;

class PdfReaderTest {
    private static final String PICTURE = "q 200 0 0 100 50 50 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q\n";

    @Test
    void readsShadedAndMergedCells() {
        // Word shades a cell in strips, and the thin ones are no borders.
        String shading = "q 0.8 g 120 676 160 22 re f 120 698 160 2 re f 198 676 2 22 re f Q\n";
        byte[] file = Pdfs.of(shading
                + text(40, 710, "Results")
                + ruled(700, 80, "Mode|Power|<", "^|dBm|mW", "LTE|20|100", "^|23|200"));

        assertThat(Pages.rows(file))
                .containsExactly("Results", "Mode|Power|Power", "Mode|dBm|mW", "LTE|20|100", "LTE|23|200", "");
        assertThat(Pages.first(file).grid().cell(4, 1).position())
                .hasToString("file: page 1, table 1, row 4, column B");
    }

    @Test
    void joinsABrokenWordAndReadsRaisedText() {
        byte[] file = Pdfs.of(
                ruled(700, 44, "Frequenc\ny (MHz)|Antenna \ngain|mW/cm{2}|Tune-\nup", "2412|20\n30|1.2×10{-3}|5{1}"));

        assertThat(Pages.rows(file))
                .containsExactly("Frequency (MHz)|Antenna gain|mW/cm2|Tune-up", "2412|20 30|1.2e-3|5", "");
    }

    @Test
    void aFigureThatReachesOverItsBorderKeepsItsLastDigit() {
        assertThat(Pages.rows(Pdfs.of(ruled(700, 30, "Freq.|Gain", "3455.01|2"))))
                .containsExactly("Freq.|Gain", "3455.01|2", "");
    }

    @Test
    void readsATableWithFewLinesOrNone() {
        String cells = bare(700, 80, "Mode|Power|Gain|Duty", "LTE|23|2|", "BT|4|1|50");
        String horizontal = line(40, 702, 360, 702) + line(40, 678, 360, 678) + line(40, 636, 360, 636);
        StringBuilder vertical = new StringBuilder(horizontal);
        for (int x = 40; x <= 360; x += 80) {
            vertical.append(line(x, 702, x, 636));
        }
        String close = cells.replace(" 642 ", " 654 ");

        assertThat(List.of(
                        cells.replace(" 690 ", " 680 ").replace(" 642 ", " 652 "),
                        close + horizontal,
                        cells + vertical))
                .extracting(page -> Pages.rows(Pdfs.of(page)))
                .containsOnly(List.of("Mode|Power|Gain|Duty", "LTE|23|2|", "BT|4|1|50", ""));
    }

    @Test
    void aTableGoesOnOverAPageBetweenRunningHeads() {
        String head = text(40, 770, "Report 7") + text(40, 30, "Page %d of 3");
        byte[] file = Pdfs.of(
                head.formatted(1) + ruled(200, 80, "Mode|Power", "a|1"),
                head.formatted(2) + ruled(740, 80, "Mode|Power", "b|2"),
                head.formatted(3) + ruled(740, 80, "c|3") + text(40, 600, "End"));
        CellGrid grid = Pages.first(file).grid();

        assertThat(Pages.rows(file))
                .containsExactly("Report 7", "Page 1 of 3", "Mode|Power", "a|1", "b|2", "c|3", "", "End");
        assertThat(grid.cell(5, 1).position()).hasToString("file: page 3, table 1, row 4, column B");
        assertThat(grid.rowPosition(4)).hasToString("file: page 2, table 1, row 3");
        assertThat(grid.cell(7, 0).position()).hasToString("file: page 3, paragraph 3");
    }

    @Test
    void pagesThatBeginWithTheSameFiguresKeepThem() {
        String page = ruled(780, 80, "a|20", "b|23") + text(40, 400, "Note");

        assertThat(Pages.rows(Pdfs.of(page, page))).containsSubsequence("a|20", "Note", "a|20", "Note");
    }

    @Test
    void readsATurnedPageAndKeepsAWatermarkOutOfItsCells() {
        String table = ruled(500, 80, "Mode|Power", "LTE|23");
        String watermark = "BT /F 14 Tf 0.7 0.7 -0.7 0.7 120 455 Tm (DRAFT 2) Tj ET\n";

        assertThat(Pages.rows(Pdfs.of("0 1 -1 0 612 0 cm " + table + watermark)))
                .containsExactlyInAnyOrder("Mode|Power", "LTE|23", "", "DRAFT 2");
    }

    @Test
    void joinsTheLinesOfAParagraph() {
        String full = "The antenna is kept from all persons by its housing, and the distance that is used here is";
        byte[] file = Pdfs.of(text(40, 700, full + " \n20 cm.\nGain: 2 dBi\nPower: 1 W"));

        assertThat(Pages.rows(file)).containsExactly(full + " 20 cm.", "Gain: 2 dBi", "Power: 1 W");
    }

    @Test
    void tellsWhatIsHiddenAndListsWhatItCannotRead() {
        byte[] file = Pdfs.of(
                List.of(text(40, 700, "Seen") + "3 Tr " + text(40, 600, "Duty 5 %"), PICTURE + "/Lost Do"),
                document -> {
                    PDAnnotationText comment = new PDAnnotationText();
                    comment.setContents("Two antennas?");
                    document.getPage(1).setAnnotations(List.of(comment));
                });

        assertThat(Pages.paragraphs(Pages.first(file)))
                .containsExactly(
                        "page 1, paragraph 1: Seen",
                        "page 1, paragraph 2: Duty 5 % (hidden)",
                        "page 2, paragraph 3: Two antennas? (hidden)");
        assertThat(Pages.unopened(Pages.first(file))).containsExactly("page 2: a picture", "page 2: a damaged part");
    }

    @Test
    void opensAFileThatAsksForNoPasswordAndRefusesOneThatDoes() {
        assertThat(Pages.rows(protectedBy(""))).containsExactly("20 dBm");
        assertThatThrownBy(() -> Pages.rows(protectedBy("secret"))).hasMessageContaining("has a password");
    }

    private static byte[] protectedBy(String password) {
        return Pdfs.of(
                List.of(text(40, 700, "20 dBm")),
                document -> document.protect(new StandardProtectionPolicy("owner", password, new AccessPermission())));
    }

    @Test
    void refusesAScanAndAPageWithAWrongBit() {
        byte[] file = Pdfs.of(ruled(700, 80, "Mode|Power", "LTE|23"));
        file[new String(file, StandardCharsets.ISO_8859_1).indexOf("endstream") - 12] ^= 1;

        assertThatThrownBy(() -> Pages.rows(Pdfs.of(PICTURE))).hasMessageContaining("probably a scan");
        assertThatThrownBy(() -> Pages.rows(file)).hasMessageContaining("is a damaged PDF");
    }

    @Test
    void readsAFileWithNoIndexUnlessItHasLostAPage() {
        byte[] whole = Pdfs.of(text(40, 400, "Add 3 dB"), text(40, 400, "Add 4 dB"));
        String file = new String(whole, StandardCharsets.ISO_8859_1)
                .replace("\nxref", "\n    ")
                .replace("trailer", "       ");
        String lost = file.replaceFirst("\\d+ 0 obj(\\s+<<\\s+/Type /Page\\s)", "       $1");

        assertThat(Pages.rows(file.getBytes(StandardCharsets.ISO_8859_1))).isEqualTo(Pages.rows(whole));
        assertThatThrownBy(() -> Pages.rows(lost.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageContaining("damaged PDF");
    }

    @Test
    void refusesAFilePastALimit() {
        assertThatThrownBy(() -> Pages.rows(Pdfs.of(Collections.nCopies(2_001, ""), document -> {})))
                .hasMessageContaining("2,000 pages");
        assertThatThrownBy(() -> Pages.rows(Pdfs.of(text(0, 0, "a".repeat(100_001)))))
                .hasMessageContaining("100,000 characters on a page");
        assertThatThrownBy(() -> Pages.rows(Pdfs.of(" ".repeat(40_000_001)))).hasMessageContaining("40,000,000 bytes");
        assertThatThrownBy(() -> Pages.rows(Pdfs.of("q ".repeat(1_001)))).hasMessageContaining("1,000 levels");
    }

    @Test
    void tellsHowManyPagesAreRead() {
        List<String> steps = new ArrayList<>();

        PageProgress.watch(
                (done, total) -> steps.add(done + "/" + total), () -> Pages.rows(Pdfs.of(text(9, 9, "a"), "")));

        assertThat(steps).containsExactly("1/2", "2/2");
    }
}
