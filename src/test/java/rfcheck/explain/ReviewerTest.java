package rfcheck.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;

class ReviewerTest {
    /** 20 dBm + 1 dB + 6 dBi is 501.19 mW: 0.099708 mW/cm2 at 20 cm, against 0.6 at 900 MHz. */
    private static final String DEVICE =
            "{distance: 20 cm, transmitters: [{id: tx, frequency: 900 MHz, power: 20 dBm, tolerance: 1 dB, gain: 6 dBi, claimed: {%s}}]}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eirp: 125.9 mW                | gain left out
            eirp: 251.2 mW                | gain as 10^(G/20)
            eirp: 305.6 mW                | ERP taken for EIRP
            erp: 501.2 mW                 | EIRP taken for ERP
            eirp: 26.00 dBm               | tolerance left out
            power_density: 0.0997 W/m2    | mW/cm2 for W/m2
            limit: {fcc: 3.00 mW/cm2}     | the wrong tier
            ratio: {fcc: 3.32 %}          | the wrong tier
            power_density: 0.0250 mW/cm2  | gain left out
            eirp: 777.7 mW                |
            """)
    void namesTheSlipThatGivesAPrintedFigure(String claim, String slip) {
        assertThat(review(claim).differences())
                .singleElement()
                .extracting(Review.Difference::slips)
                .isEqualTo(Stream.ofNullable(slip).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eirp: 501.2 mW           | 0
            eirp: 502 mW             | 0
            eirp: 503 mW             | 1
            eirp: 501.60 mW          | 0
            eirp: 501.80 mW          | 1
            eirp: 0.5 W              | 0
            limit: 2.74 W/m2         | 0
            limit: {fcc: 2.74 W/m2}  | 1
            min_distance: {fcc: 8.15 cm} | 0
            """)
    void aDifferenceIsOverOneLastDigitAndOverATenthOfAPercent(String claim, int differences) {
        assertThat(review(claim).differences()).hasSize(differences);
        assertThat(review(claim).reviewed()).isEqualTo(1);
    }

    @Test
    void saysWhatItCouldNotReview() {
        Review review = review("ratio: {eu: 22.2 %}");
        assertThat(review.reviewed()).isZero();
        assertThat(review.skipped()).singleElement().asString().contains("no chosen eu edition");
    }

    private static Review review(String claim) {
        return Reviewer.review(Fixtures.CHECKER, Fixtures.check(DEVICE.formatted(claim)));
    }
}
