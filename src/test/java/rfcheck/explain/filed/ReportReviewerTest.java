package rfcheck.explain.filed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.device.ReadOptions;
import rfcheck.device.printed.PrintedFile;
import rfcheck.engine.CheckOptions;
import rfcheck.report.explain.ReviewReport;

/** Each report is right as it stands, with figures worked out apart from the product; a test plants one slip. */
class ReportReviewerTest {
    static final String GATEWAY = """
            RF exposure report
            FCC ID: 2ABCD-GW100
            Date of issue: 14 March 2025
            Standard: 47 CFR 2.1091
            Test result: Pass

            1. Description
            Supported bands: LTE Band 2/12
            It contains a module with FCC ID: XYZ-MOD7.

            Band;Tune-up power (dBm);Antenna gain (dBi)
            LTE Band 2;24.0;3.0
            LTE Band 12;25.0;6.0

            2. Limits

            Frequency range (MHz);Electric field (V/m);Magnetic field (A/m);Power density (mW/cm2);Averaging time (minutes)
            Limits for general population
            0.3-1.34;614;1.63;*(100);30
            1.34-30;824/f;2.19/f;*(180/f2);30
            30-300;27.5;0.073;0.2;30
            300-1,500;--;--;f/1500;30
            1,500-100,000;--;--;1.0;30

            3. Results

            Mode;Frequency (MHz);Power (dBm);Gain (dBi);Distance (cm);Power density (mW/cm2);Limit (mW/cm2);Ratio;Result
            LTE Band 2;1850;24.0;3.0;20;0.0997;1.000;0.0997;Pass
            LTE Band 12;699;25.0;6.0;20;0.2505;0.466;0.5375;Pass
            WLAN;2412;20.0;2.0;20;0.0315;1.000;0.0315;Pass

            The worst case is 0.2505/0.466 + 0.0315/1.000 = 0.569.

            FCC ID: 2ABCD-GW100 Page 3
            """.replace(';', '\t');

    static final String HANDSET = """
            SAR report
            Date of issue: 2025-03-14
            Standard: KDB 447498 D01 v06

            Band;Position;Gap (mm);Frequency (MHz);Measured power (dBm);Tune-up limit (dBm);Scaling factor;Measured 1g SAR (W/kg);Reported 1g SAR (W/kg)
            LTE Band 2;Back;10;1880;22.50;23.50;1.259;0.950;1.196
            LTE Band 2;Front;10;1880;22.50;23.50;1.259;0.400;0.504
            WLAN 2.4 GHz;Back;10;2437;15.20;16.00;1.202;0.500;0.601

            Simultaneous transmission

            Position;1 WWAN SAR (W/kg);2 WLAN SAR (W/kg);3 BT SAR (W/kg);1+2 Summed SAR (W/kg);1+3 Summed SAR (W/kg)
            Back;1.196;0.601;0.100;1.80;1.30
            Front;0.504;0.300;0.050;0.80;0.55

            Peak separation

            Band;SAR (W/kg);X (mm);Y (mm);Z (mm);Distance (mm);Summed SAR (W/kg);SPLSR
            LTE Band 2;1.196;0.0;-30.0;-1.0;50.0;1.80;0.05
            WLAN 2.4 GHz;0.601;30.0;10.0;-1.0;;;
            """.replace(';', '\t');

    private static ReportReview review(String text) {
        return ReportReviewer.review(
                Fixtures.CHECKER,
                PrintedFile.of("report.txt", text.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE),
                CheckOptions.DEFAULT);
    }

    private static String planted(String report, String right, String wrong) {
        assertThat(report).contains(right.replace(';', '\t'));
        return report.replaceFirst(
                Pattern.quote(right.replace(';', '\t')),
                wrong.replace(';', '\t').replace("\\n", "\n"));
    }

