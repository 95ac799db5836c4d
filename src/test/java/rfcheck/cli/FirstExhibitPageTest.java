package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rfcheck.Fixtures;

/** The engineer's first page shows what really happens. */
class FirstExhibitPageTest {
    @Test
    void itLeadsFromATableToAnExhibitThatVerifies(@TempDir Path folder) throws Exception {
        Path table = Path.of("examples/lab-table.csv");
        Files.createDirectory(folder.resolve("examples"));
        Files.copy(table, folder.resolve(table));

        new WalkThrough(Fixtures.write(Fixtures.FILES, folder))
                .creating("our-lab", "ap.docx", "ap.record")
                .follow(Path.of("docs/first-exhibit.md"));

        Run verified = Run.of("verify", folder.resolve("ap.record"), "--exhibit", folder.resolve("ap.docx"));
        assertThat(verified.status()).as(verified.out()).isZero();
        assertThat(folder.resolve("ap.yaml")).content().contains("2ZZZZ-AP1").doesNotContain("questions");
    }
}
