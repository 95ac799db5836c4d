package rfcheck.audit.replay;

import java.util.List;
import java.util.Locale;

/**
 * What came of verifying a record.
 *
 * @param device the device's name, as recorded
 * @param verdict the verdict, as recorded
 * @param basis that verdict's basis
 * @param settings the what-if changes under which it was reached
 * @param editions what became of each edition that the record says was used
 */
public record Verification(
        CheckRecord record,
        String device,
        String verdict,
        String basis,
        List<String> settings,
        List<EditionReplay> editions,
        List<Difference> differences) {
    public Verification {
        settings = List.copyOf(settings);
        editions = List.copyOf(editions);
        differences = List.copyOf(differences);
    }

    /**
     * Something that is not as the record says.
     *
     * @param part {@code input}, {@code options}, {@code date}, {@code rule}, {@code digest}, {@code finding} or {@code replay}
     */
    public record Difference(String part, String description) {}

    /**
     * One edition of a record.
     *
     * @param digest computed from the embedded texts; empty if they do not load
     */
    public record EditionReplay(String id, String digest, Replay replay) {}

    /** Whether an edition was run again, and on what grounds. */
    public enum Replay {
        /** The chosen rulebook has an edition with the same digest. */
        FROM_RULEBOOK,
        /** The chosen rulebook or lab has the digest in its lock, as a revision that it once released. */
        FROM_LOCK,
        /** The user vouched for the record's own DRL. */
        TRUSTED,
        /** None of these, so its DRL was not compiled. */
        UNTRUSTED,
        /** The input or the rules were refused; a difference says why. */
        FAILED;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Tells whether every edition was run again and nothing differs. */
    public boolean isVerified() {
        return differences.isEmpty()
                && !editions.isEmpty()
                && editions.stream()
                        .allMatch(edition -> edition.replay() != Replay.UNTRUSTED && edition.replay() != Replay.FAILED);
    }
}
