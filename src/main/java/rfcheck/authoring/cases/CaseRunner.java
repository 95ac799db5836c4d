package rfcheck.authoring.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import rfcheck.engine.Checker;
import rfcheck.engine.DrlRule;
import rfcheck.finding.EditionResult;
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
        List<Supplier<CaseReport>> runs = new ArrayList<>();
        for (Edition edition : editions) {
            List<Case> cases = reader.read(edition);
            try {
                List<DrlRule> rules = checker.compile(edition);
                runs.add(() -> run(checker, edition, cases, rules));
            } catch (BadInputException e) {
                problems.addAll(e.problems());
            }
        }
        if (problems.count() > 0) {
            throw new BadInputException(files.locate(problems.list()));
        }
        return runs.stream().map(Supplier::get).toList();
    }

    private static CaseReport run(Checker checker, Edition edition, List<Case> cases, List<DrlRule> rules) {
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
