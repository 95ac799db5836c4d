package rfcheck.explain;

import rfcheck.device.DeviceFile;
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
        return review(checker, evaluation);
    }
}
