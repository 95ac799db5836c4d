package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewCommandTest {
    /** 5.012 mW / 5 mm x sqrt(2.48) is 1.579. */
    private static final String EXCLUSION = """
            Mode,Frequency (MHz),Max power (dBm),Distance (mm),Test value,Limit
            bt,2480,7,5,0.158,3.0
            """;

    @Test
    void aTestValueIsReviewedUnderAnEditionThatHasOne() {
        Run run = Run.withInput(EXCLUSION, "review", "-", "--regulation", "fcc-2021-kdb-v06");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).containsPattern("0.158 +1.579");
    }

    @Test
    void resultsThatWereNotReviewedAreNoSuccess() {
        assertThat(Run.withInput(EXCLUSION, "review", "-", "--regulation", "fcc-2021")
                        .status())
                .isEqualTo(3);
        String margins = """
                Mode,Frequency (MHz),EIRP (dBm),Distance (cm),Margin (dB)
                wlan,2412,21,20,16.0
                """;
        assertThat(Run.withInput(margins, "review", "-").status()).isEqualTo(3);
    }

    @Test
    void aPrintedEirpThatCheckTakesForAnInputIsStillReviewed() {
        String table = """
                Mode,Frequency (MHz),Power (dBm),Gain (dBi),EIRP (dBm),Distance (cm)
                wlan,2412,18,3,24.00,20
                """;
        assertThat(Run.withInput(table, "review", "-").out()).containsPattern("24.00 dBm +21.00 dBm");
    }

    @Test
    void theWorkersLimitBesideThePublicsIsNoDifference() {
        String table = """
                Mode,Frequency (MHz),EIRP (dBm),Distance (cm),Controlled limit (mW/cm2),Uncontrolled limit (mW/cm2)
                wlan,2412,22,20,5,1
                """;
        assertThat(Run.withInput(table, "review", "-").out()).startsWith("No difference in 1 printed figure");
    }

    @ParameterizedTest
    @CsvSource({"router, docx", "gateway, pdf", "tablet, pdf", "wearable, docx", "charger, pdf"})
    void anExhibitOfOurOwnReviewsClean(String example, String ending, @TempDir Path folder) {
        String exhibit = folder.resolve("exhibit." + ending).toString();
        Run.of("report", "examples/" + example + ".yaml", "-o", exhibit);
        Run run = Run.of("review", exhibit);

        assertThat(run.out() + run.err()).startsWith("No difference in").doesNotContain("remark");
        assertThat(run.status()).isZero();
    }

    @Test
    void aMarkedCopyKeepsTheReportAndNeverReplacesIt(@TempDir Path folder) throws IOException {
        Path report = folder.resolve("report.pdf");
        Path marked = folder.resolve("marked.pdf");
        Run.of("report", "examples/gateway.yaml", "-o", report.toString());
        byte[] before = Files.readAllBytes(report);
        Run run = Run.of("review", report.toString(), "--set", "gain=9dBi", "-o", marked.toString());

        assertThat(Files.readAllBytes(marked)).as(run.err()).startsWith(before).hasSizeGreaterThan(before.length);
        assertThat(Run.of("review", report.toString(), "-o", report.toString()).err())
                .contains("is the input");
        assertThat(Run.of(
                                "review",
                                report.toString(),
                                "-o",
                                folder.resolve("marked.docx").toString())
                        .err())
                .contains("end its name in .pdf");
        assertThat(Run.of("review", "examples/gateway.yaml", "-o", marked.toString())
                        .err())
                .contains("only a PDF or Word");
        assertThat(report).hasBinaryContent(before);
    }

    @Test
    void aFolderGetsOneSummaryAndTheWorstStatus(@TempDir Path folder) throws IOException {
        String table = """
                Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),Power density (mW/cm2),Limit (mW/cm2),Result
                wlan,2412,30,%s,20,%s,1.0,Pass
                """;
        Files.writeString(folder.resolve("right.csv"), table.formatted("0", "0.199"));
        Files.writeString(folder.resolve("wrong.csv"), table.formatted("8", "0.199"));
        Run run = Run.of("review", folder.toString());

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .startsWith("2 reports: 1 with the conclusion reversed, 0 with other findings, 1 clean")
                .contains("is printed as 0.199 mW/cm2, but the report's own figures give 1.255 mW/cm2");
    }
}
