package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rfcheck.Fixtures;
import rfcheck.rulebook.RulebookFiles;

/** {@code rules test} as staff run it. */
class RulesTestCommandTest {
    private static final String EDITION = "icnirp-2020";
    private static final String FOLDER = "regulations/icnirp/icnirp-2020/";

    @TempDir
    Path book;

    @Test
    void aSoundEditionGetsOneLineAndStatusZero() {
        Run run = Run.of("rules", "test", EDITION);

        assertThat(run.status()).isZero();
        assertThat(run.out()).hasLineCount(2).containsPattern("OK +icnirp-2020 +\\d\\d+ +0 +0 +0 +0");
    }

    @Test
    void aSlipInATableShowsTheCaseItsLineAndBothValues() throws IOException {
        Fixtures.write(Fixtures.edited(Fixtures.FILES, FOLDER + "edition.yaml", "S: f/200,", "S: f/2000,"), book);

        Run text = Run.of("rules", "test", EDITION, "--rulebook", book);
        JsonNode json = Run.of("rules", "test", EDITION, "--rulebook", book, "--format", "json")
                .json();

        assertThat(text.status()).isEqualTo(1);
        assertThat(text.out())
                .contains("FAILED Public reference levels in four licence-free bands", "NOT OK")
                .containsPattern(
                        FOLDER
                                + "published.cases.yaml:\\d+: 868MHz, mpe\n +wanted limit 4.34 W/m2\n +got +limit 0.434 W/m2\n");
        assertThat(json.path("ok").asBoolean(true)).isFalse();
        assertThat(json.at("/editions/0/failed").findValuesAsText("got")).contains("limit 0.434 W/m2");
    }

    @Test
    void aSharedRuleThatNeverFiresIsReportedOnceAndOnlyForTheWholeRulebook() throws IOException {
        String path = "rules/core/verdicts.drl";
        String idle = "\nrule \"Idle\" when Stage( name == \"never\" ) then end\n";
        Fixtures.write(Fixtures.FILES.with(path, Fixtures.FILES.text(path).orElseThrow() + idle), book);

        Run run = Run.of("rules", "test", "--rulebook", book);

        assertThat(Run.of("rules", "test", EDITION, "--rulebook", book).status())
                .isZero();
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .containsOnlyOnce("Idle")
                .containsPattern(path + ":\\d+: rule \"Idle\" never fired")
                .doesNotContain("FAILED");
    }

    @Test
    void aRowThatDecidesNothingIsEnoughForStatusOne() throws IOException {
        Fixtures.write(
                Fixtures.edited(
                        Fixtures.FILES,
                        FOLDER + "edition.yaml",
                        "- {f: 0.1-10, E: 83, H: 21}",
                        "- {f: 0.1-0.2, E: 83, H: 21}\n      - {f: 0.2-0.21, E: 83, H: 21}\n      - {f: 0.21-10, E: 83, H: 21}"),
                book);

        Run run = Run.of("rules", "test", EDITION, "--rulebook", book);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains("row 0.2-0.21 MHz of mpe-peak-general decided no finding")
                .doesNotContain("FAILED");
    }

    @Test
    void aCrashIsShownWithItsCauseAndTheCaseNameStaysText() throws IOException {
        RulebookFiles files = Fixtures.edited(Fixtures.FILES, FOLDER + "edition.yaml", "S: f/200,", "S: f - 500,");
        Fixtures.write(files.with(FOLDER + "own.cases.yaml", """
                - name: "Red \\e[31m"
                  device: {distance: 1 m, transmitters: [{id: tx, frequency: 450 MHz, eirp: 1 W}]}
                  expect: {tx: {verdict: pass}}
                """), book);

        Run run = Run.of("rules", "test", EDITION, "--rulebook", book);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("CRASHED Red \\u001b[31m", "own.cases.yaml:1", "must be above zero");
    }

    @Test
    void aFaultyCaseFileOrAnUnknownEditionIsBadInput() throws IOException {
        Fixtures.write(Fixtures.FILES.with(FOLDER + "own.cases.yaml", "- name: Nothing else\n"), book);

        Run faulty = Run.of("rules", "test", EDITION, "--rulebook", book);
        Run unknown = Run.of("rules", "test", "icnirp-2021");

        assertThat(List.of(faulty.status(), unknown.status())).containsOnly(2);
        assertThat(faulty.out() + unknown.out()).isEmpty();
        assertThat(faulty.err()).contains("own.cases.yaml:1: a case has no 'device'");
        assertThat(unknown.err()).contains("did you mean 'icnirp-2020'?");
    }
}
