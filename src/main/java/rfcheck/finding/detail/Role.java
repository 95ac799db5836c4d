package rfcheck.finding.detail;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rfcheck.quantity.Dimension;

/**
 * What a rule said that a finding is, so that no output needs to know a check's name.
 *
 * @param title the clause in words
 * @param quantity what the transmitter's figure is, whichever column it met; for a sum, what all its terms are, if
 *     they are alike
 * @param whileOn whether the figure leaves the duty out
 * @param atCm the distance that the figure is for, if that is not the transmitter's own
 */
public record Role(
        String title,
        Kind kind,
        Origin origin,
        @Nullable Dimension quantity,
        boolean whileOn,
        @Nullable Double atCm) {
    public Role(String title, Kind kind, Origin origin, @Nullable Dimension quantity) {
        this(title, kind, origin, quantity, false, null);
    }

    public Role as(Kind other) {
        return other == kind ? this : new Role(title, other, origin, quantity, whileOn, atCm);
    }

    /** What the clause can do to a verdict. */
    public enum Kind {
        /** A limit that settles exposure: it can pass or fail its subject. */
        LIMIT,
        /** A limit that must be met too, but passes nothing, such as one on peak fields. */
        CONDITION,
        /** A threshold under which no evaluation is needed. */
        EXEMPTION,
        /** A clause that is named and not evaluated. */
        REFERRAL
    }

    /** Where a figure comes from. */
    public enum Origin {
        /** A power that follows from the file. */
        STATED,
        FAR_FIELD,
        MEASURED,
        /** Assumed from an exemption. */
        ESTIMATE,
        /** A sum whose terms differ in origin. */
        MIXED,
        /** There is no figure. */
        NONE;

        private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

        public String label() {
            return label;
        }
    }
}
