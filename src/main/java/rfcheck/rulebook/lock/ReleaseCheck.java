package rfcheck.rulebook.lock;

import java.util.Map;
import java.util.function.Supplier;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.read.EditionHeader;
import rfcheck.source.BadInputException;
import rfcheck.source.Digests;

/**
 * Compares an edition with its lock entry.
 *
 * @param text what to tell the user; empty if it is as released
 */
public record ReleaseCheck(Release release, String text) {
    public static ReleaseCheck of(
            Edition edition, RulebookFiles files, Supplier<Lock> lock, Map<String, EditionHeader> headers) {
        String revision = edition.id() + " revision " + edition.revision();
        String parent = parentOf(edition, headers);
        Lock.Entry entry;
        try {
            entry = lock.get().entry(edition).orElse(null);
        } catch (BadInputException damaged) {
            return new ReleaseCheck(
                    Release.LOCK_DAMAGED,
                    revision + " may have been edited: "
                            + damaged.problems().get(0).position().file()
                            + " is damaged; 'rfcheck rules lint' says where");
        }
        if (entry == null) {
            return edition.inLab() || files.text(Lock.PATH).isPresent()
                    ? new ReleaseCheck(
                            Release.DRAFT,
                            revision + " is a draft that has not been released"
                                    + (edition.inLab() && !parent.isEmpty() ? "; it now extends " + parent : ""))
                    : new ReleaseCheck(
                            Release.NO_LOCK, revision + " may have been edited: the rulebook has no " + Lock.PATH);
        }
        if (entry.digest().equals(edition.digest())) {
            return new ReleaseCheck(Release.RELEASED, "");
        }
        boolean newParent = !entry.parent().equals(parent);
        if (!entry.own().equals(ownDigest(edition, files)) || !(newParent || edition.inLab())) {
            return new ReleaseCheck(
                    Release.EDITED,
                    revision + " has been edited since it was released; 'rfcheck rules lint' says more");
        }
        String diff = edition.inLab()
                ? "rfcheck diff " + edition.id() + "@released " + edition.id()
                : "rfcheck rules log " + edition.parent();
        return new ReleaseCheck(
                Release.PARENT_REVISED,
                revision
                        + (newParent
                                ? " was released on " + entry.parent() + ", and now extends " + parent
                                : " builds on files that have been revised since it was released")
                        + "; see what changed with '" + diff + "', then raise its revision and lock it again");
    }

    /** Returns the folder, among a rulebook's paths, in which a lab keeps all the files of a revision that it released. */
    public static String snapshotOf(Edition edition) {
        return RulebookFiles.LAB + "released/" + edition.id() + "-r" + edition.revision();
    }

    /** Returns the revision that an edition extends, in words; empty if there is none. */
    public static String parentOf(Edition edition, Map<String, EditionHeader> headers) {
        EditionHeader parent = edition.parent() == null ? null : headers.get(edition.parent());
        return parent == null ? "" : parent.id() + " revision " + parent.revision();
    }

    /** Digests the edition's own file, and the lab's DRL that it uses. */
    public static String ownDigest(Edition edition, RulebookFiles files) {
        return Digests.ofTexts(edition.files().stream()
                .filter(path -> path.equals(edition.position().file()) || path.startsWith(RulebookFiles.LAB + "rules/"))
                .map(path -> files.text(path).orElseThrow())
                .toList());
    }
}
