package rfcheck.audit.diff;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.diff.runs.ThresholdUse;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Statement;
import rfcheck.rulebook.Table;
import rfcheck.source.wording.English;
import rfcheck.source.wording.Labelled;

/**
 * One difference in meaning between two editions.
 *
 * @param direction null where the change makes a pass neither plainly harder nor plainly easier
 * @param says what happened, without the clause's name, the figures or a full stop
 * @param textDiff for DRL, its lines, each starting with a space, {@code -} or {@code +}; else empty
 */
public record Change(
        Kind kind,
        Aspect aspect,
        @Nullable Direction direction,
        Audience audience,
        Magnitude magnitude,
        Wording before,
        Wording after,
        String says,
        List<String> textDiff) {
    /** Returns a change that has a description only, with no direction, audience or magnitude. */
    public static Change of(Kind kind, Aspect aspect, String says) {
        return of(kind, aspect, null, says);
    }

    public static Change of(Kind kind, Aspect aspect, @Nullable Direction direction, String says) {
        return new Change(
                kind, aspect, direction, Audience.NONE, Magnitude.NONE, Wording.NONE, Wording.NONE, says, List.of());
    }

    public Change addressedTo(Audience whom) {
        return new Change(kind, aspect, direction, whom, magnitude, before, after, says, textDiff);
    }

    public Change measuring(Magnitude size) {
        return new Change(kind, aspect, direction, audience, size, before, after, says, textDiff);
    }

    Change quoting(Wording was, Wording is) {
        return new Change(kind, aspect, direction, audience, magnitude, was, is, says, textDiff);
    }

    Change showing(List<String> drl) {
        return new Change(kind, aspect, direction, audience, magnitude, before, after, says, drl);
    }

    /** Returns a copy without a direction, which says that no rule applied the table in trial runs. */
    Change withoutEffect() {
        String what = aspect == Aspect.ADDED || aspect == Aspect.REMOVED ? "is " + aspect.label() : "changes";
        Extent extent = magnitude.extent();
        String text = "in trial runs no rule applied the table, which " + what
                + (extent == null ? "" : " " + extent.inWords());
        return new Change(kind, aspect, null, audience, magnitude, before, after, text, textDiff);
    }

    /** Describes the change in one sentence, with the clause's name and factors, as in "mpe (general): ... x0.5". */
    public String description() {
        return sentence(audience.byName(), FactorRange::inWords);
    }

    /** Describes the change for a reader who knows only the standard, with the clause's title and percentages. */
    public String plainDescription() {
        return sentence(audience.byTitle(), FactorRange::inPercent);
    }

    private String sentence(String subject, Function<FactorRange, String> factorInWords) {
        String text = says
                + magnitude.inWords(factorInWords)
                + (aspect == Aspect.ADDED || doubt().isEmpty() ? "" : "; " + doubt());
        return (subject.isEmpty() || !textDiff.isEmpty() ? English.capitalised(text) : subject + ": " + text) + ".";
    }

    /** Returns the clause's name, the check's or the DRL rule's; empty for the edition as a whole. */
    public String clause() {
        return audience.clause();
    }

    public @Nullable Dimension dimension() {
        return magnitude.dimension();
    }

    public @Nullable Extent extent() {
        return magnitude.extent();
    }

    public @Nullable FactorRange factor() {
        return magnitude.factor();
    }

    /** Returns the device that shows a changed result, with what both sides found. */
    public Optional<Magnitude.Instance> trial() {
        return Optional.ofNullable(magnitude.example()).filter(any -> aspect.isOfRuns());
    }

    /** Says which of the two values are unconfirmed; empty if neither is, or if the basis is what changed. */
    public String doubt() {
        boolean was = before.basis == Basis.UNCONFIRMED;
        boolean is = after.basis == Basis.UNCONFIRMED;
        if (kind == Kind.BASIS || !(was || is)) {
            return "";
        }
        return was && is ? "both values are unconfirmed" : "the " + (was ? "old" : "new") + " value is unconfirmed";
    }

    /** What changed, in order of importance, most important first. */
    public enum Kind implements Labelled {
        /** An entry of the lock that was rewritten or removed. */
        LOCK("The lock"),
        /** A whole edition that was added or removed. */
        EDITION("Editions"),
        /** A table of exposure limits. */
        LIMIT("Limits"),
        /** Any other number: an exemption threshold, an estimate or a constant. */
        THRESHOLD("Thresholds, estimates and constants"),
        /** DRL, or a clause that has no number. */
        RULE("Rules and statements"),
        /** The lab's settings, such as its margin or its saved answers about columns, or an erratum. */
        LAB("The lab"),
        DATES("Dates"),
        BASIS("Basis"),
        CITATION("Citations");

        private final String heading;

        Kind(String heading) {
            this.heading = heading;
        }

        public String heading() {
            return heading;
        }

        static Kind of(Provision provision) {
            if (provision instanceof Statement) {
                return RULE;
            }
            return provision instanceof Table table && table.kind() == Table.Kind.LIMIT ? LIMIT : THRESHOLD;
        }
    }

    /** How the item changed. */
    public enum Aspect implements Labelled {
        ADDED,
        REMOVED,
        /** A number rose or fell. */
        VALUE,
        /** A table has a value where it had none. */
        SCOPE_GAINED,
        SCOPE_LOST,
        /** A figure exactly equal to the value now counts as within it, or no longer does. */
        STRICT,
        /** The prescribed form of a comparison. */
        TESTED_AS,
        /** Trial runs of both sides gave different verdicts. */
        VERDICT,
        /** Trial runs gave different findings, but the same verdicts. */
        FINDING,
        /** Anything else. */
        CHANGED;

        /** Returns the aspect of an item that differs, from whether each side has it. */
        public static Aspect of(boolean had, boolean has) {
            return had == has ? CHANGED : has ? ADDED : REMOVED;
        }

        public boolean isOfRuns() {
            return this == VERDICT || this == FINDING;
        }
    }

    /** Whether the change makes the clause harder or easier for a device to meet. */
    public enum Direction implements Labelled {
        STRICTER,
        LOOSER;

        public static Direction stricterIf(boolean stricter) {
            return stricter ? STRICTER : LOOSER;
        }
    }

    /** The least and the greatest ratio of the new value to the old. */
    public record FactorRange(double least, double greatest) {
        public String inWords() {
            return Stream.of(least, greatest).map(FactorRange::times).distinct().collect(Collectors.joining(" to "));
        }

        /** Describes the range in percent, as in "falls by 20 to 45.5 %". */
        public String inPercent() {
            return (least < 1 && greatest > 1 ? "changes" : greatest > 1 ? "rises" : "falls") + " by "
                    + Stream.of(least, greatest)
                            .map(factor -> 100 * (least < 1 && greatest > 1 ? factor - 1 : Math.abs(factor - 1)))
                            .sorted()
                            .map(percent -> Numbers.show(percent, 3))
                            .distinct()
                            .collect(Collectors.joining(" to "))
                    + " %";
        }

        // Adds digits so that a very small change does not print as x1.
        private static String times(double factor) {
            int digits = 3;
            while (digits < 12 && factor != 1 && Numbers.show(factor, digits).equals("1")) {
                digits++;
            }
            return "x" + Numbers.show(factor, digits);
        }
    }

    /**
     * What one of the two editions says.
     *
     * @param formulas each formula or value that holds within the extent, with its units; empty if there is none
     * @param citation empty if the edition lacks the clause
     * @param fromGrid whether the formulas only restate a printed grid, so that readers can do without them
     * @param basis the weakest among the values quoted; null if there are none
     * @param multiplier what the rules multiply those values by, where the two editions differ in that; else 1
     */
    public record Wording(
            List<String> formulas,
            String citation,
            boolean fromGrid,
            @Nullable Basis basis,
            double multiplier) {
        static final Wording NONE = new Wording(List.of(), "", false, null, 1);

        static Wording of(Provision provision, String... formulas) {
            return new Wording(
                    List.of(formulas),
                    provision.heading().citation(),
                    false,
                    provision instanceof Constant && formulas.length > 0 ? provision.weakestBasis() : null,
                    1);
        }

        /** Returns a wording that has only the provision's citation and the given basis. */
        static Wording ofBasis(Provision provision, Basis basis) {
            return new Wording(List.of(), provision.heading().citation(), false, basis, 1);
        }

        Wording in(ThresholdUse.Zone zone) {
            return new Wording(
                    formulas,
                    citation,
                    fromGrid,
                    basis == null ? zone.basis() : basis.weaker(zone.basis()),
                    zone.factor());
        }
    }
}
