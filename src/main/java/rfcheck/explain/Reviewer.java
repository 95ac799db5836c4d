package rfcheck.explain;

import java.util.List;
import java.util.stream.Stream;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.question.Answer;
import rfcheck.device.table.TableView;
import rfcheck.engine.CheckOptions;
import rfcheck.engine.Checker;
import rfcheck.explain.review.DeviceReview;
import rfcheck.finding.Evaluation;
import rfcheck.source.Problem;

/** Recomputes the figures that a report printed. */
public final class Reviewer {
    private Reviewer() {}

    /** Reviews the claims of a device that the checker has evaluated. */
    public static Review review(Checker checker, Evaluation evaluation) {
        return DeviceReview.of(new Recheck(checker, evaluation));
    }

    /** Reviews a file as it was printed: where {@code check} takes a table's result for an input, this does not. */
    public static Review review(Checker checker, DeviceFile file, Evaluation evaluation) {
        TableView table = DeviceFile.tableView(file.name(), file.content(), file.options())
                .orElse(null);
        if (table == null) {
            return review(checker, evaluation);
        }
        Review review = review(
                checker,
                table.asPrinted().isEmpty()
                        ? evaluation
                        : checker.check(answered(file, table.asPrinted()), CheckOptions.sameAs(evaluation)));
        List<Problem> skipped = Stream.concat(review.skipped().stream(), table.unreviewed().stream())
                .toList();
        return new Review(review.evaluation(), review.reviewed(), review.differences(), skipped, review.notes());
    }

    private static Device answered(DeviceFile file, List<String> columns) {
        List<String> options = columns.stream()
                .flatMap(column -> Stream.of("--column", column))
                .toList();
        return DeviceFile.of(file.name(), file.content(), file.options().answering(new Answer("as printed", options)))
                .device();
    }
}
