package rfcheck.audit;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.lab.Lab;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/**
 * Resolves {@code NAME} or {@code NAME@PLACE}, where the name is an edition or {@code all}. A place, such as a folder
 * or a git revision, supplies the rulebook, the lab or both. The current files supply the rest.
 *
 * @param chosen the user's rulebook; read only if needed, so that revisions can be compared while it is half edited
 * @param today the chosen rulebook's files, with its lab's
 * @param rulebookFolder null for the rulebook in the jar
 * @param folders whether a place may be a folder's path
 */
public record Places(
        Supplier<Rulebook> chosen,
        Supplier<RulebookFiles> today,
        @Nullable Path rulebookFolder,
        @Nullable Path labFolder,
        boolean folders) {
    public static final String ALL = "all";
    public static final String RELEASED = "released";

    private static final String OF_LAB = "lab:";
    private static final String OF_RULEBOOK = "rulebook:";

    /** The rulebook files and lab files found at a place; either is null if the place does not supply it. */
    private record Found(
            @Nullable RulebookFiles rulebook, @Nullable RulebookFiles lab) {}

    /** Returns a resolver for the command line, where a place may be a folder's path. */
    public Places(
            Supplier<Rulebook> chosen,
            Supplier<RulebookFiles> today,
            @Nullable Path rulebookFolder,
            @Nullable Path labFolder) {
        this(chosen, today, rulebookFolder, labFolder, true);
    }

    /** Returns a resolver for web requests, which accepts git revisions and {@code released}, but no folder path. */
    public static Places revisionsOf(Rulebook served, @Nullable Path rulebookFolder, @Nullable Path labFolder) {
        return new Places(() -> served, served::files, rulebookFolder, labFolder, false);
    }

    /**
     * Finds two editions, or two whole rulebooks.
     *
     * @throws BadInputException if a place or an edition is not there, or only one of the two is whole
     */
    public List<Placed> pair(String before, String after) {
        if (isWhole(before) != isWhole(after)) {
            throw new BadInputException(
                    Position.of(isWhole(before) ? before : after),
                    "a whole rulebook is compared only with another; name two editions, or write 'all' on both sides");
        }
        return List.of(find(before), find(after));
    }

    private static boolean isWhole(String name) {
        return name.equals(ALL) || name.startsWith(ALL + "@");
    }

    private Placed find(String name) {
        if (!isWhole(name)) {
            return edition(name);
        }
        List<String> notes = new ArrayList<>();
        Rulebook rulebook = name.equals(ALL) ? chosen.get() : Rulebook.of(files(name, notes::add));
        return new PlacedRulebook(rulebook, name, notes);
    }

    /** Returns the git tags of the lab's repository and of the rulebook's. Each can be used as a place. */
    public List<String> tags() {
        return repositories().stream()
                .flatMap(history -> history.git().tags().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns the git histories that hold the lab or the rulebook, the lab's first. */
    public List<RulebookHistory> repositories() {
        GitHistory lab = GitHistory.around(labFolder).orElse(null);
        GitHistory rulebook = GitHistory.around(rulebookFolder).orElse(null);
        if (lab != null && rulebook != null && lab.top().equals(rulebook.top())) {
            return List.of(new RulebookHistory(rulebook, lab, today));
        }
        return Stream.concat(
                        Stream.ofNullable(lab).map(git -> new RulebookHistory(null, git, today)),
                        Stream.ofNullable(rulebook).map(git -> new RulebookHistory(git, null, today)))
                .toList();
    }

    public boolean hasLab() {
        return labFolder != null;
    }

    private PlacedEdition edition(String name) {
        int at = name.indexOf('@');
        if (at < 0) {
            return PlacedEdition.in(chosen.get(), name);
        }
        Rulebook rulebook = Rulebook.of(files(name, note -> {}));
        return new PlacedEdition(rulebook, rulebook.edition(name.substring(0, at), Position.of(name)), name);
    }

    private RulebookFiles files(String name, Consumer<String> note) {
        Position typed = Position.of(name);
        String id = name.substring(0, name.indexOf('@'));
        String place = name.substring(id.length() + 1);
        if (id.isEmpty() || place.isBlank()) {
            throw new BadInputException(typed, "write EDITION or EDITION@PLACE, as in fcc-2021@HEAD~1");
        }
        // Tested before any folder is looked for, since a lab has a folder named "released".
        if (place.equals(RELEASED)) {
            return new ReleasedRules(chosen.get(), repositories(), labFolder).filesOf(id, typed);
        }
        Found found = found(place, id, typed, note)
                .or(() -> both(place, id, typed, note))
                .orElseThrow(() -> notFound(place, typed));
        if (found.lab != null && found.rulebook == null) {
            note.accept(name + " is that lab on today's rulebook; to include an upgrade, write " + name
                    + "+FOLDER with the older installation.");
        }
        if (found.lab != null) {
            return Layers.of(found.rulebook != null ? found.rulebook : today.get(), found.lab);
        }
        RulebookFiles rulebook = Objects.requireNonNull(found.rulebook);
        return labFolder == null ? rulebook : Layers.asFarAsItLoads(rulebook, today.get(), note);
    }

    /** Resolves {@code A+B}, where one place supplies the lab and the other the rulebook. */
    private Optional<Found> both(String place, String id, Position typed, Consumer<String> note) {
        int plus = place.indexOf('+');
        Found first = plus < 1
                ? null
                : found(place.substring(0, plus), id, typed, note).orElse(null);
        Found second = first == null
                ? null
                : found(place.substring(plus + 1), id, typed, note).orElse(null);
        if (first == null || second == null) {
            return Optional.empty();
        }
        if ((first.lab == null) == (second.lab == null)) {
            throw new BadInputException(typed, "one side of the + must give the lab, and the other the rulebook");
        }
        return Optional.of(
                first.lab != null ? new Found(second.rulebook, first.lab) : new Found(first.rulebook, second.lab));
    }

    private Optional<Found> found(String place, String id, Position typed, Consumer<String> note) {
        Optional<Path> folder = folder(place);
        if (folder.filter(path -> Files.isDirectory(path.resolve("regulations")) || isLab(path))
                .isEmpty()) {
            return revision(place, id, note).or(() -> folder.map(this::inFolder));
        }
        if (!place.startsWith(".") && !folder.get().isAbsolute() && isRevision(place)) {
            throw new BadInputException(
                    typed,
                    "'" + place + "' is both a folder and a git revision; write ./" + place + " for the folder or "
                            + place + "~0 for the revision");
        }
        return folder.map(this::inFolder);
    }

    private boolean isRevision(String place) {
        try {
            return repositories().stream().anyMatch(history -> history.git().has(place));
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    private Found inFolder(Path folder) {
        return isLab(folder)
                ? new Found(null, new RulebookFiles("", new TreeMap<>()).withLab(folder))
                : new Found(RulebookFiles.inFolder(folder), null);
    }

    private boolean isLab(Path folder) {
        return Files.exists(folder.resolve(Lab.FILE_NAME))
                || Files.isDirectory(folder.resolve("errata"))
                || (labFolder != null
                        && Files.isDirectory(folder.resolve("regulations"))
                        && !Files.isDirectory(folder.resolve("rules")));
    }

    private Optional<Found> revision(String place, String id, Consumer<String> note) {
        String revision = place.replaceFirst("^(" + OF_LAB + "|" + OF_RULEBOOK + ")", "");
        List<RulebookHistory> holders = repositories().stream()
                .filter(history -> !place.startsWith(OF_LAB) || history.lab() != null)
                .filter(history -> !place.startsWith(OF_RULEBOOK) || history.rulebook() != null)
                .filter(history -> history.git().has(revision))
                .toList();
        if (holders.size() > 1) {
            note.accept("'" + place + "' is taken from the lab's repository; for the rulebook's, write " + OF_RULEBOOK
                    + place + ".");
        }
        // A revision such as HEAD exists in both repositories. Use the repository that contains the edition.
        boolean inRulebook = holders.size() > 1
                && today.get().withoutLab().texts().keySet().stream()
                        .anyMatch(path -> path.endsWith("/" + id + "/" + Edition.FILE_NAME));
        return holders.stream().skip(inRulebook ? 1 : 0).findFirst().map(history -> {
            Optional<RulebookFiles> rulebook = Optional.ofNullable(history.rulebook())
                    .flatMap(git -> git.filesAt(revision))
                    .filter(files -> history.lab() == null || !files.texts().isEmpty());
            Optional<RulebookFiles> lab = Optional.ofNullable(history.lab()).flatMap(git -> git.filesAt(revision));
            return new Found(rulebook.orElse(null), lab.map(Layers::asLab).orElse(null));
        });
    }

    private BadInputException notFound(String place, Position typed) {
        List<GitHistory> searched =
                repositories().stream().map(RulebookHistory::git).toList();
        if (searched.isEmpty()) {
            return new BadInputException(
                    typed,
                    "'" + place + "' is not a " + (folders ? "folder" : "revision")
                            + ", and the rulebook is in no git repository;"
                            + " for a revision, name a checkout with --rulebook or --lab");
        }
        return new BadInputException(
                typed,
                "'" + place + "' is " + (folders ? "neither a folder nor" : "not")
                        + " a revision of the git repository at "
                        + searched.stream().map(git -> git.top().toString()).collect(Collectors.joining(" or "))
                        + searched.stream()
                                .flatMap(git -> git.shallowness().stream())
                                .map("; "::concat)
                                .collect(Collectors.joining()));
    }

    private Optional<Path> folder(String place) {
        try {
            return folders && !place.isEmpty()
                    ? Optional.of(Path.of(place)).filter(Files::isDirectory)
                    : Optional.empty();
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }
}
