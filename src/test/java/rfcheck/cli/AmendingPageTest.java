package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rfcheck.Fixtures;
import rfcheck.authoring.lint.LintFinding;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;

class AmendingPageTest {
    private static final Path PAGE = Path.of("docs/amending.md");

    @Test
    void theWalkThroughPrintsWhatThePageShowsAndLeavesEarlierEditionsAlone(@TempDir Path book) throws Exception {
        Fixtures.write(Fixtures.FILES, book);
        List<Edition> earlier = Rulebook.inFolder(book).editions();
        Files.delete(book.resolve(Lock.PATH));
        Lock.add(book, earlier);

        List<String> commands = new WalkThrough(book).follow(PAGE);

        assertThat(String.join("\n", commands))
                .containsSubsequence("rules new", "rules lint", "rules test", "diff", "impact", "rules lock");
        assertThat(Rulebook.inFolder(book).editions())
                .extracting(Edition::digest)
                .hasSize(earlier.size() + 1)
                .containsAll(earlier.stream().map(Edition::digest).toList());
    }

    @Test
    void thePageDescribesEveryKindOfFinding() throws IOException {
        String page = Files.readString(PAGE);

        assertThat(LintFinding.Kind.values())
                .allSatisfy(kind -> assertThat(page).contains("| `" + kind.label() + "` |"));
    }
}
