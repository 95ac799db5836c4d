package rfcheck.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rfcheck.quantity.Distance;
import rfcheck.quantity.Stated;
import rfcheck.source.Position;

class SettingsTest {
    private static final DeviceFile GATEWAY = Devices.yaml(DeviceFileTest.GATEWAY);

    private static Device set(String... settings) {
        return GATEWAY.with(List.of(settings)).device();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lte-5.power=22dBm", "lte-5.eirp=23dBm", "lte-5.gain=2dBi", "lte-5.loss=1dB", "lte-5.tolerance=0dB",
                "lte-5.duty=1/8", "distance=25cm", "body=limb", "lte-5.band=LTE 2", "lte-5.frequency=836MHz"
            })
    void aChangeDropsTheMeasurementAndThePrintedFigures(String setting) {
        Device device = set(setting);

        assertThat(device.transmitters().get(0).sar()).isNull();
        assertThat(device.transmitters().get(0).claims()).isEmpty();
        assertThat(device.sets().get(0).claims()).isEmpty();
        assertThat(Devices.warnings(device)).singleElement().asString().contains(":15: the measured sar of 'lte-5'");
        assertThat(device.notes()).contains("Changed by --set: " + setting);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lte-5.distance=0.2m",
                "lte-5.duty=1/4",
                "lte-5.gain=4.15dBi",
                "lte-5.band=LTE 5",
                "body=trunk",
                "fob.duty=1%"
            })
    void theSameValueChangesNothing(String setting) {
        Device device = set(setting);

        assertThat(device.transmitters().get(0).sar()).isNotNull();
        assertThat(device.sets().get(0).claims()).hasSize(1);
        assertThat(device.warnings()).isEmpty();
    }

    @Test
    void aMeasurementSetWithAChangeHoldsUntilTheNextChange() {
        DeviceFile remeasured = GATEWAY.with(List.of("lte-5.sar=0.41 W/kg", "lte-5.power=20dBm"));

        assertThat(Devices.first(remeasured).sar()).isNotNull();
        assertThat(Devices.first(remeasured.with(List.of("distance=1cm"))).sar())
                .isNull();
        assertThat(Devices.first(GATEWAY).claims()).hasSize(3);
    }

    @Test
    void reachesChainsSetsAndTheDevice() {
        Device device = set("802.11b.gain=1dBi", "802.11b/2.power_mw=5", "worst.spacing=2cm", "reflection=full");

        assertThat(((Output.Chains) device.transmitters().get(1).output()).chains())
                .extracting(chain -> chain.power().text(), chain -> chain.gain().text())
                .containsExactly(tuple("20 dBm", "1dBi"), tuple("5 mW", "1dBi"));
        assertThat(device.sets().get(1).spacing())
                .isEqualTo(new Stated<>(new Distance(2), "2cm", Position.of("--set")));
        assertThat(device.reflection().value()).isEqualTo(Reflection.FULL);
        assertThat(set("802.11b.erp=1W").transmitters().get(1).output()).isInstanceOf(Output.Erp.class);
    }

    @Test
    void suppliesAMissingFieldAndKeepsATolerance() {
        DeviceFile file =
                Devices.one("frequency: 915 MHz, power: 12±1 dBm").with(List.of("gain=3dBi", "a.power=10dBm"));

        assertThat(Devices.summaries(file.device())).containsExactly("a | 915 MHz | 11.00 | 3.00 | 1 | 20");
    }

    @Test
    void spacingDoesNotConfirmAnAssumedSet() {
        DeviceFile file = Devices.file("t.csv", "Mode,Frequency,EIRP,Distance\na=b,1 GHz,1 mW,1 cm\nc,2 GHz,1 mW,1 cm");

        assertThat(file.with(List.of("all.spacing=2cm", "a=b.duty=5%")).device().sets())
                .extracting(SimultaneousSet::assumed, set -> set.spacing() != null)
                .containsExactly(tuple(true, true));
        assertThat(file.with(List.of("simultaneous=all")).device().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lte5.power=1W        | did you mean 'lte-5'?
            lte-5.powr=1W        | did you mean 'power'?
            lte-5.power=20       | has no unit
            lte-5.power          | write ID.FIELD=VALUE
            lte-5.duty=--        | is not a value
            802.11b.power=1W     | 802.11b/1.power
            802.11b/3.power=1W   | there is no chain 3
            both.distance=1m     | spacing
            """)
    void refuses(String setting, String message) {
        assertThatThrownBy(() -> set(setting)).hasMessageStartingWith("--set: ").hasMessageContaining(message);
    }

    @Test
    void theDistanceOptionOnlyFillsGaps() {
        ReadOptions options = new ReadOptions("1m", List.of(), List.of(), null);
        byte[] gaps = DeviceFileTest.GATEWAY.replace("distance: 20 cm", "").getBytes(StandardCharsets.UTF_8);
        Device filled = DeviceFile.of("a.yaml", gaps, options).device();
        Device stated = DeviceFile.of("a.yaml", GATEWAY.content(), options).device();

        assertThat(filled.transmitters())
                .extracting(radio -> radio.distance().text())
                .containsExactly("1m", "1m", "5 mm");
        assertThat(filled.warnings()).isEmpty();
        assertThat(stated.transmitters().get(0).distance().text()).isEqualTo("20 cm");
        assertThat(Devices.warnings(stated)).singleElement().asString().contains("is not used");
    }
}
