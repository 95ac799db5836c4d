package rfcheck.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.OutputFiles;
import rfcheck.source.Position;

/** Starts an edition as a copy of another, touching no file that exists. */
public final class Successor {
    private static final Pattern SAFE_ID = Pattern.compile("(?=.{1,64}$)[a-z0-9]+([._-][a-z0-9]+)*");
    /** Windows cannot check out a folder of such a name, and YAML reads "null" as no value. */
    private static final Pattern RESERVED = Pattern.compile("(con|prn|aux|nul|null|com\\d|lpt\\d)(\\..*)?");

    private Successor() {}

    /**
     * Writes {@code regulations/AUTHORITY/ID/} with the edition file and the cases, whole or not at all.
     *
     * @param effective its first day; without one it is used only by name and ends no other edition
     * @return the paths written, from the rulebook's root, the edition file first
     * @throws BadInputException for an unsafe or taken id, or a date that clashes
     */
    public static List<String> create(
            Path root, Rulebook rulebook, String id, Edition from, @Nullable LocalDate effective) {
        requireFree(rulebook, id);
        if (effective != null) {
            requireLater(rulebook, from, effective);
        }
        RulebookFiles files = rulebook.files();
        String folder = "regulations/" + from.authority() + "/" + id + "/";
        String text = SuccessorHeader.rewrite(new Outline(files, from.position().file()), from, id, effective);
        try {
            Rulebook.of(files.with(folder + Edition.FILE_NAME, text));
        } catch (BadInputException e) {
            throw new BadInputException(
                    from.position(), "this file's layout cannot be copied; start each top-level key on its own line");
        }
        Map<String, String> texts = new LinkedHashMap<>(Map.of(Edition.FILE_NAME, text));
        files.texts().forEach((path, cases) -> {
            if (path.startsWith(from.folder() + "/") && path.endsWith(".cases.yaml")) {
                texts.put(path.substring(from.folder().length() + 1), cases);
            }
        });
        write(root.resolve(folder), texts);
        return texts.keySet().stream().map(name -> folder + name).toList();
    }

    private static void requireFree(Rulebook rulebook, String id) {
        Position position = Position.of("ID");
        if (!SAFE_ID.matcher(id).matches() || RESERVED.matcher(id).matches()) {
            throw new BadInputException(
                    position,
                    "'" + id + "' cannot name an edition's folder; use up to 64 lower-case letters and digits, with"
                            + " hyphens between them, as in fcc-2027");
        }
        Optional<Position> owner = rulebook.find(id)
                .map(Edition::position)
                .or(() -> Lock.of(rulebook.files()).latest(id).map(Lock.Entry::position));
        if (owner.isPresent()) {
            throw new BadInputException(position, "'" + id + "' is taken, at " + owner.get() + "; choose another");
        }
    }

    private static void requireLater(Rulebook rulebook, Edition from, LocalDate effective) {
        Position position = Position.of("--effective");
        if (from.effective() != null && !effective.isAfter(from.effective())) {
            throw new BadInputException(
                    position, from.id() + " took effect on " + from.effective() + "; give its successor a later date");
        }
        Optional<Edition> next = rulebook.successor(from);
        if (next.isPresent()) {
            throw new BadInputException(
                    position,
                    from.id() + " is already superseded by " + next.get().id()
                            + "; start from that, or leave out --effective for a copy that supersedes nothing");
        }
    }

    private static void write(Path folder, Map<String, String> texts) {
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
                discard(draft);
            }
        } catch (IOException e) {
            throw new BadInputException(
                    position, "cannot be written; check that " + folder.getParent() + " is a folder you may write to");
        }
    }

    private static void discard(Path draft) throws IOException {
        if (Files.exists(draft)) {
            try (Stream<Path> walk = Files.walk(draft)) {
                for (Path path : walk.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
