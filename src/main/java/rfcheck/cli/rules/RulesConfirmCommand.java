package rfcheck.cli.rules;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rfcheck.authoring.Confirming;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.Completions;
import rfcheck.lab.Lab;
import rfcheck.report.Ink;
import rfcheck.report.rules.EditionText;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.Position;

/** {@code rfcheck rules confirm}. */
@Command(
        name = "confirm",
        description = "Record in your lab that a table or constant was checked against the standard.",
        footer = {
            "  rfcheck rules confirm fcc-2021 limb-factor --by 'Compliance office' --source 'KDB 447498 D04'",
            "If your copy prints other numbers, use 'rules correct'."
        })
final class RulesConfirmCommand extends RulebookCommand {

    @Parameters(
            index = "0",
            paramLabel = "EDITION",
            completionCandidates = Completions.Editions.class,
            description = "An id from 'rules list'.")
    private String editionId;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "PROVISION",
            description = "One or more entries from 'rules list --unconfirmed' or 'rules show'.")
    private List<String> provisionIds = List.of();

    @Option(names = "--by", required = true, paramLabel = "NAME", description = "Who checked it.")
    private String by = "";

    @Option(
            names = "--source",
            required = true,
            paramLabel = "TEXT",
            description = "The document and page that it was checked against.")
    private String source = "";

    @Override
    int run(Console console) {
        Lab lab = rulebook.lab();
        Path file = lab.requireFolder().resolve(Lab.FILE_NAME);
        Rulebook before = rulebook.rulebook();
        // Validate every id first, so that nothing is recorded if one is misspelt.
        Edition named = before.edition(editionId, Position.of("EDITION"));
        provisionIds.forEach(id -> named.requireProvision(id, Position.of("PROVISION")));
        provisionIds.forEach(id ->
                Confirming.confirm(lab, before, editionId, id, by, source, LocalDate.now(ZoneId.systemDefault())));
        Rulebook after = rulebook.rulebook();
        Edition edition = after.edition(editionId, Position.of("EDITION"));
        provisionIds.forEach(id -> console.print(
                EditionText.of(after, edition, edition.provision(id).orElseThrow(), console.ink())));
        console.print("\nIf your copy prints other numbers, correct them instead: rfcheck rules correct " + editionId
                + " " + (provisionIds.size() == 1 ? Ink.inert(provisionIds.get(0)) : "PROVISION") + "\nRecorded in "
                + Ink.inert(file.toString()) + ". It counts as official in this lab until these numbers change.\n");
        return ExitStatus.OK;
    }
}
