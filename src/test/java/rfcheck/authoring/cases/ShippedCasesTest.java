package rfcheck.authoring.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import rfcheck.Fixtures;
import rfcheck.engine.Checker;
import rfcheck.engine.DrlRule;
import rfcheck.finding.EditionResult;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.RuleFile;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.Problems;

/** The shipped editions against their own cases. */
class ShippedCasesTest {
    private static final List<Edition> EDITIONS = Fixtures.CHECKER.rulebook().editions();
    private static final String SWITCHED_OFF = "rfcheck.test.rule-off";
    private static final Map<String, List<Case>> CASES = new HashMap<>();
    private static final IdentityHashMap<Case, EditionResult> RESULTS = new IdentityHashMap<>();

    @TestFactory
    Stream<DynamicContainer> everyCasePasses() {
        return EDITIONS.stream()
                .map(edition -> DynamicContainer.dynamicContainer(
                        edition.id(),
                        casesOf(edition).stream()
                                .map(each -> DynamicTest.dynamicTest(
                                        each.name(),
                                        () -> assertThat(each.mismatches(resultOf(each, edition)))
                                                .isEmpty()))));
    }

    @Test
    void everyRuleFiresAndEveryRowDecidesAFinding() {
        assertThat(CaseRunner.run(Fixtures.CHECKER, EDITIONS))
                .hasSameSizeAs(EDITIONS)
                .allSatisfy(report -> {
                    assertThat(report.unfiredRules()).as(report.edition()).isEmpty();
                    assertThat(report.unusedRows()).as(report.edition()).isEmpty();
                });
    }

    /** Any edit makes the engine run every rule file, whether or not it is marked as idle. */
    @Test
    void noRuleThatIsLeftOutAsIdleWouldFire() {
        Checker checker = new Checker(
                Rulebook.of(Fixtures.edited(Fixtures.FILES, "rules/core/sar.drl", "Reported SAR.", "SAR.")));
        for (String id : List.of("fcc-2021", "fcc-2021-kdb-v06", "ised-rss102-6")) {
            Edition edition = Fixtures.CHECKER.rulebook().find(id).orElseThrow();
            Edition edited = checker.rulebook().find(id).orElseThrow();
            for (Case each : casesOf(edition)) {
                assertThat(each.run(checker, edited).firedRules())
                        .as(each.name())
                        .isEqualTo(resultOf(each, edition).firedRules());
            }
        }
    }

    /** A rule is switched off, not cut from its file, so that each edition is compiled once and not once a rule. */
    @TestFactory
    Stream<DynamicTest> removingAnyRuleBreaksACase() {
        RulebookFiles files = Fixtures.FILES;
        List<DrlRule> rules = files.texts().entrySet().stream()
                .filter(file -> file.getKey().endsWith(".drl"))
                // No shipped edition sets these rules off; DeclaredClausesTest does.
                .filter(file -> !Coverage.FOR_AMENDMENTS.contains(file.getKey()))
                .flatMap(file -> DrlRule.in(new RuleFile(file.getKey(), file.getValue())).stream())
                .toList();
        for (DrlRule rule : rules) {
            String head = "rule \"" + rule.name() + "\"";
            files = Fixtures.edited(
                    files,
                    rule.position().file(),
                    head,
                    head
                            + " enabled( System.getProperty( \"%s\" ) != \"%s\" )"
                                    .formatted(SWITCHED_OFF, rule.position()));
        }
        Checker checker = new Checker(Rulebook.of(files));
        return rules.stream()
                .map(rule -> DynamicTest.dynamicTest(
                        rule.name(),
                        () -> assertThat(firstCaseBrokenWithout(rule, checker))
                                .as("a case that needs the rule \"%s\"", rule.name())
                                .isPresent()));
    }

    /** A crash is not counted: it would show that the edit spoilt the file, not that a case needs the rule. */
    private static Optional<Case> firstCaseBrokenWithout(DrlRule rule, Checker checker) {
        for (Edition edition : EDITIONS) {
            Edition switchable = checker.rulebook().find(edition.id()).orElseThrow();
            for (Case each : casesOf(edition)) {
                if (resultOf(each, edition).firedRules().contains(rule.name())
                        && !each.mismatches(without(rule, () -> each.run(checker, switchable)))
                                .isEmpty()) {
                    assertThat(each.mismatches(each.run(checker, switchable)))
                            .as("with the rule")
                            .isEmpty();
                    return Optional.of(each);
                }
            }
        }
        return Optional.empty();
    }

    private static EditionResult without(DrlRule rule, Supplier<EditionResult> run) {
        System.setProperty(SWITCHED_OFF, rule.position().toString());
        try {
            return run.get();
        } finally {
            System.clearProperty(SWITCHED_OFF);
        }
    }

    private static EditionResult resultOf(Case each, Edition edition) {
        return RESULTS.computeIfAbsent(each, unused -> each.run(Fixtures.CHECKER, edition));
    }

    private static List<Case> casesOf(Edition edition) {
        return CASES.computeIfAbsent(edition.id(), id -> {
            Problems problems = new Problems();
            List<Case> cases = new CaseReader(Fixtures.CHECKER.rulebook(), problems).read(edition);
            problems.throwIfAny();
            return cases;
        });
    }
}
