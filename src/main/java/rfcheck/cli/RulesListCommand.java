package rfcheck.cli;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rfcheck.report.rules.EditionList;
import rfcheck.rulebook.Rulebook;

/** {@code rfcheck rules list}. */
@Command(
        name = "list",
        description = "List the editions, their dates, and what is unconfirmed in each.",
        footer = {"  rfcheck rules list --as-of 2020-03-26"})
final class RulesListCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "The day to say what is in force on (default: today).")
    private LocalDate asOf = LocalDate.now(ZoneId.systemDefault());

    @Mixin
    private RulebookOption rulebook;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        Console console = Main.console(spec);
        Rulebook book = Rulebook.of(rulebook.files());
        console.print(
                format.render(() -> EditionList.text(book, asOf, console.ink()), () -> EditionList.json(book, asOf)));
        return ExitStatus.OK;
    }
}
