package rfcheck.audit.replay;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.sign.Approvals;
import rfcheck.audit.sign.SignatureCheck;
import rfcheck.rulebook.lock.Revision;
import rfcheck.source.wording.Labelled;

/**
 * The result of verifying a record.
 *
 * @param device the device's name, as recorded
 * @param verdict the verdict, as recorded
 * @param basis that verdict's basis
 * @param settings the what-if changes under which the verdict was reached
 * @param editions the replay result of each edition that the record names
 * @param notes facts that an auditor should know, but that are not differences
 * @param signatures each signature that was checked
 * @param offeredExhibit the file that was compared with the record's exhibit; null if none was
 */
public record Verification(
        CheckRecord record,
        String device,
        String verdict,
        String basis,
        List<String> settings,
        List<EditionReplay> editions,
        List<Difference> differences,
        List<String> notes,
        List<SignatureCheck> signatures,
        @Nullable IssuedExhibit offeredExhibit) {
    /**
     * A difference between what the record states and what verification found.
     *
     * @param part the part of the record that differs, in one word
     * @param altered whether that part does not match the record's own digests
     */
    public record Difference(String part, String description, boolean altered) {
        public Difference(String part, String description) {
            this(part, description, false);
        }

        static Difference alteration(String part, String description) {
            return new Difference(part, description, true);
        }
    }

    /**
     * The replay result of one edition of a record.
     *
     * @param digest computed from the embedded files; empty if they do not load
     * @param revisions the revisions of the edition and its errata, read from the embedded files
     */
    public record EditionReplay(String id, String digest, Replay replay, Standing standing, List<Revision> revisions) {
        static EditionReplay unloaded(String id) {
            return new EditionReplay(id, "", Replay.FAILED, Standing.UNKNOWN, List.of());
        }

        EditionReplay failed() {
            return new EditionReplay(id, digest, Replay.FAILED, standing, revisions);
        }
    }

    /** Whether an edition's rules match the lock, and if not, why. */
    public enum Standing implements Labelled {
        RELEASED("are as released"),
        DRAFT("were a draft that had not been released"),
        EDITED("differed from their lock: they had been edited since their release"),
        REBASED("differed from their lock: what they build on had been revised since their release"),
        /** The record calls the edition released, but the user's lock has another digest for that revision. */
        CONTRADICTED("differ from the lock, which gives their revision another digest"),
        UNLISTED("are in no lock of the chosen rulebook or lab"),
        UNKNOWN("do not load");

        private final String words;

        Standing(String words) {
            this.words = words;
        }

        /** Describes the standing of the edition with this id. */
        public String of(String id) {
            return "the rules of " + id + " " + words;
        }
    }

    /** Whether an edition was run again, and on what grounds. */
    public enum Replay implements Labelled {
        /** The chosen rulebook has an edition with the same digest. */
        FROM_RULEBOOK,
        /** The chosen rulebook or lab has the digest in its lock, as a revision that it once released. */
        FROM_LOCK,
        /** The user chose to trust the record's own DRL. */
        TRUSTED,
        /** The edition is neither known nor trusted, so its DRL was not compiled. */
        UNTRUSTED,
        /** The input or the rules were refused; a difference says why. */
        FAILED;

        boolean ran() {
            return this != UNTRUSTED && this != FAILED;
        }
    }

    /** Tells whether every edition was run again and nothing differs. */
    public boolean isVerified() {
        return differences.isEmpty()
                && !editions.isEmpty()
                && editions.stream().allMatch(edition -> edition.replay().ran());
    }

    /** Tells whether the record agrees with all its own digests. */
    public boolean isIntact() {
        return differences.stream().noneMatch(Difference::altered);
    }

    /** Describes the standing of each edition that does not match its release. */
    public List<String> reservations() {
        return editions.stream()
                .filter(edition -> edition.standing() != Standing.RELEASED)
                .map(edition -> edition.standing().of(edition.id()))
                .toList();
    }

    /** Adds a signature check. Any result other than good also counts as a difference. */
    public Verification with(SignatureCheck signature) {
        return plus(
                signature.isGood() ? List.of() : List.of(new Difference("signature", signature.description())),
                List.of(),
                List.of(signature),
                offeredExhibit);
    }

    /**
     * Adds the approvals of each revision that was used. A missing approval is a difference only if {@code strict},
     * because the shipped lock is unsigned.
     */
    public Verification with(Approvals approvals, boolean strict) {
        Verification verification = this;
        for (SignatureCheck check : editions.stream()
                .flatMap(edition -> edition.revisions().stream())
                .flatMap(revision -> approvals.of(revision).stream())
                .distinct()
                .toList()) {
            verification = check.result() == SignatureCheck.Result.MISSING && !strict
                    ? verification.noting(List.of(check.description()))
                    : verification.with(check);
        }
        return verification;
    }

    /** Compares a file's digest with that of the record's exhibit, and adds any mismatch as a difference. */
    public Verification with(IssuedExhibit offered) {
        Optional<String> fault = record.exhibit().isEmpty()
                ? Optional.of("the record holds no exhibit's digest, so it cannot be compared with " + offered.name()
                        + "; 'rfcheck report --record' writes one that does")
                : record.exhibit()
                        .filter(issued -> !issued.digest().equals(offered.digest()))
                        .map(issued -> offered.name() + " is not the file that was issued as " + issued.name()
                                + ": its digest is " + offered.digest() + ", not " + issued.digest());
        return plus(fault.map(why -> new Difference("exhibit", why)).stream().toList(), List.of(), List.of(), offered);
    }

    /** Tells whether the offered file has the digest that an intact record gives for its exhibit. */
    public boolean isIssuedExhibit() {
        return offeredExhibit != null
                && isIntact()
                && differences.stream()
                        .noneMatch(difference -> difference.part().equals("exhibit"));
    }

    public Verification noting(List<String> more) {
        return plus(List.of(), more, List.of(), offeredExhibit);
    }

    private Verification plus(
            List<Difference> found, List<String> said, List<SignatureCheck> checked, @Nullable IssuedExhibit offered) {
        return new Verification(
                record,
                device,
                verdict,
                basis,
                settings,
                editions,
                Stream.concat(differences.stream(), found.stream()).toList(),
                Stream.concat(notes.stream(), said.stream()).toList(),
                Stream.concat(signatures.stream(), checked.stream()).toList(),
                offered);
    }
}
