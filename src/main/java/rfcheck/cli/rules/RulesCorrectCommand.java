package rfcheck.cli.rules;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import rfcheck.authoring.NewErratum;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.Completions;
import rfcheck.report.Ink;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.Position;

/** {@code rfcheck rules correct}. */
@Command(
        name = "correct",
        description = "Start an erratum in your lab, which corrects an edition under its own id, at every date.",
        footer = {"  rfcheck rules correct ised-rss102-6 exempt-sar"})
final class RulesCorrectCommand extends RulebookCommand {
    private static final String NEXT = """
        Wrote %s, with the current values.

        Next:
          1. Correct what is wrong, delete the rows that are right, and state the reason, source and basis.
          2. rfcheck rules lint %2$s
          3. rfcheck rules test %2$s, and fill in the cases that it starts
          4. rfcheck rules lock %2$s
        """;

    @Parameters(
            index = "0",
            paramLabel = "EDITION",
            completionCandidates = Completions.Editions.class,
            description = "An id from 'rules list'.")
    private String editionId;

    @Parameters(
            index = "1",
            paramLabel = "PROVISION",
            description = "A table, constant or statement from 'rules show'.")
    private String provisionId;

    @Override
    int run(Console console) {
        rulebook.lab().requireFolder();
        Rulebook book = Rulebook.onDemand(rulebook.files()).asWritten();
        Edition edition = book.edition(editionId, Position.of("EDITION"));
        NewErratum erratum =
                new NewErratum(book, edition, edition.requireProvision(provisionId, Position.of("PROVISION")));
        erratum.create();
        console.print(NEXT.formatted(Ink.inert(book.files().placeOf(erratum.path())), erratum.id()));
        return ExitStatus.OK;
    }
}
