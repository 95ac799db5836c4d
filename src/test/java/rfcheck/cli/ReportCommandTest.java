package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rfcheck.Fixtures;

class ReportCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"out.html, <!DOCTYPE html>", "OUT.PDF, %PDF", "out.xlsx, PK", "out.docx, PK", "out.csv, regulation"})
    void theEndingChoosesTheFormat(String name, String start) throws IOException {
        Run run = Run.of("report", Fixtures.GATEWAY, "-o", folder.resolve(name), "--as-of", Fixtures.TODAY);

        assertThat(run.status()).isZero();
        assertThat(run.out()).isEmpty();
        assertThat(Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1))
                .startsWith(start);
    }

    @Test
    void theStatusIsTheVerdictsAndTheFileIsWrittenAnyway() {
        Path out = folder.resolve("out.csv");

        assertThat(Run.of("report", Fixtures.PHONE, "-o", out).status()).isEqualTo(1);
        assertThat(out).isNotEmptyFile();
        assertThat(Run.of("report", Fixtures.GATEWAY, "-o", out, "--set", "distance=1cm")
                        .status())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.odt", "pdf"})
    void anUnknownEndingIsRefusedBeforeTheInputIsRead(String name) {
        Run run = Run.of("report", folder.resolve("absent.yaml"), "-o", folder.resolve(name));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("use .docx, .pdf, .html, .xlsx or .csv").doesNotContain("absent.yaml");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theInputIsNeverOverwritten() throws IOException {
        String table = "id,frequency,eirp,distance\na,900 MHz,1 W,20 cm\n";
        Path input = Files.writeString(folder.resolve("radios.csv"), table);

        Run run = Run.of("report", input, "-o", folder.resolve("./radios.csv"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("is the input");
        assertThat(input).hasContent(table);
    }

    @Test
    void badInputLeavesAnEarlierExhibitAlone() throws IOException {
        Path out = Files.writeString(folder.resolve("out.html"), "earlier");

        assertThat(Run.withInput("transmitters: []", "report", "-", "-o", out).status())
                .isEqualTo(2);
        assertThat(out).hasContent("earlier");
    }

    @Test
    void aPlainCheckLoadsNoneOfTheExhibitsLibraries() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process check = new ProcessBuilder(
                        java,
                        "-verbose:class",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "check",
                        Fixtures.GATEWAY.toString())
                .redirectErrorStream(true)
                .start();
        String loaded = new String(check.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(check.waitFor()).isZero();
        assertThat(loaded)
                .contains("rfcheck.engine.Checker")
                .doesNotContain(
                        "com.openhtmltopdf",
                        "org.apache.batik",
                        "org.apache.pdfbox",
                        "gg.jte",
                        "org.apache.poi",
                        "io.javalin",
                        "org.eclipse.jetty",
                        "org.eclipse.jgit");
    }
}
