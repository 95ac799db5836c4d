package rfcheck.authoring.lint;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import rfcheck.engine.Checker;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.lint.TableFaults;
import rfcheck.source.Position;

/** Checks a rulebook. It compiles and runs the DRL, so give it only a rulebook that the user chose. */
public final class Lint {
    private Lint() {}

    /**
     * Checks the named editions, or the whole rulebook if none is named. A file that does not load is reported either
     * way, since no command can use the rulebook until it does.
     *
     * @param checkerOf makes the checker that compiles the rules, as {@code Checker::new} does
     * @throws BadInputException only for an unknown edition
     */
    public static LintResult of(RulebookFiles files, List<String> ids, Function<Rulebook, Checker> checkerOf) {
        Findings findings = new Findings(files);
        Salvage salvage = Salvage.of(files, findings);
        Rulebook rulebook = salvage.rulebook();
        List<Edition> editions = rulebook == null ? List.of() : chosen(rulebook, ids, salvage.brokenIds());

        salvage.tables().forEach(table -> TableFaults.in(table, List.of()).forEach(findings::add));
        editions.forEach(edition -> edition.tables()
                .forEach(table -> TableFaults.in(table, edition.tables()).forEach(findings::add)));
        DrlChecks drl = new DrlChecks(findings);
        if (ids.isEmpty()) {
            drl.checkFiles(files);
        }
        if (rulebook != null) {
            Checker checker = checkerOf.apply(rulebook);
            editions.forEach(edition -> drl.check(edition, checker));
            if (ids.isEmpty() && salvage.brokenIds().isEmpty()) {
                drl.checkAllUsed(rulebook);
            }
            DateChecks dates = new DateChecks(rulebook, salvage.brokenIds(), findings);
            editions.forEach(dates::check);
            LockChecks.check(rulebook, editions, salvage.brokenIds(), findings);
        }
        return findings.result(editions);
    }

    private static List<Edition> chosen(Rulebook rulebook, List<String> ids, Set<String> brokenIds) {
        if (ids.isEmpty()) {
            return rulebook.editions();
        }
        return ids.stream()
                .distinct()
                .filter(id -> !brokenIds.contains(id))
                .map(id -> rulebook.edition(id, Position.of("EDITION")))
                .toList();
    }
}
