package rfcheck.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreesTest {
    private static Node yaml(String text) {
        return Trees.yaml(text, "a.yaml", new Problems());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void keepsTextAsTypedWithItsLine(String end) {
        Node.Sequence list =
                (Node.Sequence) yaml(String.join(end, "- 010", "- ~ # none", "- 'null'", "- 📡 é", "---", ""));

        assertThat(list.items())
                .isEqualTo(List.of(
                        new Node.Scalar("010", Position.of("a.yaml", 1)),
                        new Node.Scalar("", Position.of("a.yaml", 2)),
                        new Node.Scalar("null", Position.of("a.yaml", 3)),
                        new Node.Scalar("📡 é", Position.of("a.yaml", 4))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b: "\\UFFFFFFFF" | an escape or tag cannot be read
            b: x\177y        | U+007F is not allowed
            [b]: 1           | a key cannot be a list
            *a : 1           | the alias *a is not supported
            """)
    void refusesOddYamlAtItsLine(String line, String reason) {
        assertThatThrownBy(() -> yaml("a: &a 1\n" + line))
                .hasMessageStartingWith("a.yaml:2: ")
                .hasMessageContaining(reason);
    }

    static List<Arguments> tabsAndSlashes() {
        return List.of(
                arguments("a:\t20 dBm\t# remark", "20 dBm"),
                arguments("a: \t\t'x:\ty'", "x:\ty"),
                arguments("{b:\t1,\ta:\tx\ty}", "x\ty"),
                arguments("a: |\n  x:\ty\n", "x:\ty\n"),
                arguments("a: \"mW\\/cm2 \\\"\\/\"\nb: 1", "mW/cm2 \"/"),
                arguments("a: \"x\\\\/y\\\\\\/\"", "x\\/y\\/"),
                arguments("a: 'it''s \"x\\/y\"'", "it's \"x\\/y\""),
                arguments("a: 5\" x\\/y\"", "5\" x\\/y\""),
                arguments("b: 5' # \"\na: \"1\\/4\"", "1/4"),
                arguments("a: !!binary 1.10", "1.10"));
    }

    @ParameterizedTest
    @MethodSource("tabsAndSlashes")
    void takesTabsBetweenTokensAndEscapedSlashesWithoutTouchingOtherText(String text, String value) {
        assertThat(((Node.Scalar) ((Node.Mapping) yaml(text)).get("a").orElseThrow()).text())
                .isEqualTo(value);
    }

    @Test
    void refusesTabsThatIndent() {
        assertThatThrownBy(() -> yaml("a:\n\tb: 1")).hasMessageStartingWith("a.yaml:2: not valid YAML");
    }

    @Test
    void takesFiftyLevelsAndNoMore() {
        assertThat(yaml("[".repeat(50) + "]".repeat(50))).isInstanceOf(Node.Sequence.class);
        assertThatThrownBy(() -> Trees.json("[".repeat(51), "a.json", new Problems()))
                .hasMessageContaining("limit of 50 levels");
    }
}
