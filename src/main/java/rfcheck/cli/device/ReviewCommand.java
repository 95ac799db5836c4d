package rfcheck.cli.device;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import rfcheck.cli.console.Console;
import rfcheck.cli.console.ExitStatus;
import rfcheck.cli.option.FormatOption;
import rfcheck.cli.option.OneDevice;
import rfcheck.explain.Review;
import rfcheck.explain.Reviewer;
import rfcheck.finding.Verdict;
import rfcheck.report.explain.ReviewReport;
import rfcheck.source.Problem;

/** {@code rfcheck review}. */
@Command(
        name = "review",
        description = "Recompute the figures that a report printed, and list those that differ.",
        footer = {"  rfcheck review phone.yaml", "  rfcheck review results.csv --distance 20cm --as-of 2020-03-26"})
public final class ReviewCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private OneDevice device;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        Console console = Console.of(spec);
        OneDevice.Checked checked = device.check(console);
        Review review = Reviewer.review(checked.checker(), checked.file(), checked.evaluation());
        console.warn(review.skipped().stream().map(Problem::toString).toList());
        if (review.reviewed() == 0 && review.skipped().isEmpty()) {
            console.warn(List.of(checked.file().name()
                    + " holds no printed figure; add 'claimed' values or a table's result columns"));
        }
        console.print(format.render(() -> ReviewReport.text(review), () -> ReviewReport.json(review)));
        if (review.isInconclusive()) {
            return ExitStatus.of(Verdict.NEEDS_EVALUATION);
        }
        return review.differences().isEmpty() ? ExitStatus.OK : ExitStatus.FOUND;
    }
}
