package rfcheck.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;

class PageWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            two sheets hold tables; choose one with --sheet NAME      | two sheets hold tables
            no edition; give another date, or name some with --regulation | no edition; give another date
            it is set aside by --column                               | it is set aside by the column's meaning
            it was edited; 'rfcheck rules lint' says more             | it was edited
            A holds 1; B holds 2. Say what each is: --column A=mode    | A holds 1; B holds 2
            '--' means none; a--b is an id                            | '--' means none; a--b is an id
            """)
    void optionsAndCommandsAreLeftOutOrNamedInWords(String message, String plain) {
        assertThat(PageWords.plain(message)).isEqualTo(plain);
    }

    @Test
    void theAdviceOnUnstatedSetsNamesThePagesControl() {
        String radios =
                "{distance: 20 cm, transmitters: [{id: a, frequency: 900 MHz, eirp: 1 mW}, {id: b, frequency: 2450 MHz, eirp: 1 mW}]}";

        assertThat(Fixtures.file(radios).device().warnings())
                .map(warning -> PageWords.plain(warning.message()))
                .singleElement()
                .asString()
                .endsWith("say so under \"Transmit together\"");
    }
}
