package rfcheck.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rfcheck.audit.impact.Impact;
import rfcheck.audit.impact.Shift;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.report.audit.ImpactReport;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Problem;

/** {@code rfcheck impact}. */
@Command(
        name = "impact",
        description = "List the verdicts that change, and the margins lost, from one edition to another.",
        footer = {"  rfcheck impact ised-rss102-5 ised-rss102-6 products --top 5"})
final class ImpactCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private EditionPair editions;

    @Parameters(
            index = "2..*",
            arity = "1..*",
            paramLabel = "PATH",
            description = "A device file, a table or a folder of them.")
    private List<Path> paths;

    @Mixin
    private DeviceOptions devices;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "The date for both editions (default: each file's, else today).")
    private @Nullable LocalDate asOf;

    @Option(names = "--confirmed-only", description = "Give no pass that rests on an unconfirmed value.")
    private boolean confirmedOnly;

    @Option(names = "--top", paramLabel = "N", description = "How many losses of margin to list (default: 10).")
    private int top = 10;

    @Mixin
    private FormatOption format;

    private record Compared(List<Problem> warnings, List<Shift> shifts) {}

    @Override
    public Integer call() {
        if (top < 0) {
            throw new BadInputException(Position.of("--top"), "must be 0 or more");
        }
        Console console = Main.console(spec);
        Impact impact = new Impact(editions.before(), editions.after(), RulebookOption::checkerOf, top);
        DeviceBatch batch = new DeviceBatch(console);
        batch.run(
                paths,
                path -> {
                    DeviceFile file = devices.open(path, console);
                    Device device = file.device();
                    return new Compared(device.warnings(), impact.compare(file.name(), device, asOf, confirmedOnly));
                },
                compared -> {
                    console.warn(
                            compared.warnings().stream().map(Problem::toString).toList());
                    impact.add(compared.shifts());
                });
        List<String> refused = batch.unchecked();
        console.warn(impact.warnings());
        console.print(format.render(
                () -> ImpactReport.text(impact, refused, console.ink()), () -> ImpactReport.json(impact, refused)));
        if (!refused.isEmpty()) {
            return batch.status();
        }
        return impact.changed().isEmpty() ? ExitStatus.OK : ExitStatus.FOUND;
    }
}
