package rfcheck.authoring.cases;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import rfcheck.engine.Checker;
import rfcheck.engine.DrlRule;
import rfcheck.finding.EditionResult;
import rfcheck.finding.RuleRef;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.Problems;

/** Runs the files {@code *.cases.yaml} in editions' folders. */
public final class CaseRunner {
    private CaseRunner() {}

    /**
     * Runs each edition's cases, inherited ones too, under that edition of the checker's rulebook. A lab's margin and
     * confirmations are left out, since cases test the edition as it is written.
     *
     * @throws BadInputException with every problem in the case files and the DRL, before any case runs
     */
    public static List<CaseReport> run(Checker given, List<Edition> editions) {
        Checker checker =
                given.rulebook().hasLabSettings() ? new Checker(given.rulebook().asWritten()) : given;
        RulebookFiles files = checker.rulebook().files();
        Problems problems = new Problems();
        CaseReader reader = new CaseReader(checker.rulebook(), problems);
        Map<Edition, List<DrlRule>> rules = new LinkedHashMap<>();
        for (Edition edition : editions) {
            reader.read(edition);
            try {
                rules.put(edition, checker.compile(edition));
            } catch (BadInputException e) {
                problems.addAll(e.problems());
            }
        }
        if (problems.count() > 0) {
            throw new BadInputException(files.locate(problems.list()));
        }
        Set<String> fired = new HashSet<>();
        List<CaseReport> reports = new ArrayList<>();
        rules.forEach((edition, own) -> reports.add(run(checker, edition, reader.read(edition), own, fired)));
        if (rules.size() == checker.rulebook().headers().size()) {
            // With the whole rulebook run, a shared rule that fired nowhere is reported too, once.
            reports.forEach(report -> report.unfiredRules().forEach(rule -> fired.add(rule.name())));
            List<List<DrlRule>> lists = List.copyOf(rules.values());
            for (int i = 0; i < reports.size(); i++) {
                reports.set(
                        i,
                        reports.get(i)
                                .withUnfired(lists.get(i).stream()
                                        .filter(rule -> !fired.contains(rule.name()))
                                        .map(rule -> new RuleRef(rule.name(), rule.position()))
                                        .toList()));
                lists.get(i).forEach(rule -> fired.add(rule.name()));
            }
        }
        return List.copyOf(reports);
    }

    private static CaseReport run(
            Checker checker, Edition edition, List<Case> cases, List<DrlRule> rules, Set<String> fired) {
        Coverage coverage = new Coverage(checker.rulebook(), edition);
        List<CaseReport.Failure> failed = new ArrayList<>();
        List<CaseReport.Crash> crashed = new ArrayList<>();
        for (Case each : cases) {
            EditionResult result;
            try {
                result = each.run(checker, edition);
            } catch (RuntimeException e) {
                String reason =
                        Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
                crashed.add(new CaseReport.Crash(each.name(), each.position(), reason));
                continue;
            }
            coverage.add(result);
            fired.addAll(result.firedRules());
            List<Mismatch> mismatches = each.mismatches(result);
            if (!mismatches.isEmpty()) {
                failed.add(new CaseReport.Failure(
                        each.name(),
                        each.position(),
                        mismatches,
                        each.edition().equals(edition.id()) ? null : each.edition()));
            }
        }
        int passed = cases.size() - failed.size() - crashed.size();
        return new CaseReport(edition.id(), passed, failed, crashed, coverage.unfired(rules), coverage.unusedRows());
    }
}
