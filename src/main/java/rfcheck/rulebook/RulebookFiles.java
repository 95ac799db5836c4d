package rfcheck.rulebook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Position;
import rfcheck.source.Problem;
import rfcheck.source.Problems;

/**
 * The text of a rulebook, wherever it came from: a folder, the jar, a git revision or a record.
 *
 * @param place where it came from, for messages
 * @param texts each file by its path from the root, with {@code /} between names and {@code \n} between lines
 * @param labPlace the folder of the lab whose files are among them, under {@link #LAB}; null if there is none
 */
public record RulebookFiles(
        String place,
        SortedMap<String, String> texts,
        @Nullable String labPlace) {
    /** The prefix of the paths of a lab's files. */
    public static final String LAB = "lab/";

    public static final String LAB_FILE = LAB + "lab.yaml";
    public static final String CASES = ".cases.yaml";

    public static final String LOCK = "regulations/lock.yaml";
    /** The folder of a lab's errata, which is also the prefix of an erratum's id. */
    public static final String ERRATA = "errata/";

    private static final List<String> FOLDERS = List.of("regulations", "rules");
    private static final List<String> LAB_FOLDERS = List.of("regulations", "rules", "errata");

    public RulebookFiles {
        SortedMap<String, String> normalised = new TreeMap<>();
        texts.forEach(
                (path, text) -> normalised.put(path, text.replace("\r\n", "\n").replace('\r', '\n')));
        texts = Collections.unmodifiableSortedMap(normalised);
    }

    public RulebookFiles(String place, SortedMap<String, String> texts) {
        this(place, texts, null);
    }

    /** Reads a folder that holds {@code regulations/} and {@code rules/}. */
    public static RulebookFiles inFolder(Path root) {
        return inFolder(root, path -> true);
    }

    /** Reads only the files whose path from the root is wanted. */
    public static RulebookFiles inFolder(Path root, Predicate<String> wanted) {
        return read(root, root.toString(), wanted);
    }

    /** Reads the rulebook that the jar carries. */
    public static RulebookFiles bundled() {
        return bundled(path -> true);
    }

    public static RulebookFiles bundled(Predicate<String> wanted) {
        URL url =
                Objects.requireNonNull(RulebookFiles.class.getResource("/rfcheck/bundled"), "the jar has no rulebook");
        try {
            if (!url.getProtocol().equals("jar")) {
                return read(Path.of(url.toURI()), "bundled rulebook", wanted);
            }
            Path jar = Path.of(new URI(url.getPath().substring(0, url.getPath().lastIndexOf("!/"))));
            try (FileSystem zip = FileSystems.newFileSystem(jar)) {
                return read(zip.getPath("/rfcheck/bundled"), "bundled rulebook", wanted);
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot open the bundled rulebook", e);
        }
    }

    /** Tells whether a path from the root belongs to a rulebook. */
    public static boolean isRulebookPath(String path) {
        return !path.contains("/.")
                && ((path.startsWith("regulations/") && (path.endsWith(".yaml") || path.endsWith(".yml")))
                        || (path.startsWith(ERRATA) && path.matches("(?i).*\\.ya?ml(\\.txt)?"))
                        || (path.startsWith("rules/") && (path.endsWith(".drl") || path.endsWith(".yaml"))));
    }

    public static boolean isInLab(String path) {
        return path.startsWith(LAB);
    }

    /** Tells whether a path is that of an erratum or its cases. */
    public static boolean isErratum(String path) {
        return path.startsWith(LAB + ERRATA);
    }

    /** Returns the folder of a path, with its closing slash. */
    public static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** Removes the {@code lab/} prefix from a path that has it. */
    public static String fromOwnRoot(String path) {
        return isInLab(path) ? path.substring(LAB.length()) : path;
    }

    /** Returns these files plus those in a lab's folder. The files of any previous lab are dropped. */
    public RulebookFiles withLab(Path folder) {
        SortedMap<String, String> all = new TreeMap<>(withoutLab().texts);
        for (String name : LAB_FOLDERS) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                readFolder(folder, name, folder.toString(), path -> true)
                        .forEach((path, text) -> all.put(LAB + path, text));
            }
        }
        Path settings = folder.resolve(fromOwnRoot(LAB_FILE));
        if (Files.exists(settings, LinkOption.NOFOLLOW_LINKS)) {
            all.put(LAB_FILE, InputFiles.decode(InputFiles.read(settings)));
        }
        return new RulebookFiles(place, all, folder.toString());
    }

    public RulebookFiles withoutLab() {
        return new RulebookFiles(place, only(path -> !isInLab(path)).texts);
    }

    /** Returns the files whose path is wanted. */
    public RulebookFiles only(Predicate<String> wanted) {
        SortedMap<String, String> kept = new TreeMap<>(texts);
        kept.keySet().removeIf(wanted.negate());
        return new RulebookFiles(place, kept, labPlace);
    }

    /** Returns a file's path as shown to the user, starting with the location of its rulebook or lab. */
    public String placeOf(String path) {
        return labPlace != null && isInLab(path) ? labPlace + "/" + fromOwnRoot(path) : place + "/" + path;
    }

    public Optional<String> text(String path) {
        return Optional.ofNullable(texts.get(path));
    }

    /** Returns a copy in which one file has this text. */
    public RulebookFiles with(String path, String text) {
        SortedMap<String, String> changed = new TreeMap<>(texts);
        changed.put(path, text);
        return new RulebookFiles(place, changed, labPlace);
    }

    /**
     * Prefixes the file name in each problem with the location of the rulebook or lab. Only problems get the long
     * paths; results keep the short ones.
     */
    public List<Problem> locate(List<Problem> problems) {
        return problems.stream().map(this::located).toList();
    }

    private Problem located(Problem problem) {
        Position at = problem.position();
        return texts.containsKey(at.file())
                ? new Problem(Position.of(placeOf(at.file()), at.line()), problem.message())
                : problem;
    }

    /** Runs the work, and applies {@link #locate} to the problems of any refusal. */
    public <T> T locating(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw new BadInputException(locate(e.problems()));
        }
    }

    /** Throws the problems, if there are any, after applying {@link #locate}. */
    public void throwIfAny(Problems problems) {
        if (problems.count() > 0) {
            throw new BadInputException(locate(problems.list()));
        }
    }

    private static RulebookFiles read(Path root, String place, Predicate<String> wanted) {
        SortedMap<String, String> texts = new TreeMap<>();
        FOLDERS.forEach(folder -> texts.putAll(readFolder(root, folder, place, wanted)));
        return new RulebookFiles(place, texts);
    }

    private static Map<String, String> readFolder(Path root, String folder, String place, Predicate<String> wanted) {
        if (!Files.isDirectory(root.resolve(folder))) {
            throw new BadInputException(
                    Position.of(place), "has no folder " + folder + "/; a rulebook holds regulations/ and rules/");
        }
        Map<String, String> texts = new HashMap<>();
        try (Stream<Path> walk = Files.walk(root.resolve(folder), FileVisitOption.FOLLOW_LINKS)) {
            walk.forEach(file -> {
                String path = root.relativize(file).toString().replace('\\', '/');
                if (isRulebookPath(path) && wanted.test(path) && Files.isRegularFile(file)) {
                    texts.put(path, InputFiles.decode(InputFiles.read(file)));
                }
            });
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(Position.of(place), "cannot be read: " + e.getMessage());
        }
        return texts;
    }
}
