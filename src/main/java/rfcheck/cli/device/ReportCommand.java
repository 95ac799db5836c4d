package rfcheck.cli.device;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.OneDevice;
import rfcheck.cli.option.RecordOption;
import rfcheck.engine.CheckOptions;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.lab.Lab;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.ExhibitFormat;
import rfcheck.report.exhibit.ExhibitOptions;
import rfcheck.report.exhibit.document.PageSize;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;
import rfcheck.source.BadInputException;
import rfcheck.source.OutputFiles;
import rfcheck.source.Position;

/** {@code rfcheck report}. */
@Command(
        name = "report",
        description = "Write the exhibit for a device: Word, PDF, HTML, XLSX or CSV.",
        footer = {
            "  rfcheck report router.yaml -o router.pdf",
            "  rfcheck report router.yaml --lab our-lab --per-regulator -o router.docx",
            "  rfcheck report radios.csv --distance 20cm -o results.xlsx"
        })
public final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write; its ending, .docx, .pdf, .html, .xlsx or .csv, chooses the format.")
    private @Nullable Path output;

    @Option(
            names = "--template",
            paramLabel = "FILE.docx",
            description =
                    "The Word document to fill, with fields such as {{fcc_id}} and {{body}} (default: the lab's).")
    private @Nullable Path template;

    @Option(
            names = "--paper",
            paramLabel = "a4|letter",
            description = "The size of the pages (default: the lab's, else the template's, else letter).")
    private @Nullable PageSize paper;

    @Option(
            names = "--per-regulator",
            description = "Write one exhibit for each regulator, as OUT-fcc.docx and OUT-ised.docx.")
    private boolean perRegulator;

    @Option(
            names = "--gains",
            negatable = true,
            description = "Give or leave out the table of largest antenna gains (default: for a module).")
    private @Nullable Boolean gains;

    @Mixin
    private OneDevice device;

    @Mixin
    private RecordOption record;

    @Override
    public Integer call() {
        Path out = Objects.requireNonNull(output);
        ExhibitFormat format = formatOf(out);
        refuseMisuse(out, format);
        Console console = Console.of(spec);
        OneDevice.Checked checked = device.check(console);
        Lab lab = Lab.of(checked.checker().rulebook().files());
        Map<Path, Evaluation> exhibits = perRegulator ? byRegulator(out, checked) : Map.of(out, checked.evaluation());
        exhibits.keySet().forEach(file -> refuseToOverwriteInput(file, lab));

        // All are made before any is written, so that a fault leaves every earlier file as it was.
        Map<Path, byte[]> contents = ReportProgress.watch(console, progress -> {
            ExhibitOptions options = new ExhibitOptions(lab, checked.checker(), gains, paper, template, progress);
            return exhibits.entrySet().stream()
                    .collect(Collectors.toMap(Map.Entry::getKey, each -> format.render(each.getValue(), options)));
        });
        exhibits.forEach((file, evaluation) -> {
            byte[] content = Objects.requireNonNull(contents.get(file));
            OutputFiles.write(file, content);
            console.say("wrote " + file + ": " + Shown.verdict(evaluation.verdict())
                    + (evaluation.basis() == Basis.UNCONFIRMED ? " (unconfirmed: " + Shown.UNCONFIRMED + ")" : ""));
            String recorded =
                    record.write(checked.file(), evaluation, checked.checker().rulebook(), file, content);
            if (recorded != null) {
                console.say(recorded);
            }
        });
        ReportAdvice.lines(checked.evaluation(), lab).forEach(console::say);
        return ExitStatus.of(checked.evaluation().verdict());
    }

    private static ExhibitFormat formatOf(Path out) {
        return ExhibitFormat.forEnding(StringUtils.substringAfterLast(String.valueOf(out.getFileName()), "."))
                .orElseThrow(() -> new BadInputException(
                        Position.of(out.toString()),
                        "the ending chooses the format; use .docx, .pdf, .html, .xlsx or .csv"));
    }

    private void refuseMisuse(Path out, ExhibitFormat format) {
        if (template != null && format != ExhibitFormat.DOCX) {
            throw new BadInputException(Position.of("--template"), "is for Word; let the output's name end in .docx");
        }
        if (perRegulator && spec.commandLine().getParseResult().hasMatchedOption("--record")) {
            throw new BadInputException(
                    Position.of("--record"),
                    "a record holds one exhibit; in place of --per-regulator, run once for each with --regulation");
        }
        record.requireUsable(device.path(), false);
        record.requireApartFrom(out);
    }

    private void refuseToOverwriteInput(Path out, Lab lab) {
        if (RecordOption.isSameFile(device.path(), out)) {
            throw new BadInputException(Position.of(out.toString()), "is the input; name another file to write");
        }
        if (Stream.concat(Stream.ofNullable(template), lab.template().stream())
                .anyMatch(file -> RecordOption.isSameFile(file, out))) {
            throw new BadInputException(Position.of(out.toString()), "is the template; name another file to write");
        }
    }

    /** Checks again for each, so that no exhibit carries another regulator's warnings or questions. */
    private static Map<Path, Evaluation> byRegulator(Path out, OneDevice.Checked checked) {
        Evaluation whole = checked.evaluation();
        String name = String.valueOf(out.getFileName());
        int dot = name.lastIndexOf('.');
        Map<Path, Evaluation> exhibits = new LinkedHashMap<>();
        whole.results().stream()
                .map(EditionResult::edition)
                .collect(Collectors.groupingBy(
                        edition -> edition.authority().replaceAll("[^\\w-]", "_"),
                        LinkedHashMap::new,
                        Collectors.mapping(Edition::id, Collectors.toList())))
                .forEach((authority, ids) -> exhibits.put(
                        out.resolveSibling(name.substring(0, dot) + "-" + authority + name.substring(dot)),
                        checked.checker()
                                .check(
                                        whole.device(),
                                        CheckOptions.sameAs(whole).under(ids))));
        return exhibits;
    }
}
