package rfcheck.engine;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.finding.Evaluation;

/**
 * What to check a device against.
 *
 * @param regulations edition ids; if empty, the file's, else those in force on the date
 * @param asOf the date; if null, the file's, else today
 * @param confirmedOnly whether a pass that rests on an unconfirmed value becomes "needs evaluation"
 */
public record CheckOptions(
        List<String> regulations, @Nullable LocalDate asOf, boolean confirmedOnly) {
    public static final CheckOptions DEFAULT = new CheckOptions(List.of(), null, false);

    public CheckOptions {
        regulations = List.copyOf(regulations);
    }

    /** Returns options that run the same editions on the same date as an earlier evaluation. */
    public static CheckOptions sameAs(Evaluation evaluation) {
        return new CheckOptions(
                evaluation.results().stream()
                        .map(result -> result.edition().id())
                        .toList(),
                evaluation.date(),
                evaluation.confirmedOnly());
    }
}
