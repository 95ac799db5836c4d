package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class GainCommandTest {
    @Test
    void jsonLeavesOutABoundThatDoesNotApply() {
        Run run = Run.withInput(
                "{distance: 20 cm, transmitters: [{id: lte-4, band: LTE 4, power: 25 dBm}]}",
                "gain",
                "-",
                "--as-of",
                "2026-01-01",
                "--format",
                "json");
        JsonNode us = run.json().at("/gains/0");
        assertThat(run.status()).isZero();
        assertThat(us.toString())
                .startsWith("{\"regulation\":\"fcc-2021\",\"subject\":\"lte-4\","
                        + "\"by_exposure_dbi\":12.01,\"by_cap_dbi\":5.0,\"max_gain_dbi\":5.0,");
        assertThat(us.at("/cap/citation").asText()).isEqualTo("47 CFR 27.50(d)(4)");
        assertThat(run.json().at("/gains/1").has("by_cap_dbi")).isFalse();
    }

    @Test
    void aTransmitterWithNoLargestGainNeedsEvaluation() {
        Run run = Run.withInput("{distance: 20 cm, transmitters: [{id: tx, band: LTE 4, eirp: 25 dBm}]}", "gain", "-");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("needs the conducted power");
    }
}
