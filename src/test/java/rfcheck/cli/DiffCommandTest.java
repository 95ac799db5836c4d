package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rfcheck.Fixtures;
import rfcheck.rulebook.RulebookFiles;

class DiffCommandTest {
    static final String FCC = "regulations/fcc/fcc-2021/edition.yaml";
    static final RulebookFiles HALVED = Fixtures.edited(Fixtures.FILES, FCC, "S: f/1500", "S: f/3000");

    @TempDir
    Path folder;

    static String commit(Git git, String message) throws GitAPIException {
        git.add().addFilepattern(".").call();
        return git.commit()
                .setMessage(message)
                .setAuthor("Test", "test@example.com")
                .setCommitter("Test", "test@example.com")
                .setSign(false)
                .call()
                .name();
    }

    @Test
    void comparesAFolderWithTheChosenRulebook() throws IOException {
        Run run = Run.of("diff", "fcc-2021", "fcc-2021@" + Fixtures.write(HALVED, folder), "--format", "json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().path("changes")).singleElement().satisfies(change -> {
            assertThat(change.path("kind").asText()).isEqualTo("limit");
            assertThat(change.path("direction").asText()).isEqualTo("stricter");
            assertThat(List.of("from_mhz", "to_mhz", "min_factor", "max_factor"))
                    .map(key -> change.path(key).asDouble())
                    .containsExactly(300.0, 1500.0, 0.5, 0.5);
        });
        assertThat(Run.of("diff", "fcc-2021", "fcc-2021").status()).isZero();
    }

    @Test
    void readsRevisionsOfARulebookInASubFolderWhateverTheWorkingTreeHolds() throws Exception {
        Path book = folder.resolve("compliance/book");
        try (Git git = Git.init().setDirectory(folder.toFile()).call()) {
            Fixtures.write(Fixtures.FILES, book);
            commit(git, "First");
            git.tag().setName("filed").setMessage("Filed").setSigned(false).call();
            Fixtures.write(HALVED, book);
            commit(git, "Second");
        }
        Files.writeString(book.resolve(FCC), "half: [edited");
        assertThat(Run.of("diff", "fcc-2021@filed", "fcc-2021@HEAD", "--rulebook", book)
                        .out())
                .contains("stricter at 300 to 1500 MHz: x0.5");
        assertThat(Run.of("diff", "fcc-2021@HEAD~1", "fcc-2021@filed", "--rulebook", book)
                        .status())
                .isZero();
        for (String place : List.of("nope", "HEAD~9", "HEAD^{tree}", "a b", "HEAD@{", "0".repeat(40), "")) {
            Run run = Run.of("diff", "fcc-2021@" + place, "fcc-2021@HEAD", "--rulebook", book);
            assertThat(run.status()).as(place + run.err()).isEqualTo(2);
        }
    }

    @Test
    void aLinkedWorktreeHasItsOwnHead() throws Exception {
        Path main = folder.resolve("main");
        String first;
        try (Git git =
                Git.init().setDirectory(main.toFile()).setInitialBranch("main").call()) {
            Fixtures.write(Fixtures.FILES, main);
            first = commit(git, "First");
            Fixtures.write(HALVED, main);
            commit(git, "Second");
        }
        // JGit cannot add a worktree, so this is what git would write.
        Path linked = Fixtures.write(Fixtures.FILES, folder.resolve("linked"));
        Path own = Files.createDirectories(main.resolve(".git/worktrees/linked"));
        Files.writeString(own.resolve("HEAD"), first + "\n");
        Files.writeString(own.resolve("commondir"), "../..\n");
        Files.writeString(own.resolve("gitdir"), linked.resolve(".git") + "\n");
        Files.writeString(linked.resolve(".git"), "gitdir: " + own + "\n");
        Run run = Run.of("diff", "fcc-2021@HEAD", "fcc-2021@main", "--rulebook", linked);
        assertThat(run.out()).as(run.err()).contains(first.substring(0, 12), "stricter at 300 to 1500 MHz");
    }

    @Test
    void neverLooksInTheWorkingFoldersRepository() {
        Run run = Run.of("diff", "fcc-2021@HEAD", "fcc-2021");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("in no git repository");
    }

    @Test
    void usersTextStaysTextInMarkdown() throws IOException {
        RulebookFiles odd = Fixtures.edited(Fixtures.FILES, FCC, "47 CFR 2.1091(b)", "<b>x</b> [a](http://e) *y*");
        odd = Fixtures.edited(odd, "rules/core/verdicts.drl", "neither exempt nor evaluated against", "```");
        Path out = folder.resolve("changes.md");
        Run run = Run.of("diff", "fcc-2021", "fcc-2021@" + Fixtures.write(odd, folder), "-o", out);
        assertThat(run.out()).isEmpty();
        assertThat(Files.readString(out)).contains("\\<b\\>x\\</b\\> \\[a\\](http\\://e) \\*y\\*", "````diff\n");
    }

    @Test
    void refusesAnEndingThatItCannotWrite() {
        assertThat(Run.of("diff", "fcc-2013", "fcc-2021", "-o", folder.resolve("a.doc"))
                        .status())
                .isEqualTo(2);
        assertThat(Run.of("diff", "fcc-2013", "fcc-2021", "-o", folder.resolve("a.md"), "--format", "json")
                        .status())
                .isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }
}
