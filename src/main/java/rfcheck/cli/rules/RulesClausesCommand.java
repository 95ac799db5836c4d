package rfcheck.cli.rules;

import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rfcheck.authoring.cases.CaseRunner;
import rfcheck.authoring.clauses.ClauseList;
import rfcheck.authoring.clauses.ClauseRuns;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.Completions;
import rfcheck.cli.option.RulebookOption;
import rfcheck.engine.Checker;
import rfcheck.report.clauses.ClausesReport;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;

/** {@code rfcheck rules clauses}. */
@Command(
        name = "clauses",
        description = "List the standard's clauses, and what rfcheck does about each.",
        footer = {"  rfcheck rules clauses fcc-2021"})
final class RulesClausesCommand extends RulebookCommand.Reporting {

    @Parameters(
            paramLabel = "EDITION",
            completionCandidates = Completions.Editions.class,
            description = "An id from 'rules list'.")
    private String id;

    @Option(names = "--full", description = "Name the rules and cases of each clause.")
    private boolean full;

    @Override
    int run(Console console) {
        Rulebook book = Rulebook.onDemand(rulebook.files()).asWritten();
        Edition edition = rulebook.chosen(book, List.of(id)).get(0);
        ClauseList list = ClauseList.of(book, edition);
        Checker checker = RulebookOption.checkerOf(book);
        ClauseRuns runs = new ClauseRuns(
                edition,
                checker.compile(edition),
                list.clauses().isEmpty() ? Map.of() : CaseRunner.results(checker, edition));
        console.print(format.render(
                () -> ClausesReport.text(list, runs, full, console.ink()), () -> ClausesReport.json(list, runs)));
        return ExitStatus.OK;
    }
}
