package rfcheck.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rfcheck.authoring.Successor;
import rfcheck.report.rules.SuccessorText;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/** {@code rfcheck rules new}. */
@Command(
        name = "new",
        description = "Start an edition as a copy of the one it will supersede, with its cases.",
        footer = {"  rfcheck rules new fcc-2031 --from fcc-2021 --effective 2031-01-01"})
final class RulesNewCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ID", description = "The new edition's id, as fcc-2027.")
    private String id;

    @Option(
            names = "--from",
            required = true,
            paramLabel = "EDITION",
            completionCandidates = CompletionCommand.Editions.class,
            description = "The edition to copy.")
    private String fromId = "";

    @Option(
            names = "--effective",
            paramLabel = "DATE",
            description = "Its first day (default: none, so it is used only when named and ends no edition).")
    private @Nullable LocalDate effective;

    @Mixin
    private RulebookOption rulebook;

    @Override
    public Integer call() {
        Console console = Main.console(spec);
        Path folder = writableFolder(rulebook);
        Rulebook book = Rulebook.of(rulebook.files());
        Edition from = book.edition(fromId, Position.of("--from"));
        List<String> written = Successor.create(folder, book, id, from, effective);
        console.print(SuccessorText.of(id, from, effective, written));
        if (effective != null && from.chosenByDate() && !effective.isAfter(LocalDate.now(ZoneId.systemDefault()))) {
            console.warn(List.of(effective + " has come, so checks with this rulebook use the draft " + id
                    + " from now on, in place of " + from.id()));
        }
        return ExitStatus.OK;
    }

    static Path writableFolder(RulebookOption rulebook) {
        return rulebook.folder()
                .orElseThrow(
                        () -> new BadInputException(
                                Position.of("--rulebook"),
                                "the rulebook inside the jar cannot be changed; name a folder that holds regulations/ and rules/"));
    }
}
