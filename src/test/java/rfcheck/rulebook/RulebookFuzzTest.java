package rfcheck.rulebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.StatisticsReport;
import rfcheck.source.BadInputException;
import rfcheck.source.Fuzz;
import rfcheck.source.Position;

@StatisticsReport(onFailureOnly = true)
@AddLifecycleHook(Fuzz.LongRun.class)
class RulebookFuzzTest {
    private static final Position HERE = Position.of("edition.yaml", 7);
    private static final RulebookFiles STORED = Amendments.BASE;
    private static final List<String> EDITIONS = STORED.texts().keySet().stream()
            .filter(path -> path.endsWith(Edition.FILE_NAME)
                    && !STORED.texts().get(path).contains("\nimports:"))
            .toList();
    private static final List<String> EDITION_TOKENS = Fuzz.words(
            "f d P S E any rows grid where columns distance distances frequency covers symbol unit tested_as steps_at kind"
                    + " estimate imports GHz mm W/kg dBm - <= < >= : , [ ] { } ( ) * / ^ # ~ [] {}");

    @Provide
    Arbitrary<String> formulas() {
        return Fuzz.near(
                List.of(
                        "f/1500",
                        "1.31e-2 * f^0.6834",
                        "-log10(60 / (d * sqrt(f)))",
                        "round(max(f, 3) / min(d, 2), 1)",
                        "3060 * (d/20)^-2",
                        "ln(f) - -d + 180/f^2"),
                Fuzz.words("f d + - * / ^ ( ) , sqrt( ln( log10( min( round( pow e . % = ; new"));
    }

    @Property(seed = "230", tries = 2000)
    void aFormulaGivesAFiniteNumberOrSaysThatItDoesNot(@ForAll("formulas") String text) {
        Fuzz.parse(text, () -> Formula.parse(text, List.of("f", "d"), HERE)).ifPresent(formula -> {
            assertFiniteOrRefused(formula, Map.of("f", 900.0, "d", 3.0));
            assertFiniteOrRefused(formula, Map.of("f", 1e-30, "d", 0.0));
        });
    }

    private static void assertFiniteOrRefused(Formula formula, Map<String, Double> values) {
        try {
            assertThat(formula.evaluate(values)).isFinite();
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageContainingAll("edition.yaml:7", "is not finite");
        }
    }

    @Provide
    Arbitrary<String> editions() {
        return Arbitraries.randomValue(
                random -> Fuzz.mutate(STORED.texts().get(Fuzz.pick(EDITIONS, random)), EDITION_TOKENS, random));
    }

    @Property(seed = "231", tries = 250)
    void anEditionHasRowsOfRealRanges(@ForAll("editions") String text) {
        SortedMap<String, String> texts = new TreeMap<>(STORED.texts().tailMap("rules/"));
        texts.put("regulations/any/any/" + Edition.FILE_NAME, text);

        Fuzz.read(text, () -> Rulebook.of(new RulebookFiles("book", texts))).ifPresent(book -> {
            for (Provision provision : book.editions().get(0).provisions()) {
                if (provision instanceof Table table) {
                    assertThat(table.rows()).isNotEmpty();
                    assertThat(table.frequency().intendedSteps()).allMatch(step -> step > 0 && Double.isFinite(step));
                    table.rows()
                            .forEach(row ->
                                    List.of(row.frequencies(), row.distances()).forEach(RulebookFuzzTest::assertReal));
                } else if (provision instanceof Constant constant) {
                    assertThat(constant.unit().toBase(constant.value()))
                            .isPositive()
                            .isFinite();
                }
            }
        });
    }

    private static void assertReal(Interval range) {
        assertThat(range.low()).as(range.text()).isNotNegative().isFinite().isLessThanOrEqualTo(range.high());
        assertThat(range.includesHigh() && Double.isInfinite(range.high()))
                .as(range.text())
                .isFalse();
    }
}
