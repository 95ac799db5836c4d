package rfcheck.explain.gain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.engine.Checker;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Decibels;
import rfcheck.rulebook.Rulebook;

class GainTableTest {
    /** At 20 cm and 1 mW/cm2 the EIRP may be 37.013 dBm. */
    private static final String PAIR = """
            distance: 20 cm
            simultaneous: all
            transmitters:
              - {id: a, frequency: 1900 MHz, power: 25 dBm%s}
              - {id: b, frequency: 2450 MHz, power: 20 dBm%s}
            """;

    /** The hardware design of the Quectel RM520N-GL, FCC ID XMR2022RM520NGL: 25 dBm at 20 cm, on the lowest channel. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            WCDMA 5, 826.4, 9.424,  15.60, 9.42,  6.13
            LTE 5,   824.7, 9.415,  15.60, 9.41,  6.12
            LTE 26,  824.7, 9.415,  15.60, 9.41,  6.12
            LTE 26,  814.7, 9.362,       , 9.36,
            LTE 12,  699.7, 8.701,  11.92, 8.70,  5.64
            LTE 13,  779.5, 9.170,  11.92, 9.16,  5.96
            LTE 14,  790.5, 9.231,  11.92, 9.23,  6.00
            LTE 17,  706.5, 8.743,  11.92, 8.74,  5.66
            LTE 71,  665.5, 8.483,  11.92, 8.48,  5.49
            WCDMA 2, 1850,  12.013,  8.01, 8.00,  8.52
            LTE 25,  1850,  12.013,  8.01, 8.00,  8.52
            WCDMA 4, 1710,  12.013,  5.00, 5.00,  8.29
            LTE 66,  1710,  12.013,  5.00, 5.00,  8.29
            LTE 7,   2500,  12.013,  8.01, 8.00,  9.42
            LTE 30,  2305,  12.013, -1.02, -1.02, 9.17
            """)
    void givesAModuleMakersGains(String band, double mhz, double exposure, Double cap, double printed, Double canada) {
        List<LargestGain> rows = table(
                        one("band: %s, frequency: %s MHz, power: 23 dBm, tolerance: 2 dB".formatted(band, mhz)),
                        "fcc-2021",
                        "ised-rss102-6")
                .rows();
        assertThat(rows.get(0).byExposureDbi()).isCloseTo(exposure, within(0.011));
        assertThat(rows.get(0).maxGainDbi()).isCloseTo(printed, within(0.015));
        if (cap == null) {
            assertThat(rows.get(0).byCapDbi()).isNull();
        } else {
            assertThat(rows.get(0).byCapDbi()).isCloseTo(cap, within(0.015));
        }
        if (canada != null) {
            assertThat(rows.get(1).maxGainDbi()).isCloseTo(canada, within(0.015));
        }
        assertThat(rows.get(1).notes()).singleElement().asString().startsWith("no cap is known");
    }

    /** The exhibit of the Telit UC864-G, FCC ID RI7UC864G, prints 8.301658 dBi; 7 W ERP is 8.469 dB over its burst. */
    @Test
    void theDutyEntersTheGainByExposureOnly() {
        LargestGain row = row("band: WCDMA 5, frequency: 824 MHz, power: 32.13 dBm, duty: 1/4");
        assertThat(List.of(row.byExposureDbi(), row.byCapDbi(), row.maxGainDbi()))
                .containsExactly(8.30, 8.46, 8.30);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            band: LTE 4, power: 25 dBm                                          | 5.0
            band: LTE 4, power: 25 dBm, gain: 9 dBi, loss: 1.5 dB               | 6.5
            band: LTE 4, eirp: 28 dBm, gain: 3 dBi                              | 5.0
            band: LTE 4, power: 22 dBm, gain: 0 dBi, antennas: 2, streams: 1    | 1.97
            band: LTE 4, power: 25 dBm, cap: 27 dBm EIRP                        | 2.0
            band: LTE 42, frequency: 3450-3550 MHz, power: 28 dBm               | 2.0
            band: LTE 42, power: 28 dBm                                         | -5.0
            band: NR n77, power: 28 dBm                                         | 2.0
            frequency: 2450 MHz, power: 30 dBm, cap: 2 W ERP                    | 5.15
            frequency: 1710 MHz, power: 25 dBm                                  | 12.01
            """)
    void takesTheCapOfTheBandOrOfTheFile(String keys, double expected) {
        assertThat(row(keys).maxGainDbi()).isEqualTo(expected);
    }

    @Test
    void partnersWithNoGainShareTheirSet() {
        // Half each is 3.010 dB less.
        assertThat(column(table(PAIR.formatted("", ""), "fcc-2021"), LargestGain::maxGainDbi))
                .containsExactly(9.0, 14.0);
    }

    @Test
    void whatACapLeavesGoesToThePartner() {
        // 1 W is 19.89 % of the limit, which leaves b 0.963 dB less than all of it.
        GainTable table = table(PAIR.formatted(", band: LTE 2, cap: 1 W EIRP", ""), "fcc-2021");
        assertThat(column(table, LargestGain::maxGainDbi)).containsExactly(5.0, 16.04);
        assertThat(column(table, LargestGain::boundBy)).containsExactly("cap", "sets");
    }

    @Test
    void partnersKeepTheirStatedGainsUnlessAllChangeAtOnce() {
        // As stated, a takes 12.55 % and b 3.97 %.
        String yaml = PAIR.formatted(", gain: 3 dBi", ", gain: 3 dBi");
        GainTable table = table(yaml, "fcc-2021");
        assertThat(column(table, LargestGain::maxGainDbi)).containsExactly(11.83, 16.43);
        assertThat(column(table, LargestGain::allAtOnceDbi)).containsExactly(9.0, 14.0);
        assertThat(verdict(yaml, "a.gain=11.83dBi")).isEqualTo(Verdict.PASS);
        assertThat(verdict(yaml, "a.gain=11.84dBi")).isEqualTo(Verdict.FAIL);
    }

    /**
     * Each of 70 members radiates 50 mW, and 5026.55 mW is the limit. One may rise to 1576.55 mW, or by 14.987 dB. If
     * t3 may be twice as strong, it has 3.010 dB less, and each other member 1526.55 mW, or 14.847 dB.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name: plain                                                                                    | 14.98 | 14.98
            unread: [{where: A1, text: x, figures: [3.0103 dB], subjects: [t3]}]                           | 11.97 | 14.84
            questions: [{text: a, assumed: b, rise: 2, subjects: [t3], answers: [{text: c, options: [--sheet, d]}]}] | 11.97 | 14.84
            """)
    void aDoubtOnOneMemberOfALargeSetLowersEveryGain(String doubt, double ofT3, double ofOthers) {
        StringBuilder yaml = new StringBuilder(doubt + "\ndistance: 20 cm\nsimultaneous: all\ntransmitters:\n");
        for (int i = 0; i < 70; i++) {
            yaml.append("  - {id: t" + i + ", frequency: 2450 MHz, power: 50 mW, gain: 0 dBi}\n");
        }
        assertThat(table(yaml.toString(), "fcc-2021").rows())
                .hasSize(70)
                .allSatisfy(row -> assertThat(row.maxGainDbi())
                        .isEqualTo(row.transmitter().id().equals("t3") ? ofT3 : ofOthers));
    }

