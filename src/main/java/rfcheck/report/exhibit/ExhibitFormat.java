package rfcheck.report.exhibit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import rfcheck.finding.Evaluation;
import rfcheck.report.exhibit.csv.CsvWriter;
import rfcheck.report.exhibit.document.Exhibit;
import rfcheck.report.exhibit.document.Letterhead;
import rfcheck.report.exhibit.document.PageSize;
import rfcheck.report.exhibit.document.WritingProgress;
import rfcheck.report.exhibit.html.HtmlWriter;
import rfcheck.report.exhibit.pdf.PdfWriter;
import rfcheck.report.exhibit.section.Sections;
import rfcheck.report.exhibit.sheet.DataSheets;
import rfcheck.report.exhibit.xlsx.XlsxWriter;

/** The forms that an exhibit takes. A format's libraries load only when it is rendered. */
public enum ExhibitFormat {
    HTML("text/html; charset=utf-8"),
    PDF("application/pdf"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CSV("text/csv; charset=utf-8");

    private final String mediaType;

    ExhibitFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** Finds the format for a file ending, given without its dot and in any case. */
    public static Optional<ExhibitFormat> forEnding(String ending) {
        return Arrays.stream(values())
                .filter(format -> format.ending().equalsIgnoreCase(ending))
                .findFirst();
    }

    public String ending() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }

    /** Returns the file's content. It may be called from several threads, and fetches nothing. */
    public byte[] render(Evaluation evaluation) {
        try {
            return switch (this) {
                case HTML -> HtmlWriter.forScreen(exhibit(evaluation), PageSize.LETTER).getBytes(StandardCharsets.UTF_8);
                case PDF -> PdfWriter.write(exhibit(evaluation), PageSize.LETTER, WritingProgress.NONE);
                case XLSX -> XlsxWriter.write(DataSheets.workbook(evaluation));
                case CSV -> CsvWriter.write(DataSheets.flat(evaluation));
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Exhibit exhibit(Evaluation evaluation) {
        return Sections.of(evaluation, new Letterhead(evaluation.device().identity().laboratory(), "", "", null));
    }
}
