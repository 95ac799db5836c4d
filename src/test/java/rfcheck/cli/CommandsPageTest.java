package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rfcheck.Fixtures;

class CommandsPageTest {
    @Test
    void thePagesCommandsPrintWhatItShows(@TempDir Path folder) throws Exception {
        Fixtures.write(Fixtures.FILES, folder);
        Files.createDirectory(folder.resolve("examples"));
        Files.copy(Fixtures.PHONE, folder.resolve(Fixtures.PHONE));
        assertThat(new WalkThrough(folder).follow(Path.of("docs/commands.md"))).hasSize(3);
    }
}
