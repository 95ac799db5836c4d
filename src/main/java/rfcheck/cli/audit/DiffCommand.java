package rfcheck.cli.audit;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rfcheck.audit.diff.runs.RunnableRules;
import rfcheck.audit.product.ProductDiff;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.Completions;
import rfcheck.cli.option.DeviceOptions;
import rfcheck.cli.option.EditionOptions;
import rfcheck.cli.option.EditionPair;
import rfcheck.cli.option.RecordOption;
import rfcheck.cli.option.RulebookOption;
import rfcheck.report.Ink;
import rfcheck.report.Json;
import rfcheck.report.audit.DiffDocument;
import rfcheck.report.audit.DiffJson;
import rfcheck.report.audit.DiffReport;
import rfcheck.report.audit.ProductDiffReport;
import rfcheck.report.audit.TabularReport;
import rfcheck.report.compare.ComparePage;
import rfcheck.report.exhibit.document.Letterhead;
import rfcheck.source.BadInputException;
import rfcheck.source.OutputFiles;
import rfcheck.source.Position;

/** {@code rfcheck diff}. */
@Command(
        name = "diff",
        description =
                "Say what changed in meaning between two editions, two whole rulebooks, or two revisions of a product.",
        footer = {
            "  rfcheck diff ised-rss102-5 ised-rss102-6",
            "  rfcheck diff fcc-2021@HEAD~1 fcc-2021 -o changes.html",
            "  rfcheck diff all@v1 all",
            "  rfcheck diff filed.record radios.csv"
        })
public final class DiffCommand implements Callable<Integer> {
    enum Format {
        TEXT(".txt"),
        JSON(".json"),
        JSONL(".jsonl"),
        MARKDOWN(".md"),
        HTML(".html");

        private final String ending;

        Format(String ending) {
            this.ending = ending;
        }
    }

    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Completions.names(Format.values());
        }
    }

    @Spec
    private CommandSpec spec;

    @Mixin
    private EditionPair editions;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = DiffCommand.Formats.class,
            description = "text (default), json, jsonl, markdown or html.")
    private @Nullable Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write to this file; its ending gives the format.")
    private @Nullable Path output;

    @Mixin
    private DeviceOptions devices;

    @Mixin
    private EditionOptions checking;

    @Option(names = "--trust", description = "Run both sides' DRL, which is code, to learn what a changed rule does.")
    private boolean trust;

    @Option(names = "--full", description = "List every change, including minor ones.")
    private boolean full;

    @Override
    public Integer call() {
        Format chosen = output == null ? Objects.requireNonNullElse(format, Format.TEXT) : formatOf(output);
        Console console = Console.of(spec);
        Ink ink = output == null ? console.ink() : Ink.PLAIN;
        if (ProductPair.areFiles(editions.names())) {
            if (output != null
                    && editions.names().stream().anyMatch(name -> RecordOption.isSameFile(Path.of(name), output))) {
                throw new BadInputException(
                        Position.of(output.toString()),
                        "is one of the two compared files and would be lost; write the output elsewhere");
            }
            ProductDiff diff = ProductPair.compare(
                    editions.names(),
                    devices.opener(editions.lab(), console),
                    editions::checker,
                    checking.options(),
                    console);
            TabularReport report = ProductDiffReport.of(diff);
            return show(
                    switch (chosen) {
                        case TEXT -> report.text(ink);
                        case JSON -> Json.indented(ProductDiffReport.json(diff));
                        case JSONL -> Json.oneLine(ProductDiffReport.json(diff));
                        case MARKDOWN -> report.markdown();
                        case HTML -> report.html(Letterhead.of(editions.lab(), ""));
                    },
                    report.paragraphs().get(0),
                    diff.isEmpty());
        }
        refuseOptionsForDevices();
        DiffDocument diff = DiffDocument.of(
                editions.sides(), new RunnableRules(RulebookOption::checkerOf, trust, editions.files()), full);
        return show(
                switch (chosen) {
                    case TEXT -> DiffReport.text(diff, ink);
                    case JSON -> Json.indented(DiffJson.of(diff));
                    case JSONL -> Json.oneLine(DiffJson.of(diff));
                    case MARKDOWN -> DiffReport.markdown(diff);
                    case HTML -> ComparePage.of(diff).standalone();
                },
                diff.summary(),
                diff.isEmpty());
    }

    private void refuseOptionsForDevices() {
        Stream.of("devices", "checking")
                .flatMap(mixin -> Objects.requireNonNull(spec.mixins().get(mixin)).options().stream())
                .map(OptionSpec::longestName)
                .filter(spec.commandLine().getParseResult()::hasMatchedOption)
                .findFirst()
                .ifPresent(name -> {
                    throw new BadInputException(
                            Position.of(name),
                            "works only when comparing two device files; for editions, see 'rfcheck impact'");
                });
    }

    private int show(String rendered, String summary, boolean same) {
        Console console = Console.of(spec);
        if (output == null) {
            console.print(rendered);
        } else {
            OutputFiles.write(output, rendered);
            console.say("wrote " + output + ". " + summary);
        }
        return same ? ExitStatus.OK : ExitStatus.FOUND;
    }

    private Format formatOf(Path file) {
        List<Format> allowed = format == null ? List.of(Format.values()) : List.of(format);
        String endings = allowed.stream().map(one -> one.ending).collect(Collectors.joining(" or "));
        String refusal = "the name must end in " + endings + (format == null ? "" : " to match --format");
        return allowed.stream()
                .filter(one -> file.toString().toLowerCase(Locale.ROOT).endsWith(one.ending))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Position.of(file.toString()), refusal));
    }
}
