package rfcheck.audit;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/** An edition with the rulebook that it was read from. */
public record PlacedEdition(Rulebook rulebook, Edition edition, String label) {
    /** Takes an edition of a rulebook that is already loaded. */
    public static PlacedEdition in(Rulebook rulebook, String id) {
        return new PlacedEdition(rulebook, rulebook.edition(id, Position.of(id)), id);
    }

    /**
     * Finds {@code EDITION} or {@code EDITION@PLACE}, where the place is a rulebook folder or a git revision.
     *
     * @param chosen the rulebook to use when no place is given
     * @param chosenFolder that rulebook's folder, whose repository holds the revisions; null if it has none
     * @throws BadInputException if the place or the edition is not there
     */
    public static PlacedEdition find(String name, Supplier<Rulebook> chosen, @Nullable Path chosenFolder) {
        int at = name.indexOf('@');
        if (at < 0) {
            return in(chosen.get(), name);
        }
        Position typed = Position.of(name);
        String place = name.substring(at + 1);
        if (at == 0 || place.isBlank()) {
            throw new BadInputException(typed, "write EDITION or EDITION@PLACE, as in fcc-2021@HEAD~1");
        }
        Rulebook rulebook = Rulebook.of(files(place, chosenFolder, typed));
        return new PlacedEdition(rulebook, rulebook.edition(name.substring(0, at), typed), name);
    }

    /** Returns the folder or commit that it was read from. */
    public String place() {
        return rulebook.files().place();
    }

    /** Does work on this edition's files, naming their place in any refusal: the other edition's have the same paths. */
    public <T> T reading(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw new BadInputException(rulebook.files().locate(e.problems()));
        }
    }

    private static RulebookFiles files(String place, @Nullable Path chosenFolder, Position typed) {
        Optional<Path> folder = folder(place);
        Optional<GitHistory> history = Optional.ofNullable(chosenFolder).flatMap(GitHistory::around);
        if (folder.filter(found -> Files.isDirectory(found.resolve("regulations")))
                .isPresent()) {
            if (history.filter(git -> !place.startsWith(".") && !folder.get().isAbsolute() && git.has(place))
                    .isPresent()) {
                throw new BadInputException(
                        typed,
                        "'" + place + "' is both a folder and a git revision; write ./" + place + " for the folder or "
                                + place + "~0 for the revision");
            }
            return RulebookFiles.inFolder(folder.get());
        }
        return history.flatMap(git -> git.filesAt(place))
                .or(() -> folder.map(RulebookFiles::inFolder))
                .orElseThrow(() -> new BadInputException(
                        typed,
                        history.map(git -> "'" + place
                                        + "' is neither a folder nor a revision of the git repository at " + git.top())
                                .orElse("'" + place + "' is not a folder, and the rulebook is in no git repository;"
                                        + " for a revision, name a checkout with --rulebook")));
    }

    private static Optional<Path> folder(String place) {
        try {
            return Optional.of(Path.of(place)).filter(Files::isDirectory);
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }
}
