package rfcheck.authoring.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
        Coverage coverage = new Coverage(checker.rulebook(), editions);
        Map<Edition, Tally> results = new LinkedHashMap<>();
        editions.forEach(edition -> results.put(edition, run(checker, edition, reader.read(edition), coverage)));
        List<CaseReport> reports = new ArrayList<>();
        results.forEach((edition, ran) -> reports.add(new CaseReport(
                edition.id(),
                ran.passed(),
                ran.failed(),
                ran.crashed(),
                coverage.takeUnfired(Objects.requireNonNull(rules.get(edition))),
                coverage.unusedRows(edition))));
        return List.copyOf(reports);
    }

    private record Tally(int passed, List<CaseReport.Failure> failed, List<CaseReport.Crash> crashed) {}

    private static Tally run(Checker checker, Edition edition, List<Case> cases, Coverage coverage) {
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
                String inheritedFrom = each.edition().equals(edition.id()) ? null : each.edition();
                failed.add(new CaseReport.Failure(each.name(), each.position(), mismatches, inheritedFrom));
            }
        }
        return new Tally(cases.size() - failed.size() - crashed.size(), failed, crashed);
    }
}
