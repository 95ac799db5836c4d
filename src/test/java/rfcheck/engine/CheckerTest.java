package rfcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.finding.Evaluation;
import rfcheck.finding.EvaluationJson;
import rfcheck.finding.Measure;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;

class CheckerTest {
    private static final String FCC = "regulations/fcc/fcc-2021/edition.yaml";
    private static final String VERDICTS = "rules/core/verdicts.drl";
    private static final String RADIO =
            "{distance: 25 cm, transmitters: [{id: tx, frequency: 900 MHz, power: 1 W, gain: 0 dBi}]}";

    @Test
    void withTheRulesRemovedNothingPasses() {
        SortedMap<String, String> texts = new TreeMap<>(Fixtures.FILES.texts());
        texts.replaceAll((path, text) -> path.endsWith(".drl") ? "" : text);
        Checker empty = new Checker(Rulebook.of(new RulebookFiles("empty", texts)));
        Evaluation evaluation =
                empty.check(DeviceFile.open(Fixtures.GATEWAY, ReadOptions.NONE).device(), Fixtures.under());
        assertThat(evaluation.results().stream().flatMap(result -> result.subjects().stream()))
                .hasSize(8)
                .allMatch(subject -> subject.verdict() == Verdict.NEEDS_EVALUATION
                        && subject.message().equals("no rule gave a verdict"));
    }

