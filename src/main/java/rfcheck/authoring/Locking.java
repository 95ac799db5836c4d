package rfcheck.authoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.lock.ReleaseCheck;

/** Releases revisions, each in the lock of the rulebook or lab that holds it. */
public final class Locking {
    private Locking() {}

    /** Adds the drafts that the locks lack, and returns them. A lab also keeps all the files that each was made from. */
    public static List<Edition> release(Rulebook rulebook, List<Edition> drafts) {
        RulebookFiles files = rulebook.files();
        List<Edition> added = new ArrayList<>(Lock.add(
                files,
                Lock.PATH,
                drafts.stream().filter(draft -> !draft.inLab()).toList()));
        for (Edition edition : Lock.add(
                files, Lock.LAB_PATH, drafts.stream().filter(Edition::inLab).toList())) {
            added.add(edition);
            // An upgrade replaces the parent, and the diff that is then offered needs the old one.
            Map<String, String> texts = new TreeMap<>();
            RulebookFiles needed = rulebook.asWritten().filesOf(List.of(edition));
            texts.putAll(needed.withoutLab().texts());
            needed.only(RulebookFiles::isInLab)
                    .texts()
                    .forEach((path, text) -> texts.put(RulebookFiles.fromOwnRoot(path), text));
            NewFolder.write(Path.of(files.placeOf(ReleaseCheck.snapshotOf(edition))), texts);
        }
        return added;
    }
}
