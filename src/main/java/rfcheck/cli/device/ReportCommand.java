package rfcheck.cli.device;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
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
import rfcheck.audit.replay.CheckRecord;
import rfcheck.audit.replay.IssuedExhibit;
import rfcheck.audit.replay.RecordWriter;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.OneDevice;
import rfcheck.cli.option.RecordOption;
import rfcheck.device.DeviceFile;
import rfcheck.engine.CheckOptions;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.lab.Lab;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.ExhibitFormat;
import rfcheck.report.exhibit.ExhibitOptions;
import rfcheck.report.exhibit.document.PageSize;
import rfcheck.report.exhibit.document.Reissue;
import rfcheck.report.exhibit.wording.Changes;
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
            "  rfcheck report router.yaml --since first.record --record second.record -o router.docx",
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
            description =
                    "Write one exhibit for each regulator, as OUT-fcc.docx and OUT-ised.docx, and one record for each.")
    private boolean perRegulator;

    @Option(
            names = "--gains",
            negatable = true,
            description = "Give or leave out the table of largest antenna gains (default: for a module).")
    private @Nullable Boolean gains;

    @Option(
            names = "--full",
            negatable = true,
            description = "Also show every clause that was tried, the plots and full digests (default: the lab's).")
    private @Nullable Boolean full;

    @Option(
            names = "--since",
            paramLabel = "RECORD",
            description = "List what changed since this record in the revision history.")
    private @Nullable Path since;

    @Mixin
    private OneDevice device;

    @Mixin
    private RecordOption record;

    @Override
    public Integer call() {
        Path out = Objects.requireNonNull(output);
        ExhibitFormat format = formatOf(out);
        refuseMisuse(format);
        Console console = Console.of(spec);
        OneDevice.Checked checked = device.check(console);
        Lab lab = Lab.of(checked.checker().rulebook().files());
        boolean inFull = full != null ? full : lab.full();
        Map<String, Evaluation> exhibits = perRegulator ? byRegulator(checked) : Map.of("", checked.evaluation());
        exhibits.keySet().forEach(suffix -> refuseToOverwriteInput(named(out, suffix), lab));

        // Build every exhibit and record before writing any, so that an error leaves the existing files unchanged.
        Map<Path, byte[]> files = new LinkedHashMap<>();
        List<String> written = new ArrayList<>();
        exhibits.forEach((suffix, evaluation) -> {
            Reissue changes = changes(suffix, checked.file(), evaluation);
            byte[] content = ReportProgress.watch(
                    console,
                    progress -> format.render(
                            evaluation,
                            new ExhibitOptions(
                                    lab, checked.checker(), gains, paper, template, progress, inFull, changes)));
            Path file = named(out, suffix);
            files.put(file, content);
            written.add("wrote " + file + ": " + Shown.verdict(evaluation.verdict())
                    + Shown.ifUnconfirmed(evaluation.basis()));
            record.target()
                    .ifPresent(target -> written.add(record.addTo(
                            files,
                            named(target, suffix),
                            RecordWriter.write(
                                    checked.file(),
                                    evaluation,
                                    checked.checker().rulebook(),
                                    IssuedExhibit.of(String.valueOf(file.getFileName()), content)))));
        });
        OutputFiles.writeAll(files);
        written.forEach(console::say);
        ReportAdvice.lines(checked.evaluation(), lab, inFull).forEach(console::say);
        return ExitStatus.of(checked.evaluation().verdict());
    }

    private static ExhibitFormat formatOf(Path out) {
        return ExhibitFormat.forEnding(StringUtils.substringAfterLast(String.valueOf(out.getFileName()), "."))
                .orElseThrow(() -> new BadInputException(
                        Position.of(out.toString()),
                        "the ending chooses the format; use .docx, .pdf, .html, .xlsx or .csv"));
    }

    private void refuseMisuse(ExhibitFormat format) {
        if (template != null && format != ExhibitFormat.DOCX) {
            throw new BadInputException(
                    Position.of("--template"), "applies only to Word; end the output's name in .docx");
        }
        if (since != null && (format == ExhibitFormat.XLSX || format == ExhibitFormat.CSV)) {
            throw new BadInputException(
                    Position.of("--since"),
                    "applies only to a document; end the output's name in .docx, .pdf or .html");
        }
        record.requireUsable(device.path(), false);
    }

    /**
     * Returns the changes since the {@code --since} record, or null without that option. If a record exists under that
     * name plus the regulator's suffix, it is used instead.
     */
    private @Nullable Reissue changes(String suffix, DeviceFile file, Evaluation evaluation) {
        if (since == null) {
            return null;
        }
        Path own = named(since, suffix);
        return Changes.since(
                CheckRecord.open(Files.exists(own) ? own : since).product(), file, evaluation, !perRegulator);
    }

    /** Puts a suffix before a file's ending. */
    private static Path named(Path file, String suffix) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return suffix.isEmpty() ? file : file.resolveSibling(name.substring(0, dot) + suffix + name.substring(dot));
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

    /**
     * Returns an evaluation for each regulator, keyed by the suffix of its file names. The device is checked again for
     * each, so that no exhibit carries another regulator's warnings or questions.
     */
    private static Map<String, Evaluation> byRegulator(OneDevice.Checked checked) {
        Evaluation whole = checked.evaluation();
        Map<String, Evaluation> exhibits = new LinkedHashMap<>();
        whole.results().stream()
                .map(EditionResult::edition)
                .collect(Collectors.groupingBy(
                        edition -> edition.authority().replaceAll("[^\\w-]", "_"),
                        LinkedHashMap::new,
                        Collectors.mapping(Edition::id, Collectors.toList())))
                .forEach((authority, ids) -> exhibits.put(
                        "-" + authority,
                        checked.checker()
                                .check(
                                        whole.device(),
                                        CheckOptions.sameAs(whole).under(ids))));
        return exhibits;
    }
}
