package rfcheck.authoring;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.commons.io.FileUtils;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;

/**
 * A stored copy of all the files of a revision that a lab released. Upgrading rfcheck can replace the parent edition,
 * and the diff offered afterwards needs the old parent.
 */
public record Snapshot(Rulebook rulebook, Edition edition) {
    /** Returns the snapshot's folder, as a path from the rulebook's root. */
    public String path() {
        return RulebookFiles.LAB + "released/" + edition.id() + "-r" + edition.revision();
    }

    public boolean exists() {
        return rulebook.files().labPlace() != null && Files.isDirectory(folder());
    }

    /** Tells whether the snapshot exists and differs from the edition's current files. */
    public boolean differs() {
        return exists()
                && !RulebookFiles.inFolder(folder())
                        .texts()
                        .entrySet()
                        .containsAll(texts(edition.files()::contains).entrySet());
    }

    void write() {
        NewFolder.write(folder(), texts(path -> true));
    }

    /** A failure is harmless: the next 'rules lock' adds the lock entry that the snapshot lacks. */
    void discard() {
        FileUtils.deleteQuietly(folder().toFile());
    }

    private Path folder() {
        return Path.of(rulebook.files().placeOf(path()));
    }

    /**
     * Returns the files to store. A lab's file loses its {@code lab/} prefix and replaces any rulebook file of that
     * path.
     */
    private Map<String, String> texts(Predicate<String> wanted) {
        RulebookFiles needed =
                rulebook.asWritten().filesOf(List.of(edition)).only(wanted.and(path -> !RulebookFiles.isErratum(path)));
        Map<String, String> texts = new TreeMap<>(needed.withoutLab().texts());
        needed.only(RulebookFiles::isInLab)
                .texts()
                .forEach((path, text) -> texts.put(RulebookFiles.fromOwnRoot(path), text));
        return texts;
    }
}
