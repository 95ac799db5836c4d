package rfcheck.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.device.position.Peak;
import rfcheck.device.setting.AppliedSetting;
import rfcheck.quantity.Numbers;
import rfcheck.source.BadInputException;

class PositionKeysTest {
    private static final String TABLET = """
            attributes: {installation: portable}
            positions: {back: {distance: 5 mm}}
            transmitters:
              - id: cell
                band: LTE 25
                positions:
                  back: {sar_1g: 1.1 W/kg, peak_mm: [0, 30, -1]}
                  grip: {distance_mm: 0, body: limb, sar: 2 W/kg over 10 g}
              - id: wifi
                frequency: 2437 MHz
                power: 16 dBm
                gain: 2 dBi
                attributes: {category: toy}
                positions:
                  back: {sar_1g: 0.9 W/kg, power: 12 dBm}
                  left: {distance: 120 mm}
            """;

    /** Sums each transmitter up as id, cm, body, dBm and measurements; brackets mark one that is there for sums only. */
    private static List<String> at(DeviceFile file, String position) {
        return file.device().at(position).transmitters().stream()
                .map(tx -> (tx.placement().stated() ? tx.id() : "(" + tx.id() + ")") + " "
                        + Numbers.show(tx.distance().value().centimetres()) + " "
                        + tx.body().value().label() + " "
                        + tx.output().powers().stream()
                                .map(power -> Math.round(power.value().dbm()))
                                .toList() + " "
                        + tx.measurements().stream()
                                .map(one -> one.quantity().key() + "=" + one.value())
                                .toList())
                .toList();
    }

    @Test
    void givesEveryTransmitterAtEveryPosition() {
        DeviceFile file = Devices.yaml(TABLET);

        assertThat(file.device().positions()).containsExactly("back", "grip", "left");
        assertThat(at(file, "back"))
                .containsExactly("cell 0.5 trunk [] [sar_1g=1.1]", "wifi 0.5 trunk [12] [sar_1g=0.9]");
        assertThat(at(file, "grip")).containsExactly("cell 0 limb [] [sar_10g=2.0]", "(wifi) 0 trunk [16] []");
        assertThat(at(file, "left")).containsExactly("(cell) 0 trunk [] []", "wifi 12 trunk [16] []");
        assertThat(Devices.first(file).positions().get(0).peak().value().millimetresTo(new Peak(40, 0, -1)))
                .isCloseTo(50, within(1e-9));
        assertThat(file.device().transmitters().get(1).attributes()).containsOnlyKeys("installation", "category");
        Devices.assertRoundTrip(file);
    }

    @Test
    void aMeasurementOutsidePositionsServesOnlyThoseWithItsConditions() {
        DeviceFile file =
                Devices.one("band: BLE, sar: 0.4 W/kg, positions: {a: , b: {distance: 1 cm}, c: {body: head}}");

        assertThat(at(file, "a")).containsExactly("a 20 trunk [] [sar=0.4]");
        assertThat(at(file, "b")).containsExactly("a 1 trunk [] []");
        assertThat(at(file, "c")).containsExactly("a 20 head [] []");
    }

