package rfcheck.device.band;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.StatisticsReport;
import rfcheck.source.Fuzz;

@StatisticsReport(onFailureOnly = true)
@AddLifecycleHook(Fuzz.LongRun.class)
class BandsFuzzTest {
    @Provide
    Arbitrary<String> names() {
        return Fuzz.near(
                List.of(
                        "LTE Band 5",
                        "GSM1900",
                        "WCDMA Band IV",
                        "NR n78",
                        "Wi-Fi 2.4 GHz",
                        "U-NII-3",
                        "BLE",
                        "LoRa US915"),
                Fuzz.words("LTE NR GSM WLAN BT UWB band B n FDD uplink channel GHz MHz G - / ( ) , . 2 41 850"));
    }

    @Property(seed = "220", tries = 1500)
    void aBandIsARadioFrequencyAndItsOwnNameFindsIt(@ForAll("names") String name) {
        Fuzz.parse(name, () -> Bands.require(name)).ifPresent(band -> {
            assertThat(band.range().lowMhz()).isBetween(0.1, 100_000.0);
            assertThat(Bands.require(band.name()).range()).isEqualTo(band.range());
        });
    }
}
