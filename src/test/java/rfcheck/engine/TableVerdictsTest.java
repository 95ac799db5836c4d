package rfcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import rfcheck.Fixtures;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.device.question.Answer;
import rfcheck.device.question.Question;
import rfcheck.finding.Verdict;

/** Tables near the limit: a real doubt withholds the pass, and words that bear on nothing do not. */
class TableVerdictsTest {
    static Stream<Arguments> doubtful() throws IOException {
        return tables("never-pass.txt");
    }

    static Stream<Arguments> ordinary() throws IOException {
        return tables("pass.txt");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("doubtful")
    void neverPassesNorDoesItsImport(String name, String table) {
        DeviceFile file = read(name, table, List.of(), List.of());

        assertThat(verdict(file)).isNotEqualTo(Verdict.PASS);
        assertThat(verdict(Fixtures.file(file.toYaml()))).isEqualTo(verdict(file));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("ordinary")
    void passesWithNoOption(String name, String table) {
        assertThat(verdict(read(name, table, List.of(), List.of()))).isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"doubtful", "ordinary"})
    void eachAnswerRemovesItsQuestion(String name, String table) {
        for (Question question :
                read(name, table, List.of(), List.of()).device().questions()) {
            for (Answer answer : question.answers()) {
                assertThat(read(name, table, answer.valuesOf("--set"), answer.valuesOf("--column"))
                                .device()
                                .questions())
                        .as(answer.options().toString())
                        .noneMatch(left -> left.text().equals(question.text()));
            }
        }
    }

    private static Stream<Arguments> tables(String file) throws IOException {
        return Stream.of(Files.readString(Path.of("src/test/resources/tables", file))
                        .split("\n== ", -1))
                .skip(1)
                .map(part -> part.split("\n", 2))
                .map(part -> Arguments.of(part[0], part[1]));
    }

    private static DeviceFile read(String name, String table, List<String> settings, List<String> columns) {
        return DeviceFile.of(
                name + ".csv", table.getBytes(StandardCharsets.UTF_8), new ReadOptions(null, settings, columns, null));
    }

    private static Verdict verdict(DeviceFile file) {
        return Fixtures.CHECKER.check(file.device(), Fixtures.under("fcc-2021")).verdict();
    }
}
