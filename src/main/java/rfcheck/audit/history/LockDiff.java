package rfcheck.audit.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.Problems;

/** Finds lock entries that were rewritten or removed. New entries are normal and are not reported. */
final class LockDiff {
    private LockDiff() {}

    /** Compares one edition's entries; the empty id stands for the lock as a whole. */
    static List<Change> of(String id, Rulebook before, Rulebook after) {
        List<Lock.Entry> was = entries(before).orElse(null);
        List<Lock.Entry> is = entries(after).orElse(null);
        if (was == null || is == null) {
            String says = "The lock changes, and the " + (is == null ? "new" : "old")
                    + " one is damaged or gives a revision two digests, so its entries cannot be compared";
            boolean differs = id.isEmpty() && !locks(before).equals(locks(after));
            return differs ? List.of(Change.of(Kind.LOCK, Aspect.CHANGED, says)) : List.of();
        }
        List<Change> changes = new ArrayList<>();
        for (Lock.Entry old :
                was.stream().filter(entry -> entry.edition().equals(id)).toList()) {
            List<String> digests = is.stream()
                    .filter(entry -> entry.edition().equals(id) && entry.revision() == old.revision())
                    .map(Lock.Entry::digest)
                    .toList();
            String subject = "The lock's entry for " + id + " revision " + old.revision();
            if (digests.isEmpty()) {
                changes.add(Change.of(Kind.LOCK, Aspect.REMOVED, subject + " is removed"));
            } else if (!digests.contains(old.digest())) {
                String says = subject + " is rewritten, from " + old.digest() + " to " + digests.get(0);
                changes.add(Change.of(Kind.LOCK, Aspect.CHANGED, says));
            }
        }
        return changes.stream().distinct().toList();
    }

    /** Returns the entries of the rulebook's lock and the lab's; empty if either is malformed. */
    static Optional<List<Lock.Entry>> entries(Rulebook rulebook) {
        return new Problems().attempt(() -> rulebook.lock().entries());
    }

    private static List<Optional<String>> locks(Rulebook rulebook) {
        return Stream.of(Lock.PATH, Lock.LAB_PATH).map(rulebook.files()::text).toList();
    }
}
