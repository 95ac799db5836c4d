package rfcheck.cli.audit;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rfcheck.audit.Placed;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.impact.DeviceImpact;
import rfcheck.audit.impact.Impact;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.DeviceBatch;
import rfcheck.cli.option.DeviceOpener;
import rfcheck.cli.option.DeviceOptions;
import rfcheck.cli.option.EditionOptions;
import rfcheck.cli.option.EditionPair;
import rfcheck.cli.option.FormatOption;
import rfcheck.cli.option.RulebookOption;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.engine.CheckOptions;
import rfcheck.lab.Lab;
import rfcheck.report.audit.ImpactReport;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Problem;

/** {@code rfcheck impact}. */
@Command(
        name = "impact",
        description = "List the verdicts that change, and the margins lost, from one edition or rulebook to another.",
        footer = {
            "  rfcheck impact ised-rss102-5 ised-rss102-6 products --top 5",
            "  rfcheck impact all@v1 all products"
        })
public final class ImpactCommand implements Callable<Integer> {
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

    @Mixin
    private EditionOptions checking;

    @Option(names = "--top", paramLabel = "N", description = "How many losses of margin to list (default: 10).")
    private int top = 10;

    @Mixin
    private FormatOption format;

    private record Compared(List<Problem> warnings, DeviceImpact impact) {}

    @Override
    public Integer call() {
        if (top < 0) {
            throw new BadInputException(Position.of("--top"), "must be 0 or more");
        }
        Console console = Console.of(spec);
        List<Placed> sides = editions.sides();
        CheckOptions options = checking.options();
        if (sides.get(0) instanceof PlacedEdition && !options.regulations().isEmpty()) {
            throw new BadInputException(
                    Position.of("--regulation"), "goes with 'all'; A and B already name the editions");
        }
        Impact impact = new Impact(sides.get(0), sides.get(1), RulebookOption::checkerOf, top);
        DeviceOpener opener = devices.opener(editions.lab(), console);
        Map<String, Map<String, List<String>>> answers = new HashMap<>();
        sides.forEach(side ->
                answers.put(side.label(), Lab.of(side.rulebook().files()).columns()));
        DeviceBatch batch = new DeviceBatch(console);
        batch.run(
                paths,
                path -> {
                    DeviceFile file = opener.open(path);
                    Function<Placed, Device> reader =
                            side -> readWith(file, Objects.requireNonNull(answers.get(side.label())));
                    return new Compared(file.device().warnings(), impact.compare(file.name(), reader, options));
                },
                compared -> {
                    console.warn(
                            compared.warnings().stream().map(Problem::toString).toList());
                    impact.add(compared.impact());
                });
        List<String> refused = batch.unchecked();
        console.warn(impact.warnings());
        console.print(format.render(
                () -> ImpactReport.text(impact, refused, console.ink()), () -> ImpactReport.json(impact, refused)));
        if (!refused.isEmpty()) {
            return batch.status();
        }
        return impact.changed().isEmpty() && impact.oneSided().isEmpty() ? ExitStatus.OK : ExitStatus.FOUND;
    }

    /** Reads the file with the answers about columns that one side's lab remembers. */
    private static Device readWith(DeviceFile file, Map<String, List<String>> answers) {
        return answers.equals(file.options().remembered())
                ? file.device()
                : DeviceFile.of(file.name(), file.content(), file.options().withRemembered(answers))
                        .device();
    }
}