    @Test
    void aTransmittersOwnDistanceIsKeptWhereItIsNearerAndThePublicIsSharedByAPosition() {
        DeviceFile file = Devices.yaml("""
                exposure: occupational
                positions: {seat: {distance: 60 cm}}
                transmitters:
                  - {id: a, band: BLE, eirp: 1 W, distance: 20 cm, positions: {kerb: {exposure: general}}}
                  - {id: b, band: BLE, eirp: 1 W, distance: 90 cm}
                """);
        Device kerb = file.device().at("kerb");

        assertThat(at(file, "seat")).containsExactly("a 20 trunk [] []", "b 60 trunk [] []");
        assertThat(kerb.transmitters()).allMatch(tx -> tx.exposure(kerb).value() == Exposure.GENERAL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            left: {distance: 120 mm} | left: {}                | transmitter 'wifi' at 'left' has no 'distance'
            left: {distance: 120 mm} | left: 120 mm            | position 'left' is written as keys and values
            left: {distance: 120 mm} | "": {distance: 1 mm}    | a position needs a name
            {back: {distance: 5 mm}} | {back: {sar: 1 W/kg}}   | unknown key 'sar' in position 'back'
            {back: {distance: 5 mm}} | [back]                  | 'positions' takes names with values
            [0, 30, -1]              | [0, 30]                 | write x, y and z
            [0, 30, -1]              | [0, 30, 1 dB]           | not a plain number
            power: 16 dBm            | eirp: 16 dBm            | has power and eirp
            gain: 2 dBi              | sar_1g: 3 W/kg\\n    distance: 7 mm | holds at none of its positions
            gain: 2 dBi              | diameter: 1 m           | is a dish, so it needs its 'gain'
            gain: 2 dBi              | gain: 29 dBi\\n    diameter: 1 m | which is 28.1 dBi
            gain: 2 dBi              | efficiency: 60 %        | has no 'diameter'
            gain: 2 dBi              | efficiency: 60          | above 0 and at most 100 %
            {category: toy}          | {category: [toy]}       | takes a single value
            """)
    void refusesWithTheCure(String good, String bad, String message) {
        assertThatThrownBy(() -> Devices.yaml(TABLET.replace(good, bad.replace("\\n", "\n")))
                        .device())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesMorePositionsThanTheLimit() {
        String many =
                IntStream.rangeClosed(0, 200).mapToObj(i -> "p" + i + ": {}").collect(Collectors.joining(", "));

        assertThatThrownBy(() -> Devices.one("band: BLE, eirp: 1 W, positions: {" + many + "}")
                        .device())
                .hasMessageContaining("limit of 200 positions");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wifi.positions.left.distance=9cm | back | cell 0.5 trunk [] [sar_1g=1.1] | wifi 0.5 trunk [12] [sar_1g=0.9]
            wifi.positions.back.power=9dBm   | back | cell 0.5 trunk [] [sar_1g=1.1] | wifi 0.5 trunk [9] []
            positions.back.distance=1cm      | back | cell 1 trunk [] []             | wifi 1 trunk [12] []
            positions.left.distance=9cm      | left | (cell) 0 trunk [] []           | wifi 9 trunk [16] []
            cell.positions.left.distance=3cm | left | cell 3 trunk [] []             | wifi 12 trunk [16] []
            wifi.distance=2cm                | back | cell 0.5 trunk [] [sar_1g=1.1] | wifi 2 trunk [12] []
            distance=5mm                     | back | cell 0.5 trunk [] [sar_1g=1.1] | wifi 0.5 trunk [12] [sar_1g=0.9]
            wifi.power=12dBm                 | back | cell 0.5 trunk [] [sar_1g=1.1] | wifi 0.5 trunk [12] [sar_1g=0.9]
            wifi.power=14dBm                 | back | cell 0.5 trunk [] [sar_1g=1.1] | wifi 0.5 trunk [14] []
            """)
    void aSettingDropsOnlyTheMeasurementsOfThePositionsThatItChanges(
            String setting, String position, String cell, String wifi) {
        assertThat(at(Devices.yaml(TABLET).with(List.of(setting)), position)).containsExactly(cell, wifi);
    }

    @Test
    void settingAnAttributeIsAWhatIfOnlyIfTheFileStatedIt() {
        Device device = Devices.yaml(TABLET)
                .with(List.of("attributes.category=other", "cell.attributes.sold=no"))
                .device();

        assertThat(device.transmitters())
                .allMatch(tx -> tx.attributes().get("category").value().equals("other"));
        assertThat(device.transmitters().get(1).attributes()).doesNotContainKey("sold");
        assertThat(device.settings()).extracting(AppliedSetting::changes).containsExactly(true, false);
        assertThatThrownBy(() -> Devices.yaml(TABLET)
                        .with(List.of("positions.bak.distance=1cm"))
                        .device())
                .hasMessageContaining("did you mean 'back'");
    }

    @Test
    void aSettingCanNameAnIdThatStartsWithAnEqualsSign() {
        DeviceFile file = Devices.yaml("transmitters: [{id: '=a', band: BLE, eirp: 1 W, distance: 1 cm}]");

        assertThat(Devices.first(file.with(List.of("=a.distance=2cm")))
                        .distance()
                        .text())
                .isEqualTo("2cm");
    }
}
