package rfcheck.cli.rules;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rfcheck.authoring.NewEdition;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.Completions;
import rfcheck.report.rules.NewEditionText;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.Position;

/** {@code rfcheck rules new}. */
@Command(
        name = "new",
        description = "Start an edition that extends another: a successor, a predecessor or a new country.",
        footer = {
            "  rfcheck rules new fcc-2031 --from fcc-2021 --effective 2031-01-01",
            "  rfcheck rules new kr-2015 --from icnirp-2020 --authority kr"
        })
final class RulesNewCommand extends RulebookCommand {

    @Parameters(paramLabel = "ID", description = "The new edition's id, as fcc-2027.")
    private String id;

    @Option(
            names = "--from",
            required = true,
            paramLabel = "EDITION",
            completionCandidates = Completions.Editions.class,
            description = "The edition to start from.")
    private String fromId = "";

    @Option(
            names = "--effective",
            paramLabel = "DATE",
            description =
                    "Its first day; one before that of --from makes it a predecessor (default: none, so it is used only when named).")
    private @Nullable LocalDate effective;

    @Option(
            names = "--authority",
            paramLabel = "KEY",
            description = "For a new country, its key, as kr (default: that of --from).")
    private @Nullable String authority;

    @Option(names = "--copy", description = "Copy the file and its cases, in place of extending it.")
    private boolean copy;

    @Override
    int run(Console console) {
        rulebook.requireWritable();
        Rulebook book = Rulebook.of(rulebook.files());
        Edition from = book.edition(fromId, Position.of("--from"));
        NewEdition edition =
                authority == null ? NewEdition.of(id, from, effective) : new NewEdition(id, from, effective, authority);
        List<String> written = edition.create(book, copy).stream()
                .map(path -> RulebookFiles.isInLab(path) ? book.files().placeOf(path) : path)
                .toList();
        console.print(NewEditionText.of(edition, written, copy));
        if (effective != null
                && edition.relation() == NewEdition.Relation.SUCCESSOR
                && from.chosenByDate()
                && !effective.isAfter(LocalDate.now(ZoneId.systemDefault()))) {
            console.warn(List.of(effective + " is not in the future, so checks with this rulebook use the draft " + id
                    + " from now on, in place of " + from.id()));
        }
        if (copy) {
            console.warn(from.ownErrata().stream()
                    .map(erratum -> "the copy lacks the correction in " + erratum.id() + "; make it in the copy too")
                    .toList());
        }
        if (rulebook.labFolder().isEmpty()) {
            console.say(
                    "note: this went into the rulebook itself; an upgrade replaces that folder, so use --lab to keep it safe");
        }
        return ExitStatus.OK;
    }
}
