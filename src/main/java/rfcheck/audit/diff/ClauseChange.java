package rfcheck.audit.diff;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.audit.diff.Change.Direction;
import rfcheck.audit.diff.Change.FactorRange;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.audit.diff.Change.Wording;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.quantity.Dimension;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Provision;
import rfcheck.source.wording.English;

/**
 * A change before it is known whom it is for. Equal ones for several tiers or body parts become one change.
 *
 * @param says the description without its subject
 */
record ClauseChange(
        Kind kind,
        Aspect aspect,
        @Nullable Direction direction,
        @Nullable Dimension dimension,
        @Nullable Extent extent,
        @Nullable FactorRange factor,
        Wording before,
        Wording after,
        String says,
        String example,
        boolean inGrid) {

    static ClauseChange of(
            Kind kind, Aspect aspect, @Nullable Direction direction, Wording before, Wording after, String says) {
        return new ClauseChange(kind, aspect, direction, null, null, null, before, after, says, "", false);
    }

    /** Returns a change of a date, a citation or the like, if the two differ by more than white space. */
    static Optional<ClauseChange> ifChanged(Kind kind, String what, @Nullable Object was, @Nullable Object is) {
        String before = shown(was);
        String after = shown(is);
        return before.equals(after)
                ? Optional.empty()
                : Optional.of(of(
                        kind,
                        Aspect.CHANGED,
                        null,
                        Wording.NONE,
                        Wording.NONE,
                        what + " changes from " + before + " to " + after));
    }

    ClauseChange citing(Provision was, Provision is) {
        return new ClauseChange(
                kind,
                aspect,
                direction,
                dimension,
                extent,
                factor,
                Wording.of(was),
                Wording.of(is),
                says,
                example,
                inGrid);
    }

    ClauseChange at(Extent where) {
        return new ClauseChange(
                kind,
                aspect,
                direction,
                dimension,
                where,
                factor,
                before,
                after,
                says + " " + where.inWords(),
                example,
                inGrid);
    }

    /** Returns it as a change of a table that the rules were not seen to use, which therefore has no direction. */
    ClauseChange withoutEffect() {
        return new ClauseChange(
                kind,
                aspect,
                null,
                dimension,
                extent,
                factor,
                before,
                after,
                "the table " + (aspect == Aspect.ADDED || aspect == Aspect.REMOVED ? "is " + aspect.label() : "changes")
                        + (extent == null ? "" : " " + extent.inWords())
                        + (example.isEmpty() ? "" : " (" + example + ")")
                        + ", but in trial runs no rule applied it there",
                example,
                inGrid);
    }

    Change forEdition() {
        return change("", null, List.of(), English.capitalised(says));
    }

    Change forClause(String clause, @Nullable Exposure tier, List<Body> bodies) {
        String doubt = aspect == Aspect.ADDED ? "" : Wording.doubt(before, after);
        return change(
                clause,
                tier,
                bodies,
                subject(clause, tier, bodies) + ": " + says + (doubt.isEmpty() ? "" : "; " + doubt));
    }

    static String subject(String clause, @Nullable Exposure tier, List<Body> bodies) {
        String whom = Stream.concat(
                        Stream.ofNullable(tier).map(Exposure::label),
                        bodies.stream().map(Body::label))
                .collect(Collectors.joining(", "));
        return clause + (whom.isEmpty() ? "" : " (" + whom + ")");
    }

    private Change change(String clause, @Nullable Exposure tier, List<Body> bodies, String sentence) {
        return new Change(
                kind,
                aspect,
                direction,
                clause,
                tier,
                bodies,
                dimension,
                extent,
                factor,
                before,
                after,
                sentence + ".",
                List.of(),
                example,
                inGrid);
    }

    private static String shown(@Nullable Object value) {
        if (value instanceof String text) {
            return "\"" + text.strip().replaceAll("\\s+", " ") + "\"";
        }
        return value instanceof Basis basis ? basis.label() : Objects.toString(value, "none");
    }
}