    @Test
    void aSetThatAPartnerFillsLeavesNoGain() {
        GainTable table = table(PAIR.formatted("", ", gain: 18 dBi"), "fcc-2021");
        assertThat(table.rows().get(0).maxGainDbi()).isNull();
        assertThat(table.rows().get(0).notes().get(0)).contains("no gain of its own makes the set 'all' pass");
        assertThat(table.isComplete()).isFalse();
    }

    @Test
    void theMarginLowersTheGainByExposureAndNotTheCap() {
        Evaluation evaluation = Fixtures.CHECKER.check(
                Fixtures.file(one("band: LTE 4, power: 25 dBm")).device(),
                Fixtures.under("fcc-2021").withMargin(new Decibels(3)));
        LargestGain row = GainTable.of(Fixtures.CHECKER, evaluation).rows().get(0);
        assertThat(List.of(row.byExposureDbi(), row.byCapDbi())).containsExactly(9.01, 5.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frequency: 2450 MHz, eirp: 20 dBm                                         | needs the conducted power
            frequency: 2450 MHz, power: 20 dBm, gain: 0 dBi, power_density: 1 W/m2    | a measurement holds only
            frequency: 2450 MHz, power: 20 dBm, distance: 5 mm                        | no gain passes
            """)
    void saysWhyThereIsNoGain(String keys, String reason) {
        assertThat(row(keys).maxGainDbi()).isNull();
        assertThat(row(keys).notes().get(0)).startsWith(reason);
    }

    @Test
    void aRulebookWithNoCapsSaysThatNoneIsKnown() {
        Checker released = new Checker(Rulebook.inFolder(Fixtures.RELEASED.resolve("rulebook")));
        Evaluation evaluation =
                released.check(Fixtures.file(one("band: LTE 4, power: 25 dBm")).device(), Fixtures.under("fcc-2021"));
        LargestGain row = GainTable.of(released, evaluation).rows().get(0);
        assertThat(row.maxGainDbi()).isEqualTo(12.01);
        assertThat(row.notes()).singleElement().asString().startsWith("no cap is known");
    }

    private static String one(String keys) {
        return "{distance: 20 cm, transmitters: [{id: tx, " + keys + "}]}";
    }

    private static LargestGain row(String keys) {
        return table(one(keys), "fcc-2021").rows().get(0);
    }

    private static GainTable table(String yaml, String... editions) {
        return GainTable.of(Fixtures.CHECKER, Fixtures.check(yaml, editions));
    }

    private static <T> List<T> column(GainTable table, Function<LargestGain, T> figure) {
        return table.rows().stream().map(figure).toList();
    }

    private static Verdict verdict(String yaml, String setting) {
        return Fixtures.CHECKER
                .check(Fixtures.file(yaml).with(List.of(setting)).device(), Fixtures.under("fcc-2021"))
                .verdict();
    }
}
