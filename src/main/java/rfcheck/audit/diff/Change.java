package rfcheck.audit.diff;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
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
        List<String> textDiff) {

    public Change {
        bodies = List.copyOf(bodies);
        textDiff = List.copyOf(textDiff);
    }

    /** The sort of thing that changed, from the weightiest. */
    public enum Kind {
        /** A table of exposure limits. */
        LIMIT("Limits"),
        /** Any other number: an exemption threshold, an estimate or a constant. */
        THRESHOLD("Thresholds, estimates and constants"),
        /** DRL, or a clause that has no number. */
        RULE("Rules and statements"),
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
        String inWords() {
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
     */
    public record Wording(List<String> formulas, String citation, boolean fromGrid) {
        static final Wording NONE = new Wording(List.of(), "", false);

        public Wording {
            formulas = List.copyOf(formulas);
        }

        static Wording of(Provision provision, String... formulas) {
            return new Wording(List.of(formulas), provision.heading().citation(), false);
        }
    }
}
