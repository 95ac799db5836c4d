package rfcheck.cli.device;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.console.Progress;
import rfcheck.cli.option.DeviceBatch;
import rfcheck.cli.option.DeviceOpener;
import rfcheck.cli.option.DeviceOptions;
import rfcheck.cli.option.EditionOptions;
import rfcheck.cli.option.FormatOption;
import rfcheck.cli.option.RecordOption;
import rfcheck.cli.option.RulebookOption;
import rfcheck.device.printed.PrintedFile;
import rfcheck.device.table.grid.pdf.PageProgress;
import rfcheck.engine.Checker;
import rfcheck.explain.filed.ReportReview;
import rfcheck.explain.filed.ReportReviewer;
import rfcheck.report.explain.ReviewReport;
import rfcheck.report.marked.MarkedCopy;
import rfcheck.source.BadInputException;
import rfcheck.source.OutputFiles;
import rfcheck.source.Position;
import rfcheck.source.Problem;
import rfcheck.source.wording.English;

/** {@code rfcheck review}. */
@Command(
        name = "review",
        description = "Recompute the figures that a report printed, and list what is wrong or missing in it.",
        footer = {
            "  rfcheck review report.pdf -o marked.pdf",
            "  rfcheck review filings/",
            "  rfcheck review results.csv --distance 20cm --as-of 2020-03-26"
        })
public final class ReviewCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A report, a table, a device file, a folder of them, or - for standard input.")
    private Path path;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MARKED",
            description = "Write a copy of the PDF or Word report, with each finding marked on its figure.")
    private @Nullable Path marked;

    @Mixin
    private DeviceOptions devices;

    @Mixin
    private EditionOptions editions;

    @Mixin
    private RulebookOption rulebook;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        Console console = Console.of(spec);
        Checker checker = rulebook.checker();
        DeviceOpener opener = devices.opener(rulebook.lab(), console);
        if (Files.isDirectory(path)) {
            if (marked != null) {
                throw new BadInputException(
                        Position.of("-o"), "can mark only one report; name a PDF or Word file, not a folder");
            }
            return folder(
                    file -> ReportReviewer.review(checker, opener.open(file, PrintedFile::of), editions.options()),
                    console);
        }
        Progress progress = new Progress(console, 0);
        ReportReview review = opener.open(path, (name, content, options) -> {
            refuseUnlessMarkable(name, content);
            try {
                ReportReview found = ReportReviewer.review(
                        checker,
                        PageProgress.watch(progress::show, () -> PrintedFile.of(name, content, options)),
                        editions.options());
                if (marked != null) {
                    OutputFiles.write(marked, MarkedCopy.of(name, content, ReviewReport.comments(found)));
                }
                return found;
            } finally {
                progress.hide();
            }
        });
        if (marked != null) {
            console.say("wrote " + marked + ": "
                    + English.count(ReviewReport.comments(review).size(), "comment"));
        }
        return one(review, console);
    }

    private void refuseUnlessMarkable(String name, byte[] content) {
        if (marked == null) {
            return;
        }
        if (!MarkedCopy.canMark(content)) {
            throw new BadInputException(
                    Position.of("-o"), "only a PDF or Word (.docx) report can be marked, and " + name + " is neither");
        }
        Position output = Position.of(marked.toString());
        if (RecordOption.isSameFile(path, marked)) {
            throw new BadInputException(output, "is the input; name another file to write");
        }
        String ending = "." + MarkedCopy.ending(content);
        if (!marked.toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
            throw new BadInputException(output, "the marked copy has the report's format; end its name in " + ending);
        }
    }

    private int one(ReportReview review, Console console) {
        console.warn(review.skipped().stream().map(Problem::toString).toList());
        if (review.reviewed() + review.notReviewed() == 0 && review.skipped().isEmpty()) {
            console.warn(List.of(
                    review.file() + " holds no printed figure; add 'claimed' values or a table's result columns"));
        }
        console.print(format.render(() -> ReviewReport.text(review), () -> ReviewReport.json(review)));
        return status(review);
    }

    private int folder(Function<Path, ReportReview> reviewer, Console console) {
        List<ReportReview> reviews = new ArrayList<>();
        DeviceBatch batch = DeviceBatch.ofReports(console);
        batch.run(List.of(path), reviewer, reviews::add);
        console.print(format.render(
                () -> ReviewReport.summary(reviews, batch.unchecked()),
                () -> ReviewReport.json(reviews, batch.unchecked())));
        return reviews.stream().map(ReviewCommand::status).reduce(batch.status(), ExitStatus::worse);
    }

    private static int status(ReportReview review) {
        if (review.foundFaults()) {
            return ExitStatus.FOUND;
        }
        return review.results() == 0 ? ExitStatus.NEEDS_EVALUATION : ExitStatus.OK;
    }
}
