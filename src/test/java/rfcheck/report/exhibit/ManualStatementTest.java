package rfcheck.report.exhibit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import rfcheck.Fixtures;
import rfcheck.finding.Verdict;

class ManualStatementTest {
    private static final String RADIO = "{id: a, frequency: 2450 MHz, power: 0.5 mW, gain: 0 dBi}";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            distance: 20 cm;                at least 20 cm between the antenna and any person
            distance: 8 in;                 at least 21 cm between
            distance: 0.7 cm;               at least 7 mm between the antenna and the body
            distance: 4.2 mm, body: head;   at least 5 mm between the antenna and the head
            distance: 0 mm;                 may be in contact with the body
            distance: 0 mm, body: limb;     at a limb only, and not near the head or trunk
            distance: 30 cm, body: limb;    at least 30 cm between the antenna and any person
            distance: 1 m, exposure: occupational; for occupational use only
            """)
    void itGivesTheUseThatWasEvaluated(String conditions, String expected) throws IOException {
        assertThat(statements("{" + conditions + ", transmitters: [" + RADIO + "]}", "fcc-2021"))
                .singleElement()
                .asString()
                .contains(expected);
    }

    @Test
    void canadaHasItInFrenchToo() throws IOException {
        assertThat(statements("{distance: 20 cm, transmitters: [" + RADIO + "]}", "ised-rss102-6"))
                .hasSize(2)
                .last()
                .asString()
                .contains("au moins 20 cm entre l’antenne et toute personne");
    }

    @Test
    void severalDistancesAreEachGiven() throws IOException {
        String other = "{id: b, frequency: 900 MHz, eirp: 1 W, distance: 25 cm}";

        assertThat(statements(
                        "{distance: 5 mm, simultaneous: none, transmitters: [" + RADIO + ", " + other + "]}",
                        "fcc-2021"))
                .singleElement()
                .asString()
                .contains(
                        "Transmitter a: Keep a distance of at least 5 mm",
                        "Transmitter b: Keep a distance of at least 25 cm",
                        "the largest distance applies");
    }

    @Test
    void thereIsNoneForAnImplantOrWithoutAPass() throws IOException {
        String implant = "{distance: 0 mm, body: implant, transmitters: [" + RADIO + "]}";

        assertThat(Fixtures.check(implant, "fcc-2021").verdict()).isEqualTo(Verdict.PASS);
        assertThat(statements(implant, "fcc-2021")).isEmpty();
        assertThat(statements(Exhibits.BEACON.replace("2 mW", "2 W"), "fcc-2021"))
                .isEmpty();
        assertThat(statements(Exhibits.html(Exhibits.PHONE)))
                .singleElement()
                .asString()
                .contains("FCC");
    }

    private static List<String> statements(String yaml, String edition) throws IOException {
        return statements(Exhibits.html(Fixtures.check(yaml, edition)));
    }

    private static List<String> statements(Document page) {
        return Exhibits.styled(page, "p", "statement").stream()
                .map(Exhibits::text)
                .toList();
    }
}
