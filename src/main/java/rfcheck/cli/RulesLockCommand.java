package rfcheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rfcheck.authoring.cases.CaseReport;
import rfcheck.authoring.cases.CaseRunner;
import rfcheck.authoring.lint.Lint;
import rfcheck.authoring.lint.LintResult;
import rfcheck.report.cases.CasesText;
import rfcheck.report.rules.LintReport;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.Position;

/** {@code rfcheck rules lock}. */
@Command(
        name = "lock",
        description = "Record the digests of finished revisions, so that lint sees any later change.",
        footer = {"  rfcheck rules lock fcc-2031"})
final class RulesLockCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "EDITION",
            completionCandidates = CompletionCommand.Editions.class,
            description = "The editions to lock (default: every draft).")
    private List<String> ids = new ArrayList<>();

    @Mixin
    private RulebookOption rulebook;

    @Override
    public Integer call() {
        Console console = Main.console(spec);
        Path folder = RulesNewCommand.writableFolder(rulebook);
        RulebookFiles files = rulebook.files();
        // The whole rulebook, since work on one edition can change others through a shared file.
        LintResult lint = Lint.of(files, List.of(), RulebookOption::checkerOf);
        if (!lint.findings().isEmpty()) {
            console.print(LintReport.text(lint, console.ink()));
            console.say("nothing was locked; mend what lint found first");
            return ExitStatus.FOUND;
        }
        Rulebook book = Rulebook.of(files);
        Stream<Edition> named = ids.stream().distinct().map(id -> book.edition(id, Position.of("EDITION")));
        Lock lock = Lock.of(files);
        List<Edition> drafts = (ids.isEmpty() ? book.editions().stream() : named)
                .filter(edition -> lock.entry(edition).isEmpty())
                .toList();
        List<CaseReport> reports = CaseRunner.run(RulebookOption.checkerOf(book), drafts);
        if (!reports.stream().allMatch(CaseReport::isClean)) {
            console.print(CasesText.of(reports, console.ink()));
            console.say("nothing was locked; mend what the cases found first");
            return ExitStatus.FOUND;
        }
        List<Edition> added = Lock.add(folder, drafts);
        added.forEach(edition -> console.print(
                "Locked " + edition.id() + " revision " + edition.revision() + " as " + edition.digest() + "\n"));
        if (added.isEmpty()) {
            console.print("Already locked; " + Lock.PATH + " is unchanged.\n");
        }
        return ExitStatus.OK;
    }
}
