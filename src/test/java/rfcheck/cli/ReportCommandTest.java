package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rfcheck.Fixtures;
import rfcheck.cli.console.Console;
import rfcheck.cli.device.ReportProgress;
import rfcheck.report.Ink;
import rfcheck.report.exhibit.word.StarterTemplate;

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
    void theDisclosureGoesOnceTheAdviceIsFollowed() throws IOException {
        Path out = folder.resolve("out.html");
        Path lab = Files.createDirectory(folder.resolve("lab"));
        Object[] report = {"report", "examples/wearable.yaml", "--lab", lab, "-o", out, "--as-of", Fixtures.TODAY};

        List<String> commands = Run.of(report)
                .err()
                .lines()
                .filter(line -> line.contains("rules confirm"))
                .toList();
        assertThat(Files.readString(out)).containsOnlyOnce("not yet been confirmed");
        for (String command : commands) {
            Run confirmed = Run.of((Object[]) command.replace("rfcheck rules", "rules")
                    .replace("NAME", "Compliance-office")
                    .replace("TEXT", "Printed-copy")
                    .strip()
                    .split(" ", -1));
            assertThat(confirmed.status()).as(confirmed.err()).isZero();
        }
        Run again = Run.of(report);

        assertThat(again.err()).doesNotContain("confirm");
        assertThat(Files.readString(out))
                .doesNotContain("not yet been confirmed")
                .contains("Compliance-office");
    }

    @Test
    void eachRegulatorCanHaveItsOwnExhibit() throws IOException {
        Run run = Run.of("report", Fixtures.PHONE, "--per-regulator", "-o", folder.resolve("phone.v2.html"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("phone.v2-fcc.html: PASS", "phone.v2-ised.html: FAIL");
        assertThat(Files.readString(folder.resolve("phone.v2-fcc.html")))
                .contains("47 CFR")
                .doesNotContain("RSS-102", "FAIL");
        assertThat(Files.readString(folder.resolve("phone.v2-ised.html")))
                .contains("Summary sheet")
                .doesNotContain("47 CFR");
    }

    @Test
    void aRecordVouchesForTheVeryFile() throws IOException {
        Path out = folder.resolve("out.docx");
        Path record = folder.resolve("record.json");
        Run.of("report", Fixtures.GATEWAY, "-o", out, "--record", record);

        assertThat(Run.of("verify", record, "--exhibit", out).status()).isZero();
        Run.of("report", Fixtures.GATEWAY, "-o", out, "--paper", "a4");
        assertThat(Run.of("verify", record, "--exhibit", out).status()).isEqualTo(1);
    }

    @Test
    void aReissueListsItsChangesAndEachRegulatorHasItsRecord() throws IOException {
        String device = "{distance: 20 cm, transmitters: [{id: a, frequency: 2450 MHz, power: 1 W, gain: %d dBi}]}";
        Path input = Files.writeString(folder.resolve("ap.yaml"), device.formatted(0));
        Path out = folder.resolve("ap.html");
        Path record = folder.resolve("ap.record");
        Run.of("report", input, "--per-regulator", "-o", out, "--record", record);
        assertThat(Run.of("verify", folder.resolve("ap-ised.record"), "--exhibit", folder.resolve("ap-ised.html"))
                        .status())
                .isZero();

        Files.writeString(input, device.formatted(3));
        Run again = Run.of("report", input, "--per-regulator", "-o", out, "--since", record);

        assertThat(again.status()).as(again.err()).isZero();
        // 1 W at 20 cm is 0.1989 mW/cm², and 3 dB more is 0.3969.
        assertThat(Files.readString(folder.resolve("ap-fcc.html")))
                .containsSubsequence("Revision history", "Gain", "0 dBi", "3 dBi", "PASS, 19.9 %", "PASS, 39.7 %")
                .doesNotContain("ISED");
    }

    @Test
    void aRecordThatCannotBeWrittenLeavesTheOldExhibit() throws IOException {
        Path out = Files.writeString(folder.resolve("out.html"), "earlier");

        Run run = Run.of("report", Fixtures.GATEWAY, "-o", out, "--record", folder.resolve("absent/record.json"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).doesNotContain("wrote");
        assertThat(out).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("out.html");
    }

    @Test
    void aLabsOwnClauseFactorAndErratumAreNamed() throws IOException {
        Path lab = folder.resolve("lab");
        Files.writeString(Files.createDirectories(lab.resolve("errata")).resolve("cell.yaml"), """
                format: 2
                corrects: ised-rss102-6
                reason: Our copy prints 2 mW
                tables:
                  exempt-sar:
                    citation: Table 11
                    source: Our copy
                    basis: official
                    grid: {rows: {2450: [2, 7, 16, 32, 56, 89, 128, 170, 209, 245]}}
                """);
        Files.writeString(
                Files.createDirectories(lab.resolve("regulations/ised/ours")).resolve("edition.yaml"), """
                format: 2
                id: ours
                revision: 1
                extends: ised-rss102-6
                title: Our rules
                attributes: {category: {one_of: [toy, other], question: What is it}}
                tables:
                  low-duty: {kind: threshold, title: Low duty, citation: Clause 6.9, source: Draft, basis: official,
                    compares: [peak-power], when: {duty: "< 5 %"}, frequency: {unit: MHz, covers: 300-6000},
                    columns: {threshold: mW}, rows: [{f: 300-6000, threshold: 500}]}
                constants:
                  toys: {title: Half for toys, citation: Rule 4, source: Ours, basis: official, value: 0.5,
                    scales: [mpe], when: {category: toy}}
                """);
        Path input = Files.writeString(folder.resolve("toy.yaml"), """
                simultaneous: none
                attributes: {category: toy}
                transmitters:
                  - {id: burst, frequency: 2450 MHz, power: 200 mW, gain: 0 dBi, duty: 2 %, distance: 5 mm}
                  - {id: far, frequency: 2450 MHz, power: 1 W, gain: 0 dBi, distance: 25 cm}
                """);
        Path out = folder.resolve("out.html");

        Run.of("report", input, "--lab", lab, "--regulation", "ours", "-o", out);

        assertThat(out)
                .content()
                .contains(
                        "Low duty (Clause 6.9)",
                        "It applies when duty",
                        "when the transmitter is on",
                        "Half for toys: 0.5 (Rule 4)",
                        "category toy",
                        "corrected its values for",
                        "Table 11 (errata/cell): Our copy prints 2 mW");
        assertThat(Run.of("check", input, "--lab", lab, "--regulation", "ours").out())
                .contains("errata/cell corrects exempt-sar");
    }

    @Test
    void theLabCanAskForTheFullExhibit() throws IOException {
        Path lab = Files.createDirectory(folder.resolve("lab"));
        Files.writeString(lab.resolve("lab.yaml"), "full: true\n");
        Path out = folder.resolve("out.html");

        Run.of("report", "examples/wearable.yaml", "--lab", lab, "-o", out);
        assertThat(out).content().contains("not exempt", "<svg");
        Run.of("report", "examples/wearable.yaml", "--lab", lab, "-o", out, "--no-full");
        assertThat(out).content().doesNotContain("not exempt", "<svg");
    }

    @Test
    void aTemplateIsForWordAndIsNeverOverwritten() throws IOException {
        byte[] starter = StarterTemplate.bytes();
        Path template = Files.write(folder.resolve("ours.docx"), starter);

        assertThat(Run.of("report", Fixtures.GATEWAY, "--template", template, "-o", template)
                        .err())
                .contains("is the template");
        assertThat(Run.of("report", Fixtures.GATEWAY, "--template", template, "-o", folder.resolve("out.pdf"))
                        .err())
                .contains("applies only to Word");
        assertThat(template).hasBinaryContent(starter);
        assertThat(folder.resolve("out.pdf")).doesNotExist();
    }

    @Test
    void aDraftSaysHowToAnswerItsQuestion() {
        String device =
                "{distance: 20 cm, transmitters: [{id: a, frequency: 2450 MHz, eirp: 3 W}, {id: b, frequency: 5500 MHz, eirp: 3 W}]}";

        assertThat(Run.withInput(device, "report", "-", "--regulation", "fcc-2021", "-o", folder.resolve("out.csv"))
                        .err())
                .contains("marked as a draft", "--set simultaneous=none");
    }

    @Test
    void aModuleWithNoGainSaysWhatIsOpen() throws IOException {
        Path out = folder.resolve("out.html");

        Run run = Run.withInput(
                "{distance: 20 cm, transmitters: [{id: b4, band: LTE 4, power: 25 dBm}]}", "report", "-", "-o", out);

        assertThat(run.err()).contains("'rfcheck gain'");
        assertThat(Files.readString(out))
                .contains("No antenna gain is declared", "Largest antenna gains")
                .doesNotContain("Needs 6000");
    }

    @Test
    void aTerminalSeesProgressThatIsThenCleared() {
        StringWriter err = new StringWriter();
        Console terminal = new Console(
                InputStream.nullInputStream(),
                new PrintWriter(new StringWriter()),
                new PrintWriter(err),
                Ink.PLAIN,
                true);

        String result = ReportProgress.watch(terminal, progress -> {
            progress.reached(40);
            while (!err.toString().contains("40/100")) {
                Thread.onSpinWait();
            }
            return "done";
        });

        assertThat(result).isEqualTo("done");
        assertThat(err.toString()).contains("[############------").endsWith(" \r");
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
