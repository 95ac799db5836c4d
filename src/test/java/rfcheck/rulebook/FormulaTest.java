package rfcheck.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

class FormulaTest {
    private static final Position HERE = Position.of("edition.yaml", 7);
    private static final List<String> NAMES = List.of("f", "d");

    /** A random formula: its text with as few parentheses as print would use, and its value by plain Java. */
    record Tree(String text, int precedence, double value) {
        String atLeast(int needed) {
            return precedence >= needed ? text : "(" + text + ")";
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3.25 + f - 2.5 / 10.0 - 4.5 - d | 895.5
            1/2                             | 0.5
            2^3                             | 8
            2^3^2                           | 512
            -d^2                            | -9
            2^-1                            | 0.5
            010                             | 10
            100000*100000                   | 1e10
            180/f^2                         | 2.2222222222e-4
            1.31e-2 * f^0.5                 | 0.393
            -log10(100) + sqrt(f)           | 28
            max(f, min(d, 1))               | 900
            round(2.5, 0)                   | 3
            round(1.005, 2)                 | 1.01
            round(3.0499, 1)                | 3
            """)
    void readsAsPrinted(String text, double expected) {
        assertThat(Formula.parse(text, NAMES, HERE).evaluate(Map.of("f", 900.0, "d", 3.0)))
                .isCloseTo(expected, withinPercentage(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            F/1500                   | did you mean 'f'
            java.lang.System.exit(1) | unknown name 'java'
            f = 2                    | unexpected '='
            f++                      | expected a number
            f //2                    | expected a number
            2f                       | unexpected 'f'
            1,5                      | decimal point
            log(f)                   | unknown function 'log'
            round(f)                 | takes 2 arguments
            (f                       | ')' is missing
            1e999                    | too large
            """)
    void refusesAnythingElse(String text, String advice) {
        assertThatThrownBy(() -> Formula.parse(text, NAMES, HERE))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void holdsItsLengthLimit() {
        String longest = "f" + "+1".repeat(249) + " ";
        assertThat(Formula.parse(longest, NAMES, HERE).evaluate(Map.of("f", 1.0)))
                .isEqualTo(250);
        assertThatThrownBy(() -> Formula.parse(longest + " ", NAMES, HERE)).hasMessageContaining("500 characters");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/(f - 900)", "sqrt(-f)", "log10(f - 900)"})
    void aResultThatIsNotFiniteNamesItsLine(String text) {
        assertThatThrownBy(() -> Formula.parse(text, NAMES, HERE).evaluate(Map.of("f", 900.0)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("edition.yaml:7", "not finite");
    }

    @ParameterizedTest
    @CsvSource({"-,'',498", "(,),249", "1^,'',249", "1*,'',249", "-(,),166", "sqrt(,),83", "'max(1,',),71", "1/(,),124"
    })
    void theDeepestFormulasFitOnTheStack(String before, String after, int times) {
        String text = before.repeat(times) + "f" + after.repeat(times);

        assertThat(Formula.parse(text, NAMES, HERE).evaluate(Map.of("f", 1.0))).isEqualTo(1);
    }

    @Property(seed = "1310", tries = 3000)
    void throughMvelEqualsItsTreeEvaluatedDirectly(@ForAll("trees") Tree tree) {
        assertThat(Formula.parse(tree.text(), NAMES, HERE).evaluate(Map.of("f", 900.0, "d", 3.0)))
                .isCloseTo(tree.value(), within(0.0));
    }

    @Provide
    Arbitrary<Tree> trees() {
        return trees(4).filter(tree -> tree.text().length() <= Formula.MAX_LENGTH);
    }

    private static Arbitrary<Tree> trees(int depth) {
        Arbitrary<Tree> leaf = Arbitraries.oneOf(
                Arbitraries.of(new Tree("f", 5, 900), new Tree("d", 5, 3)),
                Arbitraries.of("2", "1500", "0.6834", "1.31e-2", "3.25", "10.0", "6.67E-5", "616000", "1e7")
                        .map(text -> new Tree(text, 5, Double.parseDouble(text))));
        if (depth == 0) {
            return leaf;
        }
        Arbitrary<Tree> smaller = trees(depth - 1);
        return Arbitraries.frequencyOf(
                net.jqwik.api.Tuple.of(1, leaf),
                net.jqwik.api.Tuple.of(
                        5,
                        Combinators.combine(
                                        smaller, Arbitraries.of("+", "-", "*", "/", "^", "neg", "sqrt", "max"), smaller)
                                .as(FormulaTest::combine)
                                .filter(tree -> Double.isFinite(tree.value()))));
    }

    private static Tree combine(Tree a, String operator, Tree b) {
        return switch (operator) {
            case "+" -> new Tree(a.atLeast(1) + " + " + b.atLeast(2), 1, a.value() + b.value());
            case "-" -> new Tree(a.atLeast(1) + " - " + b.atLeast(2), 1, a.value() - b.value());
            case "*" -> new Tree(a.atLeast(2) + " * " + b.atLeast(3), 2, a.value() * b.value());
            case "/" -> new Tree(a.atLeast(2) + " / " + b.atLeast(3), 2, a.value() / b.value());
            case "^" -> new Tree(a.atLeast(5) + "^" + b.atLeast(3), 4, StrictMath.pow(a.value(), b.value()));
            case "neg" -> new Tree("-" + a.atLeast(3), 3, -a.value());
            case "sqrt" -> new Tree("sqrt(" + a.text() + ")", 5, Math.sqrt(a.value()));
            default -> new Tree("max(" + a.text() + ", " + b.text() + ")", 5, Math.max(a.value(), b.value()));
        };
    }
}
