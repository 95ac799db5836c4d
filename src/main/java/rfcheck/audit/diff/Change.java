package rfcheck.audit.diff;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.diff.runs.ThresholdUse;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Statement;
import rfcheck.rulebook.Table;

/**
 * One difference in meaning between two editions.
 *
 * @param direction null where the change makes a pass neither plainly harder nor plainly easier
 * @param clause the clause's name or the DRL rule's; empty for the edition as a whole
 * @param tier null for both
 * @param bodies empty for all
 * @param extent where it holds; null if it is not tied to frequencies
 * @param factor the new value over the old; null unless both exist
 * @param description all of it in one sentence, as every format words it
 * @param textDiff for DRL, its lines, each starting with a space, {@code -} or {@code +}; else empty
 * @param example both values where they are furthest apart; may be empty
 * @param inGrid whether a {@link GridDiff} shows it, so that readers can do without the sentence
 */
public record Change(
        Kind kind,
        Aspect aspect,
        @Nullable Direction direction,
        String clause,
        @Nullable Exposure tier,
        List<Body> bodies,
        @Nullable Dimension dimension,
        @Nullable Extent extent,
        @Nullable FactorRange factor,
        Wording before,
        Wording after,
        String description,
        List<String> textDiff,
        String example,
        boolean inGrid) {

    public Change(
            Kind kind,
            Aspect aspect,
            @Nullable Direction direction,
            String clause,
            @Nullable Exposure tier,
            List<Body> bodies,
            @Nullable Dimension dimension,
            @Nullable Extent extent,
            @Nullable FactorRange factor,
            Wording before,
            Wording after,
            String description,
            List<String> textDiff) {
        this(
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
                description,
                textDiff,
                "",
                false);
    }

    /** Returns a change that is no more than a sentence. */
    public static Change of(Kind kind, Aspect aspect, String description) {
        return new Change(
                kind,
                aspect,
                null,
                "",
                null,
                List.of(),
                null,
                null,
                null,
                Wording.NONE,
                Wording.NONE,
                description,
                List.of());
    }

    public Change going(Direction way) {
        return new Change(
                kind,
                aspect,
                way,
                clause,
                tier,
                bodies,
                dimension,
                extent,
                factor,
                before,
                after,
                description,
                textDiff,
                example,
                inGrid);
    }

    /** Names the clause with its tier and body parts, as in "mpe (general)". */
    public String subject() {
        return ClauseChange.subject(clause, tier, bodies);
    }

    /** Says which of the two values are unconfirmed; empty if neither is. */
    public String doubt() {
        return Wording.doubt(before, after);
    }

    public Change {
        bodies = List.copyOf(bodies);
        textDiff = List.copyOf(textDiff);
    }

    /** The sort of thing that changed, from the weightiest. */
    public enum Kind {
        /** An entry of the lock that was rewritten or removed. */
        LOCK("The lock"),
        /** A whole edition that comes or goes. */
        EDITION("Editions"),
        /** A table of exposure limits. */
        LIMIT("Limits"),
        /** Any other number: an exemption threshold, an estimate or a constant. */
        THRESHOLD("Thresholds, estimates and constants"),
        /** DRL, or a clause that has no number. */
        RULE("Rules and statements"),
        /** The lab's margin, or its answers about columns. */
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

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        static Kind of(Provision provision) {
            if (provision instanceof Statement) {
                return RULE;
            }
            return provision instanceof Table table && table.kind() == Table.Kind.LIMIT ? LIMIT : THRESHOLD;
        }
    }

    /** What happened to it. */
    public enum Aspect {
        ADDED,
        REMOVED,
        /** A number rose or fell. */
        VALUE,
        /** A table has a value where it had none. */
        SCOPE_GAINED,
        SCOPE_LOST,
        /** Whether a figure equal to the value is within it. */
        STRICT,
        /** The prescribed form of a comparison. */
        TESTED_AS,
        /** Anything else. */
        CHANGED;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Whether a device meets the clause with more difficulty or less. */
    public enum Direction {
        STRICTER,
        LOOSER;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        static Direction stricterIf(boolean stricter) {
            return stricter ? STRICTER : LOOSER;
        }
    }

    /** The least and the greatest of new over old. */
    public record FactorRange(double least, double greatest) {
        public String inWords() {
            return Stream.of(least, greatest).map(FactorRange::times).distinct().collect(Collectors.joining(" to "));
        }

        // However small the change, it must not read as x1.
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
        static final Wording NONE = new Wording(List.of(), "", false);

        public Wording {
            formulas = List.copyOf(formulas);
        }

        public Wording(List<String> formulas, String citation, boolean fromGrid) {
            this(formulas, citation, fromGrid, null, 1);
        }

        static Wording of(Provision provision, String... formulas) {
            return new Wording(
                    List.of(formulas),
                    provision.heading().citation(),
                    false,
                    provision instanceof Constant && formulas.length > 0 ? provision.weakestBasis() : null,
                    1);
        }

        Wording in(ThresholdUse.Zone zone) {
            return new Wording(
                    formulas,
                    citation,
                    fromGrid,
                    basis == null ? zone.basis() : basis.weaker(zone.basis()),
                    zone.factor());
        }

        static String doubt(Wording before, Wording after) {
            boolean was = before.basis == Basis.UNCONFIRMED;
            boolean is = after.basis == Basis.UNCONFIRMED;
            return was && is
                    ? "both values are unconfirmed"
                    : was || is ? "the " + (was ? "old" : "new") + " value is unconfirmed" : "";
        }
    }
}
