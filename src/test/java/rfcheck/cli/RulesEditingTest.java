package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rfcheck.Fixtures;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.Position;

/** {@code rules new}, {@code rules lint} and {@code rules lock}, on a copy of the rulebook. */
class RulesEditingTest {
    private static final String OLD = "regulations/fcc/fcc-2021/edition.yaml";
    private static final String NEW = "regulations/fcc/fcc-2099/edition.yaml";

    private static final String NESTED_CASE = """
            - name: 1 mW at a metre passes
              device: {distance: 1 m, transmitters: [{id: tx, frequency: 915 MHz, eirp: 1 mW}]}
              expect: {tx: {verdict: pass}}
            """;

    private static RulebookFiles locked;

    @TempDir
    Path book;

    @BeforeAll
    static void lockTheRulebook(@TempDir Path folder) throws IOException {
        Fixtures.write(Fixtures.FILES.with("regulations/fcc/fcc-2021/more/a.cases.yaml", NESTED_CASE), folder);
        Files.delete(folder.resolve(Lock.PATH));
        Lock.add(folder, Rulebook.inFolder(folder).editions());
        locked = RulebookFiles.inFolder(folder);
    }

    @BeforeEach
    void copyTheRulebook() throws IOException {
        Fixtures.write(locked, book);
    }

