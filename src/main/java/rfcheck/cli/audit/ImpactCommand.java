package rfcheck.cli.audit;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.device.option.DocumentOptions;
import rfcheck.engine.CheckOptions;
import rfcheck.lab.Lab;
import rfcheck.report.audit.ImpactReport;
import rfcheck.report.audit.Portfolio;
import rfcheck.report.audit.TabularReport;
import rfcheck.report.exhibit.document.Letterhead;
import rfcheck.source.BadInputException;
import rfcheck.source.OutputFiles;
import rfcheck.source.Position;
import rfcheck.source.Problem;

/** {@code rfcheck impact}. */
@Command(
        name = "impact",
        description = "List the verdicts that change, and the margins lost, from one edition or rulebook to another.",
        footer = {
            "  rfcheck impact ised-rss102-5 ised-rss102-6 products --top 5",
            "  rfcheck impact all@v1 all products -o portfolio.xlsx"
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

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Also write a report with one row for each device, as .html or .xlsx.")
    private @Nullable Path output;

    @Mixin
    private FormatOption format;

    private record Compared(List<Problem> warnings, DeviceImpact impact, Portfolio.@Nullable Entry entry) {}

    @Override
    public Integer call() {
        if (top < 0) {
            throw new BadInputException(Position.of("--top"), "must be 0 or more");
        }
        if (output != null && !isWorkbook(output) && !output.toString().matches("(?i).*\\.html")) {
            throw new BadInputException(Position.of(output.toString()), "the name must end in .html or .xlsx");
        }
        if (output != null && isWorkbook(output) && paths.stream().anyMatch(this::holdsOutput)) {
            throw new BadInputException(
                    Position.of(output.toString()),
                    "is among the device files and would be lost; write the report elsewhere");
        }
        Console console = Console.of(spec);
        List<Placed> sides = editions.sides();
        CheckOptions options = checking.options();
        if (sides.get(0) instanceof PlacedEdition && !options.regulations().isEmpty()) {
            throw new BadInputException(
                    Position.of("--regulation"), "works only with 'all'; A and B already name the editions");
        }
        Impact impact = new Impact(sides.get(0), sides.get(1), RulebookOption::checkerOf, top);
        DeviceOpener opener = devices.opener(editions.lab(), console);
        Map<String, Lab> labs = new HashMap<>();
        sides.forEach(side -> labs.put(side.label(), Lab.of(side.rulebook().files())));
        List<Portfolio.Entry> entries = new ArrayList<>();
        DeviceBatch batch = new DeviceBatch(console);
        batch.run(
                paths,
                path -> {
                    DeviceFile file = opener.open(path);
                    Function<Placed, DeviceFile> reader =
                            side -> readIn(Objects.requireNonNull(labs.get(side.label())), file);
                    DeviceImpact found = impact.compare(file.name(), reader.andThen(DeviceFile::device), options);
                    Supplier<DeviceFile> asNew = () -> reader.apply(sides.get(1));
                    Portfolio.Entry entry =
                            output == null ? null : Portfolio.entry(found, asNew, file.name(), impact.checkerAfter());
                    return new Compared(file.device().warnings(), found, entry);
                },
                compared -> {
                    console.warn(
                            compared.warnings().stream().map(Problem::toString).toList());
                    impact.add(compared.impact());
                    Optional.ofNullable(compared.entry()).ifPresent(entries::add);
                });
        List<String> refused = batch.unchecked();
        console.warn(impact.warnings());
        console.print(format.render(
                () -> ImpactReport.text(impact, refused, console.ink()), () -> ImpactReport.json(impact, refused)));

        if (output != null && !entries.isEmpty()) {
            TabularReport report = Portfolio.of(impact, entries, refused);
            OutputFiles.write(
                    output,
                    isWorkbook(output)
                            ? report.workbook()
                            : report.html(Letterhead.of(editions.lab(), "")).getBytes(StandardCharsets.UTF_8));
            console.say("wrote " + output + ". " + report.paragraphs().get(0));
        }
        if (!refused.isEmpty()) {
            return batch.status();
        }
        return impact.findsAny() ? ExitStatus.FOUND : ExitStatus.OK;
    }

    private static boolean isWorkbook(Path file) {
        return file.toString().matches("(?i).*\\.xlsx");
    }

    /** Tells whether the output file exists and is at or under {@code path}, where it could be an input. */
    private boolean holdsOutput(Path path) {
        return output != null
                && Files.exists(output)
                && output.toAbsolutePath()
                        .normalize()
                        .startsWith(path.toAbsolutePath().normalize());
    }

    /** Reads the file with the answers that one side's lab remembers. */
    private DeviceFile readIn(Lab lab, DeviceFile file) {
        ReadOptions given = file.options();
        DocumentOptions typed = given.document();
        ReadOptions own = given.withRemembered(lab.columns())
                .withDocument(new DocumentOptions(
                        typed.tables(),
                        typed.headers(),
                        typed.leftOut(),
                        typed.cells(),
                        typed.acceptUnread(),
                        lab.allRead() || spec.commandLine().getParseResult().hasMatchedOption(DocumentOptions.ALL_READ),
                        lab.acceptedUnread()));
        return own.equals(given) ? file : DeviceFile.of(file.name(), file.content(), own);
    }
}
