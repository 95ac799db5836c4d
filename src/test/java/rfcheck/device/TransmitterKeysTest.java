package rfcheck.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.device.measured.Measured;
import rfcheck.device.measured.Measurement;
import rfcheck.quantity.Stated;

class TransmitterKeysTest {
    private static DeviceFile file(String keys, String... settings) {
        return Devices.yaml("distance: 20 cm\ntransmitters:\n- {id: a, frequency: 915 MHz, " + keys + "}\n")
                .with(List.of(settings));
    }

    private static Transmitter read(String keys, String... settings) {
        Devices.assertRoundTrip(file(keys, settings));
        return Devices.first(file(keys, settings));
    }

    @ParameterizedTest
    @CsvSource({"streams: 2, 9.0103", "streams: 4, 6", "correlated: true, 12.0206", "correlated: false, 6"})
    void theGainOfAnArrayRisesWithItsAntennasPerStream(String key, double dbi) {
        Output.Array array = (Output.Array)
                read("power: 1 W, gain: 6 dBi, antennas: 4, " + key).output();

        assertThat(array.directionalGain().dbi()).isCloseTo(dbi, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power: 1 W                                                      | NoGain      |
            power: 1 W                                                      | Conducted   | gain=2dBi
            power: 1 W, antennas: 2, streams: 1                             | Array       | gain=2dBi
            power: 1 W, antennas: 2, streams: 2, gain: 2 dBi                | Conducted   | antennas=1
            power: 1 W, antennas: 2, streams: 2, gain: 2 dBi                | Array       | correlated=true
            power: 1 W, antennas: 2, streams: 2, gain: 2 dBi                | Eirp        | eirp=1W
            power: 1 W, antennas: 2, directional_gain_dbi: 5                | Directional |
            correlated: true, chains: [{power: 1 W}, {power: 2 W}]          | NoGain      |
            correlated: true, chains: [{power: 1 W}, {power: 2 W}]          | Chains      | gain=2dBi
            correlated: true, chains: [{power: 1 W, gain: 1 dBi}]           | Directional | directional_gain=5dBi
            h_field: 1 A/m                                                  | None        |
            h_field: 1 A/m                                                  | None        | distance=30cm
            """)
    void takesEachFormOfOutput(String keys, String form, String setting) {
        Transmitter transmitter = setting == null ? read(keys) : read(keys, setting);

        assertThat(transmitter.output().getClass().getSimpleName()).isEqualTo(form);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sar: 1.2 W/kg                | SAR     | 1.2
            sar: 1.2 W/kg over 10 g      | SAR_10G | 1.2
            sar: 1.2 mW/g (1g)           | SAR_1G  | 1.2
            sar_10g (W/kg): 0.4          | SAR_10G | 0.4
            e_field_v/m: 3               | E_FIELD | 3
            e_field: 120 dBuV/m          | E_FIELD | 1
            h_field: 1.256637 uT         | H_FIELD | 1
            h_field: 1256.637 nT         | H_FIELD | 1
            h_field: <210 mA/m           | H_FIELD | 0.21
            h_field: -20 dBuA/m          | H_FIELD | 1e-7
            """)
    void readsAMeasurementInItsBaseUnit(String key, Measured quantity, double value) {
        List<Measurement> measurements = read("eirp: 1 W, " + key).measurements();

        assertThat(measurements).extracting(Measurement::quantity).containsExactly(quantity);
        assertThat(measurements.get(0).value()).isCloseTo(value, within(value * 1e-6));
    }

    @Test
    void aChangeOfConditionsDropsEveryKindOfMeasurement() {
        String keys =
                "power: 1 W, gain: 0 dBi, correlated: true, antennas: 2, sar_1g: 1 W/kg, e_field: 1 V/m, h_field: 1 uT";

        assertThat(read(keys, "antennas=4").measurements()).isEmpty();
        assertThat(file(keys, "antennas=4").device().warnings()).hasSize(3);
        assertThat(read(keys, "distance=1m", "e_field=2V/m").measurements())
                .extracting(Measurement::value)
                .containsExactly(2.0);
        assertThat(read(keys, "radio=main", "cap=1 W EIRP", "antennas=2").measurements())
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"36 dBm EIRP, 3981.07", "7 W ERP, 11480", "EIRP 1 W, 1000", "100 mW (e.i.r.p.), 100"})
    void readsACap(String text, double eirpMw) {
        assertThat(read("power: 1 W, cap: " + text).cap().value().eirp().milliwatts())
                .isCloseTo(eirpMw, within(0.01));
    }

