package rfcheck.rulebook;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.rulebook.lock.Revision;
import rfcheck.rulebook.lock.Turns;
import rfcheck.rulebook.read.EditionHeader;
import rfcheck.rulebook.read.EditionIndex;
import rfcheck.source.BadInputException;
import rfcheck.source.Fields;
import rfcheck.source.InputFiles;
import rfcheck.source.Node;
import rfcheck.source.OutputFiles;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.source.Trees;

/**
 * The digest of every released revision. Entries are added but never changed, so a revision number always identifies
 * the same content.
 *
 * @param entries in the order of the file
 */
public record Lock(List<Entry> entries) {
    public static final String PATH = RulebookFiles.LOCK;
    /** The path, within {@code RulebookFiles}, of the lock for a lab's own editions. */
    public static final String LAB_PATH = RulebookFiles.LAB + PATH;

    /** The text of a lock with no entry. */
    public static final String EMPTY = """
            # The digest of each released revision. 'rfcheck rules lock' adds to this list; never change an entry.
            format: 1
            revisions:
            """;

    public Lock {
        entries = List.copyOf(entries);
    }

    /**
     * One released revision.
     *
     * @param own the digest of its own files alone, if it depends on other files that may be revised later; else empty
     * @param parent the revision that it extended, as "fcc-2021 revision 2"; else empty
     */
    public record Entry(String edition, int revision, String digest, Position position, String own, String parent) {
        public Entry(String edition, int revision, String digest, Position position) {
            this(edition, revision, digest, position, "", "");
        }
    }

    /**
     * Reads the rulebook's lock and the lab's lock together. A missing file counts as an empty lock.
     *
     * @throws BadInputException if a file is malformed or gives a revision two digests
     */
    public static Lock of(RulebookFiles files) {
        return new Lock(Stream.of(PATH, LAB_PATH)
                .flatMap(path -> files.text(path).stream().flatMap(text -> parse(text, path).entries().stream()))
                .toList());
    }

    /** Adds the revisions that the folder's lock lacks, in a single write, and returns the editions that were added. */
    public static List<Edition> add(Path folder, List<Edition> editions) {
        return add(RulebookFiles.inFolder(folder), PATH, editions);
    }

    /**
     * Adds the missing revisions to the lock at {@code path}, the rulebook's or the lab's, and returns the editions
     * that were added. The files must have been read from folders.
     */
    public static List<Edition> add(RulebookFiles files, String path, List<Edition> editions) {
        Map<String, EditionHeader> headers = EditionIndex.read(files, new Problems());
        List<Revision> added = addRevisions(
                files,
                path,
                editions.stream()
                        .map(edition -> Revision.of(edition, files, headers))
                        .toList());
        return editions.stream()
                .filter(edition ->
                        added.stream().anyMatch(revision -> revision.id().equals(edition.id())))
                .toList();
    }

    /**
     * Adds the missing revisions of editions and errata, and returns those added. The lock file is read again while
     * other writers are excluded, so that their entries are not lost.
     *
     * @throws BadInputException if the lock cannot be written, or has one of these revisions with another digest
     */
    public static List<Revision> addRevisions(RulebookFiles files, String path, List<Revision> revisions) {
        Path file = Path.of(files.placeOf(path));
        return revisions.isEmpty()
                ? revisions
                : Turns.take(folderOf(files, path), () -> {
                    String before = Files.exists(file)
                            ? InputFiles.decode(InputFiles.read(file)).replace("\r\n", "\n")
                            : EMPTY;
                    Lock known = parse(before, file.toString());
                    List<Revision> added =
                            revisions.stream().filter(known::lacks).toList();
                    if (!added.isEmpty()) {
                        write(
                                file,
                                before.stripTrailing() + "\n"
                                        + added.stream().map(Lock::line).collect(Collectors.joining()));
                    }
                    return added;
                });
    }

    /** Returns the folder of the rulebook or lab whose lock has this path. */
    public static Path folderOf(RulebookFiles files, String path) {
        return Path.of(RulebookFiles.isInLab(path) ? Objects.requireNonNull(files.labPlace()) : files.place());
    }

