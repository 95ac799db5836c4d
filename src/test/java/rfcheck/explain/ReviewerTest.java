package rfcheck.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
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

    /** 7.943 mW / 5 mm x sqrt(2.412) = 2.467; from 8 mW, 2.485; the threshold is 3 x 5 / sqrt(2.412) = 9.658 mW. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            test_value: 2.467    |
            test_value: 2.485    |
            test_value: 2.5      |
            test_value: 0.247    | 2.467
            threshold: 3.0       |
            threshold: 7.5       | 3
            threshold: 10 mW     |
            threshold: 12 mW     | 9.658
            """)
    void reviewsASarExclusion(String claim, Double computed) {
        assertComputed(
                review("frequency: 2412 MHz, power: 9 dBm, distance: 3 mm", claim, "fcc-2021-kdb-v06"), computed);
    }

    /** 89.13 mW at 0.2 m is sqrt(30 x 0.08913) / 0.2 = 8.176 V/m and 0.02169 A/m, of 61 V/m and 0.16 A/m. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            e_field: 8.18 V/m                  |
            e_field: 6.13 V/m                  | 8.176
            h_field: 0.0217 A/m                |
            h_field: 0.0273 uT                 |
            e_limit: 61 V/m                    |
            e_limit: 137 V/m                   | 61
            h_limit: 0.16 A/m                  |
            e_limit: 61 V/m, ratio: 0.134      |
            """)
    void reviewsFields(String claims, Double computed) {
        assertComputed(review("frequency: 2412 MHz, power: 17 dBm, gain: 2.5 dBi", claims, "eu-1999-519"), computed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frequency: 1710 MHz                     | max_gain: 12.01 dBi |
            frequency: 1710 MHz, gain: 3 dBi        | max_gain: 12.01 dBi |
            frequency: 1710 MHz                     | max_gain: 13.01 dBi | 12.013
            band: LTE 4                             | max_gain: 5.00 dBi  |
            frequency: 1710 MHz, cap: 30 dBm EIRP   | max_gain: 12.01 dBi | 5
            band: LTE 5                             | max_gain: 15.60 dBi | 9.411
            band: LTE 5                             | limit: 1.0 mW/cm2   | 0.5493
            """)
    void reviewsLargestGainsWithNoStatedGain(String keys, String claim, Double computed) {
        assertComputed(review(keys + ", power: 25 dBm", claim, "fcc-2021"), computed);
    }

    /** 17.34 dBm + 2.54 dBi is 97.27 mW; as printed, with one decimal, they give 95.50 mW. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power: 17.3 dBm, gain: 2.5 dBi           | eirp: 97.27 mW                                 |
            power: 17.30 dBm, gain: 2.50 dBi         | eirp: 97.27 mW                                 | 95.50
            power: 17.3 dBm, gain: 2.5 dBi           | eirp: 99.00 mW                                 | 95.50
            power: 24 dBm, gain: 1.58 numeric        | power_density: 0.0792 mW/cm2                   |
            power: 20 dBm, gain: 0 dBi               | power_density: 0.02 mW/cm2, ratio: 2.000 %     |
            power: 20 dBm, gain: 0 dBi, duty: 50 %   | eirp: 100 mW, power_density: 0.00995 mW/cm2    |
            power: 20 dBm, gain: 0 dBi, duty: 50 %   | eirp: 100 mW                                   | 50
            """)
    void allowsForRoundedInputsAndForFiguresOnTheWay(String keys, String claims, Double computed) {
        assertComputed(review("frequency: 2412 MHz, " + keys, claims, "fcc-2021"), computed);
    }

    @Test
    void aWrongLimitIsNotHiddenByAnotherAuthoritysAndWhatFollowsFromItHasNoOtherCause() {
        // Canada's limit here is 0.544 mW/cm2. At 0.6, 196.8 mW reaches it at 5.11 cm; at 1.0, at 3.96 cm.
        List<Review.Difference> differences = review(
                        "frequency: 2462 MHz, erp: 120 mW", "limit: 0.6 mW/cm2, min_distance: 5.1 cm")
                .differences();
        assertThat(differences.get(0).computed()).isEqualTo(1);
        assertThat(differences)
                .extracting(Review.Difference::cause)
                .containsExactly("none", "follows from the printed limit");
    }

    @Test
    void oneAuthorityHoldsThroughoutATable() {
        String yaml = """
                distance: 20 cm
                transmitters:
                  - {id: a, frequency: 900 MHz, eirp: 1 mW, claimed: {limit: 0.600 mW/cm2}}
                  - {id: b, frequency: 1900 MHz, eirp: 1 mW, claimed: {limit: 1.000 mW/cm2}}
                  - {id: c, frequency: 2462 MHz, eirp: 1 mW, claimed: {limit: 0.544 mW/cm2}}
                  - {id: d, frequency: 2462 MHz, eirp: 1 mW, claimed: {limit: 5.44 W/m2}}
                """;
        assertThat(Reviewer.review(Fixtures.CHECKER, Fixtures.check(yaml)).differences())
                .extracting(Review.Difference::subject, Review.Difference::cause)
                .containsExactly(tuple("c", "the limit of ised-rss102-6"));
    }

    @Test
    void aSumOfRoundedSharesAgrees() {
        // Each share is 0.01578, so the true sum is 0.0316.
        String yaml = """
                distance: 20 cm
                transmitters:
                  - {id: a, frequency: 2450 MHz, eirp: 79.3 mW, claimed: {ratio: 0.02}}
                  - {id: b, frequency: 5500 MHz, eirp: 79.3 mW, claimed: {ratio: 0.02}}
                simultaneous:
                  - {id: right, transmitters: [a, b], claimed: {sum: 0.040}}
                  - {id: wrong, transmitters: [a, b], claimed: {sum: 0.020}}
                """;
        assertThat(Reviewer.review(Fixtures.CHECKER, Fixtures.check(yaml, "fcc-2021"))
                        .differences())
                .extracting(Review.Difference::subject)
                .containsExactly("wrong");
    }

    @Test
    void namesAnEditionThatWouldReviewATestValue() {
        Review review = review("frequency: 2412 MHz, power: 9 dBm, distance: 5 mm", "test_value: 2.467");
        assertThat(review.isInconclusive()).isTrue();
        assertThat(review.skipped()).singleElement().asString().contains("--regulation fcc-2021-kdb-v06");
    }

    /** With no figure given, there must be no difference. */
    private static void assertComputed(Review review, Double computed) {
        assertThat(review.skipped()).isEmpty();
        assertThat(review.differences())
                .hasSize(computed == null ? 0 : 1)
                .allSatisfy(
                        difference -> assertThat(difference.computed()).isCloseTo(computed, withinPercentage(0.05)));
    }

    private static Review review(String keys, String claims, String... editions) {
        String yaml = "{distance: 20 cm, transmitters: [{id: tx, %s, claimed: {%s}}]}".formatted(keys, claims);
        return Reviewer.review(Fixtures.CHECKER, Fixtures.check(yaml, editions));
    }

    private static Review review(String claim) {
        return Reviewer.review(Fixtures.CHECKER, Fixtures.check(DEVICE.formatted(claim)));
    }
}
