package rfcheck.cli.rules;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import rfcheck.audit.diff.runs.RunnableRules;
import rfcheck.audit.history.RulesLog;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.Completions;
import rfcheck.cli.option.EditionPair;
import rfcheck.cli.option.RulebookOption;
import rfcheck.report.audit.LogReport;

/** {@code rfcheck rules log}. */
@Command(
        name = "log",
        description = "List the commits that changed the rules' meaning: who, when and why.",
        footer = {"  rfcheck rules log", "  rfcheck rules log fcc-2021 mpe"})
final class RulesLogCommand extends RulebookCommand.Reporting {

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "EDITION",
            completionCandidates = Completions.Editions.class,
            description = "Only this edition.")
    private @Nullable String edition;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "CLAUSE",
            description = "Only this clause, provision or DRL rule.")
    private @Nullable String clause;

    @Override
    int run(Console console) {
        RulesLog log = RulesLog.of(
                EditionPair.placesOf(rulebook), edition, clause, new RunnableRules(RulebookOption::checkerOf, false));
        console.warn(log.warnings());
        console.print(format.render(() -> LogReport.text(log, console.ink()), () -> LogReport.json(log)));
        return ExitStatus.OK;
    }
}
