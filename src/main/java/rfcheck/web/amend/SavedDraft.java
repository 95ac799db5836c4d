package rfcheck.web.amend;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.Digests;

/**
 * An amendment or erratum that is saved in the lab folder.
 *
 * @param id an edition's id, or {@code errata/NAME}
 * @param path the file's path among the rulebook's files
 * @param cases the text of the test cases that the page edits; empty if there are none
 * @param everReleased whether the lock has any revision of it, in which case its id cannot change
 * @param released whether the lock has its current revision
 */
public record SavedDraft(
        String id, String path, String text, String casesPath, String cases, boolean everReleased, boolean released) {

    /** Finds the lab's amendment or erratum that has this id and builds on {@code parent}. */
    static Optional<SavedDraft> find(Rulebook served, String parent, String id) {
        RulebookFiles files = served.files();
        return served.find(id.startsWith(RulebookFiles.ERRATA) ? parent : id).stream()
                .flatMap(edition -> served.revisions(edition).stream())
                .filter(revision -> revision.id().equals(id)
                        && revision.inLab()
                        && revision.parentId().equals(parent))
                .findFirst()
                .map(revision -> {
                    String path = revision.position().file();
                    String casesPath = casesBeside(path);
                    return new SavedDraft(
                            id,
                            path,
                            files.text(path).orElseThrow(),
                            casesPath,
                            files.text(casesPath).orElse(""),
                            served.lock().latest(id).isPresent(),
                            served.lock().entry(revision).isPresent());
                });
    }

    static String casesBeside(String path) {
        return RulebookFiles.isErratum(path)
                ? path.replaceFirst("\\.yaml$", RulebookFiles.CASES)
                : RulebookFiles.folderOf(path) + "amendment" + RulebookFiles.CASES;
    }

    static String digest(String text, String cases) {
        return Digests.of((text + cases).getBytes(StandardCharsets.UTF_8));
    }

    public String digest() {
        return digest(text, cases);
    }

    /** Tells whether a rulebook file belongs to this draft. */
    boolean owns(String other) {

        return RulebookFiles.isErratum(path)
                ? other.equals(path) || other.equals(casesBeside(path))
                : other.startsWith(RulebookFiles.folderOf(path));
    }
}
