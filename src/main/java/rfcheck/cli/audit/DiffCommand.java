package rfcheck.cli.audit;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rfcheck.audit.Placed;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.PlacedRulebook;
import rfcheck.audit.diff.EditionDiff;
import rfcheck.audit.diff.runs.RunnableRules;
import rfcheck.audit.history.RulebookDiff;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.Completions;
import rfcheck.cli.option.EditionPair;
import rfcheck.cli.option.RulebookOption;
import rfcheck.report.Ink;
import rfcheck.report.Json;
import rfcheck.report.audit.DiffDocument;
import rfcheck.report.audit.DiffJson;
import rfcheck.report.audit.DiffReport;
import rfcheck.report.compare.ComparePage;
import rfcheck.source.BadInputException;
import rfcheck.source.OutputFiles;
import rfcheck.source.Position;

/** {@code rfcheck diff}. */
@Command(
        name = "diff",
        description = "Say what changed in meaning between two editions, or two whole rulebooks.",
        footer = {
            "  rfcheck diff ised-rss102-5 ised-rss102-6",
            "  rfcheck diff fcc-2021@HEAD~1 fcc-2021 -o changes.html",
            "  rfcheck diff all@v1 all"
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

    @Option(names = "--trust", description = "Run both sides' DRL, which is code, to see where it applies a threshold.")
    private boolean trust;

    @Override
    public Integer call() {
        Format chosen = output == null ? Objects.requireNonNullElse(format, Format.TEXT) : formatOf(output);
        List<Placed> sides = editions.sides();
        RunnableRules runnable = new RunnableRules(RulebookOption::checkerOf, trust);
        if (sides.get(0) instanceof PlacedRulebook before) {
            RulebookDiff diff = RulebookDiff.between(before, (PlacedRulebook) sides.get(1), runnable);
            return show(chosen, DiffDocument.of(diff), () -> DiffJson.of(diff), () -> ComparePage.of(diff));
        }
        EditionDiff diff = EditionDiff.between((PlacedEdition) sides.get(0), (PlacedEdition) sides.get(1), runnable);
        return show(chosen, DiffDocument.of(diff), () -> DiffJson.of(diff), () -> ComparePage.of(diff));
    }

    private int show(Format chosen, DiffDocument diff, Supplier<JsonNode> json, Supplier<ComparePage> page) {
        Console console = Console.of(spec);
        String rendered = switch (chosen) {
            case TEXT -> DiffReport.text(diff, output == null ? console.ink() : Ink.PLAIN);
            case JSON -> Json.indented(json.get());
            case JSONL -> Json.oneLine(json.get());
            case MARKDOWN -> DiffReport.markdown(diff);
            case HTML -> page.get().standalone();
        };
        if (output == null) {
            console.print(rendered);
        } else {
            OutputFiles.write(output, rendered);
            console.say("wrote " + output + ". " + diff.summary());
        }
        return diff.sections().isEmpty() ? ExitStatus.OK : ExitStatus.FOUND;
    }

    private Format formatOf(Path file) {
        List<Format> allowed = format == null ? List.of(Format.values()) : List.of(format);
        return allowed.stream()
                .filter(candidate -> file.toString().toLowerCase(Locale.ROOT).endsWith(candidate.ending))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        Position.of(file.toString()),
                        "the name must end in "
                                + allowed.stream()
                                        .map(candidate -> candidate.ending)
                                        .collect(Collectors.joining(" or "))
                                + (format == null ? "" : " to match --format")));
    }
}
