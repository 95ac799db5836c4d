package rfcheck.authoring.lint;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import rfcheck.authoring.lint.LintFinding.Kind;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.lock.Release;
import rfcheck.rulebook.lock.ReleaseCheck;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/** A released revision must still have the content that it was released with. */
final class LockChecks {
    private LockChecks() {}

    static void check(Rulebook rulebook, List<Edition> editions, Set<String> brokenIds, Findings findings) {
        Lock lock;
        try {
            lock = rulebook.lock();
        } catch (BadInputException refusal) {
            findings.add(Kind.LOCK, refusal);
            return;
        }
        if (rulebook.files().text(Lock.PATH).isEmpty()) {
            findings.add(
                    Kind.LOCK,
                    Position.of(Lock.PATH),
                    "this file is missing, so an edit to a released edition would go unseen; restore it"
                            + " or, if nothing was ever released, run 'rfcheck rules lock'");
        }
        Set<String> unchanged = rulebook.editions().stream()
                .filter(edition -> isAsLocked(edition, lock))
                .flatMap(edition -> edition.files().stream())
                .collect(Collectors.toSet());
        editions.stream()
                .filter(edition -> !wentDown(edition, lock, findings) && !isAsLocked(edition, lock))
                .forEach(edition -> reportUnlocked(rulebook, edition, unchanged, findings));
        lock.entries().stream()
                .map(Lock.Entry::edition)
                .distinct()
                .filter(id -> rulebook.find(id).isEmpty() && !brokenIds.contains(id))
                .forEach(id -> findings.note(id + " is in the lock, but no longer in this rulebook"));
    }

    private static boolean isAsLocked(Edition edition, Lock lock) {
        return lock.entry(edition)
                .filter(entry -> entry.digest().equals(edition.digest()))
                .isPresent();
    }

    private static boolean wentDown(Edition edition, Lock lock, Findings findings) {
        Optional<Lock.Entry> higher = lock.latest(edition.id()).filter(entry -> entry.revision() > edition.revision());
        higher.ifPresent(entry -> findings.add(
                Kind.LOCK,
                findings.keyOf(edition, "revision"),
                "the revision went down to " + edition.revision() + ": " + entry.position() + " has revision "
                        + entry.revision() + "; restore that one, or set 'revision: " + (entry.revision() + 1) + "'"));
        return higher.isPresent();
    }

    private static void reportUnlocked(Rulebook rulebook, Edition edition, Set<String> unchanged, Findings findings) {
        ReleaseCheck check = rulebook.releaseCheck(edition);
        if (check.release() == Release.PARENT_REVISED) {
            findings.add(Kind.LOCK, findings.keyOf(edition, "revision"), check.text());
            return;
        }
        if (check.release() == Release.DRAFT && edition.inLab() && wasReleased(edition, rulebook.files())) {
            findings.add(
                    Kind.LOCK,
                    findings.keyOf(edition, "revision"),
                    "this revision was released, as " + ReleaseCheck.snapshotOf(edition) + " shows, but "
                            + Lock.LAB_PATH + " does not have it; restore the lock, or raise the revision");
            return;
        }
        if (check.release() != Release.EDITED) {
            findings.note(edition.id() + " revision " + edition.revision()
                    + " is a draft; when it is final, run: rfcheck rules lock " + edition.id());
            return;
        }
        List<String> suspects = edition.files().stream()
                .filter(path -> !unchanged.contains(path))
                .toList();
        List<String> named = suspects.isEmpty() ? edition.files() : suspects;
        int cleared = edition.files().size() - named.size();
        findings.add(
                Kind.LOCK,
                findings.keyOf(edition, "revision"),
                edition.id() + " has changed since revision " + edition.revision() + " was locked; undo the change, or"
                        + " set 'revision: " + (edition.revision() + 1) + "'. Its digest covers "
                        + String.join(", ", named)
                        + (cleared == 0 ? "" : ", and " + cleared + " more that other editions show to be unchanged"));
    }

    private static boolean wasReleased(Edition edition, RulebookFiles files) {
        return files.labPlace() != null && Files.isDirectory(Path.of(files.placeOf(ReleaseCheck.snapshotOf(edition))));
    }
}
