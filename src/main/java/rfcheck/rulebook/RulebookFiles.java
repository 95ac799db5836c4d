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
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Position;
import rfcheck.source.Problem;

/**
 * The text of a rulebook, wherever it came from: a folder, the jar, a git revision or a record.
 *
 * @param place where it came from, for messages
 * @param texts each file by its path from the root, with {@code /} between names and {@code \n} between lines
 */
public record RulebookFiles(String place, SortedMap<String, String> texts) {
    private static final List<String> FOLDERS = List.of("regulations", "rules");

    public RulebookFiles {
        SortedMap<String, String> normalised = new TreeMap<>();
        texts.forEach(
                (path, text) -> normalised.put(path, text.replace("\r\n", "\n").replace('\r', '\n')));
        texts = Collections.unmodifiableSortedMap(normalised);
    }

    /** Reads a folder that holds {@code regulations/} and {@code rules/}. */
    public static RulebookFiles inFolder(Path root) {
        return read(root, root.toString());
    }

    /** Reads the rulebook that the jar carries. */
    public static RulebookFiles bundled() {
        URL url =
                Objects.requireNonNull(RulebookFiles.class.getResource("/rfcheck/bundled"), "the jar has no rulebook");
        try {
            if (!url.getProtocol().equals("jar")) {
                return read(Path.of(url.toURI()), "bundled rulebook");
            }
            Path jar = Path.of(new URI(url.getPath().substring(0, url.getPath().lastIndexOf("!/"))));
            try (FileSystem zip = FileSystems.newFileSystem(jar)) {
                return read(zip.getPath("/rfcheck/bundled"), "bundled rulebook");
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot open the bundled rulebook", e);
        }
    }

    /** Tells whether a path from the root belongs to a rulebook. */
    public static boolean isRulebookPath(String path) {
        return !path.contains("/.")
                && ((path.startsWith("regulations/") && (path.endsWith(".yaml") || path.endsWith(".yml")))
                        || (path.startsWith("rules/") && path.endsWith(".drl")));
    }

    public Optional<String> text(String path) {
        return Optional.ofNullable(texts.get(path));
    }

    /** Returns a copy in which one file has this text. */
    public RulebookFiles with(String path, String text) {
        SortedMap<String, String> changed = new TreeMap<>(texts);
        changed.put(path, text);
        return new RulebookFiles(place, changed);
    }

    /** Names this rulebook's place in each problem that lies in one of its files. Results keep the short paths. */
    public List<Problem> locate(List<Problem> problems) {
        return problems.stream()
                .map(problem -> texts.containsKey(problem.position().file())
                        ? new Problem(
                                Position.of(
                                        place + "/" + problem.position().file(),
                                        problem.position().line()),
                                problem.message())
                        : problem)
                .toList();
    }

    private static RulebookFiles read(Path root, String place) {
        SortedMap<String, String> texts = new TreeMap<>();
        for (String folder : FOLDERS) {
            if (!Files.isDirectory(root.resolve(folder))) {
                throw new BadInputException(
                        Position.of(place), "has no folder " + folder + "/; a rulebook holds regulations/ and rules/");
            }
            try (Stream<Path> walk = Files.walk(root.resolve(folder), FileVisitOption.FOLLOW_LINKS)) {
                walk.filter(Files::isRegularFile).forEach(file -> {
                    String path = root.relativize(file).toString().replace('\\', '/');
                    if (isRulebookPath(path)) {
                        texts.put(path, InputFiles.decode(InputFiles.read(file)));
                    }
                });
            } catch (IOException | UncheckedIOException e) {
                throw new BadInputException(Position.of(place), "cannot be read: " + e.getMessage());
            }
        }
        return new RulebookFiles(place, texts);
    }
}
