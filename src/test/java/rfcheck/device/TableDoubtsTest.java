package rfcheck.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rfcheck.source.BadInputException;

/** What has no safe reading is refused, and a printed figure that is left out gets a warning. */
class TableDoubtsTest {
    private static String table(String headings, String cells) {
        return "Mode,Frequency (MHz),Gain (dBi),Distance (cm)," + headings + "\na,915,0,20," + cells + "\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Power                               | 20          | row 1, column E: 'Power' has figures with no unit | Power=dBm                       | 20.00
            Power (MW)                          | 100         | 'Power (MW)' has a unit that cannot   | Power=power (mW)                | 20.00
            Power (dBm)                         | 20,5        | row 2, column F: this figure has no  | column F=ignore                 | 20.00
            """)
    void refusesUntilAColumnOptionSettlesIt(String headings, String cells, String message, String option, String dbm) {
        assertThatThrownBy(() -> Devices.table(table(headings, cells)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
        assertThat(Devices.summaries(Devices.table(table(headings, cells), option)))
                .containsExactly("a | 915 MHz | " + dbm + " | 0.00 | 1 | 20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Power (dBm),Pd (mW/cm2)              | 20,<0.1  | 1      | were left out
            Power (dBm),Group                    | 20,A     | 1      | has one member
            Power (dBm),Gain (numeric)           | 20,3     | 1      | disagrees with the 0 dBi
            """)
    void warns(String headings, String cells, double duty, String message) {
        Device device = Devices.table(table(headings, cells));

        assertThat(device.transmitters().get(0).duty().value().fraction()).isEqualTo(duty);
        assertThat(Devices.warnings(device)).singleElement().asString().contains(message);
    }

    @Test
    void aToleranceStatedTwiceCountsOnce() {
        assertThat(Devices.summaries(Devices.table(table("Tune-up power (dBm),Tolerance (dB)", "20±1,1"))))
                .containsExactly("a | 915 MHz | 21.00 | 0.00 | 1 | 20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b,915,0,20,TBD,           | row 3, column E: power: 'TBD' is not a number
            b,,,,TBD,                 | 'TBD' is not a number
            b,,0,20,20,               | has no 'frequency'
            b,915,0,20,"1,273",       | can mean 1.273 or 1273
            b,915,0,20,20,"open       | row 3: a quotation mark is never closed
            b,915,0,20,20,"A~c,915,0,20,30,B" | includes the rows below
            """)
    void neverDropsARow(String rows, String message) {
        assertThatThrownBy(() -> Devices.table(table("Power (dBm),Group", "20,A") + rows.replace('~', '\n')))
                .hasMessageContaining(message);
    }

    @Test
    void aSemicolonTableDoesNotGuessAtAPoint() {
        assertThatThrownBy(() -> Devices.table(table("Power (mW)", "1.273").replace(',', ';')))
                .hasMessageContaining("can mean 1.273 or 1273");
    }

    @Test
    void refusesAnOptionThatNamesNoColumnOrField() {
        assertThatThrownBy(() -> Devices.table(table("Power (dBm)", "20"), "Duty=ignore"))
                .hasMessageContaining("no column is headed 'Duty'");
        assertThatThrownBy(() -> Devices.table(table("Power (dBm)", "20"), "Power=powr"))
                .hasMessageContaining("did you mean 'power'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a,915,20\n", "Mode,Frequency (MHz),Power (dBm)\n"})
    void aTableWithoutRowsIsNoDevice(String text) {
        assertThatThrownBy(() -> Devices.table(text)).hasMessageContaining("no transmitters");
    }

    @Test
    void aTotalWithAnInputOfItsOwnIsNotDropped() {
        assertThatThrownBy(() -> Devices.table(table("Power (dBm),SAR (W/kg)", "20,1") + "Total,,,,,1.9"))
                .hasMessageContaining("'Total' has no 'frequency'");
    }

    @Test
    void refusesAVeryLongFileByItsRows() {
        assertThatThrownBy(() -> Devices.table("a,b\n".repeat(15_001))).hasMessageContaining("limit of 10,000");
    }

    @Test
    void reportsEveryFaultAtOnceAndEachOnlyOnce() {
        assertThatThrownBy(() -> Devices.table(table("Power", "20") + "b,\"2,412\",0,-20,20"))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refusal -> assertThat(refusal.problems())
                                .extracting(problem -> problem.position().cell())
                                .containsExactly("row 1, column E", "row 3, column B", "row 3, column D"));
    }
}
