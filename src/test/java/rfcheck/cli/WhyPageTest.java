package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rfcheck.Fixtures;

class WhyPageTest {
    @Test
    void thePagesCommandsPrintWhatItShows(@TempDir Path folder) throws Exception {
        Fixtures.write(Fixtures.FILES, folder);
        Files.createDirectory(folder.resolve("examples"));
        for (Path example : List.of(Fixtures.PHONE, Path.of("examples/cellular-module.yaml"))) {
            Files.copy(example, folder.resolve(example));
        }
        assertThat(new WalkThrough(folder).follow(Path.of("docs/why.md"))).hasSize(4);
    }
}
