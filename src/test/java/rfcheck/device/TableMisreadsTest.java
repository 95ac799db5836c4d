package rfcheck.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that look right and could be read into a false pass. */
class TableMisreadsTest {
    private static final String CONDUCTED = "Gain (dBi),Distance (cm),";

    private static String table(String headings, String cells) {
        return "Mode,Frequency (MHz)," + headings + "\na,2412," + cells.replace("~", "\nb,2412,") + "\n";
    }

    /** Returns the EIRP in mW that the check starts from, averaged over time. */
    private static double eirp(Transmitter radio) {
        double factors =
                radio.tolerance().value().linear() * radio.duty().value().fraction();
        if (radio.output() instanceof Output.Conducted output) {
            return factors
                    * output.power().value().milliwatts()
                    * output.gain().value().linear()
                    / radio.loss().value().linear();
        }
        return factors
                * (radio.output() instanceof Output.Field output
                                ? output.field().value().eirp()
                                : ((Output.Eirp) radio.output()).eirp().value())
                        .milliwatts();
    }

    // 1 V/m at 3 m is 9 / 30 W.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Field strength at 3 m (dBuV/m),Test distance (mm)                  | 120,5
            Field strength (dBuV/m @ 3m),Test distance (mm)                    | 120,5
            Field strength (dBuV/m at 3 meters),Distance (mm)                  | 120,5
            Field strength,Test distance (mm)                                  | 120 dBuV/m at 3 m,5
            Field strength (dBuV/m),Test distance (m),Distance (mm)            | 120,3,5
            Field strength (dBuV/m),Measurement distance (m),Test distance (mm)| 120,3,5
            Field strength at 3 m (dBuV/m),Test distance (cm),Distance (mm)    | 120,300,5
            Field strength at 3 m (dBuV/m),EIRP (dBm),Distance (mm)            | 120,24.80,5
            Power (mW),Gain (dBi),Test distance (mm)                           | 300,0,5
            EIRP (mW),ERP (mW),Test distance (mm)                              | 300,183,5
            Power (mW),Tune-up (±dB),Gain (dBi),Distance (mm)                  | 30,10,0,5
            Power (mW),Tune-up (+/- dBm),Gain (dBi),Distance (mm)              | 30,10,0,5
            EIRP (mW),Distance (mm),No. of chains                              | 300,5,1
            EIRP (mW),Distance (mm),Antenna No.                                | 300,5,2
            Power (mW),Gain (dBi),Distance (mm)                                | 300,0,5,
            Power (mW),Gain (dBi),Distance (mm),Remarks                        | 300,0,5,ok,
            Power (mW),Gain (dBi),Distance (mm),Remarks                        | 300,0,5,see annex, part B
            """)
    void reads300MilliwattsAt5MillimetresWithoutAWarning(String headings, String cells) {
        Device device = Devices.table(table(headings, cells));

        assertThat(eirp(device.transmitters().get(0))).isCloseTo(300, withinPercentage(1e-7));
        assertThat(device.transmitters().get(0).distance().value().centimetres())
                .isEqualTo(0.5);
        assertThat(device.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Source-based time-averaged power (dBm),Duty (%),Gain (dBi) | 30,25,0       | duty=50%      | 1000 | 2000
            Time-averaged power (dBm),Duty,Gain (dBi)                  | 20±10,1:8.3,0 | duty=100%     | 1000 | 8300
            Time-averaged power (mW),Duty,Gain (dBi)                   | 900±100,1/3,0 | duty=100%     | 1000 | 3000
            Source Based EIRP (W),Duty (%)                             | ≤1,30         | duty=60%      | 1000 | 2000
            Time-averaged field strength at 3 m (V/m),Duty (%)         | 1,30          | duty=60%      | 300  | 600
            Power (mW),Effective gain (dBi),Cable loss (dB)            | 100,0,10      | loss=0dB      | 100  | 1000
            Power into antenna (mW),Gain (dBi),Cable loss (dB)         | 100,0,10      | loss=0dB      | 100  | 1000
            """)
    void aWhatIfScalesFromTheFactorThatAFigureIncludes(
            String headings, String cells, String setting, double stated, double changed) {
        DeviceFile file = Devices.file("a.csv", table(headings + ",Distance (cm)", cells + ",20"));

        assertThat(eirp(Devices.first(file))).isCloseTo(stated, withinPercentage(1e-7));
        assertThat(eirp(Devices.first(file.with(List.of(setting))))).isCloseTo(changed, withinPercentage(1e-7));
        assertThat(file.device().notes()).anyMatch(note -> note.contains("so it is stated as"));
        Devices.assertRoundTrip(file);
    }

    @Test
    void aTuneUpPowerKeepsTheToleranceAndDutyThatItIncludes() {
        String table = table(CONDUCTED + "Time-averaged tune-up power (dBm),Tolerance (dB),Duty", "0,20,30,2,0.1");
        String option = "Time-averaged tune-up power (dBm)=time-averaged power including tolerance";

        Transmitter radio = Devices.table(table, option).transmitters().get(0);
        assertThat(((Output.Conducted) radio.output()).power().text()).isEqualTo("38 dBm");
        assertThat(eirp(radio)).isCloseTo(1000, withinPercentage(1e-7));
    }

    @Test
    void aTestSitesDistanceIsNoSeparation() {
        Device device = Devices.table(table("Field at 3 m (V/m),Test distance (m)", "1,3"));

        assertThat(device.transmitters().get(0).distance().value().centimetres())
                .isLessThan(300);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Distance (cm),Power (dBm),Gain (dBi),Remarks              | 20,30,2,9,    | 7 cells under 6 headings
            Distance (cm),Power (dBm),Gain (dBi),Remarks              | 20,30,2,9,ok  | 7 cells under 6 headings
            Distance (cm),Power (dBm),Gain (dBi),Loss (dB)  | 20,30,2,~20,30,2,9,     | row 3: has 7 cells
            """)
    void refuses(String headings, String cells, String message) {
        assertThatThrownBy(() -> Devices.table(table(headings, cells))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EIRP (mW),SAR (W/kg)                     | 1,0        | is zero
            EIRP (mW),Measured power density (W/m2)  | 1,0.00     | is zero
            EIRP (mW),Remarks                        | 30,2       | a number where words are expected
            EIRP (mW),Tolerance (dB)                 | 30,2,      | one more comma
            EIRP (mW),Group                          | 1,all~20,1, | holds only 1 of the 2
            """)
    void warns(String headings, String cells, String message) {
        Device device = Devices.table(table("Distance (cm)," + headings, "20," + cells));

        assertThat(Devices.warnings(device)).anyMatch(warning -> warning.contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Results                  | LTE with BT on
            Results                  | BLE / Z-Wave
            Frequency: 2412-2462 MHz | LTE
            """)
    void lendsNoRadioTheFrequencyOfAnother(String title, String mode) {
        String table = title + "\nMode,EIRP (mW),Distance (cm)\nWi-Fi 2.4 GHz,1,20\n" + mode + ",1,20\n";

        assertThatThrownBy(() -> Devices.table(table)).hasMessageContaining("'" + mode + "' has no 'frequency'");
    }

    @Test
    void everyWayOfSayingYesNamesOneSet() {
        Device device = Devices.table("""
                Mode,Frequency (MHz),EIRP (mW),Distance (cm),Simultaneous
                a,2412,1,20,Yes
                b,2412,1,20,Y
                c,2412,1,20,✓
                d,2412,1,20,TRUE
                e,2412,1,20,No
                """);

        assertThat(device.sets()).map(SimultaneousSet::members).containsExactly(List.of("a", "b", "c", "d"));
    }

    @Test
    void aClaimInADeviceFileIsLeftToReview() {
        assertThat(Devices.one("frequency: 2412 MHz, eirp: 20 dBm, claimed: {erp: 40 dBm}")
                        .device()
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Max power=power,1", "Power (dBm)=ignore,1", "Power (dBm)=power,0", "Max power=ignore,0"})
    void warnsWhenAHigherPowerIsSetAside(String option, int warnings) {
        Device device = Devices.table(table(CONDUCTED + "Power (dBm),Max power (W)", "0,20,40±1,11"), option);

        assertThat(Devices.warnings(device))
                .hasSize(warnings)
                .allMatch(warning -> warning.contains("'Power (dBm)' is set aside"));
    }
}