    /** Returns the kind of each finding, with "!" after one that reverses the conclusion. */
    private static List<String> found(ReportReview review) {
        return Stream.concat(
                        review.differences().stream()
                                .map(one -> one.claim().kind().key() + (one.reverses() ? "!" : "")),
                        review.remarks().stream().map(one -> one.kind().label() + (one.reverses() ? "!" : "")))
                .toList();
    }

    @Test
    void aRightReportIsCleanAndIsReviewedByItsOwnDateAndEditions() {
        ReportReview gateway = review(GATEWAY);
        ReportReview handset = review(HANDSET);

        assertThat(found(gateway)).isEmpty();
        assertThat(gateway.date()).isEqualTo(LocalDate.of(2025, 3, 14));
        assertThat(gateway.editions()).containsExactly("fcc-2021");
        assertThat(List.of(gateway.results(), gateway.reviewed(), gateway.notReviewed()))
                .containsExactly(10, 26, 0);
        assertThat(found(handset)).isEmpty();
        assertThat(handset.editions()).containsExactly("fcc-2021-kdb-v06");
        assertThat(handset.results()).isEqualTo(13);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.0997;1.000;0.0997       | 0.0799;1.000;0.0997                | power_density        | printed as 0.0799 mW/cm2, but the report's own figures give 0.0997 mW/cm2
            20.0;2.0;20;0.0315;1.000;0.0315 | 30.0;8.0;20;0.1255;1.000;0.1255 | power_density! ratio! verdict! | W/m2 and mW/cm2 mixed up
            20.0;2.0;20;0.0315;1.000;0.0315 | 30.0;8.0;20;1.2552;1.000;1.2552 | verdict!           | is 1.255 mW/cm2, over the limit of 1 mW/cm2
            = 0.569                   | = 0.659                            | sum                  | give 0.569
            LTE Band 12;25.0;6.0      | LTE Band 12;25.5;6.0               | contradiction        | is 25.5 dBm here, but 25.0 dBm in the results
            LTE Band 12;25.0;6.0      | LTE Band 12;25.0;9.5               | contradiction!       | is at 120.3 % of its limit
            LTE Band 2;24.0;3.0       | LTE Band 2;23.0;3.0                | contradiction        | is 23.0 dBm here
            GW100 Page                | GW101 Page                         | contradiction        | is 2ABCD-GW101 here, but 2ABCD-GW100
            f/1500                    | f/150                              | quoted-limit         | has f/1500 mW/cm2
            27.5;0.073;0.2            | 27.5;0.073;1.0                     | quoted-limit         | quotes 1.0 mW/cm2 for 30-300 MHz
            for general population    | for occupational exposure          | quoted-limit         | other tier
            Band 2/12                 | Band 2/12/13                       | missing-band         | LTE 13 (777-787 MHz)
            Band 2/12                 | Band 2/12\\nOperating frequency: 5150-5250 MHz | missing-band | 5150-5250 MHz
            47 CFR 2.1091             | 47 CFR 2.1091, RSS-102 Issue 5     | verdict! edition     | its last day was 2024-12-14
            """)
    void findsASlipInAnMpeReport(String right, String wrong, String kinds, String words) {
        ReportReview review = review(planted(GATEWAY, right, wrong));

        assertThat(found(review)).containsExactly(kinds.split(" "));
        assertThat(ReviewReport.comments(review))
                .anyMatch(comment -> comment.text().contains(words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.400;0.504  | 0.400;0.440  | sar                  | give 0.504 W/kg
            0.950;1.196  | 1.350;1.196  | sar!                 | give 1.700 W/kg
            1.202;0.500  | 1.022;0.500  | scaling_factor       | give 1.202
            0.100;1.80   | 0.100;1.50   | sum!                 | give 1.80 W/kg
            0.80;0.55    | 0.80;0.65    | sum                  | give 0.55 W/kg
            1.80;0.05    | 1.80;0.03    | separation_ratio!    | give 0.048
            -1.0;50.0    | -1.0;70.0    | peak_distance        | give 50.0 mm
            """)
    void findsASlipInASarReport(String right, String wrong, String kinds, String words) {
        ReportReview review = review(planted(HANDSET, right, wrong));

        assertThat(found(review)).containsExactly(kinds.split(" "));
        assertThat(ReviewReport.comments(review))
                .anyMatch(comment -> comment.text().contains(words));
    }

