package rfcheck.cli.rules;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import rfcheck.authoring.lint.Lint;
import rfcheck.authoring.lint.LintResult;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.Completions;
import rfcheck.cli.option.RulebookOption;
import rfcheck.report.rules.LintReport;

/** {@code rfcheck rules lint}. */
@Command(
        name = "lint",
        description = "Find mistakes in tables, dates and rules, and changes to locked revisions.",
        footer = {"  rfcheck rules lint", "  rfcheck rules lint fcc-2021 --format json"})
final class RulesLintCommand extends RulebookCommand.Reporting {

    @Parameters(
            paramLabel = "EDITION",
            completionCandidates = Completions.Editions.class,
            description = "The editions or errata to check (default: the whole rulebook).")
    private List<String> ids = new ArrayList<>();

    @Override
    int run(Console console) {
        LintResult result = Lint.of(rulebook.files(), ids, RulebookOption::checkerOf);
        console.print(format.render(() -> LintReport.text(result, console.ink()), () -> LintReport.json(result)));
        result.notes().forEach(note -> console.say("note: " + note));
        if (rulebook.strict() && result.findings().isEmpty()) {
            rulebook.chosen(rulebook.rulebook(), ids);
        }
        return result.findings().isEmpty() ? ExitStatus.OK : ExitStatus.FOUND;
    }
}
