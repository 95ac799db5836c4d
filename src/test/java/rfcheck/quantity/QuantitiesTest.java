package rfcheck.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power     | 20 dBm               | 100
            power     | −10 DBM              | 0.1
            power     | -10dBW               | 100
            power     | 1,5 Watt             | 1500
            power     | 1,273.5 mw           | 1273.5
            power     | 1.273,5 ㎽           | 1273.5
            power     | 1 273,5 mW           | 1273.5
            power     | 1'273.5 mW           | 1273.5
            power     | 1.2E+02 µW           | 0.12
            power     | ２０ ㏈m              | 100
            power     | 406.4( 26.09dBm)     | 406.4
            gain      | 38dbI                | 38
            gain      | ≤-0.10 dBi           | -0.1
            gain      | 0 dBd                | 2.15
            gain      | 100 numeric          | 20
            gain      | 10.00(10dBi)         | 10
            distance  | 0 mm                 | 0
            distance  | ≥ 0.2 M              | 20
            distance  | 8 inches             | 20.32
            distance  | 1 ft                 | 30.48
            tolerance | +/- 3dB              | 3
            tolerance | +1/-2 dB             | 1
            tolerance | 900 %                | 10
            duty      | 11.00%               | 0.11
            duty      | -10 dB               | 0.1
            duty      | 2 Tx slots           | 0.25
            duty      | 1 slot               | 0.125
            duty      | 1/4                  | 0.25
            duty      | 1:2                  | 0.5
            duty      | 0,25                 | 0.25
            low       | 2402.00 ~ 2480.00 ㎒ | 2402
            low       | 2402 to 2480 mhz     | 2402
            low       | 900 MHz — 2.4 GHz    | 900
            low       | 2.4-2.5GHz           | 2400
            low       | 1.25e-1 MHz          | 0.125
            field     | 120 dBµV/m @ 3m      | 300
            field     | 1 V/m (at 3 m)       | 300
            """)
    void reads(String kind, String text, double expected) {
        assertThat(parse(kind, text)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power     | 100 MW           | mega
            power     | 0 mW             | not above zero
            power     | -1 W             | not above zero
            power     | 4000 dBm         | too large
            power     | -4000 dBm        | too small
            power     | 1e999 mW         | too large
            power     | NaN mW           | not a number
            power     | 1,273 mW         | can mean 1.273 or 1273
            power     | 1.2.3 mW         | not a unit
            power     | 20¹ dBm          | not a unit
            power     | 18-20 dBm        | not a unit
            power     | >20 dBm          | not a number
            power     | 100 mW (26 dBm)  | disagree
            gain      | 3 dB             | not a unit of gain
            distance  | -1 cm            | negative
            distance  | <5 mm            | not a number
            tolerance | -1 dB            | negative
            tolerance | 1                | no unit
            loss      | -1 dB            | negative
            loss      | 10 %             | wrong unit
            duty      | 9 slots          | at most 100 %
            duty      | 0 %              | must be above 0
            duty      | 25               | above 0 and at most 100 %
            duty      | 4/1              | above 0 and at most 100 %
            duty      | 1/0              | not above zero
            duty      | 3 dB             | write the duty cycle
            low       | 900 mHz          | milli
            low       | 0-900 MHz        | not above zero
            low       | 902-928          | no unit
            low       | 902-915-928 MHz  | not a unit
            field     | 80 dBuV/m        | lacks the distance
            field     | 80 dBuV/m at 0 m | not above zero
            """)
    void refuses(String kind, String text, String message) {
        assertThatThrownBy(() -> parse(kind, text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    @Property(tries = 2000, seed = "2")
    void anyTextGivesAFiniteValueOrAdvice(@ForAll("scraps") String text, @ForAll("kinds") String kind) {
        try {
            assertThat(parse(kind, text)).isFinite();
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal)
                    .isExactlyInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("'");
        }
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "1", "0", "999", ".", ",", "-", "e", " ", "(", ")", "/", "±", "dBm", "MHz", "%", "m", "dB", "$")
                .list()
                .ofMaxSize(6)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<String> kinds() {
        return Arbitraries.of("power", "distance", "tolerance", "duty", "low");
    }

    private static double parse(String kind, String text) {
        return switch (kind) {
            case "power" -> Quantities.power(text).milliwatts();
            case "gain" -> Quantities.gain(text).dbi();
            case "distance" -> Quantities.distance(text).centimetres();
            case "tolerance" -> Quantities.tolerance(text).db();
            case "loss" -> Quantities.loss(text).db();
            case "duty" -> Quantities.duty(text).fraction();
            case "field" -> Quantities.field(text).eirp().milliwatts();
            default -> Quantities.frequency(text).lowMhz();
        };
    }
}
