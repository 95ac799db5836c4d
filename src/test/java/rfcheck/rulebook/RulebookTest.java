package rfcheck.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.source.Position;

class RulebookTest {
    private static final String FCC = "regulations/fcc/fcc-2021/edition.yaml";
    private static final String ISED = "regulations/ised/ised-rss102-6/edition.yaml";
    private static final Rulebook SHIPPED = Fixtures.CHECKER.rulebook();
    private static final Position OPTION = Position.of("--as-of");

    @ParameterizedTest
    @CsvSource({
        "2015-03-19, fcc-2013, ised-rss102-5",
        "2021-05-02, fcc-2013, ised-rss102-5",
        "2021-05-03, fcc-2021, ised-rss102-5",
        "2023-12-14, fcc-2021, ised-rss102-5",
        "2023-12-15, fcc-2021, ised-rss102-6"
    })
    void theEditionFollowsTheDate(LocalDate date, String fcc, String ised) {
        assertThat(SHIPPED.inForce(date, OPTION)).extracting(Edition::id).containsExactly(fcc, ised);
    }

    @Test
    void aDateWithNoEditionIsAnError() {
        assertThatThrownBy(() -> SHIPPED.inForce(LocalDate.of(2015, 3, 18), OPTION))
                .hasMessageContaining("no ised edition is in force on 2015-03-18");
    }

    @Test
    void twoEditionsInForceAreAnError() {
        Rulebook clashing = Rulebook.of(Fixtures.edited(Fixtures.FILES, FCC, "supersedes: {edition: fcc-2013}", ""));
        assertThatThrownBy(() -> clashing.inForce(Fixtures.TODAY, OPTION))
                .hasMessageContaining("fcc-2013 and fcc-2021 are both in force");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ised-rss102-5 | 2024-12-14 | ised-rss102-5 was superseded by ised-rss102-6 on 2023-12-15; it is accepted until 2024-12-14
            ised-rss102-5 | 2024-12-15 | ised-rss102-5 was superseded by ised-rss102-6 on 2023-12-15; it was accepted until 2024-12-14
            fcc-2021      | 2021-05-02 | fcc-2021 takes effect on 2021-05-03, after 2021-05-02
            fcc-2013      | 2021-05-02 |
            icnirp-2020   | 2026-01-01 |
            """)
    void warnsOfAnEditionOutOfItsTime(String id, LocalDate date, String warning) {
        assertThat(SHIPPED.dateWarning(SHIPPED.edition(id, OPTION), date)).isEqualTo(Optional.ofNullable(warning));
    }

    @Test
    void aDigestIsTheSameUnderAnyLineEnds() {
        SortedMap<String, String> windows = new TreeMap<>(Fixtures.FILES.texts());
        windows.replaceAll((path, text) -> text.replace("\n", "\r\n"));
        assertThat(changedBy(new RulebookFiles("windows", windows))).isEmpty();
        assertThat(changedBy(RulebookFiles.bundled())).isEmpty();
    }

    @Test
    void aDigestCoversTheEditionWhatItBuildsOnAndItsRules() {
        assertThat(changedBy(Fixtures.edited(Fixtures.FILES, FCC, "f/1500", "f/1400")))
                .containsExactly("fcc-2013", "fcc-2021", "fcc-2021-kdb-v06");
        assertThat(changedBy(Fixtures.edited(Fixtures.FILES, "rules/fcc/kdb-v06.drl", "$tx.power()", "$tx.erp()")))
                .containsExactly("fcc-2013", "fcc-2021-kdb-v06");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            S: f/1500,               | S: freq/1500,           | unknown name 'freq'
            S: f/1500,               | s: f/1500,              | unknown key 's'
            S: f/1500,               | S: f/1500, S: 1,        | duplicate key 'S'
            S: f/1500,               | S: [f/1500,             | not valid YAML
            {f: 1.34-30,     E: 824  | {f: 30-1.34, E: 824     | reversed
            {f: 1.34-30,     E: 824  | {f: 1.34-30 MHz, E: 824 | is not a range
            S: mW/cm2                | S: mW/cm                | not a unit that fits
            H: A/m                   | H: V/m                  | another column already holds
            basis: secondary         | basis: second           | 'second' is not known
            value: 2 cm              | value: -2 cm            | not a number above zero
            format: 1                | format: 3               | reads formats 1 and 2
            effective: 2021-05-03    | effective: 3 May 2021   | is not a date
            - core/sums.drl          | - core/sum.drl          | there is no file rules/core/sum.drl
            """)
    void aFaultNamesItsFileAndLine(String from, String to, String message) {
        String text = Amendments.BASE.text(FCC).orElseThrow();
        long line = text.substring(0, text.indexOf(from) + 1).lines().count();
        assertThatThrownBy(() -> Rulebook.of(Fixtures.edited(Amendments.BASE, FCC, from, to)))
                .hasMessageContainingAll(FCC + ":" + line + ":", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [ 45, 116,                | [116,                     | 9 values for 10 distances
            [5, 10, 15,               | [5, 15, 10,               | rising order
            "exposure: occupational"  | "exposure: general"       | both give the clause 'mpe'
            "citation: RSS-102 Issue 6, 6.5" | "note: none"       | has no 'citation'
            """)
    void refusesATableThatWouldBeMisread(String from, String to, String message) {
        assertThatThrownBy(() -> Rulebook.of(Fixtures.edited(Amendments.BASE, ISED, from, to)))
                .hasMessageContaining(message);
    }

    @Test
    void reportsFaultsInSeveralEditionsAtOnce() {
        RulebookFiles broken =
                Fixtures.edited(Fixtures.edited(Fixtures.FILES, FCC, "f/1500", "g/1500"), ISED, "8.944 /", "8.944 //");
        assertThatThrownBy(() -> Rulebook.of(broken)).hasMessageContainingAll(FCC, ISED);
    }

    private static List<String> changedBy(RulebookFiles files) {
        return Rulebook.of(files).editions().stream()
                .filter(edition -> !edition.digest()
                        .equals(SHIPPED.edition(edition.id(), OPTION).digest()))
                .map(Edition::id)
                .toList();
    }
}
