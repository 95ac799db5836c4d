package rfcheck.quantity;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0.54933, 4, 0.5493",
        "1.0005, 4, 1.001",
        "9.99996, 4, 10",
        "123456.5, 4, 123457",
        "-0.00125, 2, -0.0013",
        "1e-7, 4, 1e-7",
        "2.5e12, 4, 2.5e+12"
    })
    void roundsTheDecimalThatWasMeantHalfUp(double value, int digits, String shown) {
        assertThat(Numbers.show(value, digits)).isEqualTo(shown);
    }

    @Property(seed = "7", tries = 20_000)
    void theQuickWayGivesTheDigitsOfDecimalArithmetic(
            @ForAll @IntRange(min = -2_000_000, max = 2_000_000) int mantissa,
            @ForAll @IntRange(min = -4, max = 6) int scale,
            @ForAll @IntRange(min = 1, max = 3) int divisor,
            @ForAll @IntRange(min = 2, max = 12) int digits) {
        double value = BigDecimal.valueOf(mantissa, scale).doubleValue() / divisor;
        BigDecimal exact = BigDecimal.valueOf(value);
        int kept = Math.max(digits, exact.precision() - exact.scale());
        if (Math.abs(value) >= 1e-6) {
            assertThat(Numbers.show(value, digits))
                    .isEqualTo(exact.round(new MathContext(kept))
                            .stripTrailingZeros()
                            .toPlainString());
        }
        assertThat(Numbers.fixed(value, digits - 2))
                .isEqualTo(exact.setScale(digits - 2, RoundingMode.HALF_UP).toPlainString());
    }
}
