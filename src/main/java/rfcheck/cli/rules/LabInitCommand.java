package rfcheck.cli.rules;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.lab.LabStart;
import rfcheck.report.Ink;
import rfcheck.report.exhibit.word.StarterTemplate;

/** {@code rfcheck lab init}. */
@Command(
        name = "init",
        description = "Write a commented lab.yaml and a Word template to start from.",
        footer = {"  rfcheck lab init our-lab"})
final class LabInitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The folder; it is made if need be, and no file in it is replaced.")
    private Path folder;

    @Override
    public Integer call() {
        Console console = Console.of(spec);
        LabStart.write(folder, StarterTemplate.bytes())
                .forEach(file -> console.print("Wrote " + Ink.inert(file.toString()) + "\n"));
        console.print("Use it with --lab " + Ink.inert(folder.toString()) + ", or set RFCHECK_LAB to that folder.\n");
        return ExitStatus.OK;
    }
}
