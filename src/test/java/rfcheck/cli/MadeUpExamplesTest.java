package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rfcheck.Fixtures;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Finding;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;

/** The made-up examples pass under today's editions, with ratios worked out apart from the product. */
class MadeUpExamplesTest {
    @ParameterizedTest
    @CsvSource({
        "wearable,      fcc-2021,      ble,           exempt-sar, 0.465518, unconfirmed",
        "wearable,      ised-rss102-6, ble,           exempt-sar, 0.425691, unconfirmed",
        "router,        fcc-2021,      everything-on, mpe-sum,    0.435609, secondary",
        "router,        ised-rss102-6, everything-on, mpe-sum,    0.622821, secondary",
        "fixed-station, fcc-2021,      all,           mpe-sum,    0.256933, secondary",
        "fixed-station, ised-rss102-6, all,           mpe-sum,    0.442323, secondary"
    })
    void passesWithItsTightestMargin(
            String example, String edition, String subject, String check, double ratio, String basis) {
        SubjectResult tightest = under(edition, example).tightest().orElseThrow();

        assertThat(tightest.id()).isEqualTo(subject);
        assertThat(tightest.verdict()).isEqualTo(Verdict.PASS);
        assertThat(tightest.basis().label()).isEqualTo(basis);
        assertThat(tightest.finding(check).map(Finding::measure).orElseThrow().ratio())
                .isCloseTo(ratio, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wearable", "router", "fixed-station"})
    void theCommandPassesItWithNoWarning(String example) {
        Run run = Run.of("check", path(example), "--as-of", Fixtures.TODAY);

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).startsWith("PASS").contains("fcc-2021: pass", "ised-rss102-6: pass");
    }

    @ParameterizedTest
    @CsvSource({"fcc-2021, lte-12", "ised-rss102-6, lte-66"})
    void theRoutersWorstCellularBandDependsOnTheRegulator(String edition, String band) {
        assertThat(under(edition, "router")
                        .subject("everything-on")
                        .orElseThrow()
                        .members())
                .containsExactly("wifi-2.4", "wifi-5", "wifi-6", band, "thread");
    }

    private static EditionResult under(String edition, String example) {
        Device device = DeviceFile.open(path(example), ReadOptions.NONE).device();
        return Fixtures.CHECKER.check(device, Fixtures.under(edition)).results().get(0);
    }

    private static Path path(String example) {
        return Path.of("examples", example + ".yaml");
    }
}
