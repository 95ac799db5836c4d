package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.audit.Places;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;

class DiffOfRulebooksTest {
    private static final RulebookFiles FILES = RulesLogCommandTest.FILES;
    private static final Path RELEASED = Fixtures.RELEASED.resolve("rulebook");
    private static final String ISSUE_6 = "regulations/ised/ised-rss102-6/edition.yaml";

    @TempDir
    Path folder;

    private Path device(String head, String transmitter) throws IOException {
        return Files.writeString(
                folder.resolve("d.yaml"), head + "\ntransmitters:\n  - {id: tx, gain: 0 dBi, " + transmitter + "}\n");
    }

    private static List<String> changes(Run run) {
        return run.json()
                .path("changes")
                .valueStream()
                .map(change -> change.path("edition").asText() + " "
                        + change.path("kind").asText() + " "
                        + change.path("aspect").asText())
                .toList();
    }

    @Test
    void listsEditionsDatesAndRewrittenLockEntries() throws IOException {
        RulebookFiles files = Fixtures.edited(FILES, ISSUE_6, "effective: 2023-12-15", "effective: 2024-06-01");
        files = Fixtures.edited(files, Lock.PATH, "sha256:508a", "sha256:0000");
        files = files.only(path -> !path.contains("icnirp-2020"))
                .with("regulations/fcc/ours/edition.yaml", RulesLogCommandTest.AMENDMENT);

        Run run = Run.of("diff", "all@" + RELEASED, "all@" + Fixtures.write(files, folder), "--format", "json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(changes(run))
                .containsExactly(
                        "fcc-2013 lock changed",
                        "icnirp-2020 edition removed",
                        "ised-rss102-5 dates changed",
                        "ised-rss102-6 dates changed",
                        "ours edition added");
        assertThat(Run.of("diff", "all", "all").status()).isZero();
        assertThat(Run.of("diff", "all", "fcc-2021").status()).isEqualTo(2);
    }

    @Test
    void movingAFirstDayFlipsAVerdict() throws IOException {
        // At 2450 MHz and 5 mm, Issue 5 exempts 4 mW and Issue 6 only 3.
        Path device = device("date: 2024-03-01", "frequency: 2450 MHz, distance: 5 mm, power: 3.5 mW");
        Path moved = Fixtures.write(
                Fixtures.edited(FILES, ISSUE_6, "effective: 2023-12-15", "effective: 2024-06-01"),
                folder.resolve("moved"));

        Run run = Run.of("impact", "all@" + RELEASED, "all@" + moved, device, "--format", "json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().path("changed"))
                .singleElement()
                .satisfies(shift -> assertThat(List.of("from_regulation", "from", "regulation", "to"))
                        .map(key -> shift.path(key).asText())
                        .containsExactly("ised-rss102-6", "needs-evaluation", "ised-rss102-5", "pass"));
    }

    @Test
    void worksOnALabsRepositoryAndAcrossAnUpgrade() throws Exception {
        Path lab = folder.resolve("lab");
        Path edition =
                Files.createDirectories(lab.resolve("regulations/fcc/ours")).resolve("edition.yaml");
        try (Git git = Git.init().setDirectory(lab.toFile()).call()) {
            Files.writeString(lab.resolve("lab.yaml"), "name: Ours\n");
            DiffCommandTest.commit(git, "Start");
            Files.writeString(edition, RulesLogCommandTest.AMENDMENT);
            DiffCommandTest.commit(git, "Amend");
        }
        Files.writeString(lab.resolve("lab.yaml"), "margin: 3 dB\n");
        Path upgraded = Fixtures.write(
                Fixtures.edited(FILES, DiffCommandTest.FCC, "S: f/1500", "S: f/3000"), folder.resolve("upgraded"));
        // 4 W at 20 cm is 0.796 mW/cm2: within 1, but not by 3 dB.
        Path device = device("regulations: [ours]", "frequency: 2450 MHz, distance: 20 cm, power: 4 W");

        assertThat(changes(
                        Run.of("diff", "all@HEAD~1", "all", "--lab", lab, "--rulebook", upgraded, "--format", "json")))
                .contains(" lab value", "ours edition added", "ours limit value");
        assertThat(changes(Run.of(
                        "diff",
                        "all@HEAD+" + RELEASED,
                        "all",
                        "--lab",
                        lab,
                        "--rulebook",
                        upgraded,
                        "--format",
                        "json")))
                .containsExactly(
                        " lab value", "fcc-2021 limit value", "fcc-2021-kdb-v06 limit value", "ours limit value");
        assertThat(Run.of(
                                "impact",
                                "all@HEAD~1",
                                "all",
                                device,
                                "--lab",
                                lab,
                                "--rulebook",
                                upgraded,
                                "--format",
                                "json")
                        .json()
                        .at("/one_sided/0/reason")
                        .asText())
                .contains("unknown edition 'ours'");
    }

    @Test
    void anEditedEditionIsComparedWithItsRelease() throws Exception {
        Path book = folder.resolve("book");
        try (Git git = Git.init().setDirectory(book.toFile()).call()) {
            Fixtures.write(FILES, book);
            DiffCommandTest.commit(git, "Release");
            Fixtures.write(Fixtures.edited(FILES, DiffCommandTest.FCC, "SAR: 1.6", "SAR: 16"), book);
            DiffCommandTest.commit(git, "Slip");
        }
        for (String name : List.of("fcc-2021", "all")) {
            assertThat(Run.of("diff", name + "@released", name, "--rulebook", book)
                            .out())
                    .contains("1.6 becomes 16 W/kg", "been edited since release");
        }
        Places served = Places.revisionsOf(Rulebook.inFolder(book), book, null);
        assertThatThrownBy(() -> served.pair("all@" + RELEASED.toAbsolutePath(), "all"))
                .hasMessageContaining("is not a revision");
    }

    @ParameterizedTest
    @CsvSource({"txt, ' 71→45 '", "md, '| **71→45** | 101→116 |'", "html, '<td class=\"stricter\">71→45'"})
    void aGridIsShownAsAGridInItsOwnUnits(String ending, String cell) throws IOException {
        Path out = folder.resolve("changes." + ending);
        Run.of("diff", "ised-rss102-5", "ised-rss102-6", "--rulebook", RELEASED, "-o", out);

        assertThat(Files.readString(out))
                .contains(cell, " mm", "290 becomes 158 mW", "both values are unconfirmed")
                .doesNotContain("the threshold is stricter at");
    }
}
