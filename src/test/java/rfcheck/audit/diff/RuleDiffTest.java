package rfcheck.audit.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rfcheck.audit.diff.Diffs.sentences;

import java.util.List;
import org.junit.jupiter.api.Test;
import rfcheck.source.BadInputException;

class RuleDiffTest {
    private static final String HEAD = "package p;\nimport java.util.List;\n";
    private static final String FUNCTION =
            "function int twice(int n) {\n    if (n > 0) { return 2 * n; }\n    return 0;\n}\n";
    // The type does not exist, so nothing here would compile.
    private static final String RULE =
            "rule \"One\"\nwhen\n    Missing( name == \"a // b\" )\nthen\n    insert( 1 );\nend\n";
    private static final String CONSTANT =
            "constants:\n  c: {title: T, value: 1, citation: C, source: S, basis: official}\n";

    private static List<Change> changes(String first, String second) {
        return Diffs.between(
                "made-up", Diffs.madeUp(CONSTANT, HEAD + FUNCTION + RULE, HEAD), Diffs.madeUp(CONSTANT, first, second));
    }

    @Test
    void whiteSpaceCommentsAndMovingBetweenFilesAreNoChange() {
        String reformatted =
                "// Why — and how.\nrule \"One\" when Missing(name==\"a // b\") /* so */ then insert(1); // done\nend";
        assertThat(changes("package p\n" + FUNCTION, HEAD + reformatted)).isEmpty();
    }

    @Test
    void aChangedRuleComesWithItsTextDiff() {
        List<Change> changes = changes(HEAD + FUNCTION + RULE.replace("a // b", "a //  b"), HEAD);
        assertThat(sentences(changes)).containsExactly("The rule \"One\" is changed.");
        assertThat(changes.get(0).textDiff())
                .containsExactly(
                        " rule \"One\"",
                        " when",
                        "-    Missing( name == \"a // b\" )",
                        "+    Missing( name == \"a //  b\" )",
                        " then",
                        "     insert( 1 );",
                        " end");
    }

    @Test
    void textOutsideRulesCounts() {
        assertThat(sentences(changes(
                        HEAD + FUNCTION.replace("return 0", "return 1") + RULE, HEAD + "import java.util.Map;\n")))
                .containsExactly(
                        "The DRL statement \"function twice\" is changed.",
                        "The DRL statement \"import java.util.Map\" is added.");
    }

    @Test
    void movingARuleUnderAnotherFilesAttributeChangesIt() {
        String disabling = HEAD + "enabled false\n";
        assertThat(sentences(Diffs.between(
                        "made-up",
                        Diffs.madeUp(CONSTANT, HEAD + RULE, disabling),
                        Diffs.madeUp(CONSTANT, HEAD, disabling + RULE))))
                .containsExactly("The rule \"One\" is changed.");
    }

    @Test
    void codeBehindAnEscapeInACommentCounts() {
        assertThat(changes(HEAD + FUNCTION + RULE.replace("1 );", "1 ); // \\" + "u000a insert( 2 );"), HEAD))
                .hasSize(1);
    }

    @Test
    void aSyntaxErrorIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> changes(HEAD + "rule \"Two\" when Missing( then end", HEAD))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("here/rules/a.drl:3");
    }
}
