package rfcheck.web.amend;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.EditionDiff;
import rfcheck.authoring.cases.CaseReport;
import rfcheck.authoring.cases.CaseRunner;
import rfcheck.authoring.cases.StarterCases;
import rfcheck.authoring.lint.Lint;
import rfcheck.authoring.lint.LintResult;
import rfcheck.engine.Checker;
import rfcheck.report.audit.DiffDocument;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Problem;
import rfcheck.web.http.Titles;

/**
 * The preview of an amendment: lint findings, test results, the diff, and the effect on the user's devices.
 *
 * @param cases the test results; null if the cases cannot run
 * @param faultsOfCases why the cases cannot run
 * @param starter the cases' text, plus a blank case for each untested row; empty if every row is tested
 * @param looser the changes that make the rules looser, in words
 */
public record Consequences(
        Amendment amendment,
        Titles titles,
        LintResult lint,
        @Nullable CaseReport cases,
        List<Problem> faultsOfCases,
        String starter,
        DiffDocument diff,
        List<String> looser,
        List<DeviceEffect> devices) {

    /**
     * Runs the amendment's lint, cases, diff and devices.
     *
     * @throws BadInputException if the amendment does not load
     */
    static Consequences of(Amendment amendment, Function<Checker, List<DeviceEffect>> onDevices) {
        Rulebook book = Rulebook.of(amendment.files());
        Edition edition = book.edition(amendment.editionId(), Position.of("id"));
        Checker checker = new Checker(book);
        CaseReport cases = null;
        List<Problem> faults = List.of();
        String starter = "";
        try {
            cases = CaseRunner.run(checker, List.of(edition)).get(0);
            starter = StarterCases.of(checker, edition, cases).getOrDefault(amendment.casesPath(), "");
        } catch (BadInputException e) {
            faults = e.problems();
        }
        EditionDiff diff = EditionDiff.between(
                PlacedEdition.in(
                        amendment.before().asWritten(), amendment.parent().id()),
                PlacedEdition.in(book.asWritten(), edition.id()));
        Titles titles = Titles.of(List.of(edition));
        return new Consequences(
                amendment,
                titles,
                Lint.of(book, edition.id()),
                cases,
                faults,
                starter,
                DiffDocument.of(diff),
                diff.changes().stream()
                        .filter(change -> change.direction() == Change.Direction.LOOSER)
                        .map(change -> change.plainDescription())
                        .toList(),
                onDevices.apply(checker));
    }

    boolean isReleasable() {
        return amendment.isSaved() && !isReleased() && isSound();
    }

    /** Returns a sentence on the amendment's state and the next step towards its release. */
    String standing() {
        if (isReleased()) {
            return "It is released. A change becomes its next revision.";
        }
        if (!isSound()) {
            return "Before it can be released, "
                    + (lint.findings().isEmpty() ? "its cases must hold." : "its likely slips must be corrected.");
        }
        return amendment.isSaved()
                ? "It is saved as a draft, and ready for its release."
                : "Once it is saved, it can be released.";
    }

    private boolean isReleased() {
        return amendment.isSaved() && Objects.requireNonNull(amendment.saved()).released();
    }

    private boolean isSound() {
        return lint.findings().isEmpty() && cases != null && cases.isClean();
    }
}
