package rfcheck.cli.rules;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import rfcheck.audit.sign.Approvals;
import rfcheck.authoring.Confirming;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.report.rules.EditionList;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;

/** {@code rfcheck rules list}. */
@Command(
        name = "list",
        description = "List the editions, their dates, and what is unconfirmed in each.",
        footer = {"  rfcheck rules list --as-of 2020-03-26", "  rfcheck rules list --unconfirmed"})
final class RulesListCommand extends RulebookCommand.Reporting {

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "The day to say what is in force on (default: today).")
    private LocalDate asOf = LocalDate.now(ZoneId.systemDefault());

    @Option(names = "--unconfirmed", description = "List only what is unconfirmed, with its numbers, row by row.")
    private boolean unconfirmed;

    @Override
    int run(Console console) {
        Rulebook book = Rulebook.of(rulebook.files());
        List<Edition> editions = rulebook.chosen(book, List.of());
        Approvals approvals = rulebook.approvals().orElse(null);
        console.print(format.render(
                () -> unconfirmed
                        ? EditionList.unconfirmed(book, true, console.ink()).stripLeading()
                        : EditionList.text(book, asOf, approvals, console.ink()),
                () -> EditionList.json(book, asOf, approvals)));
        editions.forEach(
                edition -> console.warn(book.lockWarning(edition).stream().toList()));
        console.warn(Confirming.lapsed(book));
        return ExitStatus.OK;
    }
}
