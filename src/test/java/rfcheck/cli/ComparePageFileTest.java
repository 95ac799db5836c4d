package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rfcheck.Fixtures;
import rfcheck.rulebook.RulebookFiles;

class ComparePageFileTest {
    @Test
    void diffWritesAPageThatNeedsNothingElseAndKeepsTextAsText(@TempDir Path folder) throws IOException {
        String fcc = "regulations/fcc/fcc-2021/edition.yaml";
        RulebookFiles stricter = Fixtures.edited(Fixtures.FILES, fcc, "S: f/1500", "S: f/3000");
        Path other = Fixtures.write(
                Fixtures.edited(stricter, fcc, "title: Maximum permissible", "title: <script>Maximum"),
                folder.resolve("other"));
        Path page = folder.resolve("changes.html");

        assertThat(Run.of("diff", "fcc-2021", "fcc-2021@" + other, "-o", page).status())
                .isEqualTo(1);
        assertThat(Files.readString(page))
                .contains("<style>", "<svg", "stricter, 300 to 1500 MHz", "S = f/3000", "&lt;script&gt;Maximum")
                .doesNotContain("<script", "<link", "src=");
    }

    @Test
    void aPlotsTitleNamesItsQuantityTierAndBodyPart() {
        assertThat(Run.of("diff", "fcc-2013", "fcc-2021", "--format", "html").out())
                .contains(
                        ">Power threshold (exempt-sar); general; limb, at ",
                        ">Power threshold (exempt-sar); general; trunk, head, at ",
                        "times the factors of the rules");
    }
}
