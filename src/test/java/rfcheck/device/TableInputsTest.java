package rfcheck.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a table's columns and lines become in the imported device file. */
class TableInputsTest {
    private static final String RADIOS = "Band,Power (dBm),Gain (dBi),Distance (cm)~";
    private static final String DISH = "Frequency,6175,MHz~Power,20,W~Antenna gain,41.5,dBi~Distance,60,m~";

    private static String imported(String table) {
        return Devices.file("table.csv", table.replace('~', '\n')).toYaml();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                DISH + "Dish diameter,2.4,m~Feed diameter,9,cm | diameter: 2.4 m",
                DISH + "Diameter,2.4,m~Efficiency,60,% | efficiency: 60 %",
                "Frequency (MHz),Power (dBm),Distance (mm),APD (W/m2)~6505,12,5,7.5 | apd: 7.5 W/m2",
                RADIOS + "LTE 13,23,2,20~NR n66,23,2,20~NR n2,23,2,20~~DC_13A_n66A | transmitters: [LTE 13, NR n66]",
                RADIOS
                        + "U-NII-1,20,2,20~U-NII-2C,20,2,20~U-NII-3,20,2,20~~U-NII-1 + U-NII-3 | transmitters: [U-NII-1, U-NII-3]",
                RADIOS + "5.7 GHz,10,2,20 | frequency: 5150-5925 MHz",
                RADIOS + "NFC/RFID,10,2,20 | band: NFC",
                RADIOS + "U-NII-1,20 dBm + 19 dBm,2,20 | power: 19 dBm",
                RADIOS + "CBRS,10,2,20 | band: CBRS",
                RADIOS + "350 MHz,10,2,20 | frequency: 300-400 MHz",
                "Signal booster~Uplink frequency (MHz),Downlink frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)~777,746,20,2,20 | frequency: 746-777 MHz",
                "Mode,Frequency (MHz),Power (mW),Distance (cm)~a,915,2.5×10²,20 | power: 2.5e2 mW"
            })
    void states(String table, String line) {
        assertThat(imported(table)).contains(line);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Frequency (MHz),Power (dBm),Gain (dBi),Diameter (mm),Distance (cm)~2437,20,2,10,20 | diameter:",
                "Module,Mode,Frequency (MHz),EIRP (dBm),Distance (cm)~Acmetel,LTE,700,20,20~Acmetel,LTE,1900,20,20 | radio:",
                "Radio,Mode,Frequency (MHz),EIRP (dBm),Distance (cm)~r1,11n A,2437,20,20~r1,11n B,2437,20,20 | radio:",
                "Mode,Frequency (MHz),EIRP (dBm),Distance (cm)~11ac 80+80,5210,20,20~11ac 80+80,5290,20,20 | radio:"
            })
    void doesNotState(String table, String line) {
        assertThat(imported(table)).doesNotContain(line);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Band,Position,Gap (mm),SAR (W/kg)~Q9,Top,5,0.2~BT,Top,5,0.2~BT,Back,5,0.2 | is not a known band",
                "Mode,Frequency,Power (mW),Distance (cm)~a,27120,10,20 | has no unit",
                "Mode,Frequency (MHz),Power (mW),Distance (cm)~a,915,6x103,20 | may be a power of ten",
                "Results at 2437 MHz~Mode,Power (mW),Distance (cm)~WLAN,10,20~Telemetry,10,20 | has no 'frequency'"
            })
    void refuses(String table, String message) {
        assertThatThrownBy(() -> imported(table)).hasMessageContaining(message);
    }

    @Test
    void aRowWithAFieldStrengthBorrowsNoPower() {
        assertThat(
                        imported(
                                "Mode,Frequency (MHz),Tune-up power (dBm),Distance (mm),Field (dBuV/m at 3 m)~BLE,2440,6,5,~NFC,13.56,,5,50"))
                .containsOnlyOnce("power: 6 dBm");
    }

    @Test
    void aHiddenDutyNeedsAnAnswer() {
        Map<String, String> parts =
                new HashMap<>(Sheets.parts(Sheets.row("Frequency (MHz)", "EIRP (dBm)", "Distance (cm)", "Duty (%)")
                        + Sheets.row("915", "30", "20", "25")));
        parts.compute(
                Sheets.SHEET,
                (name, xml) -> xml.replace("<sheetData>", "<cols><col min='4' max='4' hidden='1'/></cols><sheetData>"));

        assertThat(DeviceFile.of("book.xlsx", Sheets.zip(parts), ReadOptions.NONE)
                        .device()
                        .questions())
                .singleElement()
                .satisfies(question -> assertThat(question.rise()).isEqualTo(4));
    }

    @Test
    void tellsOfANameInACombinationThatNoRowHas() {
        Device device = Devices.table((RADIOS + "LTE 13,23,2,20~NR n66,23,2,20~~DC_13A_n77A").replace('~', '\n'));

        assertThat(Devices.warnings(device))
                .anyMatch(warning -> warning.contains("'NR n77' is listed as transmitting"));
    }

    @Test
    void refusesTooManyUnclearColumns() {
        String headings = IntStream.rangeClosed(1, 51)
                .mapToObj(i -> ",Blorp " + i + " (dB)")
                .collect(Collectors.joining());

        assertThatThrownBy(() ->
                        imported("Frequency (MHz),EIRP (dBm),Distance (cm)" + headings + "~915,0,20" + ",1".repeat(51)))
                .hasMessageContaining("limit of 50 columns");
    }
}