    @Test
    void aCopyDiffersOnlyInItsHeaderAndTouchesNothingElse() {
        Map<String, String> before = texts();

        assertThat(rules("new fcc-2099 --copy --from fcc-2021 --effective 2099-01-01")
                        .out())
                .contains("It supersedes fcc-2021 from 2099-01-01", "rfcheck rules lint fcc-2099");

        assertThat(texts())
                .containsAllEntriesOf(before)
                .containsEntry("regulations/fcc/fcc-2099/more/a.cases.yaml", NESTED_CASE)
                .containsEntry(
                        NEW,
                        text(OLD)
                                .replace("id: fcc-2021", "id: fcc-2099")
                                .replaceFirst("revision: \\d+", "revision: 1")
                                .replace("effective: 2021-05-03", "effective: 2099-01-01")
                                .replace("{edition: fcc-2013}", "{edition: fcc-2021}"));
        assertThat(chosenOn("2098-12-31")).contains("fcc-2021");
        assertThat(chosenOn("2099-01-01")).contains("fcc-2099");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fcc-2013", "fcc-2021", "fcc-2021-kdb-v06", "ised-rss102-5", "icnirp-2020"})
    void anUndatedDraftChangesNoCheckAndLintsClean(String from) {
        Rulebook before = Rulebook.inFolder(book);

        assertThat(rules("new draft --from " + from).out()).contains("does not end " + from);

        Rulebook after = Rulebook.inFolder(book);
        Run lint = rules("lint");
        assertThat(after.lastDay(after.find(from).orElseThrow()))
                .isEqualTo(before.lastDay(before.find(from).orElseThrow()));
        assertThat(chosenOn("9999-12-31")).containsExactly("fcc-2021", "ised-rss102-6");
        assertThat(lint.status()).isZero();
        assertThat(lint.err()).contains("draft revision 1 is a draft");
    }

    @Test
    void anUndatedDraftIsDatedAsItsMessageSays() throws IOException {
        rules("new fcc-2099 --from fcc-2021");
        Files.writeString(
                book.resolve(NEW),
                text(NEW)
                        .replaceAll("(?m)^# (effective|chosen_by_date|supersedes)", "$1")
                        .replace("YYYY-MM-DD", "2099-01-01"));

        assertThat(rules("lint").status()).isZero();
        assertThat(chosenOn("2099-01-01")).contains("fcc-2099");
    }

    @Test
    void aHeaderOverSeveralLinesIsReplacedAndItsCommentsKept() throws IOException {
        edit(
                OLD,
                "supersedes: {edition: fcc-2013}",
                "supersedes:\n  edition: fcc-2013\n  accepted_until: 2023-05-03\n\n# Kept.");
        edit(OLD, revision("fcc-2021", 0), "revision: 7  # Also kept.");

        rules("new fcc-2099 --copy --from fcc-2021 --effective 2099-01-01");

        assertThat(text(NEW)).contains("revision: 1  # Also kept.\n", "supersedes: {edition: fcc-2021}\n\n# Kept.\n");
    }

    @Test
    void aPredecessorIsLockedWithNoNewRevisionOfItsSuccessor() {
        Map<String, String> before = texts();

        assertThat(rules("new ised-rss102-4 --from ised-rss102-5 --effective 2010-03-01")
                        .out())
                .contains("until ised-rss102-5 supersedes it on 2015-03-19");

        assertThat(texts()).containsAllEntriesOf(before);
        assertThat(rules("lock").out()).startsWith("Locked ised-rss102-4").hasLineCount(1);
        assertThat(chosenOn("2015-03-18")).contains("ised-rss102-4");
        assertThat(chosenOn("2015-03-19")).contains("ised-rss102-5");
    }

    @ParameterizedTest
    @CsvSource({
        "kr-2015 --from icnirp-2020 --effective 2015-01-01, kr",
        "kr-2015 --from eu-1999-519 --copy,                 kr",
        "korea --from fcc-2021 --authority kr --effective 2015-01-01, kr",
        "my-rules --from fcc-2021,                          fcc"
    })
    void aNewCountryHasItsOwnAuthorityAndEndsNoEdition(String arguments, String authority) {
        String id = arguments.split(" ", 2)[0];

        assertThat(rules("new " + arguments).out())
                .startsWith("Wrote regulations/" + authority + "/" + id + "/edition.yaml");

        Edition edition = Rulebook.inFolder(book).find(id).orElseThrow();
        assertThat(edition.authority()).isEqualTo(authority);
        assertThat(edition.supersedes()).isNull();
        assertThat(chosenOn("2030-01-01")).containsExactly("fcc-2021", "ised-rss102-6");
    }

    @Test
    void aDeletedLockIsAFindingUntilAFirstOneIsMade() throws IOException {
        Files.delete(book.resolve(Lock.PATH));

        assertThat(rules("lint fcc-2021").out()).contains("regulations/lock.yaml: this file is missing");
        assertThat(Run.of("check", Fixtures.GATEWAY, "--strict", "--rulebook", book)
                        .status())
                .isEqualTo(2);
        assertThat(rules("lock icnirp-2020").out()).startsWith("Locked icnirp-2020");
    }

    @Test
    void aDateThatHasComeIsWarnedOf() {
        assertThat(rules("new fcc-2022 --from fcc-2021 --effective 2022-01-01").err())
                .contains("warning:", "use the draft fcc-2022");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fcc-2013 --from fcc-2021                        | is taken
            eu-1999-519 --from fcc-2021                     | is taken
            ../up --from fcc-2021                           | cannot name
            a/b --from fcc-2021                             | cannot name
            FCC --from fcc-2021                             | cannot name
            nul --from fcc-2021                             | cannot name
            all --from fcc-2021                             | names the whole rulebook
            kr-1 --from fcc-2021 --authority ../up          | cannot name
            fcc-2015 --from fcc-2021 --effective 2015-01-01 | start a predecessor from fcc-2013
            occupied --from fcc-2021                        | already exists
            fcc-2099 --from fcc-2012                        | unknown edition
            fcc-2099 --from fcc-2021 --effective 2021-05-03 | a later date
            fcc-2099 --from fcc-2013 --effective 2099-01-01 | already superseded by fcc-2021
            """)
    void aRefusedSuccessorLeavesNothing(String arguments, String message) throws IOException {
        Files.createDirectory(book.resolve("regulations/fcc/occupied"));
        List<Path> before = everything();

        Run run = rules("new " + arguments);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(everything()).isEqualTo(before);
    }

    @Test
    void theBundledRulebookCannotBeChanged() {
        assertThat(List.of(Run.of("rules", "new", "x", "--from", "fcc-2021"), Run.of("rules", "lock")))
                .allMatch(run -> run.status() == 2 && run.err().contains("inside the jar"));
    }

    @Test
    void lockAddsTheNamedDraftAndKeepsEveryLine() throws IOException {
        edit(Lock.PATH, "revisions:", "revisions:\n  # Released in spring.");
        String before = text(Lock.PATH);
        rules("new fcc-2099 --from fcc-2021");
        rules("new other --from fcc-2021");

        assertThat(rules("lock fcc-2099").out()).startsWith("Locked fcc-2099 revision 1");
        assertThat(rules("lock fcc-2099").out()).startsWith("Already locked");

        String digest = Rulebook.inFolder(book).find("fcc-2099").orElseThrow().digest();
        assertThat(text(Lock.PATH))
                .startsWith(before + "  - {edition: fcc-2099, revision: 1, digest: \"" + digest + "\", own: ")
                .hasLineCount((int) before.lines().count() + 1);
    }

    @Test
    void lockRefusesADraftWhoseCasesFail() throws IOException {
        String japan = "regulations/jp/jp-radio-act/edition.yaml";
        String before = text(Lock.PATH);
        edit(japan, "threshold: 20", "threshold: 200");
        edit(japan, revision("jp-radio-act", 0), revision("jp-radio-act", 1));

        assertThat(rules("lock").status()).isEqualTo(1);
        assertThat(text(Lock.PATH)).isEqualTo(before);
        assertThat(Run.of("check", Fixtures.GATEWAY, "--regulation", "jp-radio-act", "--rulebook", book)
                        .err())
                .contains(" is a draft");
    }

    @Test
    void aMisnamedEditionFileDoesNotReviveItsPredecessor() throws IOException {
        Path folder = book.resolve("regulations/ised/ised-rss102-6");
        Files.move(folder.resolve("edition.yaml"), folder.resolve("edition.yml"));
        Run run = Run.of("check", Fixtures.GATEWAY, "--rulebook", book);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("edition.yml: this folder has no edition.yaml");
    }

    @Test
    void lintFindsAFrequencyUnitThatLeavesTheRadioSpectrum() throws IOException {
        edit(
                "regulations/fcc/fcc-2013/edition.yaml",
                "{unit: MHz, covers: 0.3-100000, steps_at",
                "{unit: GHz, covers: 0.3-100000, steps_at");
        assertThat(rules("lint").out()).contains("beyond the radio spectrum");
    }

    @Test
    void lockRefusesAChangedRevisionUntilItIsRaised() throws IOException {
        String japan = "regulations/jp/jp-radio-act/edition.yaml";
        String before = text(Lock.PATH);
        edit(japan, "A copy of", "One copy of");

        assertThat(rules("lock").status()).isEqualTo(1);
        assertThat(text(Lock.PATH)).isEqualTo(before);

        edit(japan, revision("jp-radio-act", 0), revision("jp-radio-act", 1));
        assertThat(rules("lock").status()).isZero();
        assertThat(text(Lock.PATH)).startsWith(before).contains("jp-radio-act, " + revision("jp-radio-act", 1));
    }

    @Test
    void aLockThatCannotBeAppendedToIsLeftAlone() throws IOException {
        Files.writeString(book.resolve(Lock.PATH), "{format: 1, revisions: []}\n");

        assertThat(rules("lock icnirp-2020").err()).contains("cannot be added to");
        assertThat(text(Lock.PATH)).isEqualTo("{format: 1, revisions: []}\n");
    }

    @Test
    void lintExitsWithOneForAFindingAndTwoOnlyForWhatItCannotRead() throws IOException {
        edit(OLD, "id: fcc-2021", "id: [");

        Run run = rules("lint --format json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().at("/findings/0/kind").asText()).isEqualTo("load");
        assertThat(run.json().findValuesAsText("file")).contains(OLD);
        assertThat(rules("lint fcc-2021").status()).isEqualTo(1);
        assertThat(rules("lint no-such").status()).isEqualTo(2);
        assertThat(Run.of("rules", "lint", "--rulebook", book.resolve("absent")).status())
                .isEqualTo(2);
    }

    private static String revision(String edition, int raisedBy) {
        return "revision: "
                + (Fixtures.CHECKER.rulebook().find(edition).orElseThrow().revision() + raisedBy);
    }

    private Run rules(String arguments) {
        return Run.of(Stream.concat(Stream.of(("rules " + arguments).split(" ", -1)), Stream.of("--rulebook", book))
                .toArray());
    }

    private List<String> chosenOn(String date) {
        return Rulebook.onDemand(RulebookFiles.inFolder(book))
                .inForce(LocalDate.parse(date), Position.of("test"))
                .stream()
                .map(Edition::id)
                .toList();
    }

    private Map<String, String> texts() {
        return RulebookFiles.inFolder(book).texts();
    }

    private String text(String path) {
        return RulebookFiles.inFolder(book).text(path).orElseThrow();
    }

    private void edit(String path, String from, String to) throws IOException {
        assertThat(text(path)).contains(from);
        Files.writeString(book.resolve(path), text(path).replace(from, to));
    }

    private List<Path> everything() throws IOException {
        try (Stream<Path> walk = Files.walk(book)) {
            return walk.sorted().toList();
        }
    }
}
