package rfcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.finding.EditionResult;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.finding.detail.Role;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;

/** Honest edits of the shipped rules, none of which may give a false pass. */
class EditedRulesTest {
    private static final String FCC = "regulations/fcc/fcc-2021/edition.yaml";
    private static final String RULES = "rules/fcc/single-source.drl";
    private static final String CAP = """
            tables:
              eirp-cap:
                kind: limit
                title: Our cap
                citation: Company rule 1
                source: The rule
                basis: official
                frequency: {unit: MHz, covers: 300-6000}
                columns: {EIRP: W}
                rows: [{f: 300-6000, EIRP: 2}]
            """;
    private static final String CAP_RULES = """
            rule "Our cap" when $cap : Clause( name == "eirp-cap" ) $tx : Source()
            then insert( Trial.ofLimit( "eirp-cap", $tx, $cap, $tx.eirp() ) ); end
            rule "Our term" when $c : Comparison( check == "eirp-cap" ) then insert( $c.term( "cap-sum" ) ); end
            rule "Our sum" when Stage( name == "sum" ) $one : Clause( name == "mpe-sum" )
                $terms : Terms() from collect( Term( sum == "cap-sum" ) ) $set : Group()
            then insert( Sum.ofLimit( "cap-sum", $set, $one, $terms.of( $set ) ) ); end
            """;

    @Test
    void aLimitOfOnesOwnCanFailATransmitterOrSetButPassesNeither() {
        RulebookFiles files = Fixtures.edited(Fixtures.FILES, FCC, "tables:\n", CAP)
                .with(RULES, Fixtures.FILES.text(RULES).orElseThrow() + CAP_RULES);
        EditionResult result = check(files, """
                distance: 5 mm
                transmitters:
                  - {id: a, frequency: 900 MHz, eirp: 1 W}
                  - {id: b, frequency: 900 MHz, eirp: 0.5 W}
                  - {id: over, frequency: 900 MHz, eirp: 3 W}
                  - {id: beyond, frequency: 28 GHz, eirp: 3 W, distance: 1 m}
                simultaneous: [{id: set, transmitters: [a, b]}]
                """);
        assertThat(result.subjects().stream().map(subject -> subject.verdict().label()))
                .containsExactly("needs-evaluation", "needs-evaluation", "fail", "pass", "needs-evaluation");
        assertThat(result.subject("set")
                        .orElseThrow()
                        .finding("cap-sum")
                        .orElseThrow()
                        .role()
                        .kind())
                .isEqualTo(Role.Kind.CONDITION);
    }

    @Test
    void aCheckKeepsItsKindUnderAnyName() {
        String renamed =
                Fixtures.FILES.text(RULES).orElseThrow().replace("ofExemption( \"exempt-1mw", "ofExemption( \"tiny");
        SubjectResult subject = check(
                        Fixtures.FILES.with(RULES, renamed), radio("7 GHz, distance: 5 mm, power: 1 mW, gain: 0 dBi"))
                .subjects()
                .get(0);
        assertThat(subject.decisive().check()).isEqualTo("tiny");
        assertThat(subject.decisive().isExemption()).isTrue();
    }

    /** 800 mW at 20 cm is 0.15915 mW/cm2, which is 24.495 V/m and 0.081649 uT. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E: 27.5, S: 0.2  | 0.79577
            E: 26.4, S: 0.2  | 0.79577
            E: 20, S: 0.2    | 1.5000
            B: 0.08, S: 0.2  | 1.0416
            E: 27.5, B: 0.08 | 1.0416
            """)
    void everyColumnThatIsMoreThanRoundingIsCompared(String cells, double ratio) {
        String text = Fixtures.FILES
                .text(FCC)
                .orElseThrow()
                .replace("H: A/m, S: mW/cm2", "H: A/m, B: uT, S: mW/cm2")
                .replace("E: 27.5,  H: 0.073,  S: 0.2", cells);
        SubjectResult subject = check(Fixtures.FILES.with(FCC, text), radio("100 MHz, distance: 20 cm, eirp: 800 mW"))
                .subjects()
                .get(0);
        assertThat(subject.farField().orElseThrow().measure().ratio()).isCloseTo(ratio, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"2450 MHz, NEEDS_EVALUATION", "1400-1600 MHz, NEEDS_EVALUATION", "100 MHz, PASS"})
    void aFaultyRowWithholdsThePassOfEveryRangeThatTouchesIt(String frequency, Verdict verdict) {
        RulebookFiles files = Fixtures.edited(Fixtures.FILES, FCC, "S: 1.0,     averaging: 30", "S: 10, averaging: 30");
        assertThat(check(files, radio(frequency + ", distance: 1 m, eirp: 1 W")).verdict())
                .isEqualTo(verdict);
    }

    private static String radio(String keys) {
        return "transmitters: [{id: tx, frequency: " + keys + "}]";
    }

    private static EditionResult check(RulebookFiles files, String yaml) {
        return new Checker(Rulebook.of(files))
                .check(Fixtures.file(yaml).device(), Fixtures.under("fcc-2021"))
                .results()
                .get(0);
    }
}
