package rfcheck.engine.cap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.device.Transmitter;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Verdict;
import rfcheck.source.BadInputException;
import rfcheck.source.Fuzz;

@StatisticsReport(onFailureOnly = true)
@AddLifecycleHook(Fuzz.LongRun.class)
class CapsTest {
    private static final String OWN_PATH = "lab/regulations/caps-canada.yaml";
    private static final String OWN = """
            authority: ised
            source: A made-up standard
            caps:
              - {citation: Made-up 5.5, bands: [LTE 4], frequency: 1710-1755 MHz, cap: 2 W EIRP, text: "2031", basis: unconfirmed}
            """;
    private static final String DEVICE = "{distance: 20 cm, transmitters: [{%s}]}";
    private static final Transmitter BAND_4 = Fixtures.file(DEVICE.formatted("id: tx, band: LTE 4, power: 25 dBm"))
            .device()
            .transmitters()
            .get(0);

    @Test
    void theShippedCapsAreSound() {
        assertThat(new Caps(Fixtures.FILES).problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id: tx, band: LTE 4, power: 25 dBm, gain: 5 dBi                            | fcc-2021      |
            id: tx, band: LTE 4, power: 24 dBm, tolerance: 1 dB, gain: 5.5 dBi         | fcc-2021      | 0.5 dB over the cap of 1 W EIRP (47 CFR 27.50(d)(4), text of April 2020)
            id: tx, band: LTE 4, power: 25 dBm, gain: 7 dBi, duty: 10 %                | fcc-2021      | 2 dB over
            id: lte-4, frequency: 1710 MHz, power: 25 dBm, gain: 7 dBi                 | fcc-2021      | 2 dB over
            id: LTE Band 66 (QPSK), frequency: 1710 MHz, power: 25 dBm, gain: 7 dBi    | fcc-2021      | 2 dB over
            id: ant1-lte-b4-low, frequency: 1710 MHz, power: 25 dBm, gain: 7 dBi       | fcc-2021      | 2 dB over
            id: link, frequency: 1710 MHz, power: 25 dBm, gain: 7 dBi                  | fcc-2021      |
            id: tx, band: LTE 4, power: 25 dBm, gain: 7 dBi                            | ised-rss102-6 |
            id: tx, frequency: 2450 MHz, power: 20 dBm, gain: 3 dBi, cap: 20 dBm EIRP  | eu-1999-519   | 3 dB over the cap of 20 dBm EIRP (as stated)
            """)
    void checkWarnsOfAGainOverItsCapAndStillPasses(String keys, String edition, String warning) {
        Evaluation evaluation = Fixtures.check(DEVICE.formatted(keys), edition);
        List<String> warnings = evaluation.warnings().stream()
                .filter(text -> text.contains("cap"))
                .toList();
        assertThat(evaluation.verdict()).isEqualTo(Verdict.PASS);
        assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(text -> text.contains(warning));
    }

    @Test
    void aLabAddsCapsOfItsOwn() {
        Caps caps = own(OWN).validated();
        assertThat(caps.of(BAND_4, "ised").orElseThrow().eirpMw()).isEqualTo(2000);
        assertThat(caps.of(BAND_4, "fcc").orElseThrow().eirpMw()).isEqualTo(1000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LTE 4     | LTE 400   | not a known band
            2 W EIRP  | 2 W       | neither EIRP nor ERP
            cap:      | cpa:      | unknown key 'cpa'
            """)
    void aFaultIsNamedWithItsLine(String from, String to, String message) {
        assertThatThrownBy(own(OWN.replace(from, to))::validated)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("caps-canada.yaml:4", message);
    }

    @Test
    void aFileHoldsAtMostAThousandCaps() {
        String item = OWN.substring(OWN.indexOf("  - "));
        assertThat(own(OWN + item.repeat(CapsReader.MOST_CAPS - 1)).problems()).isEmpty();
        assertThat(own(OWN + item.repeat(CapsReader.MOST_CAPS)).problems())
                .singleElement()
                .asString()
                .contains("limit of 1,000");
    }

    @Provide
    Arbitrary<String> files() {
        return Fuzz.near(List.of(OWN), Fuzz.words("cap bands note frequency ERP dBm - : , [ ] { } [] ~ 0 #"));
    }

    @Property(seed = "2750", tries = 300)
    void aFileOfCapsIsReadOrRefusedClearly(@ForAll("files") String text) {
        Fuzz.read(text, () -> own(text).validated())
                .flatMap(caps -> caps.of(BAND_4, "ised"))
                .ifPresent(cap -> assertThat(cap.eirpMw()).isPositive().isFinite());
    }

    private static Caps own(String text) {
        return new Caps(Fixtures.FILES.with(OWN_PATH, text));
    }
}