    @Test
    void aPassThatARuleDeletesDoesNotStand() {
        String text = Fixtures.FILES.text(VERDICTS).orElseThrow();
        String withdrawal = "rule \"x\" when $pass : Decision( verdict == \"pass\" ) then delete( $pass ); end\n";
        assertThat(check(Fixtures.FILES).verdict()).isEqualTo(Verdict.PASS);
        assertThat(check(Fixtures.FILES.with(VERDICTS, text + withdrawal)).verdict())
                .isEqualTo(Verdict.NEEDS_EVALUATION);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            rule "x" when Source( then end                                                   | not valid DRL
            rule "x" when Source( colour == "red" ) then end                                 | DRL error
            rule "x" when Sorce() then end                                                   | DRL error
            rule "x" when Source() then insert( new Nothing() ); end                         | DRL error
            rule "A subject that exceeds a limit fails" when Source() then end               | already at
            rule "x" when Clause( name == "mpe-summ" ) then end                              | which fcc-2021 lacks
            rule "x" when Hold() or Source() then insert( new Hold( "a", "b" ) ); end        | never stop firing
            rule "x" when $s : Source() then update( $s ); end                               | never stop firing
            rule "x" when $s : Source() then insert( $s.power().orIfGreater( $s.sar() ) ); end | could not run
            """)
    void aBrokenRuleIsRefusedAtItsLine(String rule, String message) {
        String text = Fixtures.FILES.text(VERDICTS).orElseThrow();
        assertThatThrownBy(() -> check(Fixtures.FILES.with(VERDICTS, text + rule + "\n")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        rule.contains("Hold()")
                                ? "rules/"
                                : VERDICTS + ":" + (text.lines().count() + 1),
                        message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f/1500       | 1/(f - 900) | not finite
            f/1500       | -f/1500     | must be above zero
            f/1500       | 0           | must be above zero
            value: 20 cm | value: 20 W | to be a distance
            value: 20 cm | value: 20   | to be a distance
            """)
    void aValueThatCannotBeALimitIsRefusedAndNeverPasses(String from, String to, String message) {
        assertThatThrownBy(() -> check(Fixtures.edited(Fixtures.FILES, FCC, from, to)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(FCC + ":", message);
    }

    @Test
    void aSumsLimitInAnotherKindOfUnitIsRefused() {
        RulebookFiles edited = Fixtures.edited(Fixtures.FILES, FCC, "value: 1\n", "value: 1.6 W/kg\n");
        Device device = DeviceFile.open(Fixtures.GATEWAY, ReadOptions.NONE).device();
        assertThatThrownBy(() -> new Checker(Rulebook.of(edited)).check(device, Fixtures.under("fcc-2021")))
                .hasMessageContainingAll(FCC + ":", "to be a ratio");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [trunk, head, implant] | [head, implant] | distance: 5 mm, frequency: 2450 MHz, gain: 0 dBi, sar: 3 W/kg
            {f: 1500-100000,  | {f: 1500-15000, | distance: 20 cm, frequency: 60 GHz, gain: 40 dBi
            """)
    void aHoleInALimitTableIsNoWayToPassByExemption(String from, String to, String fields) {
        Device device = Fixtures.file("transmitters: [{id: tx, power: 1 mW, " + fields + "}]")
                .device();
        Evaluation evaluation = new Checker(Rulebook.of(Fixtures.edited(Fixtures.FILES, FCC, from, to)))
                .check(device, Fixtures.under("fcc-2021"));
        assertThat(evaluation.verdict()).isEqualTo(Verdict.NEEDS_EVALUATION);
        assertThat(evaluation.results().get(0).subjects().get(0).message()).contains("this edition has no");
    }

    @Test
    void aMeasuredDensityIsTheOneShown() {
        SubjectResult subject = Fixtures.check(
                        "{distance: 30 cm, transmitters: [{id: tx, frequency: 28 GHz, eirp: 1 W, power_density: 9 W/m2}]}",
                        "fcc-2021")
                .results()
                .get(0)
                .subjects()
                .get(0);
        assertThat(subject.measure().orElseThrow().ratio()).isCloseTo(0.9, within(1e-12));
    }

    @Test
    void findsAWorstFrequencyInsideARow() {
        // Step b) 1) at 60 mm is 150 / sqrt(f/1000) + f/15, which is least where f^1.5 = 1125 sqrt(1000).
        double frequency = Math.pow(1125 * Math.sqrt(1000), 2.0 / 3);
        Measure measure = Fixtures.check(
                        "{distance: 60 mm, transmitters: [{id: tx, frequency: 200-1500 MHz, power: 100 mW, gain: 0 dBi}]}",
                        "fcc-2013")
                .results()
                .get(0)
                .subjects()
                .get(0)
                .finding("exempt-sar")
                .orElseThrow()
                .measure();
        assertThat(measure.frequencyMhz()).isCloseTo(frequency, within(0.01));
        assertThat(measure.limit()).isCloseTo(150 / Math.sqrt(frequency / 1000) + frequency / 15, within(1e-9));
    }

    @Test
    void findsTheWorstOfTenRadiosOfTwentyModes() {
        StringBuilder yaml = new StringBuilder("distance: 1 m\ntransmitters:\n");
        List<String> slots = new ArrayList<>();
        for (int radio = 0; radio < 10; radio++) {
            List<String> modes = new ArrayList<>();
            for (int mode = 0; mode < 20; mode++) {
                modes.add("r" + radio + "m" + mode);
                yaml.append("  - {id: r%dm%d, frequency: 2450 MHz, eirp: %d mW}\n"
                        .formatted(radio, mode, mode == radio ? 1000 : 10 + mode));
            }
            slots.add(modes.toString());
        }
        SubjectResult worst = Fixtures.check(
                        yaml + "simultaneous: [{id: worst, one_of_each: " + slots + "}]", "fcc-2021")
                .results()
                .get(0)
                .subject("worst")
                .orElseThrow();
        assertThat(worst.members())
                .isEqualTo(
                        IntStream.range(0, 10).mapToObj(i -> "r" + i + "m" + i).toList());
        assertThat(worst.measure().orElseThrow().ratio()).isCloseTo(10_000 / (4 * Math.PI * 100 * 100), within(1e-12));
    }

    @Test
    void manyThreadsShareOneChecker() {
        Checker checker = new Checker(Rulebook.of(Fixtures.FILES));
        Device phone = DeviceFile.open(Fixtures.PHONE, ReadOptions.NONE).device();
        assertThat(IntStream.range(0, 24)
                        .parallel()
                        .mapToObj(i -> EvaluationJson.of(checker.check(phone, CheckOptions.DEFAULT))
                                .toString())
                        .distinct())
                .containsExactly(EvaluationJson.of(Fixtures.CHECKER.check(phone, CheckOptions.DEFAULT))
                        .toString());
    }

    @Test
    void aPassThatNoOutcomeSupportsIsNoPass() {
        String generous = """
                package rfcheck.rules;
                import rfcheck.engine.fact.*;
                rule "x" when $subject : Subject() then insert( Decision.pass( $subject ) ); end
                """;
        Checker checker = new Checker(Rulebook.of(Fixtures.FILES.with(VERDICTS, generous)));
        Device strong = Fixtures.file(RADIO.replace("1 W", "100 W")).device();
        assertThat(checker.check(strong, Fixtures.under("fcc-2021")).verdict()).isEqualTo(Verdict.NEEDS_EVALUATION);
    }

    private static Evaluation check(RulebookFiles files) {
        return new Checker(Rulebook.of(files)).check(Fixtures.file(RADIO).device(), Fixtures.under("fcc-2021"));
    }
}
