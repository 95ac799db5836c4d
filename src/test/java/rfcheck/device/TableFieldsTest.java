package rfcheck.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.device.measured.Measured;

/** Several columns or rows of one position's magnetic field give one figure. 1 A/m is 1.2566 uT, or 12.566 mG. */
class TableFieldsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Hx (A/m),Hy (A/m),Hz (A/m)               | 0.3,0.4,1.2                       | 1.3
            Bx (uT),By (uT),Bz (uT)                  | 3,4,12                            | 10.345
            Hx (A/m),Hy (A/m),Hz (A/m),Total (A/m)   | 0.3,0.4,1.2,1.31                  | 1.31
            Hx (A/m),Hy (A/m),Hz (A/m),Total (A/m)   | 0.3,0.4,1.2,1.2                   | 1.3
            B (uT),H (A/m)                           | 1.1,1                             | 1
            B (mG),H (A/m)                           | 25.132,1                          | 2
            B (mT),H (A/m)                           | 0.0025132,1                       | 2
            H idle (A/m),H charging (A/m)            | 0.1,0.7                           | 0.7
            H                                        | 2.5132 uT~Top,127,20,,1 A/m       | 2
            """)
    void takesTheWholeField(String headings, String cells, double amperesPerMetre) {
        Device device = Devices.table("Position,Frequency (kHz),Distance (cm),E (V/m)," + headings + "\nTop,127,20,1,"
                + cells.replace("~", "\n") + "\n");

        assertThat(device.transmitters()).hasSize(1);
        assertThat(device.transmitters().get(0).measurements())
                .hasSize(2)
                .filteredOn(measurement -> measurement.quantity() == Measured.H_FIELD)
                .singleElement()
                .satisfies(field -> assertThat(field.value()).isCloseTo(amperesPerMetre, withinPercentage(0.01)));
    }
}
