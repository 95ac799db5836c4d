package rfcheck.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.device.question.Answer;
import rfcheck.device.question.Question;
import rfcheck.finding.Verdict;

/** What a table leaves open is read toward more exposure and asked about, unless its own arithmetic settles it. */
class TableQuestionsTest {
    private static String table(String headings, String cells) {
        return "Mode,Frequency (MHz),Distance (cm)," + headings + "\na,2412,20," + cells.replace("~", "\n") + "\n";
    }

    @Test
    void oneRadiosGainNeverFillsAnothersBlank() {
        Device device = Devices.table(table("Power (mW),Gain (dBi)", "1,0~LTE,700,20,1,"));

        assertThat(device.transmitters().get(1).output().lacksGain()).isTrue();
    }

    private static List<Question> aboutColumns(Device device) {
        return device.questions().stream()
                .filter(question -> !question.text().startsWith("Which transmitters"))
                .toList();
    }

    private static double lastEirp(Device device) {
        return TableFigures.eirp(device.transmitters().get(device.transmitters().size() - 1));
    }

    /** The last two figures are the EIRP in mW that is assumed, and the lowest that an answer leads to. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Power (mW),Power (W),Gain (dBi)                       | 100,0.4,0                      | 400  | 100
            Tune-up power (mW),Tolerance (dB),Gain (dBi)          | 100,10,0                       | 1000 | 100
            Power (mW),Tune-up tolerance (dBm),Gain (dBi)         | 100,3,0                        | 199.5| 100
            Average power (mW),Duty cycle,Gain (dBi)              | 100,0.25,0                     | 100  | 25
            Power (mW),Duty (%),Gain (dBi)                        | 100,0.25,0                     | 25   | 0.25
            Power (mW),Duty factor (dB),Gain (dBi)                | 100,10,0                       | 1000 | 10
            Power (mW),Total gain (dBi),Loss (dB)                 | 100,10,10                      | 1000 | 100
            Power (mW),Gain                                       | 100,2                          | 200  | 158.5
            Power (mW),Gain (dB)                                  | 100,0                          | 164.1| 100
            Power (mW),Gain (dBi),Booster (dB)                    | 100,0,10                       | 1000 | 100
            Power (mW),Gain (dBi),No. of chains                   | 100,0,4                        | 1600 | 100
            Power per antenna (mW),Gain (dBi),MIMO                | 100,0,2x2                      | 400  | 200
            Ant 1 power (mW),Ant 2 power (mW),Gain (dBi)          | 100,400,0                      | 900  | 400
            Power (mW),Gain (dBi)                                 | 100/400,0                      | 900  | 400
            Power at 3 m (mW),Gain (dBi)                          | 100,-10                        | 100  | 10
            Peak power (mW),Average power (mW),Gain (dBi)         | 400,100,0                      | 400  | 100
            Power (mW),Gain (dBi),EIRP (mW)                       | 100,0,400                      | 400  | 100
            Power (mW),Gain (dBi),EIRP (mW)                       | 100,10,400                     | 1000 | 400
            Meter reading (mW),Cable loss (dB),Gain (dBi)         | 100,10,0                       | 1000 | 10
            Power (mW),Gain (dBi)                                 | 100,0~Gains are in dBd         | 164.1| 100
            Target power ±10 dB (mW),Gain (dBi)                   | 100,0                          | 1000 | 100
            Power (mW),Gain (dBi),Attenuation (dB)                | 100,0,10                       | 100  | 10
            EIRP (mW),Slot                                        | 100,1                          | 100  | 12.5
            EIRP (mW),ERP (mW)                                    | 100,1000                       | 1640 | 100
            EIRP (mW),Remarks                                     | 100,add 10 dB for beamforming  | 1000 | 100
            Power (mW),Gain (dBi),Antenna type                    | 100,0,10 dBi Yagi              | 1000 | 100
            Power (mW),Gain (dBi)                                 | 100,0~Note: add 10 dB for spread | 1000 | 100
            Power (mW),Gain (dBi),Duty (%)                        | 100,0,10~Duty: 50 % at most    | 50   | 10
            Power (mW),Gain (dBi),Duty (%)                        | 100,0,10~Typical duty; 100 % is possible | 100 | 10
            Power (mW),Gain (dBi),Duty (%)                        | 1,0,25~b,915,20,100,0,         | 100  | 25
            """)
    void takesTheWorseReadingAndAsks(String headings, String cells, double assumed, double lowest) {
        String table = table(headings, cells);
        Device device = Devices.table(table);

        assertThat(lastEirp(device)).isCloseTo(assumed, withinPercentage(0.1));
        assertThat(aboutColumns(device)).hasSize(1);
        Question question = aboutColumns(device).get(0);
        assertThat(question.relief()).isGreaterThanOrEqualTo(0.999 * assumed / lowest);
        List<Device> answered = question.answers().stream()
                .map(answer -> Devices.table(table, columns(answer)))
                .toList();
        assertThat(answered).allSatisfy(one -> assertThat(aboutColumns(one)).isEmpty());
        assertThat(answered.stream()
                        .mapToDouble(TableQuestionsTest::lastEirp)
                        .min()
                        .orElseThrow())
                .isCloseTo(lowest, withinPercentage(0.1));
    }

    // 100 mW at 20 cm is 0.01989 mW/cm2.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Power,Gain (dBi),S (mW/cm2)                                      | 20,0,0.01989       | 100
            Power (mW),Gain,EIRP (mW)                                        | 100,2,158.5        | 158.5
            Target (dBm),Tolerance (dB),Tune-up power (dBm),Gain (dBi)       | 18,2,20,0          | 100
            Measured power (dBm),Tune-up power (dBm),Gain (dBi)              | 18.3,19±1,0        | 100
            Tune-up power (mW),Tolerance (dB),Gain (dBi),S (mW/cm2)          | 100,1,0,0.01989    | 100
            Power (mW),Gain (dBi),Duty factor,Power density (mW/cm2)         | 400,0,0.25,0.01989 | 100
            Power (mW),Gain (dBi),Power density (mW/cm2)                     | 10,10,0.001989     | 100
            Power (mW),Gain (dBi),Power density (mW/cm2)                     | 100,0,0.1989       | 100
            Time-averaged power (mW),Duty cycle,Gain (dBi)                   | 100,25%,0          | 100
            Reading (dBm),Cable loss (dB),Output (dBm),Gain (dBi)            | 17,3,20,0          | 100
            Power (W),Gain (dBi)                                             | 1.0E-01,0          | 100
            EIRP (mW),On time (ms),DC (V)                                    | 100,2,12           | 100
            Burst power (mW),Tx slots,Gain (dBi)                             | 400,2,0            | 100
            Ant 1 power (mW),Ant 2 power (mW),Total (mW),Directional gain (dBi) | 4,6,10,10       | 100
            Max. Conducted Ouput Pwoer* (mW),Peak antenna gian (dBi)(1)      | 100*,0             | 100
            """)
    void asksNothingWhereTheTableSettlesIt(String headings, String cells, double eirp) {
        Device device = Devices.table(table(headings, cells));

        assertThat(lastEirp(device)).isCloseTo(eirp, withinPercentage(0.1));
        assertThat(device.questions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EIRP (mW),Power density (mW/cm2)            | 100,0.05968                         | 3
            EIRP (mW),MPE ratio | 100,1.2 | Infinity
            EIRP (mW),Result                            | 100,FAIL                            | Infinity
            EIRP (mW),Limit (W/m2),S (W/m2)             | 1000,10,19.894                      | 10
            Power (mW),Gain (dBi),Remark                | 100,0,2 antennas                    | 2
            Power (mW),Gain (dBi)                       | 100,0~Note: power is per chain      | Infinity
            EIRP (mW),Duty (%),Power density (mW/cm2)   | 100,50,0.01989                      | 2
            EIRP (mW),Power density (mW/cm2)            | 100,0.03263                         | 1.64
            Power (mW),Gain (dBi),EIRP (mW)             | 100,0,100~b,915,20,100,0,100~Total,,,,,600.0 | 3
            Power (mW),Gain (dBi)                       | 1,10~b,915,20,1,0~c,868,20,1,       | 10
            Power per port (mW),Gain (dBi),Ntx,Power densty (W/m2) | 50,0,2,0.1989            | 2
            EIRP (mW),Remark                            | 1,x2 antennas                       | 2
            EIRP (mW),SAR (W/kg),Duty (%)               | 1,1.4,80                            | 1.25
            EIRP (mW),Power density (mW/cm2)            | 100,1.9894                          | 100
            EIRP (mW),Measured PD at 1 m (W/m2)         | 100,2                               | Infinity
            Power per antenna (mW),Gain (dBi)           | 100,0                               | Infinity
            """)
    void aPassMustHoldAtWhatTheTableHintsAt(String headings, String cells, double rise) {
        List<Question> questions = aboutColumns(Devices.table(table(headings, cells)));

        assertThat(questions).hasSize(1);
        assertThat(questions.get(0).rise()).isBetween(0.99 * rise, 1.01 * rise);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EIRP (mW),Test distance (mm)           | 1,5
            EIRP (mW),Power density at 5 mm (W/m2) | 1,3.183
            EIRP (mW)                              | 1~Note: it is worn at a separation of 5 mm
            """)
    void aPassMustHoldAtEachDistance(String headings, String cells) {
        Transmitter radio = Devices.table(table(headings, cells)).transmitters().get(0);

        assertThat(radio.distance().value().centimetres()).isEqualTo(0.5);
        assertThat(radio.otherDistances())
                .map(other -> other.value().centimetres())
                .containsExactly(20.0);
    }

    @Test
    void aRowOfUnitsThatRepeatsTheHeadingsRaisesNoQuestion() {
        Device device = Devices.table(
                "Mode,Frequency (MHz),EIRP (mW),Duty cycle (%),Distance (cm)\n,MHz,mW,%,cm\na,2412,100,50,20\n");

        assertThat(device.questions()).isEmpty();
        assertThat(device.transmitters().get(0).otherDistances()).isEmpty();
        assertThat(device.transmitters().get(0).duty().value().fraction()).isEqualTo(0.5);
    }

    /** 1 W gives 0.13 mW/cm2 at 25 cm, under the limit of 1. At 2 cm it is far over the SAR exemption's 38 mW. */
    @ParameterizedTest
    @CsvSource({"25, PASS", "2, NEEDS_EVALUATION"})
    void distancesInMoreNotesThanADeviceHoldsStayUnreadAndCount(int lastCm, Verdict verdict) {
        String notes = IntStream.concat(IntStream.range(40, 60), IntStream.of(lastCm))
                .mapToObj(cm -> "Note: the separation distance is " + cm + " cm\n")
                .collect(Collectors.joining());
        Device device = Devices.table("Mode,Frequency (MHz),EIRP (mW),Distance (cm)\na,2450,1000,100\n" + notes);

        assertThat(Fixtures.CHECKER.check(device, Fixtures.under("fcc-2021")).verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,All~b,915,20,1,A                  | [[a], [b, a]]
            1,A~b,915,20,1,ditto                | [[a, b]]
            1,A~b,915,20,1,A/B~c,433,20,1,B     | [[a, b], [b], [c, b]]
            1,with LoRa~LoRa,915,20,1,          | [[a, LoRa]]
            1,A~b,915,20,1,B                    | [[a], [b], [a, b]]
            """)
    void aGroupCellJoinsEverySetThatItMayMean(String cells, String sets) {
        assertThat(Devices.table(table("EIRP (mW),Group", cells)).sets().stream()
                        .map(SimultaneousSet::members)
                        .toList())
                .hasToString(sets);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,Non-controlled                 | GENERAL
            1,Occupational~b,915,20,1,       | GENERAL
            1,Controlled~b,915,20,1,Controlled | OCCUPATIONAL
            """)
    void aDeviceIsOccupationalOnlyIfEveryRowIs(String cells, Exposure tier) {
        assertThat(Devices.table(table("EIRP (mW),Environment", cells))
                        .exposure()
                        .value())
                .isEqualTo(tier);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Mode           | BLE,2402~BLE,2480                          | 1
            Mode           | 11ax,5180~11ax,5745                        | 2
            Mode           | LoRa,903~LoRa,903                          | 2
            Mode,Remark    | LoRa,both on together,903~LoRa,both on together,923 | 2
            Sector,Mode    | 1,LTE,1930~2,LTE,1960                      | 2
            FCC ID,Mode    | A-1,11ax,5745~B-2,11ax,5785                | 2
            Mode,Antenna   | 11n,1,2412~11n,1,2462~11n,2,2412           | 2
            Radio,Mode     | WWAN,LTE,700~WWAN,WCDMA,1900               | 1
            Radio,Mode     | WWAN,LTE,700~WWAN,NR,3600                  | 2
            Radio,Mode     | WLAN,11b,2412~WLAN,11g,2412~WLAN,11a,5180  | 2
            """)
    void countsTheRadiosThatMayBeOnTogether(String headings, String rows, int radios) {
        Device device = Devices.table(
                headings + ",Frequency (MHz),EIRP (mW),Distance (cm)\n" + (rows + "~").replace("~", ",1,20\n"));

        assertThat(device.sets().stream()
                        .mapToInt(set -> set.slots().size())
                        .max()
                        .orElse(1))
                .isEqualTo(radios);
    }

    @ParameterizedTest
    @CsvSource({"ISED,0", "FCC,1"})
    void onlyATableForAnotherRegulatorRepeatsTheRadio(String second, int sets) {
        String table = "Mode,Frequency (MHz),EIRP (mW),Distance (cm)\n11b,2412,1,20\n";

        assertThat(Devices.table("FCC\n" + table + second + "\n" + table).sets())
                .hasSize(sets);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                | All radios may operate at the same time      | true
                                | LTE and Wi-Fi can transmit simultaneously    | true
            concurrent with LTE |                                              | true
                                | LTE and BT can transmit simultaneously       | false
                                | LTE and Wi-Fi cannot transmit simultaneously | false
            """)
    void wordsThatPutRadiosOfDifferentSetsTogetherAreADoubt(String remark, String note, boolean doubt) {
        Device device = Devices.table("""
                Mode,Frequency (MHz),EIRP (mW),Distance (cm),Group,Remark
                LTE,1900,100,20,1,
                Wi-Fi,2450,100,20,2,%s
                BT,2450,1,20,1;2,
                %s
                """.formatted(remark == null ? "" : remark, note == null ? "" : note));

        assertThat(device.sets().stream().anyMatch(SimultaneousSet::assumed)).isEqualTo(doubt);
    }

    /** 0.25 % at 25 mm gives the density of 25 % at 25 cm. */
    @Test
    void ofTwoReadingsThatBothAgreeTheHigherIsTaken() {
        Device device = Devices.table(
                "Mode,Frequency (MHz),Distance,Power (mW),Duty (%),Gain (dB),S (mW/cm2)\na,5745,25,4000,0.25,0,0.2089");

        assertThat(lastEirp(device)).isCloseTo(1641, withinPercentage(0.1));
    }

    @Test
    void readsTheIdentityAndMeasuredFieldsByPosition() {
        Device device = Devices.table("""
                FCC ID: 2AXYZ-PAD
                Applicant: Acme, Inc.
                Frequency (kHz),Distance (cm),Field,Front,Top
                360,15,E (V/m),2,4
                360,15,H (A/m),0.3,1.9
                """);

        assertThat(List.of(device.identity().fccId(), device.identity().applicant()))
                .containsExactly("2AXYZ-PAD", "Acme, Inc.");
        assertThat(device.transmitters())
                .map(radio -> radio.id() + " "
                        + radio.measurements().stream()
                                .map(one -> one.stated().text())
                                .toList())
                .containsExactly("Front [2 V/m, 0.3 A/m]", "Top [4 V/m, 1.9 A/m]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            11ax CDD,1,5745,20,100,0~11ax CDD,2,5745,20,400,0            | 900
            11ax,1,5745,20,100,0~11ax,2,5745,20,100,0~Total,,,,200,10    | 2000
            11ax,1,5745,20,100,0~11ax,2,5745,20,100,0~Total,,,,300,      | 300
            """)
    void rowsOfAntennasBecomeOneTransmitter(String rows, double eirp) {
        Device device = Devices.table(
                "Mode,Antenna,Frequency (MHz),Distance (cm),Power (mW),Gain (dBi)\n" + rows.replace('~', '\n'));

        assertThat(device.transmitters()).hasSize(1);
        assertThat(lastEirp(device)).isCloseTo(eirp, withinPercentage(0.1));
    }

    @Test
    void aRowThatLostAMergedCellIsMovedBack() {
        Device device = Devices.table("""
                Band,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),Duty (%)
                2.4G,11b,2412,10,8,20,100
                11g,2437,30,8,20,100
                """);

        assertThat(Devices.summaries(device)).last().isEqualTo("11g | 2437 MHz | 30.00 | 8.00 | 1 | 20");
    }

    private static String[] columns(Answer answer) {
        return IntStream.range(0, answer.options().size() / 2)
                .mapToObj(i -> answer.options().get(2 * i + 1))
                .toArray(String[]::new);
    }
}
