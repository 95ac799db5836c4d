package rfcheck.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rfcheck.device.DeviceFile;
import rfcheck.engine.Checker;
import rfcheck.finding.Evaluation;
import rfcheck.finding.EvaluationJson;
import rfcheck.report.Ink;
import rfcheck.report.TextReport;

/** {@code rfcheck check}. */
@Command(name = "check", description = "Give findings and a verdict for each device.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "A device file, a table, a folder of them, or - for standard input.")
    private List<Path> paths;

    @Mixin
    private DeviceOptions devices;

    @Mixin
    private EditionOptions editions;

    @Mixin
    private RulebookOption rulebook;

    @Mixin
    private FormatOption format;

    @Mixin
    private RecordOption record;

    private int status = ExitStatus.OK;

    @Override
    public Integer call() {
        Console console = Main.console(spec);
        Checker checker = rulebook.checker();
        boolean several = paths.size() > 1 || Files.isDirectory(paths.get(0));
        record.requireUsable(paths.get(0), several);
        List<String> refused = DeviceBatch.each(paths, console, file -> check(file, several, checker, console));
        return refused.isEmpty() ? status : ExitStatus.BAD_INPUT;
    }

    private void check(Path path, boolean several, Checker checker, Console console) {
        DeviceFile file = devices.open(path, console);
        Evaluation evaluation = checker.check(file.device(), editions.options());
        console.warn(evaluation.warnings().stream()
                .map(warning -> several && !warning.startsWith(file.name()) ? file.name() + ": " + warning : warning)
                .toList());
        record.write(file, evaluation, checker.rulebook(), console);
        console.print(format.render(
                () -> several
                        ? "== " + Ink.inert(file.name()) + "\n" + TextReport.of(evaluation, console.ink()) + "\n"
                        : TextReport.of(evaluation, console.ink()),
                () -> several
                        ? EvaluationJson.of(evaluation).put("file", file.name())
                        : EvaluationJson.of(evaluation)));
        status = ExitStatus.worse(status, ExitStatus.of(evaluation.verdict()));
    }
}
