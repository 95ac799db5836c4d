package rfcheck.engine.calc;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import rfcheck.finding.Headroom;
import rfcheck.finding.Measure;
import rfcheck.finding.RowUse;
import rfcheck.finding.Share;
import rfcheck.finding.Step;
import rfcheck.finding.detail.Role;
import rfcheck.rulebook.Heading;

/** What an outcome judges, as the engine reads it to write the finding. Rules have no use for these members. */
public interface Evidence {
    Heading heading();

    Grounds grounds();

    Role role();

    /** Returns the fact that brought the clause to bear. */
    default Object proposal() {
        return this;
    }

    default String citation() {
        return heading().citation();
    }

    default @Nullable Measure measure() {
        return null;
    }

    /** Returns the ratio if each transmitter's exposure were multiplied by the factor for its id. */
    default double ratioWith(ToDoubleFunction<String> factor) {
        return Double.NaN;
    }

    default List<String> notes() {
        return List.of();
    }

    default List<Share> shares() {
        return List.of();
    }

    default @Nullable RowUse rowUse() {
        return null;
    }

    default List<String> provisions() {
        return List.of(heading().id());
    }

    /** Returns where a far-field ratio would reach 1; null for any other. */
    default @Nullable Headroom headroom() {
        return null;
    }

    default Step derivation(RuleLog log) {
        return Step.at(
                heading().position(), heading().title() + " [" + heading().citation() + "]");
    }
}
