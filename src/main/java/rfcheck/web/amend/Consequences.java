package rfcheck.web.amend;

import java.util.List;
import java.util.function.Function;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.diff.EditionDiff;
import rfcheck.authoring.cases.CaseReport;
import rfcheck.authoring.cases.CaseRunner;
import rfcheck.authoring.lint.Lint;
import rfcheck.authoring.lint.LintFinding;
import rfcheck.engine.Checker;
import rfcheck.report.audit.DiffDocument;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.Position;

/** What follows from an amendment: lint, the inherited cases, the diff, and the effect on the user's devices. */
public record Consequences(
        Amendment amendment,
        Edition edition,
        List<LintFinding> lint,
        CaseReport cases,
        DiffDocument diff,
        List<DeviceEffect> devices) {

    /** @throws rfcheck.source.BadInputException if the amendment does not load */
    static Consequences of(Amendment amendment, Function<Checker, List<DeviceEffect>> onDevices) {
        Rulebook book = Rulebook.of(amendment.files());
        Edition edition = book.edition(amendment.id(), Position.of("id"));
        Checker checker = new Checker(book);
        Rulebook written = book.asWritten();
        return new Consequences(
                amendment,
                edition,
                Lint.of(amendment.files(), List.of(amendment.id()), Checker::new)
                        .findings(),
                CaseRunner.run(checker, List.of(edition)).get(0),
                DiffDocument.of(EditionDiff.between(
                        PlacedEdition.in(written, amendment.parent().id()), PlacedEdition.in(written, amendment.id()))),
                onDevices.apply(checker));
    }
}
