package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.rulebook.Amendments;
import rfcheck.rulebook.Lock;

/** A lab folder over the bundled rulebook, as compliance staff use it. */
class LabCommandsTest {
    private static final String HANDHELD =
            "{distance: 5 mm, transmitters: [{id: tx, frequency: 900 MHz, power: 1 W, gain: 0 dBi}]}";
    /** 10 W at 20 cm is 1.989 mW/cm2. */
    private static final String STRONG = "{distance: 20 cm, transmitters: [{id: tx, frequency: 2450 MHz, eirp: 10 W}]}";

    private static final String CAP = """
            rules: [cap.drl]
            tables:
              cap: {kind: limit, title: Our cap, citation: Policy 1, source: The policy, basis: unconfirmed,
                    frequency: {unit: MHz, covers: any}, columns: {EIRP: dBm}, rows: [{f: any, EIRP: 36}]}
            """;
    private static final String CAP_RULE = """
            package rfcheck.rules;
            import rfcheck.engine.fact.*;
            rule "EIRP is capped"
            when
                $cap : Clause( name == "cap" )
                $tx : Source()
            then
                insert( Trial.ofLimit( "cap", $tx, $cap, $tx.eirp() ) );
            end
            """;

    @TempDir
    Path lab;

    @Test
    void aDraftWithASlipGivesNoPassAndStrictRefusesIt() throws IOException {
        own(Amendments.rows("mpe-general", "{f: 1500-100000, S: 10, averaging: 30}"));

        Run run = check(STRONG);
        Run strict = check(STRONG, "--strict");

        assertThat(run.out()).startsWith("NEEDS").contains("lint found an error in the row");
        assertThat(strict.status()).isEqualTo(2);
        assertThat(strict.out()).isEmpty();
        assertThat(strict.err())
                .contains(lab.resolve("regulations/fcc/own/edition.yaml").toString(), "is a draft", "jumps from");
        assertThat(run("check", Fixtures.GATEWAY, "--strict").status()).isZero();
    }

    @Test
    void aCapOfOnesOwnCanFailATransmitterButPassesNone() throws IOException {
        own(CAP);
        write("rules/cap.drl", CAP_RULE);

        assertThat(run("rules", "lint", "own").status()).isZero();
        assertThat(check(HANDHELD).out()).startsWith("NEEDS");
        assertThat(check(HANDHELD.replace("1 W", "4 W")).out()).startsWith("FAIL");
    }

    @Test
    void underTheFirstRulesLintCatchesSuchACap() throws IOException {
        Path stored = Fixtures.RELEASED.resolve("rulebook");
        own(CAP);
        write("rules/cap.drl", CAP_RULE);
        assertThat(run("rules", "lint", "own", "--rulebook", stored).out())
                .contains("lab/rules/cap.drl:3: ", "[evidence]");

        write("rules/cap.drl", CAP_RULE.replace("eirp() )", "eirp() ).asCeiling()"));
        assertThat(run("rules", "lint", "own", "--rulebook", stored).status()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"core/near-field-warning.drl, inside lambda/2pi", "core/near-body.drl, lacks rules/core/near-body.drl"})
    void aDroppedRuleFileIsAFinding(String file, String message) throws IOException {
        own("without: [" + file + "]");

        assertThat(run("rules", "lint", "own").out()).contains(message, "[missing]");
    }

    @Test
    void onlyAnEditionsOwnRulesAndRowsNeedCasesBeforeItIsLocked() throws IOException {
        own(CAP + "without: ['*.cases.yaml']");
        write("rules/cap.drl", CAP_RULE);
        write("lab.yaml", "margin: 20 dB");
        String cases = "regulations/fcc/own/own.cases.yaml";
        assertThat(run("rules", "lock").err()).contains("own has no cases");

        write(
                cases,
                "- {name: Capped, device: " + STRONG.replace("10 W", "1 W")
                        + ", expect: {tx: {verdict: pass, cap: 0.2512}}}");
        assertThat(run("rules", "lock").out())
                .containsSubsequence("Possibly looser: The rule \"EIRP is capped\" is added", "\nLocked own revision 1")
                .containsOnlyOnce("Locked");
        assertThat(check(STRONG, "--strict").status()).isEqualTo(1);

        write("rules/cap.drl", CAP_RULE + "// more\n");
        assertThat(check(STRONG, "--strict").err()).contains("has been edited since it was released");

        Files.delete(lab.resolve(Lock.PATH));
        assertThat(run("rules", "lint", "own").out()).contains("this revision was released", "[lock]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {name: An exempt transmitter over the limit fail, expect: {dish: {verdict: fail}}} | 2 | did you mean
            {name: No such case, dropped: gone}                                               | 2 | remove this item
            {name: An exempt transmitter over the limit fails, expect: {dish: {verdict: pass}}} | 1 | FAILED An exempt
            {name: An exempt transmitter over the limit fails, dropped: gone}                 | 0 | OK
            """)
    void anInheritedCaseIsReplacedOrDroppedByItsExactName(String item, int status, String words) throws IOException {
        own("");
        write("regulations/fcc/own/own.cases.yaml", "- " + item);

        Run run = run("rules", "test", "own");

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out() + run.err()).contains(words);
    }

    @Test
    void anEditionThatTakesFromASupersededOneDoesNotPassWhatTheSuccessorFails() throws IOException {
        own("effective: 2031-01-01\nsupersedes: {edition: fcc-2021}\n"
                + Amendments.rows("mpe-general", "{f: 1500-100000, S: 0.5}"));
        Path device = write("device.yaml", STRONG.replace("10 W", "4 W"));

        Run before = run("check", device, "--regulation", "fcc-2021-kdb-v06", "--as-of", "2030-12-31");
        Run after = run("check", device, "--regulation", "fcc-2021-kdb-v06", "--as-of", "2031-01-01");

        assertThat(before.status()).isZero();
        assertThat(after.out()).startsWith("NEEDS").contains("whose successor own is stricter");
        assertThat(run("rules", "lint", "fcc-2021-kdb-v06").err()).contains("those values cannot give a pass");
    }

    @Test
    void aConfirmationLetsAPassStandUnderConfirmedOnly() {
        Object[] check = {"check", "examples/wearable.yaml", "--regulation", "fcc-2021", "--confirmed-only"};
        assertThat(run(check).out()).startsWith("NEEDS");

        Run confirm =
                run("rules", "confirm", "fcc-2021", "limb-factor", "--by", "Compliance office", "--source", "D04");

        assertThat(confirm.out()).contains("2.5", "[official]");
        assertThat(run(check).out()).startsWith("PASS").contains("confirmed by Compliance office");
        assertThat(Run.of(check).out()).startsWith("NEEDS");
        assertThat(Run.of("rules", "confirm", "fcc-2021", "limb-factor", "--by", "a", "--source", "b")
                        .err())
                .contains("--lab");
    }

    private void own(String body) throws IOException {
        write(
                "regulations/fcc/own/edition.yaml",
                "format: 2\nid: own\nrevision: 1\nextends: fcc-2021\ntitle: Ours\n" + body + "\n");
    }

    private Run check(String device, String... options) throws IOException {
        return run(Stream.concat(
                        Stream.of("check", write("device.yaml", device), "--regulation", "own"), Stream.of(options))
                .toArray());
    }

    private Run run(Object... words) {
        return Run.of(Stream.concat(Stream.of(words), Stream.of("--lab", lab)).toArray());
    }

    private Path write(String path, String text) throws IOException {
        Files.createDirectories(lab.resolve(path).getParent());
        return Files.writeString(lab.resolve(path), text);
    }
}
