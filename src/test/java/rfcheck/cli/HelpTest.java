package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import rfcheck.cli.console.Console;
import rfcheck.report.Ink;

class HelpTest {
    static Stream<String> commands() {
        return withSubcommands(line()).map(command -> command.getCommandSpec().qualifiedName());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandShowsExamplesOfItselfThatParse(String command) {
        Run help = Run.of((Object[]) arguments(command + " --help"));
        assertThat(help.status()).isZero();
        List<String> examples = help.out()
                .lines()
                .dropWhile(text -> !text.equals("Examples:"))
                .map(String::strip)
                .filter(text -> text.startsWith("rfcheck "))
                .toList();
        assertThat(examples).isNotEmpty().allMatch(example -> example.startsWith(command));
        for (String example : examples) {
            assertThat(line().parseArgs(arguments(example.replaceFirst(" > .*", "")))
                            .hasSubcommand())
                    .isTrue();
        }
    }

    @Test
    void theVersionIsTheBuilds() {
        assertThat(Run.of("--version").out()).matches("rfcheck \\d+\\.\\d+\\.\\d+\\R");
    }

    @ParameterizedTest
    @CsvSource({
        "rfcheck ve, verify",
        "rfcheck rules sh, show",
        "rfcheck check --conf, --confirmed-only",
        "rfcheck check --regulation ic, icnirp-2020",
        "rfcheck check --format t, text",
        "rfcheck diff --format m, markdown"
    })
    @EnabledOnOs(OS.LINUX)
    void bashCompletesCommandsOptionsAndEditions(String typed, String offered, @TempDir Path folder) throws Exception {
        Path script = Files.writeString(
                folder.resolve("completion"), Run.of("completion").out());
        String pressTab = """
                source "$1"; COMP_LINE=$2; COMP_WORDS=($2); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_rfcheck; echo "${COMPREPLY[@]}"
                """;
        Process bash = new ProcessBuilder("bash", "-c", pressTab, "bash", script.toString(), typed).start();
        assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
                .isEqualTo(offered);
    }

    private static CommandLine line() {
        PrintWriter nowhere = new PrintWriter(new StringWriter());
        return Main.commandLine(new Console(InputStream.nullInputStream(), nowhere, nowhere, Ink.PLAIN, false));
    }

    private static Stream<CommandLine> withSubcommands(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(HelpTest::withSubcommands));
    }

    private static String[] arguments(String command) {
        return Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\S)+")
                .matcher(command.substring("rfcheck ".length()))
                .results()
                .map(word -> word.group().replaceAll("['\"]", ""))
                .toArray(String[]::new);
    }
}
