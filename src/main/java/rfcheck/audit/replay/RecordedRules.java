package rfcheck.audit.replay;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import rfcheck.audit.replay.Verification.EditionReplay;
import rfcheck.audit.replay.Verification.Replay;
import rfcheck.audit.replay.Verification.Standing;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;

/**
 * Decides whether a record's editions may run, and how they stand to the lock.
 *
 * @param chosen the rulebook and lab that the user chose; nothing that the record says of itself earns trust
 */
record RecordedRules(CheckRecord record, Rulebook chosen, boolean trust) {
    /** Takes an edition read from the record's own texts, so that its digest covers all the DRL that would run. */
    EditionReplay judge(Edition edition) {
        Optional<Boolean> asLocked = Lock.of(chosen.files())
                .entry(edition)
                .map(entry -> entry.digest().equals(edition.digest()));
        boolean current = chosen.find(edition.id())
                .filter(own -> own.digest().equals(edition.digest()))
                .isPresent();
        Replay replay = current
                ? Replay.FROM_RULEBOOK
                : trust ? Replay.TRUSTED : asLocked.orElse(false) ? Replay.FROM_LOCK : Replay.UNTRUSTED;
        return new EditionReplay(edition.id(), edition.digest(), replay, standing(edition, asLocked, current));
    }

    private Standing standing(Edition edition, Optional<Boolean> asLocked, boolean current) {
        // The record's own word counts against it even if today's lock agrees: the entry may have been rewritten.
        if (warned(edition, "edited") || (current && !asLocked.orElse(true))) {
            return Standing.EDITED;
        }
        if (warned(edition, "draft")) {
            return Standing.DRAFT;
        }
        return asLocked.map(same -> same ? Standing.RELEASED : Standing.CONTRADICTED)
                .orElse(Standing.UNLISTED);
    }

    private boolean warned(Edition edition, String word) {
        String revision = edition.id() + " revision " + edition.revision() + " ";
        return record.part("findings")
                .path("warnings")
                .valueStream()
                .map(JsonNode::asText)
                .anyMatch(warning -> warning.startsWith(revision)
                        && warning.substring(revision.length()).contains(word));
    }
}