    private boolean lacks(Revision revision) {
        Optional<Entry> same = entriesOf(revision.id())
                .filter(entry -> entry.revision() == revision.number())
                .findFirst();
        if (same.isPresent() && !same.get().digest().equals(revision.digest())) {
            throw new BadInputException(
                    same.get().position(),
                    revision.text() + " is already locked with other content; raise its revision");
        }
        return same.isEmpty();
    }

    private static void write(Path file, String text) {
        try {
            parse(text, file.toString());

        } catch (BadInputException e) {
            throw new BadInputException(
                    Position.of(file.toString()),
                    "cannot be added to; end it with the list under 'revisions', each entry starting with '  - '");
        }
        OutputFiles.makeFolderFor(file);
        OutputFiles.write(file, text);
    }

    private static String line(Revision revision) {
        return "  - {edition: %s, revision: %s, digest: \"%s\""
                        .formatted(revision.id(), revision.number(), revision.digest())
                + (revision.parent().isEmpty() && !revision.inLab() ? "" : ", own: \"" + revision.own() + "\"")
                + (revision.parent().isEmpty() ? "" : ", parent: " + revision.parent()) + "}\n";
    }

    /** Returns the entry for the edition's current revision; without one, that revision is a draft. */
    public Optional<Entry> entry(Edition edition) {
        return entry(edition.id(), edition.revision(), edition.inLab());
    }

    public Optional<Entry> entry(Revision revision) {
        return entry(revision.id(), revision.number(), revision.inLab());
    }

    private Optional<Entry> entry(String id, int revision, boolean inLab) {
        return entriesOf(id)
                .filter(entry -> entry.revision() == revision
                        && RulebookFiles.isInLab(entry.position().file()) == inLab)
                .findFirst();
    }

    /** Returns the entry with the edition's highest revision. */
    public Optional<Entry> latest(String edition) {
        return entriesOf(edition).max(Comparator.comparingInt(Entry::revision));
    }

    private Stream<Entry> entriesOf(String edition) {
        return entries.stream().filter(entry -> entry.edition().equals(edition));
    }

    private static Lock parse(String text, String path) {
        Problems problems = new Problems();
        Fields fields =
                Fields.of(Trees.yaml(text, path, problems), "the lock", List.of("format", "revisions"), problems);
        fields.require("format", "1");
        fields.parsed("format", matching("1", "a format that this rfcheck reads"));
        boolean blank = fields.node("revisions").orElse(null) instanceof Node.Scalar scalar
                && scalar.text().isEmpty();
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Node item : blank ? List.<Node>of() : fields.list("revisions")) {
            Entry entry = read(item, problems);
            Entry first = entries.putIfAbsent(entry.edition() + " revision " + entry.revision(), entry);
            if (first != null && !first.digest().equals(entry.digest())) {
                problems.add(
                        entry.position(),
                        "line " + first.position().line() + " gives this revision of " + entry.edition()
                                + " another digest; keep the one that was released, and raise the edition's revision");
            }
        }
        problems.throwIfAny();
        return new Lock(List.copyOf(entries.values()));
    }

    private static Entry read(Node item, Problems problems) {
        Fields fields =
                Fields.of(item, "an entry", List.of("edition", "revision", "digest", "own", "parent"), problems);
        fields.require("edition", "fcc-2021");
        fields.require("revision", "1");
        fields.require("digest", "sha256:...");
        return new Entry(
                fields.text("edition").orElse(""),
                fields.parsed("revision", matching("[1-9]\\d{0,8}", "a whole number from 1"))
                        .map(Integer::parseInt)
                        .orElse(0),
                fields.parsed("digest", matching("sha256:[0-9a-f]{64}", "a digest"))
                        .orElse(""),
                item.position(),
                fields.text("own").orElse(""),
                fields.text("parent").orElse(""));
    }

    private static Function<String, String> matching(String pattern, String what) {
        return text -> {
            if (!text.matches(pattern)) {
                throw new IllegalArgumentException(
                        "'" + text + "' is not " + what + "; restore the line from the rulebook's history");
            }
            return text;
        };
    }
}
