package rfcheck.authoring.lint;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import rfcheck.authoring.Snapshot;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.lint.LintFinding.Kind;
import rfcheck.rulebook.lock.ReleaseCheck;
import rfcheck.rulebook.lock.Revision;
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
                    "this file is missing, so an edit to a released edition would not be noticed; restore it"
                            + " or, if nothing was ever released, run 'rfcheck rules lock'");
        }
        for (Edition edition : editions) {
            for (Revision revision : rulebook.revisions(edition)) {
                if (!wentDown(revision, lock, findings)) {
                    compare(rulebook, edition, revision, findings);
                }
            }
        }
        Set<String> present = new HashSet<>(brokenIds);
        rulebook.errata().forEach(erratum -> present.add(erratum.id()));
        lock.entries().stream()
                .map(Lock.Entry::edition)
                .distinct()
                .filter(id -> rulebook.find(id).isEmpty() && !present.contains(id))
                .forEach(id -> findings.note(id + " is in the lock, but no longer in this rulebook"));
    }

    private static boolean wentDown(Revision revision, Lock lock, Findings findings) {
        Optional<Lock.Entry> higher = lock.latest(revision.id()).filter(entry -> entry.revision() > revision.number());
        higher.ifPresent(entry -> findings.add(
                Kind.LOCK,
                findings.keyOf(revision.position(), "revision"),
                "the revision went down to " + revision.number() + ": " + entry.position() + " has revision "
                        + entry.revision() + "; restore that one, or set 'revision: " + (entry.revision() + 1) + "'"));
        return higher.isPresent();
    }

    private static void compare(Rulebook rulebook, Edition edition, Revision revision, Findings findings) {
        ReleaseCheck check = rulebook.releaseCheck(revision);
        Snapshot snapshot = new Snapshot(rulebook, edition);
        boolean hasSnapshots = revision.inLab() && !revision.isErratum();
        Consumer<String> report =
                message -> findings.add(Kind.LOCK, findings.keyOf(revision.position(), "revision"), message);
        switch (check.release()) {
            case RELEASED -> {
                if (hasSnapshots && !snapshot.exists()) {
                    findings.note(snapshot.path()
                            + " is missing, and the diff after an upgrade needs it; to write it, run: rfcheck rules lock "
                            + revision.id());
                }
            }
            case PARENT_REVISED -> report.accept(check.text());
            case EDITED ->
                report.accept(revision.id() + " has changed since revision " + revision.number()
                        + " was locked; undo the change, or set 'revision: " + (revision.number() + 1) + "'"
                        + (revision.isErratum() ? "" : ". Its digest covers " + suspects(rulebook, edition)));
            default -> {
                if (hasSnapshots && snapshot.differs()) {
                    report.accept("this revision was released, as " + snapshot.path() + " shows, but " + Lock.LAB_PATH
                            + " does not have it; restore the lock, or raise the revision");
                } else {
                    findings.note(revision.text() + " is a draft; when it is final, run: rfcheck rules lock "
                            + revision.id());
                }
            }
        }
    }

    /**
     * Names the files of an edited edition that may have changed. Files shared with an unchanged edition are left out.
     */
    private static String suspects(Rulebook rulebook, Edition edition) {
        Set<String> unchanged = rulebook.editions().stream()
                .filter(other -> rulebook.lock()
                        .entry(other)
                        .filter(entry -> entry.digest().equals(other.uncorrectedDigest()))
                        .isPresent())
                .flatMap(other -> other.files().stream())
                .collect(Collectors.toSet());
        List<String> covered = edition.files().stream()
                .filter(path -> !RulebookFiles.isErratum(path))
                .toList();
        List<String> suspects =
                covered.stream().filter(path -> !unchanged.contains(path)).toList();
        List<String> named = suspects.isEmpty() ? covered : suspects;
        int cleared = covered.size() - named.size();
        return String.join(", ", named)
                + (cleared == 0 ? "" : ", and " + cleared + " more that other editions show to be unchanged");
    }
}
