package rfcheck.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Stated;
import rfcheck.source.Position;

class DeviceFileTest {
    static final String GATEWAY = """
            name: Gateway G2
            date: 2024-03-26
            regulations: [fcc-2021]
            exposure: Controlled
            distance: 20 cm
            report: {number: R-1, revisions: [{revision: V1, date: 2024-03-26, change: "First: all", by: Lab}]}
            transmitters:
              - id: lte-5
                frequency: 824-849 MHz
                power: 23 dBm
                tolerance: 1 dB
                gain: 2 dBd
                loss: 0.5 dB
                duty: 25 %
                sar: 0.41 W/kg
                claimed: {eirp: 70.50 mW, limit: {FCC: 0.55 mW/cm2, IC: 2.6 W/m2}}
              - id: 802.11b
                frequency: 2412-2462 MHz
                correlated: false
                chains:
                  - {antenna: main, power: 20 dBm, gain: 3 dBi}
                  - {antenna: aux, power: 19 dBm, gain: 2 dBi}
              - {id: fob, frequency: 433.92 MHz, field: 80 dBuV/m at 3 m, distance: 5 mm, body: limb}
            simultaneous:
              - {id: both, transmitters: [lte-5, 802.11b], claimed: {sum: {fcc: 9.1 %}}}
              - {id: worst, one_of_each: [[lte-5], [802.11b]]}
            """;

    @Test
    void readsEveryPartOfADevice() {
        Device device = Devices.yaml(GATEWAY).device();
        Transmitter lte = device.transmitters().get(0);

        assertThat(device.exposure().value()).isEqualTo(Exposure.OCCUPATIONAL);
        assertThat(device.identity().revisions())
                .containsExactly(new Identity.Revision("V1", "2024-03-26", "First: all", "Lab"));
        assertThat(lte.frequency())
                .isEqualTo(new Stated<>(new FrequencyRange(824, 849), "824-849 MHz", Position.of("device.yaml", 9)));
        assertThat(((Output.Conducted) lte.output()).gain().value().dbi()).isCloseTo(4.15, within(1e-9));
        assertThat(lte.duty().value().fraction()).isEqualTo(0.25);
        assertThat(lte.claims())
                .extracting(Claim::authority, Claim::text)
                .containsExactly(tuple(null, "70.50 mW"), tuple("fcc", "0.55 mW/cm2"), tuple("ised", "2.6 W/m2"));
        assertThat(device.transmitters().get(2).distance().value().centimetres())
                .isEqualTo(0.5);
        assertThat(device.sets().get(1).slots()).containsExactly(List.of("lte-5"), List.of("802.11b"));
        assertThat(device.notes()).containsExactly("In no set, and so taken to transmit alone: fob");
        assertThat(Devices.first(Devices.yaml(GATEWAY).with(List.of("lte-5.duty=50%")))
                        .sar())
                .isNull();
    }
}
