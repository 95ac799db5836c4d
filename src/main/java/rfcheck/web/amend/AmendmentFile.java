package rfcheck.web.amend;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import rfcheck.authoring.NewFolder;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.OutputFiles;
import rfcheck.web.yaml.TreeJson;

/** Saves, renames and deletes an amendment or erratum in the lab folder, whole or not at all. */
final class AmendmentFile {
    private AmendmentFile() {}

    /**
     * Writes a new amendment, or replaces the draft that the page opened.
     *
     * @throws BadInputException if another file is at its path, or a link leads out of the lab
     */
    static synchronized Path save(Path lab, Amendment amendment) throws IOException {
        SavedDraft saved = amendment.saved();
        Path file = within(lab, amendment.path());
        Path cases = within(lab, amendment.casesPath());
        Map<Path, String> old = saved == null ? Map.of() : unchanged(lab, saved);
        Map<Path, String> now = new LinkedHashMap<>(Map.of(file, amendment.text()));
        if (!amendment.cases().isEmpty()) {
            now.put(cases, amendment.cases());
        }
        Path folder = Objects.requireNonNull(file.getParent());
        Path oldFolder = saved == null
                ? folder
                : Objects.requireNonNull(within(lab, saved.path()).getParent());
        if (saved == null && !amendment.isErratum()) {
            NewFolder.write(
                    folder,
                    now.entrySet().stream()
                            .collect(Collectors.toMap(
                                    each -> folder.relativize(each.getKey()).toString(), Map.Entry::getValue)));
        } else if (folder.equals(oldFolder)) {
            Files.createDirectories(folder);
            replace(old, now);
        } else {
            requireAbsent(folder);
            Map<Path, String> inPlace = new LinkedHashMap<>();
            now.forEach((path, text) -> inPlace.put(oldFolder.resolve(folder.relativize(path)), text));
            replace(old, inPlace);
            try {
                Files.move(oldFolder, folder);
            } catch (IOException e) {
                replace(inPlace, old);
                throw new BadInputException(TreeJson.PAGE, oldFolder + " cannot be renamed; close what is open in it");
            }
        }
        return file;
    }

    /** Deletes the draft's files, and its folder if that is then empty. */
    static synchronized void delete(Path lab, SavedDraft saved, List<String> paths) throws IOException {
        unchanged(lab, saved);
        for (String path : paths) {
            Files.delete(within(lab, path));
        }
        try {
            Files.delete(Objects.requireNonNull(within(lab, saved.path()).getParent()));
        } catch (DirectoryNotEmptyException othersRemain) {
            // Keep the folder: its other files do not belong to the draft.
        }
    }

    /** Replaces the old files with the new ones. Restores the old files if a write fails. */
    private static void replace(Map<Path, String> old, Map<Path, String> now) throws IOException {
        now.keySet().stream().filter(file -> !old.containsKey(file)).forEach(AmendmentFile::requireAbsent);
        List<Path> written = new ArrayList<>();
        try {
            now.forEach((file, text) -> {
                if (!text.equals(old.get(file))) {
                    OutputFiles.write(file, text);
                    written.add(file);
                }
            });
        } catch (BadInputException unwritten) {
            for (Path file : written) {
                if (old.containsKey(file)) {
                    OutputFiles.write(file, old.get(file));
                } else {
                    Files.delete(file);
                }
            }
            throw unwritten;
        }
        for (Path file : old.keySet()) {
            if (!now.containsKey(file)) {
                Files.delete(file);
            }
        }
    }

    /** Returns the texts of a saved draft's files, and throws if they have changed on disk. */
    private static Map<Path, String> unchanged(Path lab, SavedDraft saved) throws IOException {
        Map<Path, String> texts = new LinkedHashMap<>();
        for (Map.Entry<String, String> seen : Map.of(saved.path(), saved.text(), saved.casesPath(), saved.cases())
                .entrySet()) {
            Path file = within(lab, seen.getKey());
            String present = Files.exists(file) ? InputFiles.decode(InputFiles.read(file)) : "";
            if (!present.lines().toList().equals(seen.getValue().lines().toList())) {
                throw new BadInputException(
                        TreeJson.PAGE, file + " has changed since this page opened it, and is left as it is");
            }
            if (Files.exists(file)) {
                texts.put(file, seen.getValue());
            }
        }
        return texts;
    }

    private static void requireAbsent(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(TreeJson.PAGE, file + " exists already, and is left as it is");
        }
    }

    private static Path within(Path lab, String path) throws IOException {
        Path file = lab.resolve(RulebookFiles.fromOwnRoot(path));
        Path existing = file;
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        if (!Files.exists(existing) || !existing.toRealPath().startsWith(lab.toRealPath())) {
            throw new BadInputException(TreeJson.PAGE, existing + " is a link that leads out of the lab folder");
        }
        return file;
    }
}
