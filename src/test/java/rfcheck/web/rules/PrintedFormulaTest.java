package rfcheck.web.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintedFormulaTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            180/f^2            | 180/f<sup>2</sup>
            1.31e-2 * f^0.6834 | 1.31 × 10<sup>−2</sup> × f<sup>0.6834</sup>
            f/1e3              | f/1e3
            2*f^(-0.25)        | 2 × f<sup>−0.25</sup>
            (d/20)^x           | (d/20)<sup>x</sup>
            2^max(f, 1)        | 2^max(f, 1)
            N/sqrt(f/1000)     | N/√(f/1000)
            300 <= f < 6000    | 300 ≤ f &lt; 6000
            <b>&               | &lt;b&gt;&amp;
            """)
    void isSetAsPrintedWithoutChangingItsMeaning(String formula, String html) {
        assertThat(PrintedFormula.html(formula)).isEqualTo(html);
    }
}