    @Test
    void aDistanceKeepsItsOtherReadingsUntilOneIsSet() {
        Transmitter near = read("eirp: 1 mW, distance: <5 mm");
        String doubtful = "eirp: 1 mW, other_distances: [2 cm, 200 mm], sar: 1 W/kg";

        assertThat(near.distance().value().centimetres()).isEqualTo(0.5);
        assertThat(near.otherDistances()).extracting(Stated::text).containsExactly("0 mm");
        assertThat(read(doubtful).otherDistances()).extracting(Stated::text).containsExactly("2 cm");
        assertThat(read(doubtful, "distance=2cm").otherDistances()).isEmpty();
        assertThat(read(doubtful, "distance=2cm").measurements()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power: 1 W, antennas: 2                                         | no 'streams' or 'correlated'
            power: 1 W, antennas: 2, streams: 3                             | more streams than antennas
            power: 1 W, antennas: 2, streams: 2, correlated: true           | disagrees with it
            power: 1 W, antennas: 1.5, streams: 1                           | not a whole number
            power: 1 W, streams: 1                                          | 'streams' goes with 'antennas'
            eirp: 1 W, antennas: 2, streams: 1                              | 'antennas' goes with 'power'
            power: 1 W, gain: 1 dBi, directional_gain: 4 dBi                | keep one
            correlated: true, chains: [{power: 1 W, gain: 1 dBi}, {power: 1 W}] | a chain has no 'gain'
            power: 1 W, cap: 30 dBm                                         | says neither EIRP nor ERP
            power: 1 W, distance: <20 cm                                    | only an upper bound
            power: 1 W, sar: 1 W/kg over 5 g                                | not a unit of SAR
            duty: 50 %                                                     | has no 'power'
            h_field: 3 V/m                                                  | uT
            h_field: -1 A/m                                                 | is negative
            """)
    void refusesWithTheCure(String keys, String message) {
        assertThatThrownBy(() -> file(keys).device())
                .hasMessageContaining("device.yaml:3")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'model: Sensor #2'                            | 1
            'hvin: Rev # B'                               | 1
            'pmn: #1 Speaker'                             | 1
            'applicant_address: 1 Main St,\\n  Suite #200' | 1
            'report:\\n  number: TR #24-001'              | 1
            'model: "Sensor #2"'                          | 0
            'model: "Sensor" #2'                          | 0
            'model: Sensor#2'                             | 0
            'model: Sensor # the small one'               | 0
            'model: Sensor   # TODO'                      | 0
            'description: >\\n  Unit #2'                  | 0
            """)
    void warnsOfANameThatAHashCutShort(String lines, int warnings) {
        Device device = Devices.yaml(lines.replace("\\n", "\n")
                        + "\ntransmitters: [{id: a, frequency: 1 GHz, eirp: 1 W, distance: 1 m}]")
                .device();

        assertThat(Devices.warnings(device)).hasSize(warnings).allMatch(warning -> warning.contains("as a comment"));
    }

    @Test
    void refusesARadioThatAHashCutShort() {
        assertThatThrownBy(() -> Devices.yaml("transmitters:\n- id: a\n  radio: Radio #1\n")
                        .device())
                .hasMessageContaining("device.yaml:3: YAML reads '#1' as a comment");
    }
}
