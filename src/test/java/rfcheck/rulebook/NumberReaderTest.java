package rfcheck.rulebook;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.source.BadInputException;

class NumberReaderTest {
    @ParameterizedTest
    @CsvSource({
        "eu/eu-1999-519, f: 10000-300000, f: 10000-1e999",
        "eu/eu-1999-519, f: 10000-300000, f: f > 1e300",
        "ised/ised-rss102-5, 5800:, 1e308:"
    })
    void refusesANumberThatCannotBeReal(String edition, String from, String to) {
        RulebookFiles files = Fixtures.edited(Amendments.BASE, "regulations/" + edition + "/edition.yaml", from, to);

        assertThatThrownBy(() -> Rulebook.of(files))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("too large or too small to be real");
    }
}
