package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rfcheck.Fixtures;

class ImpactCommandTest {
    @TempDir
    Path folder;

    private Path device(String name, String distance, String frequency, String power) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                "distance: %s\ntransmitters:\n  - {id: tx, frequency: %s, power: %s, gain: 0 dBi}\n"
                        .formatted(distance, frequency, power));
    }

    private static JsonNode onlyChange(Run run) {
        assertThat(run.json().path("changed")).hasSize(1);
        return run.json().path("changed").get(0);
    }

    @Test
    void namesTheClauseAndRanksLossesDespiteABadFile() throws IOException {
        // At 2450 MHz and 5 mm the threshold fell from 4 to 3 mW; at 300 MHz from 71 to 45 mW.
        device("a.yaml", "5 mm", "2450 MHz", "3.5 mW");
        device("b.yaml", "5 mm", "2450 MHz", "3.5");
        device("c.yaml", "5 mm", "300 MHz", "10 mW");
        Run run = Run.of("impact", "ised-rss102-5", "ised-rss102-6", folder, "--format", "json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("b.yaml:3");
        assertThat(List.of("file", "subject", "from", "to", "check"))
                .map(key -> onlyChange(run).path(key).asText())
                .containsExactly(folder.resolve("a.yaml").toString(), "tx", "pass", "needs-evaluation", "exempt-sar");
        assertThat(run.json().at("/losses/0/loss_db").asDouble()).isCloseTo(10 * Math.log10(71.0 / 45), within(1e-9));
        assertThat(run.json().at("/losses/1/loss_db").asDouble()).isCloseTo(10 * Math.log10(4.0 / 3), within(1e-9));
    }

    @Test
    void aLossOfMarginAloneIsNoFinding() throws IOException {
        Path file = device("c.yaml", "5 mm", "300 MHz", "10 mW");
        Run run = Run.of("impact", "ised-rss102-5", "ised-rss102-6", file);
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("1.98 dB", "PASS (unconfirmed)");
        assertThat(Run.of("impact", "ised-rss102-5", "ised-rss102-6", file, "--confirmed-only")
                        .out())
                .contains("NEEDS EVALUATION");
        assertThat(Run.of("impact", "ised-rss102-5", "ised-rss102-6", file, "--set", "tx.power=50mW")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void namesAClauseThatHoldsAPassBack() throws IOException {
        Run run = Run.of(
                "impact", "fcc-2021", "ised-rss102-6", device("a.yaml", "1 m", "7 MHz", "0.5 mW"), "--format", "json");
        assertThat(onlyChange(run).path("check").asText()).isEqualTo("nerve-stimulation");
    }

    @Test
    void namesAnExemptionThatIsGoneOrNew() throws IOException {
        Path file = device("a.yaml", "5 mm", "60 GHz", "0.5 mW");
        for (List<String> pair : List.of(List.of("fcc-2021", "fcc-2013"), List.of("fcc-2013", "fcc-2021"))) {
            assertThat(onlyChange(Run.of("impact", pair.get(0), pair.get(1), file, "--format", "json"))
                            .path("check")
                            .asText())
                    .isEqualTo("exempt-1mw");
        }
    }

    @Test
    void warnsOfAClauseThatIsNotYetInEffect() {
        assertThat(Run.of("impact", "fcc-2013", "ised-rss102-5", Fixtures.GATEWAY, "--as-of", "2020-01-01")
                        .err())
                .contains("--as-of 2021-07-20");
    }

    @Test
    void aPortfolioHasARowForEachDeviceAndNamesThoseHeldToAnOldEdition(@TempDir Path out) throws IOException {
        // 3.5 mW at 2450 MHz and 5 mm was within Issue 5's 4 mW by 0.57 dB, and is over Issue 6's 3 mW by 0.67 dB.
        Path pinned = device("pinned.yaml", "5 mm", "2450 MHz", "3.5 mW");
        Files.writeString(pinned, "name: =<b>Watch\nregulations: ised-rss102-5\n", StandardOpenOption.APPEND);
        device("far.yaml", "1 m", "2450 MHz", "1 mW");

        Run run = Run.of("impact", "all", "all", folder, "--as-of=2026-12-24", "-o", out.resolve("report.xlsx"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains("Using a superseded edition: 1 device, of which 1", "no longer accepted since 2024-12-15");
        try (Workbook workbook =
                WorkbookFactory.create(out.resolve("report.xlsx").toFile(), null, true)) {
            Sheet devices = workbook.getSheet("Devices");
            assertThat(devices.getLastRowNum()).isEqualTo(2);
            assertThat(IntStream.of(0, 1, 2, 3, 4, 7)
                            .mapToObj(
                                    column -> devices.getRow(1).getCell(column).toString()))
                    .containsExactly("=<b>Watch", "PASS", "0.57", "NEEDS EVALUATION", "-0.67", "2024-12-15");
            assertThat(devices.getRow(1).getCell(6).toString())
                    .contains("distance from 1 cm", "power at most 4.77 dBm");
        }
        Run.of("impact", "ised-rss102-5", "ised-rss102-6", folder, "-o", out.resolve("report.html"));
        assertThat(out.resolve("report.html"))
                .content()
                .contains("the verdict gets worse for 1", "&lt;b&gt;Watch", "2024-12-15");
    }
}
