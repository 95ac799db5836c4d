package rfcheck.cli.option;

import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rfcheck.cli.console.Console;
import rfcheck.device.DeviceFile;
import rfcheck.engine.Checker;
import rfcheck.finding.Evaluation;

/** The argument and options of a command that evaluates one device. */
public final class OneDevice {
    @Parameters(index = "0", paramLabel = "FILE", description = "A device file, a table, or - for standard input.")
    private Path path;

    @Mixin
    private DeviceOptions devices;

    @Mixin
    private EditionOptions editions;

    @Mixin
    private RulebookOption rulebook;

    /** A device, its evaluation, and the checker that made it. */
    public record Checked(DeviceFile file, Checker checker, Evaluation evaluation) {}

    public Path path() {
        return path;
    }

    /** Evaluates the device and prints its warnings. */
    public Checked check(Console console) {
        Checker checker = rulebook.checker();
        DeviceFile file = devices.opener(rulebook.lab(), console).open(path);
        Evaluation evaluation = checker.check(file.device(), editions.options());
        console.warn(evaluation.warnings());
        return new Checked(file, checker, evaluation);
    }
}
