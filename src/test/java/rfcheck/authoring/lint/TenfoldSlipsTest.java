package rfcheck.authoring.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.rulebook.Amendments;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.Table;

/** A misplaced decimal point is the commonest slip, so each is tried in every row of the reference levels. */
class TenfoldSlipsTest {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])\\d+(\\.\\d+)?(e-?\\d+)?");

    @ParameterizedTest
    @CsvSource({
        "fcc-2021, mpe-general",
        "fcc-2021, mpe-occupational",
        "fcc-2021, exempt-mpe",
        "ised-rss102-6, mpe-general",
        "ised-rss102-6, mpe-occupational",
        "eu-1999-519, mpe-general",
        "icnirp-2020, mpe-general",
        "icnirp-2020, mpe-occupational"
    })
    void everyNumberTimesOrOverTenIsFound(String edition, String tableId) {
        String path = Slips.path(edition);
        List<String> lines = Slips.UNLOCKED.text(path).orElseThrow().lines().toList();
        Table table = Rulebook.onDemand(Amendments.BASE).find(edition).orElseThrow().tables().stream()
                .filter(candidate -> candidate.heading().id().equals(tableId))
                .findFirst()
                .orElseThrow();
        List<String> slips = new ArrayList<>();
        List<String> missed = new ArrayList<>();
        for (Row row : table.rows()) {
            int index = row.position().line() - 1;
            for (String slip : slipsOf(lines.get(index))) {
                List<String> changed = new ArrayList<>(lines);
                changed.set(index, slip);
                slips.add(slip);
                if (lintsClean(path, String.join("\n", changed), edition)) {
                    missed.add(slip);
                }
            }
        }

        assertThat(lintsClean(path, String.join("\n", lines), edition)).isTrue();
        assertThat(slips).hasSizeGreaterThanOrEqualTo(6 * table.rows().size());
        assertThat(missed).isEmpty();
    }

    private static List<String> slipsOf(String line) {
        return NUMBER.matcher(line)
                .results()
                .flatMap(number -> Stream.of(1, -1)
                        .map(places -> line.substring(0, number.start())
                                + new BigDecimal(number.group())
                                        .movePointRight(places)
                                        .toPlainString()
                                + line.substring(number.end())))
                .toList();
    }

    /** Lints the file with no DRL and no other edition beside it, which keeps each try quick. */
    private static boolean lintsClean(String path, String text, String edition) {
        RulebookFiles alone = new RulebookFiles("book", new TreeMap<>(Map.of(path, text)));
        return Slips.lint(alone, edition).findings().stream()
                .allMatch(finding -> finding.message().contains("there is no file rules/"));
    }
}
