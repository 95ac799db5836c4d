package rfcheck.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.FileUtils;
import rfcheck.source.BadInputException;
import rfcheck.source.OutputFiles;
import rfcheck.source.Position;

/** Writes a new folder of text files, all or nothing. No existing file is changed. */
public final class NewFolder {
    private NewFolder() {}

    /**
     * Writes each text under its path from the folder.
     *
     * @throws BadInputException if the folder exists, or cannot be written
     */
    public static void write(Path folder, Map<String, String> texts) {
        Position position = Position.of(folder.toString());
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(position, "already exists; choose another id, or move it away");
        }
        // A rulebook ignores names that start with a dot, so not even a crash leaves half an edition.
        Path draft = folder.resolveSibling(".rfcheck-" + UUID.randomUUID() + ".tmp");
        try {
            try {
                for (Map.Entry<String, String> file : texts.entrySet()) {
                    Path target = draft.resolve(file.getKey());
                    Files.createDirectories(target.getParent());
                    OutputFiles.write(target, file.getValue());
                }
                Files.move(draft, folder);
            } finally {
                FileUtils.deleteQuietly(draft.toFile());
            }
        } catch (IOException e) {
            throw new BadInputException(
                    position, "cannot be written; check that " + folder.getParent() + " is a folder you may write to");
        }
    }
}
