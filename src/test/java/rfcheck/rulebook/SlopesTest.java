package rfcheck.rulebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.source.Position;

class SlopesTest {
    /** Its frequencies are in MHz. */
    private static final Table TABLE =
            Fixtures.CHECKER.rulebook().find("fcc-2021").orElseThrow().tables().get(0);

    private static final Row ROW = TABLE.rows().get(0);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.2                         | LEVEL
            f/1500                      | RISING
            180/f^2                     | FALLING
            1.31e-2 * f^0.6834          | RISING
            1 + log10(100/f)            | FALLING
            round(2 * sqrt(f/1000), 1)  | RISING
            min(f, 850)                 | RISING
            f/900 + 900/f               | UNKNOWN
            (f - 900)^2 + 1             | UNKNOWN
            1/(f - 900)                 | UNKNOWN
            sqrt(900 - f)               | UNKNOWN
            round(f, 0) - f             | UNKNOWN
            max(f, 1800 - f)            | UNKNOWN
            """)
    void provesATrendOnlyWhereTheFormulaCannotTurn(String text, Trend trend) {
        assertThat(trend(formula(text), 800, 1000)).isEqualTo(trend);
    }

    @Property(seed = "1307", tries = 2000)
    void noValueInsideTheRangeContradictsAProvenTrend(
            @ForAll("formulas") String text,
            @ForAll @IntRange(min = 1, max = 12) int low,
            @ForAll @IntRange(min = 1, max = 6) int width) {
        Formula formula = formula(text);
        Trend trend = trend(formula, low, low + width);
        Statistics.collect(trend);
        Statistics.coverage(coverage -> Arrays.stream(Trend.values())
                .forEach(each -> coverage.check(each).percentage(share -> share > 5)));
        if (trend == Trend.UNKNOWN) {
            return;
        }
        double before = formula.evaluate(Map.of("f", (double) low));
        for (int step = 1; step <= 40; step++) {
            double value = formula.evaluate(Map.of("f", low + width * step / 40.0));
            if (Math.abs(value - before) > 1e-9 * Math.max(1, Math.abs(value))) {
                assertThat(trend).isEqualTo(value > before ? Trend.RISING : Trend.FALLING);
            }
            before = value;
        }
    }

    @Provide
    Arbitrary<String> formulas() {
        return Arbitraries.recursive(() -> Arbitraries.of("f", "f", "f", "0.5", "2", "7"), SlopesTest::combine, 1, 3);
    }

    private static Arbitrary<String> combine(Arbitrary<String> parts) {
        Arbitrary<String> shapes = Arbitraries.of(
                "(A + B)",
                "(A - B)",
                "(A * B)",
                "(A / B)",
                "(A ^ B)",
                "(-A)",
                "sqrt(A)",
                "ln(A)",
                "log10(A)",
                "min(A, B)",
                "max(A, B)",
                "round(A, 1)");
        return Combinators.combine(shapes, parts, parts)
                .as((shape, a, b) -> shape.replace("A", a).replace("B", b));
    }

    private static Formula formula(String text) {
        return Formula.parse(text, List.of("f"), Position.of("edition.yaml"));
    }

    private static Trend trend(Formula formula, double low, double high) {
        return new Slopes(TABLE, ROW, low, high, 20, 1).of(formula);
    }
}
