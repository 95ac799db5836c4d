package rfcheck.quantity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.StatisticsReport;
import rfcheck.source.Fuzz;

@StatisticsReport(onFailureOnly = true)
@AddLifecycleHook(Fuzz.LongRun.class)
class QuantitiesFuzzTest {
    private static final List<String> TOKENS = Stream.concat(
                    Stream.of(Unit.values()).map(Unit::symbol),
                    Fuzz.words("- -- ~ to .. ± +/- + / : ( ) @ at ≤ ≥ < > , . e E ' ㎒ µW MW mHz n/a").stream())
            .toList();

    private static Arbitrary<String> near(String... samples) {
        return Fuzz.near(List.of(samples), TOKENS);
    }

    @Provide
    Arbitrary<String> frequencies() {
        return near("915 MHz", "2402 ~ 2480 MHz", "900 MHz to 2.4 GHz", "824-849MHz", "2 412,5 MHz");
    }

    @Property(seed = "201", tries = 1500)
    void aFrequencyRunsUpwardFromAboveZero(@ForAll("frequencies") String text) {
        Fuzz.parse(text, () -> Quantities.frequency(text)).ifPresent(range -> {
            assertThat(range.lowMhz()).isPositive().isLessThanOrEqualTo(range.highMhz());
            assertThat(range.highMhz()).isFinite();
        });
    }

    @Provide
    Arbitrary<String> powers() {
        return near("20 dBm", "≤ 0.5 W", "406.4 mW (26.09 dBm)", "-3 (dBW)", "100 (20 dBm)");
    }

    @Property(seed = "202", tries = 800)
    void aPowerIsAboveZero(@ForAll("powers") String text) {
        Fuzz.parse(text, () -> Quantities.power(text))
                .ifPresent(power -> assertThat(power.milliwatts()).isPositive().isFinite());
    }

    @Provide
    Arbitrary<String> gains() {
        return near("2 dBi", "-1.5dBd", "1.58 numeric", "2 dBi (1.58 numeric)");
    }

    @Property(seed = "203", tries = 800)
    void aGainIsAboveZero(@ForAll("gains") String text) {
        Fuzz.parse(text, () -> Quantities.gain(text))
                .ifPresent(gain -> assertThat(gain.linear()).isPositive().isFinite());
    }

    @Provide
    Arbitrary<String> distances() {
        return near("20 cm", "≥ 5 mm", "8 in (20.3 cm)", "0 m");
    }

    @Property(seed = "204", tries = 800)
    void aDistanceIsNotNegative(@ForAll("distances") String text) {
        Fuzz.parse(text, () -> Quantities.distance(text))
                .ifPresent(distance ->
                        assertThat(distance.centimetres()).isNotNegative().isFinite());
    }

    @Provide
    Arbitrary<String> tolerances() {
        return near("1 dB", "±1.5 dB", "+1/-2 dB", "10 %");
    }

    @Property(seed = "205", tries = 800)
    void aToleranceNeverLowersThePower(@ForAll("tolerances") String text) {
        Fuzz.parse(text, () -> Quantities.tolerance(text))
                .ifPresent(tolerance ->
                        assertThat(tolerance.linear()).isGreaterThanOrEqualTo(1).isFinite());
    }

    @Provide
    Arbitrary<String> losses() {
        return near("0.5 dB", "≥ 2 dB");
    }

    @Property(seed = "206", tries = 800)
    void aLossIsNeverAGain(@ForAll("losses") String text) {
        Fuzz.parse(text, () -> Quantities.loss(text))
                .ifPresent(loss ->
                        assertThat(loss.linear()).isGreaterThanOrEqualTo(1).isFinite());
    }

    @Provide
    Arbitrary<String> duties() {
        return near("25 %", "1/4", "1:8", "0.25");
    }

    @Property(seed = "207", tries = 800)
    void aDutyIsAShareOfTheTime(@ForAll("duties") String text) {
        Fuzz.parse(text, () -> Quantities.duty(text))
                .ifPresent(duty -> assertThat(duty.fraction()).isPositive().isLessThanOrEqualTo(1));
    }

    @Provide
    Arbitrary<String> fields() {
        return near("86.9 dBuV/m at 3 m", "50 mV/m @ 3m", "1 V/m (at 10 m)");
    }

    @Property(seed = "208", tries = 800)
    void aFieldStrengthGivesAPower(@ForAll("fields") String text) {
        Fuzz.parse(text, () -> Quantities.field(text))
                .ifPresent(field ->
                        assertThat(field.eirp().milliwatts()).isPositive().isFinite());
    }

    @Provide
    Arbitrary<String> sars() {
        return near("1.2 W/kg", "< 0.1 mW/g");
    }

    @Property(seed = "209", tries = 800)
    void aSarIsNotNegative(@ForAll("sars") String text) {
        Fuzz.parse(text, () -> Quantities.sar(text))
                .ifPresent(sar -> assertThat(sar.wattsPerKg()).isNotNegative().isFinite());
    }

    @Provide
    Arbitrary<String> densities() {
        return near("0.04 mW/cm²", "5 W/m2");
    }

    @Property(seed = "210", tries = 800)
    void aDensityIsNotNegative(@ForAll("densities") String text) {
        Fuzz.parse(text, () -> Quantities.density(text))
                .ifPresent(density ->
                        assertThat(density.milliwattsPerCm2()).isNotNegative().isFinite());
    }
}
