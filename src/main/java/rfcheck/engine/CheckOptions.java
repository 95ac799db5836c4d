package rfcheck.engine;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.finding.Evaluation;
import rfcheck.quantity.Decibels;

/**
 * What to check a device against.
 *
 * @param regulations edition ids; if empty, the file's, else those in force on the date
 * @param asOf the date; if null, the file's, else today
 * @param confirmedOnly whether a pass that rests on an unconfirmed value becomes "needs evaluation"
 * @param margin a pass with less margin becomes "needs evaluation"; if null, the lab's
 */
public record CheckOptions(
        List<String> regulations,
        @Nullable LocalDate asOf,
        boolean confirmedOnly,
        @Nullable Decibels margin) {
    public static final CheckOptions DEFAULT = new CheckOptions(List.of(), null, false);

    public CheckOptions {
        regulations = List.copyOf(regulations);
        if (margin != null && !(margin.db() >= 0 && Double.isFinite(margin.db()))) {
            throw new IllegalArgumentException("a margin is 0 dB or more");
        }
    }

    public CheckOptions(List<String> regulations, @Nullable LocalDate asOf, boolean confirmedOnly) {
        this(regulations, asOf, confirmedOnly, null);
    }

    /** Returns options that run the same editions on the same date, with the same margin, as an earlier evaluation. */
    public static CheckOptions sameAs(Evaluation evaluation) {
        return new CheckOptions(
                evaluation.results().stream()
                        .map(result -> result.edition().id())
                        .toList(),
                evaluation.date(),
                evaluation.confirmedOnly(),
                evaluation.margin());
    }

    /** Returns the same options for other editions. */
    public CheckOptions under(List<String> editions) {
        return new CheckOptions(editions, asOf, confirmedOnly, margin);
    }

    public CheckOptions withMargin(@Nullable Decibels other) {
        return new CheckOptions(regulations, asOf, confirmedOnly, other);
    }
}
