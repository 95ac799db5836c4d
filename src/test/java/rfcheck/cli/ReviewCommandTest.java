package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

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
}
