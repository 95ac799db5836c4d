package rfcheck.authoring.lint;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import rfcheck.authoring.Confirming;
import rfcheck.authoring.clauses.ClauseList;
import rfcheck.engine.Checker;
import rfcheck.engine.cap.Caps;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.lint.LintFinding;
import rfcheck.rulebook.lint.Outdated;
import rfcheck.rulebook.lint.TableFaults;
import rfcheck.rulebook.lock.Release;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Problem;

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
        return of(files, LoadablePart.of(files, findings), ids, checkerOf, findings);
    }

    /** Checks one edition of a rulebook whose editions have all been read, without reading them again. */
    public static LintResult of(Rulebook whole, String id) {
        LoadablePart all = new LoadablePart(whole.guardedBy(edition -> {}), Set.of(), List.of());
        return of(whole.files(), all, List.of(id), Checker::new, new Findings(whole.files()));
    }

    private static LintResult of(
            RulebookFiles files,
            LoadablePart loadable,
            List<String> ids,
            Function<Rulebook, Checker> checkerOf,
            Findings findings) {
        Rulebook rulebook = loadable.rulebook();
        List<Edition> editions = rulebook == null ? List.of() : chosen(rulebook, ids, loadable.brokenIds());

        loadable.tables().forEach(table -> TableFaults.in(table, List.of()).forEach(findings::add));
        editions.forEach(edition -> edition.tables()
                .forEach(table -> TableFaults.in(table, edition.tables()).forEach(findings::add)));
        DrlChecks drl = new DrlChecks(findings);
        if (ids.isEmpty()) {
            drl.checkFiles(files);
            List<Problem> caps = new Caps(files).problems();
            if (!caps.isEmpty()) {
                findings.add(LintFinding.Kind.LOAD, new BadInputException(caps));
            }
        }
        if (rulebook != null) {
            Checker checker = checkerOf.apply(rulebook.asWritten());
            editions.forEach(edition -> drl.check(edition, checker));
            if (ids.isEmpty() && loadable.brokenIds().isEmpty()) {
                drl.checkAllUsed(rulebook);
            }
            // The rulebook's released editions were reviewed when they were locked.
            Rulebook written = checker.rulebook();
            for (Edition edition : editions) {
                if (edition.inLab() || ids.contains(edition.id()) || rulebook.release(edition) != Release.RELEASED) {
                    new ParentChecks(written, written.find(edition.id()).orElseThrow(), findings).check();
                }
            }
            DateChecks dates = new DateChecks(rulebook, loadable.brokenIds(), findings);
            editions.forEach(dates::check);
            editions.forEach(edition -> ClauseList.faults(rulebook, edition)
                    .forEach(fault -> findings.add(LintFinding.Kind.CLAUSES, fault.position(), fault.message())));
            editions.forEach(edition -> checkUpToDate(rulebook, edition, findings));
            editions.stream()
                    .filter(edition -> rulebook.release(edition) != Release.RELEASED)
                    .forEach(edition -> UncomparedColumns.note(edition, findings));
            Confirming.lapsed(rulebook).forEach(findings::note);
            LockChecks.check(rulebook, editions, loadable.brokenIds(), findings);
        }
        return findings.result(editions);
    }

    /** Returns the editions that load; empty if none does. */
    public static Optional<Rulebook> loadable(RulebookFiles files) {
        return Optional.ofNullable(LoadablePart.of(files, new Findings(files)).rulebook());
    }

    /** Reports only the files that do not load. */
    public static LintResult ofLoading(RulebookFiles files) {
        Findings findings = new Findings(files);
        LoadablePart.of(files, findings);
        return findings.result(List.of());
    }

    /**
     * Reports outdated provisions. For a released edition they are only notes, so that they cannot block the locking
     * of its parent's successor.
     */
    private static void checkUpToDate(Rulebook rulebook, Edition edition, Findings findings) {
        LocalDate last = rulebook.lastDay(edition).orElse(LocalDate.MAX);
        for (Outdated taken : rulebook.faults(edition, last).outdated()) {
            String message = "in " + edition.id() + ", " + taken.text()
                    + "; from that date those values cannot give a pass. Take them from "
                    + taken.successor().id() + ", or end " + edition.id() + " with a successor or 'superseded_by'";
            if (rulebook.releaseCheck(rulebook.revisions(edition).get(0)).release() == Release.RELEASED
                    || !(edition.inLab() || rulebook.files().labPlace() == null)) {
                findings.note(message);
            } else {
                findings.add(
                        LintFinding.Kind.OUTDATED,
                        findings.keyOf(edition, edition.parent() == null ? "imports" : "extends"),
                        message);
            }
        }
    }

    private static List<Edition> chosen(Rulebook rulebook, List<String> ids, Set<String> brokenIds) {
        if (ids.isEmpty()) {
            return rulebook.editions();
        }
        return ids.stream()
                .filter(id -> !brokenIds.contains(id))
                .map(id -> rulebook.editionIdOf(id, Position.of("EDITION")))
                .distinct()
                .map(id -> rulebook.edition(id, Position.of("EDITION")))
                .toList();
    }
}
