package rfcheck.authoring.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import rfcheck.engine.Checker;
import rfcheck.engine.DrlRule;
import rfcheck.finding.EditionResult;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.lock.Release;
import rfcheck.source.BadInputException;
import rfcheck.source.Problems;

/** Runs the files {@code *.cases.yaml} in editions' folders. */
public final class CaseRunner {
    private final Checker checker;
    private final Edition edition;
    private final Coverage coverage;
    private final Replaced replaced;
    private final List<CaseReport.Failure> failed = new ArrayList<>();
    private final List<CaseReport.Failure> setAside = new ArrayList<>();
    private final List<CaseReport.Crash> crashed = new ArrayList<>();
    private int passed;

    private CaseRunner(Checker checker, Edition edition, Coverage coverage) {
        this.checker = checker;
        this.edition = edition;
        this.coverage = coverage;
        this.replaced = new Replaced(checker.rulebook(), edition);
    }

    /**
     * Runs each edition's cases, inherited ones too, under that edition of the checker's rulebook. A lab's margin and
     * confirmations are left out, since cases test the edition as it is written.
     *
     * @throws BadInputException with every problem in the case files and the DRL, before any case runs
     */
    public static List<CaseReport> run(Checker given, List<Edition> editions) {
        Checker checker =
                given.rulebook().hasLabSettings() ? new Checker(given.rulebook().asWritten()) : given;

        Problems problems = new Problems();
        CaseReader reader = new CaseReader(checker.rulebook(), problems);
        Map<Edition, List<DrlRule>> rules = new LinkedHashMap<>();
        for (Edition edition : editions) {
            reader.read(edition);
            problems.attempt(() -> checker.compile(edition)).ifPresent(compiled -> rules.put(edition, compiled));
        }
        checker.rulebook().files().throwIfAny(problems);
        Coverage coverage = new Coverage(checker.rulebook(), editions);
        List<CaseRunner> runs = editions.stream()
                .distinct()
                .map(edition -> new CaseRunner(checker, edition, coverage))
                .toList();
        runs.forEach(run -> reader.read(run.edition).forEach(run::run));
        return runs.stream()
                .map(run -> new CaseReport(
                        run.edition.id(),
                        run.passed,
                        run.failed,
                        run.crashed,
                        coverage.takeUnfired(Objects.requireNonNull(rules.get(run.edition))),
                        run.unused(reader.read(run.edition)),
                        run.setAside))
                .toList();
    }

    /**
     * Returns the result of each of an edition's cases, by name, whatever they expect.
     *
     * @throws BadInputException with every problem in the case files
     */
    public static Map<String, EditionResult> results(Checker checker, Edition edition) {
        Problems problems = new Problems();
        List<Case> cases = new CaseReader(checker.rulebook(), problems).read(edition);
        checker.rulebook().files().throwIfAny(problems);
        Map<String, EditionResult> results = new LinkedHashMap<>();
        cases.forEach(each -> results.put(each.name(), each.run(checker, edition)));
        return results;
    }

    private void run(Case each) {
        EditionResult result;
        try {
            result = each.run(checker, edition);
        } catch (RuntimeException e) {
            crashed.add(new CaseReport.Crash(
                    each.name(),
                    each.position(),
                    Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName())));
            return;
        }
        coverage.add(result, each.owner());
        List<Mismatch> mismatches = each.mismatches(result);
        if (mismatches.isEmpty()) {
            passed++;
            return;
        }
        List<Mismatch> before = replaced.undoneFor(each)
                .map(undone -> mismatchesUnder(undone, each))
                .orElse(mismatches);
        Map<Boolean, List<Mismatch>> stands = mismatches.stream()
                .collect(Collectors.partitioningBy(mismatch -> before.stream().anyMatch(mismatch::isOfSameFigure)));
        stands.forEach((fails, some) -> {
            if (!some.isEmpty()) {
                (fails ? failed : setAside)
                        .add(new CaseReport.Failure(
                                each.name(),
                                each.position(),
                                some,
                                fails && each.edition().equals(edition.id()) ? null : each.edition()));
            }
        });
    }

    /** Returns a case's mismatches under another edition or, if it crashes there, under the edition being tested. */
    private List<Mismatch> mismatchesUnder(Edition other, Case each) {
        try {
            return each.mismatches(each.run(checker, other));
        } catch (RuntimeException crash) {
            return each.mismatches(each.run(checker, edition));
        }
    }

    /**
     * Returns the rows and constants that no case tests. Inherited cases do not count if the edition is a draft and
     * either belongs to a lab or has inherited expectations that were set aside.
     */
    private List<CaseReport.UnusedRow> unused(List<Case> cases) {
        Rulebook rulebook = checker.rulebook();
        boolean draft =
                rulebook.releaseCheck(rulebook.revisions(edition).get(0)).release() != Release.RELEASED;
        boolean corrected = !edition.ownErrata().isEmpty();
        boolean ownOnly = draft && (edition.inLab() || !setAside.isEmpty());
        List<CaseReport.UnusedRow> unused = new ArrayList<>(coverage.unusedRows(edition, ownOnly));
        for (Provision provision : edition.provisions()) {
            if (provision instanceof Constant constant
                    && edition.states(constant.position())
                    && (ownOnly || RulebookFiles.isErratum(constant.position().file()))
                    && !isTested(constant, cases)) {
                unused.add(new CaseReport.UnusedRow(constant.id(), "", constant.position()));
            }
        }
        // A corrected release needs cases only for its errata's rows: an erratum may replace the part of a row that
        // the release's cases use.
        unused.removeIf(row ->
                corrected && !draft && !RulebookFiles.isErratum(row.position().file()));
        return unused;
    }

    /** A changed constant needs a case that would fail without the change. */
    private boolean isTested(Constant constant, List<Case> cases) {
        return (setAside.isEmpty() && !constant.heading().usage().isShared())
                || replaced.undone(constant)
                        .map(undone -> cases.stream()
                                .anyMatch(each -> each.owner()
                                                .equals(constant.position().file())
                                        && !mismatchesUnder(undone, each).isEmpty()))
                        .orElse(true);
    }
}
