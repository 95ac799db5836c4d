package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rfcheck.Fixtures;

class AuditingPageTest {
    @TempDir
    Path checkout;

    @Test
    void theWalkThroughRunsAsPrinted() throws Exception {
        Fixtures.write(Fixtures.FILES, checkout);
        Files.createDirectories(checkout.resolve("examples"));
        Files.copy(Fixtures.PHONE, checkout.resolve(Fixtures.PHONE));
        try (Git git = Git.init().setDirectory(checkout.toFile()).call()) {
            DiffCommandTest.commit(git, "Start");
            List<String> commands = new WalkThrough(checkout)
                    .creating("phone.record", "changes.md")
                    .on("git", words -> {
                        switch (words.get(0)) {
                            case "tag" ->
                                git.tag()
                                        .setName(words.get(1))
                                        .setAnnotated(false)
                                        .call();
                            case "commit" -> DiffCommandTest.commit(git, words.get(words.size() - 1));
                            default -> throw new AssertionError("no stand-in for git " + words);
                        }
                        return new Run(0, "", "");
                    })
                    .follow(Path.of("docs/auditing.md"));
            assertThat(commands).contains("./rfcheck verify phone.record --trust");
        }
    }
}
