package rfcheck.device.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rfcheck.source.Node;
import rfcheck.source.Problems;
import rfcheck.source.Product;
import rfcheck.source.Trees;

class BandsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LTE 5             | ''        | 824-849 MHz
            lte-b41           | ''        | 2496-2690 MHz
            LTE FDD Band 12   | ''        | 699-716 MHz
            Band 2            | LTE QPSK  | 1850-1910 MHz
            Band 5            | WCDMA/LTE | 824-849 MHz
            Band IV           | WCDMA     | 1710-1755 MHz
            850 MHz           | GSM       | 824.2-848.8 MHz
            0.85 GHz          | GSM       | 824.2-848.8 MHz
            GSM1900           | ''        | 1850.2-1909.8 MHz
            BC1               | CDMA/EVDO | 1850-1910 MHz
            n78               | ''        | 3300-3800 MHz
            5G NR n41         | ''        | 2496-2690 MHz
            2.4G WiFi         | ''        | 2412-2484 MHz
            2,4 GHz           | 802.11n   | 2412-2484 MHz
            5G WLAN           | ''        | 5150-5895 MHz
            WLAN U-NII-3      | ''        | 5725-5850 MHz
            2.4 GHz           | ВТ        | 2402-2480 MHz
            Bluetooth LE      | ''        | 2402-2480 MHz
            LoRa EU868        | ''        | 863-870 MHz
            UWB channel 9     | ''        | 7737.6-8236.8 MHz
            NFC               | ''        | 13.56 MHz
            NB-IoT Band 103   | ''        | 787-788 MHz
            Cat-M1 B27        | ''        | 807-824 MHz
            LTE Band 41 HPUE  | ''        | 2496-2690 MHz
            n85               | ''        | 698-716 MHz
            PCS 1900          | ''        | 1850.2-1909.8 MHz
            Band IX           | WCDMA     | 1749.9-1784.9 MHz
            """)
    void finds(String name, String mode, String range) {
        Band band = Bands.find(name, mode).orElseThrow();

        assertThat(band.range()).hasToString(range);
        assertThat(Bands.find(band.name())).contains(band);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Band 5",
                "LTE",
                "LTE 2/5",
                "LTE 2,5",
                "LTE 2 5",
                "LTE 5 MHz",
                "LTE 29",
                "Wi-Fi",
                "Wi-Fi 6",
                "LoRa",
                "BT + WLAN"
            })
    void doesNotGuess(String name) {
        assertThat(Bands.find(name)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"LTE 29", "LTE Band 32", "n75"})
    void saysThatABandOnlyReceives(String name) {
        assertThatThrownBy(() -> Bands.require(name)).hasMessageContaining("receive only");
    }

    @ParameterizedTest
    @CsvSource({"NR n78,cellular", "WWAN,cellular", "11ax HE80,Wi-Fi", "U-NII-3,Wi-Fi", "BLE 1M,Bluetooth", "BT + WLAN,"
    })
    void namesTheKindOfRadio(String words, String technology) {
        assertThat(Bands.technology(words).orElse(null)).isEqualTo(technology);
    }

    @Test
    void everyListedSpellingLeadsToItsOwnRange() {
        Node root = Trees.yaml(Product.resourceText("bands.yaml"), "bands.yaml", new Problems());
        for (Node item : ((Node.Sequence) root).items()) {
            Node.Mapping technology = (Node.Mapping) item;
            String name = ((Node.Scalar) technology.get("technology").orElseThrow()).text();
            for (Node.Entry band : ((Node.Mapping) technology.get("bands").orElseThrow()).entries()) {
                for (String spelling : band.key().split(", ", -1)) {
                    assertThat(Bands.require(name + " " + spelling.replace("default", ""))
                                    .range())
                            .hasToString(((Node.Scalar) band.value()).text());
                }
            }
        }
    }
}
