package rfcheck.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rfcheck.quantity.FrequencyRange;

/** One device, saved in many ways, always reads the same. */
class TableShapesTest {
    private static final String CLEAN = """
            Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)
            wlan,2437,20,-1.5,25
            meter,915,13.5,3,25
            """;
    private static final List<String> EXPECTED =
            List.of("wlan | 2437 MHz | 20.00 | -1.50 | 1 | 25", "meter | 915 MHz | 13.50 | 3.00 | 1 | 25");

    static Stream<String> shapes() {
        return Stream.of(
                CLEAN,
                CLEAN + "Total,3352,33.5,1.5,50",
                CLEAN.replace("25\n", "25,100\n").replace("(cm)", "(cm),Duty (%)") + "Total,3352,33.5,1.5,50,200",
                CLEAN.replace(",", "\t").replace("\n", "\r\n"),
                CLEAN.replace(",", ", ").replace("\n", ",\r"),
                CLEAN.replace(",", "   "),
                "sep=;\n" + CLEAN.replace(',', ';').replace('.', ',').replace("2437", "2.437"),
                CLEAN.replace("2437", "\"2,437\"").replace("-", "−"),
                "Exposure study,,,,\nModel,G2\n\n" + CLEAN.replace("meter", "\nSub-GHz\nmeter")
                        + ",,,,\nNote: see annex, part B\n",
                CLEAN.replace("meter", CLEAN.lines().findFirst().orElseThrow() + "\nmeter"),
                """
                | Mode | Frequency | Power | Gain | Distance |
                |------|:---------:|-------|------|----------|
                | wlan | 2.437 GHz | 100 mW | –1.5 dBi | 0.25 m |
                | meter | 915MHz | 12.5 dBm ± 1 dB | 1.995(3dBi) | 250 mm |
                """,
                """
                Mode,Tx,Output,Antenna,Separation,Duty
                ,Frequency,Power,Gain,Distance,Cycle
                ,(MHz),(dBm),(dBi),(cm),
                wlan,2437,19±1,-1.5,25,--
                meter,915,12 +/- 1.5,3,25,1/1
                """,
                """
                Mode,Frequency,Power,Gain,Distance,Result
                ,(MHz),(dBm),(dBi),(cm),Pass/Fail
                wlan,2437,20,-1.5,25,Pass
                meter,915,13.5,3,25,Pass
                """,
                """
                Mode,Frequency,Unit,Power,,Gain (dBi),Distance (cm)
                wlan,2.437,GHz,0.1,W,-1.5,25
                meter,915,MHz,13.5,dBm,3,25
                """,
                """
                Mode,Frequency,Output power,,Gain,Cable loss,Distance
                ,MHz,W,dBm,dBi,dB,cm
                wlan,2437,0.10,20.00,-1,0.5,25
                meter,915,0.02,13.50,3,/,25
                """,
                """
                Exposure study
                ,,wlan,meter
                Frequency,(MHz),2437,915
                Power,(dBm),20,13.5
                Gain,(dBi),-1.5,3
                Distance,(cm),25,25
                """,
                """
                Parameter,wlan,meter,Unit
                Frequency,2437,915,MHz
                Power,19,13.5,dBm
                Tolerance,1,0,dB
                Gain,-1.5,3,dBi
                Distance,25,25,cm
                """);
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void readsTheSameDevice(String text) {
        DeviceFile file = Devices.file("-", text);

        assertThat(Devices.summaries(file.device())).isEqualTo(EXPECTED);
        assertThat(Devices.warnings(file.device())).singleElement().asString().contains("all are assumed");
        Devices.assertRoundTrip(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void readsAnyCommonEncoding(String encoding) {
        byte[] bytes = CLEAN.replace(",20,", ",19±1,").getBytes(Charset.forName(encoding));

        assertThat(Devices.summaries(
                        DeviceFile.of("a.csv", bytes, ReadOptions.NONE).device()))
                .isEqualTo(EXPECTED);
    }

    @Test
    void saysHowEachColumnAndRowWasRead() {
        Device device = Devices.table("Study\n" + CLEAN.replace("\n", ",ok\n").replaceFirst("ok", "Result"));

        assertThat(device.notes())
                .contains(
                        "Read as a title or note: row 1, 'Study'",
                        "Column C, 'Power (dBm)', was read as power in dBm",
                        "Column F, 'Result', was ignored");
    }

    @Test
    void tellsRepeatedModesApart() {
        Device device = Devices.table("""
                Mode,Low frequency (MHz),High frequency (MHz),Frequency (MHz),EIRP (mW),Distance (cm)
                b,,,2412,1,20
                ,,,2437,1,20
                g,2412,2462,,1,20
                g,2412,2462,,2,20
                """);

        assertThat(device.transmitters())
                .extracting(Transmitter::id)
                .containsExactly("b 2412 MHz", "b 2437 MHz", "g (1)", "g (2)");
        assertThat(device.transmitters().get(2).frequency().value()).isEqualTo(new FrequencyRange(2412, 2462));
    }

    @Test
    void combinesBandAndModeAndKeepsThePrintedResults() {
        DeviceFile file = Devices.file("a.csv", """
                Band,Mode,Distance (cm),Power (dBm),Gain (dBi),EIRP (mW),FCC Power Density (mW/cm^2),IC Power Density (W/m^2)
                850 MHz,GSM,20,30,0,1000.0,0.199,1.99
                Band 2,LTE,20,20,0,110.0,,
                Band 4,,20,20,0,,,
                """);
        Device device = file.device();

        assertThat(device.transmitters())
                .extracting(Transmitter::id, radio -> radio.frequency().text())
                .containsExactly(
                        tuple("GSM 850 MHz", "824.2-848.8 MHz"),
                        tuple("LTE Band 2", "1850-1910 MHz"),
                        tuple("LTE Band 4", "1710-1755 MHz"));
        assertThat(device.transmitters().get(0).claims())
                .extracting(Claim::authority, Claim::text)
                .containsExactly(tuple(null, "1000.0 mW"), tuple("fcc", "0.199 mW/cm2"), tuple("ised", "1.99 W/m2"));
        assertThat(device.notes()).anyMatch(note -> note.contains("GSM 850 is 824.2-848.8 MHz (3GPP TS 45.005)"));
        assertThat(Devices.warnings(device))
                .filteredOn(warning -> warning.contains("disagrees"))
                .singleElement()
                .asString()
                .contains("row 3, column F: the EIRP of 110.0 mW disagrees with the 100 mW");
        Devices.assertRoundTrip(file);
    }

    @Test
    void aGroupColumnNamesTheSets() {
        Device device = Devices.table("""
                Name,Band,EIRP (mW),Distance (cm),Group
                a,LTE 2,1,20,"One, Two"
                b,BLE,1,20,one.
                c,NFC,1,20,Two
                d,n78,1,20,--
                """);

        assertThat(device.sets())
                .extracting(SimultaneousSet::id, SimultaneousSet::members)
                .containsExactly(tuple("One", List.of("a", "b")), tuple("Two", List.of("a", "c")));
        assertThat(device.warnings()).isEmpty();
    }

    @Test
    void aCombinedRowMakesASetAndLendsItsDistance() {
        Device device = Devices.table("""
                Band,Mode,Antenna,Distance (cm),Power (dBm),Gain (dBi),EIRP (mW)
                2.4 GHz,WLAN,main,,20,0,100.0
                2.4 GHz,WLAN,aux,,10,0,10.0
                ,Combined,,30,,,110.0
                """);

        assertThat(Devices.summaries(device))
                .containsExactly(
                        "WLAN 2.4 GHz main | 2412-2484 MHz | 20.00 | 0.00 | 1 | 30",
                        "WLAN 2.4 GHz aux | 2412-2484 MHz | 10.00 | 0.00 | 1 | 30");
        assertThat(device.sets().get(0).members()).hasSize(2);
        assertThat(device.sets().get(0).claims()).extracting(Claim::text).containsExactly("110.0 mW");
    }

    @Test
    void aPrintedSumMakesASet() {
        Device device = Devices.table("""
                Band,(GHz),0.85,2.4
                Mode,,GSM,WLAN
                Distance,(cm),20,20
                EIRP,(mW),1000,100
                FCC Limit,(mW/cm2),0.55,1.00
                Sum of Fractions (%),38.19
                """);

        assertThat(device.sets().get(0).members()).containsExactly("GSM 0.85 GHz", "WLAN 2.4 GHz");
        assertThat(device.sets().get(0).claims())
                .extracting(Claim::kind, Claim::authority, Claim::text)
                .containsExactly(tuple(Claim.Kind.SUM, "fcc", "38.19 %"));
    }

    @Test
    void aFieldStrengthTakesItsDistanceFromTheHeading() {
        Device device =
                Devices.table("Mode,Frequency (MHz),Field strength at 3 m (dBµV/m),Distance (mm)\nfob,433.92,80,5");

        assertThat(((Output.Field) device.transmitters().get(0).output())
                        .field()
                        .text())
                .isEqualTo("80 dBuV/m at 3 m");
    }
}