    @Test
    void aSumThatIsLeftOutForAClaimedRegulatorIsWorkedOut() {
        // Canada's limits are 2.302 and 5.366 W/m2, so 1.989 and 0.997 W/m2 add up to 105.0 %.
        String report = """
                Standards: 47 CFR 2.1091 and RSS-102 Issue 6

                Mode;Frequency (MHz);EIRP (dBm);Distance (cm);Power density (mW/cm2);FCC limit (mW/cm2);Ratio
                LTE Band 12;699;30.0;20;0.1989;0.466;0.427
                WLAN;2412;27.0;20;0.0997;1.000;0.100
                Sum;;;;;;0.527
                """.replace(';', '\t');

        assertThat(found(review(report))).containsExactly("missing-sum!");
        assertThat(review(report).remarks().get(0).text()).contains("105.0 %");
        assertThat(found(review(report.replace(" and RSS-102 Issue 6", "")))).isEmpty();
    }

    @Test
    void aWrongSumInATableOfItsOwnIsNotAlsoMissing() {
        String report = """
                Standard: 47 CFR 2.1091

                Band;Frequency (MHz);EIRP (dBm);Distance (cm);Power density (mW/cm2);Limit (mW/cm2)
                LTE Band 12;699;32.0;20;0.3153;0.466
                WLAN 2.4 GHz;2412;33.0;20;0.3969;1.000

                Simultaneous transmission

                Combination;LTE ratio;WLAN ratio;Sum of ratios;Result
                LTE Band 12 + WLAN 2.4 GHz;0.677;0.397;0.974;Pass
                """.replace(';', '\t');

        assertThat(found(review(report))).containsExactly("sum!", "verdict!");
        assertThat(review(report).skipped()).isEmpty();
        String downward = report.substring(0, report.indexOf("Combination"))
                + "Radio\tRatio\nLTE\t0.677\nWLAN\t0.397\nTotal\t%s\n";
        assertThat(found(review(downward.formatted("0.974")))).containsExactly("sum!");
        assertThat(found(review(downward.formatted("1.074")))).isEmpty();
    }

    @Test
    void theRatioOfRepeatedSarMeasurementsIsNoShareOfTheLimit() {
        String report = """
                Band;Position;Gap (mm);Frequency (MHz);Ratio;Reported 1g SAR (W/kg)
                LTE Band 2;Back;10;1880;1.02;1.196
                """.replace(';', '\t');

        assertThat(found(review(report))).isEmpty();
    }

    @Test
    void aResultColumnUnderTheHeadingOfTheLimitIsRemarkedOn() {
        String report = """
                Mode;Frequency (MHz);EIRP (dBm);Distance (cm);Limit (mW/cm2);Power density (mW/cm2)
                WLAN;2412;27.0;20;0.0997;1.0
                BLE;2402;17.0;20;0.0100;1.0
                """.replace(';', '\t');

        assertThat(found(review(report))).containsExactly("contradiction");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Date of Issue.......: Mar. 26, 2020            | 2020-03-26
            Issued date: 26.03.2020                        | 2020-03-26
            Report date: 4/3/2020                          | 2020-03-04
            Date: 2020/03/26                               | 2020-03-26
            Date of test: 2020-01-02\\nDate Of Issue:\\nMARCH 26TH, 2020 | 2020-03-26
            """)
    void takesTheDateAsItIsWritten(String line, LocalDate date) {
        assertThat(review(planted(GATEWAY, "Date of issue: 14 March 2025", line))
                        .date())
                .isEqualTo(date);
    }
}
