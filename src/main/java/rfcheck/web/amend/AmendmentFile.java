package rfcheck.web.amend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import rfcheck.authoring.NewFolder;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.OutputFiles;
import rfcheck.web.yaml.TreeJson;

/** Saves an amendment in the lab folder, whole or not at all. */
final class AmendmentFile {
    private AmendmentFile() {}

    /**
     * Writes a new edition, or replaces the one that the page saved before.
     *
     * @param saved the digest of what the page saved before; else empty
     * @throws BadInputException if any other file is in its place, or a link leads out of the lab
     */
    static synchronized Path save(Path lab, Amendment amendment, String saved) throws IOException {
        Path file = lab.resolve(RulebookFiles.fromOwnRoot(amendment.path()));
        Path existing = file;
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        if (!Files.exists(existing) || !existing.toRealPath().startsWith(lab.toRealPath())) {
            throw new BadInputException(TreeJson.PAGE, existing + " is a link that leads out of the lab folder");
        }
        if (!existing.equals(file)) {
            NewFolder.write(Objects.requireNonNull(file.getParent()), Map.of(Edition.FILE_NAME, amendment.text()));
        } else if (Amendment.digest(InputFiles.decode(InputFiles.read(file))).equals(saved)) {
            OutputFiles.write(file, amendment.text());
        } else {
            throw new BadInputException(TreeJson.PAGE, file + " has changed meanwhile, and is left as it is");
        }
        return file;
    }
}
