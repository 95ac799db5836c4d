package rfcheck.cli.device;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.DeviceOptions;
import rfcheck.cli.option.LabOption;
import rfcheck.device.DeviceFile;
import rfcheck.source.Problem;

/** {@code rfcheck import}. */
@Command(
        name = "import",
        description = "Convert a table to a device file, and print it.",
        footer = {"  rfcheck import radios.xlsx --distance 20cm > radios.yaml"})
public final class ImportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "TABLE",
            description = "A CSV or TSV file, a workbook, a Word document, or - for a table on standard input.")
    private Path table;

    @Mixin
    private DeviceOptions devices;

    @Mixin
    private LabOption lab;

    @Override
    public Integer call() {
        Console console = Console.of(spec);
        DeviceFile file = devices.opener(lab.open(), console).open(table);
        console.warn(file.device().warnings().stream().map(Problem::toString).toList());
        console.warn(file.device().questions().stream()
                .filter(question -> !question.position().cell().isEmpty()
                        || question.position().line() > 0)
                .map(question ->
                        question.position() + ": the device file keeps this unanswered question: " + question.text())
                .toList());
        console.print(file.toYaml());
        return ExitStatus.OK;
    }
}
