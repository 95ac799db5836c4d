package rfcheck.cli.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import rfcheck.authoring.cases.CaseReport;
import rfcheck.authoring.cases.CaseRunner;
import rfcheck.authoring.cases.StarterCases;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.Completions;
import rfcheck.cli.option.RulebookOption;
import rfcheck.engine.Checker;
import rfcheck.report.cases.CasesJson;
import rfcheck.report.cases.CasesText;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.lock.Release;
import rfcheck.source.BadInputException;
import rfcheck.source.OutputFiles;
import rfcheck.source.Position;
import rfcheck.source.Problem;

/** {@code rfcheck rules test}. */
@Command(
        name = "test",
        description =
                "Run the cases beside each edition, and list the rules and rows that none reaches. For a draft's rows it starts a case file.",
        footer = {"  rfcheck rules test", "  rfcheck rules test fcc-2021"})
final class RulesTestCommand extends RulebookCommand.Reporting {

    @Parameters(
            paramLabel = "EDITION",
            completionCandidates = Completions.Editions.class,
            description = "The editions or errata to test (default: all).")
    private List<String> ids = new ArrayList<>();

    @Override
    int run(Console console) {
        Rulebook book = Rulebook.of(rulebook.files()).asWritten();
        Checker checker = RulebookOption.checkerOf(book);
        List<CaseReport> reports = CaseRunner.run(
                checker,
                rulebook.chosen(
                        book,
                        ids.stream()
                                .map(id -> book.editionIdOf(id, Position.of("EDITION")))
                                .toList()));
        console.print(format.render(() -> CasesText.of(reports, console.ink()), () -> CasesJson.of(reports)));
        reports.forEach(report -> startCases(checker, report, console));
        return reports.stream().allMatch(CaseReport::isClean) ? ExitStatus.OK : ExitStatus.FOUND;
    }

    /**
     * Writes starter cases for the rows that no case uses. Applies only to the user's own draft: an edition in a lab,
     * or an amendment in a rulebook folder.
     */
    private void startCases(Checker checker, CaseReport report, Console console) {
        Rulebook book = checker.rulebook();
        Edition edition = book.find(report.edition()).orElseThrow();
        Predicate<String> writable = path -> RulebookFiles.isInLab(path)
                || (rulebook.folder().isPresent() && !report.setAside().isEmpty());
        if (book.release(edition) != Release.DRAFT) {
            return;
        }
        try {
            StarterCases.of(checker, edition, report).forEach((path, text) -> {
                if (writable.test(path)) {
                    OutputFiles.write(Path.of(book.files().placeOf(path)), text);
                }
            });
            report.unusedRows().stream()
                    .map(StarterCases::pathFor)
                    .filter(writable)
                    .distinct()
                    .forEach(path -> console.say("a case for each such row is started in "
                            + book.files().placeOf(path) + "; fill in the blanks"));
        } catch (BadInputException unwritten) {
            console.warn(unwritten.problems().stream().map(Problem::toString).toList());
        }
    }
}
