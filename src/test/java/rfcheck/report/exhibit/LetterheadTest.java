package rfcheck.report.exhibit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.xssf.extractor.XSSFExcelExtractor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import rfcheck.Fixtures;
import rfcheck.finding.Evaluation;
import rfcheck.report.exhibit.document.Logo;
import rfcheck.report.exhibit.pdf.PdfWriter;

class LetterheadTest {
    private static final Evaluation SENSOR = Fixtures.check(Exhibits.SENSOR);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(ExhibitFormat.class)
    void everyFormatNamesTheLabAndTheApplicant(ExhibitFormat format) throws IOException {
        byte[] content = format.render(SENSOR, Exhibits.lab(folder, ""));

        String text = switch (format) {
            case HTML -> Exhibits.text(PdfWriter.parse(new String(content, StandardCharsets.UTF_8)));
            case PDF -> Exhibits.pdfPages(content).get(0);
            case DOCX -> WordFiles.text(WordFiles.open(content));
            case XLSX -> new XSSFExcelExtractor(new XSSFWorkbook(new ByteArrayInputStream(content))).getText();
            case CSV -> new String(content, StandardCharsets.UTF_8);
        };

        assertThat(text)
                .contains("Northfield <Radio> & Co", "12 Mill Lane", "Certificate 0000.01")
                .contains("Example Sensors", "Springfield", "D1-A", "Porter", "2.1", "R-0412", "20 cm", "Mobile");
    }

    @Test
    void theLogoAndThePaperReachEveryFormatThatHasPages() throws IOException {
        ExhibitOptions lab = Exhibits.lab(folder, "paper: a4");

        assertThat(new String(ExhibitFormat.HTML.render(SENSOR, lab), StandardCharsets.UTF_8))
                .contains("size: a4", "src=\"data:image/png;base64,");
        try (PDDocument pdf = Loader.loadPDF(ExhibitFormat.PDF.render(SENSOR, lab))) {
            assertThat(pdf.getPage(1).getMediaBox().getHeight()).isCloseTo(842, within(0.5f));
            assertThat(pdf.getPage(0).getResources().getXObjectNames()).hasSize(1);
        }
        XWPFDocument word = WordFiles.open(ExhibitFormat.DOCX.render(SENSOR, lab));
        assertThat(height(word)).isEqualTo("16838");
        assertThat(word.getAllPictures()).hasSize(1);
        XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(ExhibitFormat.XLSX.render(SENSOR, lab)));
        assertThat(workbook.getSheetAt(0).getPrintSetup().getPaperSize()).isEqualTo(PrintSetup.A4_PAPERSIZE);
        assertThat(workbook.getAllPictures()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"'', 16838", "paper: letter, 15840"})
    void theLabsTemplateKeepsItsPaperUnlessOneIsStated(String paper, String height) throws IOException {
        Files.write(
                folder.resolve("ours.docx"),
                WordFiles.zip(
                        WordFiles.parts(WordFiles.p("{{body}}"), WordFiles.p("{{logo}}{{laboratory}}"), "<w:p/>")));

        XWPFDocument word = WordFiles.open(
                ExhibitFormat.DOCX.render(SENSOR, Exhibits.lab(folder, "template: ours.docx\n" + paper)));

        assertThat(height(word)).isEqualTo(height);
        assertThat(word.getHeaderList().get(0).getText()).contains("Northfield");
        assertThat(word.getHeaderList().get(0).getAllPictures()).hasSize(1);
    }

    @Test
    void aLogoOfAnotherKindOrSizeIsRefused() throws IOException {
        byte[] wide = Exhibits.picture("png", 10_001, 2);

        assertThatThrownBy(() -> Logo.read("logo.svg", "<svg/>".getBytes(StandardCharsets.UTF_8)))
                .hasMessage("logo.svg: the logo is not a PNG, JPEG or GIF picture; save it as one");
        assertThatThrownBy(() -> Logo.read("logo.png", wide)).hasMessageContaining("limit of 10,000 pixels");
    }

    private static String height(XWPFDocument word) {
        return word.getDocument().getBody().getSectPr().getPgSz().getH().toString();
    }
}
