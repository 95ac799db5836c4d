package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tests of the docs are worth something only if a wrong page fails them. */
class WalkThroughTest {
    @TempDir
    Path folder;

    @Test
    void followsEditsAndCommandsInOrder() throws Exception {
        List<String> commands = follow("""
                ```diff
                +++ notes/a.txt
                +one
                +two
                +three
                ```
                ```diff
                +++ notes/a.txt
                @@
                 two
                -three
                +four and five
                ```
                ```console
                $ cat "notes/a.txt"
                ...
                four ... five
                $ cat notes/a.txt
                one
                ...
                $ rfcheck import notes/a.txt
                error: notes/a.txt...
                ...
                $ echo $?
                2
                ```
                """);

        assertThat(commands).hasSize(3);
        assertThat(folder.resolve("notes/a.txt")).hasContent("one\ntwo\nfour and five\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```console\n$ rfcheck --version\nsomething else\n```",
                "```console\n$ rfcheck --version\n```",
                "```console\n$ rfcheck --version\n...\ncheck ...\n```",
                "```console\n$ rfcheck check absent.yaml\n...\n```",
                "```console\n$ rfcheck --version\n...\n$ echo $?\n1\n```",
                "```diff\n+++ a.txt\n-absent\n+other\n```\n```console\n$ rfcheck --version\n...\n```",
                "A page with no command."
            })
    void failsOnAPageThatIsWrong(String page) {
        assertThatThrownBy(() -> follow(page)).isInstanceOf(AssertionError.class);
    }

    private List<String> follow(String page) throws Exception {
        return new WalkThrough(folder)
                .on("cat", arguments -> new Run(0, Files.readString(folder.resolve(arguments.get(0))), ""))
                .follow(Files.writeString(folder.resolve("page.md"), page));
    }
}
