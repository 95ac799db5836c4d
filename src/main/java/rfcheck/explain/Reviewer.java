package rfcheck.explain;

import java.util.List;
import java.util.stream.Stream;
import rfcheck.device.DeviceFile;
import rfcheck.device.question.Answer;
import rfcheck.device.table.TableView;
import rfcheck.engine.CheckOptions;
import rfcheck.engine.Checker;
import rfcheck.explain.review.DeviceReview;
import rfcheck.finding.Evaluation;

/** Recomputes the figures that a report printed. */
public final class Reviewer {
    private Reviewer() {}

    /** Reviews the claims of a device that the checker has evaluated. */
    public static Review review(Checker checker, Evaluation evaluation) {
        return DeviceReview.of(new Recheck(checker, evaluation));
    }

    /** Reviews a file as it was printed: where {@code check} takes a table's result for an input, this does not. */
    public static Review review(Checker checker, DeviceFile file, Evaluation evaluation) {
        List<String> asPrinted = DeviceFile.tableView(file.name(), file.content(), file.options())
                .map(TableView::asPrinted)
                .orElse(List.of());
        if (asPrinted.isEmpty()) {
            return review(checker, evaluation);
        }
        List<String> options = asPrinted.stream()
                .flatMap(answer -> Stream.of("--column", answer))
                .toList();
        DeviceFile printed =
                DeviceFile.of(file.name(), file.content(), file.options().answering(new Answer("as printed", options)));
        return review(checker, checker.check(printed.device(), CheckOptions.sameAs(evaluation)));
    }
}
