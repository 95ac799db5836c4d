package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import rfcheck.Fixtures;

class WhyCommandTest {
    private static final String STATION = """
            distance: 1 m
            transmitters:
              - id: tx
                frequency: 444 MHz
                power: 5 W
                gain: 20 dBi
            """;

    @Test
    void showsInputsFormulasRowAndRuleWithTheirLines() throws IOException {
        Run run = Run.withInput(STATION, "why", "-", "--regulation", "fcc-2021");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "power: 5 W  (standard input:5)",
                        "gain: 20 dBi  (standard input:6)",
                        "S = f/1500 = 444/1500 = 0.296 mW/cm2");
        assertThat(lineCited(run.out(), "300-1500 MHz \\[official]")).contains("S: f/1500");
        assertThat(lineCited(run.out(), "rule \"A figure over its limit fails\""))
                .isEqualTo("rule \"A figure over its limit fails\"");
    }

    @Test
    void listsEachExemptionWithTheConditionThatFailed() {
        // 500 W / 1.64 against 0.0128 x 444 W.
        List<String> reasons =
                List.of("needs 0.5 to 40 cm; is 100 cm", "needs ERP at most 5.683 W; is 304.9 W (17.30 dB over)");
        assertThat(Run.withInput(STATION, "why", "-", "--regulation", "fcc-2021")
                        .out())
                .contains(reasons);
        JsonNode subject = Run.withInput(STATION, "why", "-", "--regulation", "fcc-2021", "--format", "json")
                .json()
                .at("/subjects/0");
        assertThat(subject.findValues("reasons").toString()).contains(reasons);
        // 1 m x sqrt(13.442) = 366.64 cm.
        assertThat(subject.at("/would_pass/0/remedies/0/set/0").asText()).isEqualTo("tx.distance=366.7cm");
    }

    @Test
    void withNoSubjectExplainsWhatDidNotPassElseTheTightestMargin() {
        JsonNode failing =
                Run.of("why", Fixtures.PHONE, "--format", "json").json().get("subjects");
        assertThat(failing)
                .extracting(subject -> subject.get("id").asText())
                .containsExactly("gsm+wlan24", "gsm+bt+wlan5");
        assertThat(failing.at("/0/results/0/findings/0/shares").findValuesAsText("id"))
                .containsExactly("gsm-850", "wlan24-lat3", "wlan24-uat1");
        assertThat(Run.of("why", Fixtures.GATEWAY, "--as-of", Fixtures.TODAY).out())
                .contains("cell+wifi under ised-rss102-6: PASS")
                .doesNotContain("fcc-2021");
    }

    @Test
    void anUnknownSubjectIsRefused() {
        Run run = Run.of("why", Fixtures.GATEWAY, "wify");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("did you mean 'wifi'");
    }

    private static String lineCited(String out, String pattern) throws IOException {
        Matcher cited = Pattern.compile(pattern + "  \\((\\S+):(\\d+)\\)").matcher(out);
        assertThat(cited.find()).as(pattern).isTrue();
        return Files.readAllLines(Path.of(cited.group(1))).get(Integer.parseInt(cited.group(2)) - 1);
    }
}
