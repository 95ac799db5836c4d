package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;

/** UL report 13018918-E15V2, from its inputs to its printed figures and to what it left out. */
class ReferenceReportTest {
    private static final String PRINTED_DENSITIES = """
            gsm-850 0.253 gsm-1900 0.173 wcdma-2 0.033 wcdma-4 0.022 wcdma-5 0.045 cdma-bc0 0.045 cdma-bc1 0.033 cdma-bc10 0.038
            lte-2 0.033 lte-4 0.022 lte-5 0.044 lte-7 0.036 lte-12 0.022 lte-13 0.031 lte-17 0.022 lte-25 0.033 lte-26 0.035
            lte-30 0.041 lte-41 0.069 lte-48 0.033 lte-66 0.026 bt-lat3 0.018 wlan24-lat3 0.026 wlan5-lat3 0.024""";
    private static final Run CHECK = Run.of("check", Fixtures.PHONE, "--format", "json");

    @Test
    void givesTheTwentyFourPowerDensities() {
        assertThat(Pattern.compile("(\\S+) (0\\.\\d+)")
                        .matcher(PRINTED_DENSITIES)
                        .results())
                .hasSize(24)
                .allSatisfy(printed -> assertThat(
                                finding(0, printed.group(1), "mpe").get("value").asDouble())
                        .isCloseTo(Double.parseDouble(printed.group(2)), within(0.0005)));
    }

    @ParameterizedTest
    @CsvSource({
        "0, gsm+wlan24, 0.496, pass",
        "0, gsm+bt+wlan5, 0.520, pass",
        "1, gsm+wlan24, 1.049, fail",
        "1, gsm+bt+wlan5, 1.069, fail"
    })
    void sumsAgainstEachRegulator(int edition, String set, double ratio, String status) {
        assertThat(finding(edition, set, "mpe-sum").get("ratio").asDouble()).isCloseTo(ratio, within(0.0005));
        assertThat(finding(edition, set, "mpe-sum").get("status").asText()).isEqualTo(status);
    }

    @Test
    void everyTransmitterIsExemptInCanadaAndYetTheDeviceFails() {
        assertThat(CHECK.json().at("/results/1").findParents("check").stream()
                        .filter(finding -> finding.get("check").asText().equals("exempt-eirp")))
                .hasSize(27)
                .allMatch(finding -> finding.get("status").asText().equals("exempt")
                        && finding.get("citation").asText().contains("2.5.2"));
        assertThat(CHECK.status()).isEqualTo(1);
    }

    @Test
    void passesWithGsmInTwoSlotsOfEight() {
        assertThat(Run.of("check", Fixtures.PHONE, "--set", "gsm-850.duty=25%").status())
                .isZero();
    }

    @Test
    void reviewFindsExactlyTwoDifferences() {
        Run review = Run.of("review", Fixtures.PHONE, "--format", "json");
        assertThat(review.status()).isEqualTo(1);
        assertThat(review.json().get("differences"))
                .extracting(
                        each -> each.get("subject").asText(),
                        each -> each.get("figure").asText(),
                        each -> each.get("claimed").asDouble())
                .containsExactly(tuple("lte-48", "eirp", 167.6), tuple("gsm+bt+wlan5", "sum", 52.09));
        assertThat(Run.of("review", Fixtures.PHONE).out())
                .containsPattern("167.6 mW +166.0 mW")
                .containsPattern("52.09 % +51.97 %");
    }

    private static JsonNode finding(int edition, String subject, String check) {
        for (JsonNode each : CHECK.json().get("results").get(edition).get("subjects")) {
            if (each.get("id").asText().equals(subject)) {
                return each.findParents("check").stream()
                        .filter(finding -> finding.get("check").asText().equals(check))
                        .findFirst()
                        .orElseThrow();
            }
        }
        throw new AssertionError("no subject " + subject);
    }
}
