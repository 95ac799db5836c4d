package rfcheck.rulebook;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.rulebook.errata.Erratum;
import rfcheck.rulebook.lab.Confirmation;
import rfcheck.rulebook.lab.LabSettings;
import rfcheck.rulebook.lint.Faults;
import rfcheck.rulebook.lock.Release;
import rfcheck.rulebook.lock.ReleaseCheck;
import rfcheck.rulebook.lock.Revision;
import rfcheck.rulebook.read.EditionHeader;
import rfcheck.rulebook.read.EditionIndex;
import rfcheck.rulebook.read.EditionReader;
import rfcheck.source.BadInputException;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.source.Spelling;

/**
 * A set of editions, and which of them is in force on a date. It includes the lab's margin and confirmations if there
 * is a lab. Immutable.
 */
public final class Rulebook {
    private final RulebookFiles files;
    private final SortedMap<String, EditionHeader> headers;
    private final EditionReader reader;
    private final LabSettings settings;
    private final Consumer<Edition> guard;
    private final Timeline timeline;
    private final Map<String, Edition> editions = new ConcurrentHashMap<>();
    private final Map<String, ReleaseCheck> releases = new ConcurrentHashMap<>();
    private final Map<String, Faults.Finder> faults = new ConcurrentHashMap<>();
    private volatile @Nullable Lock lock;

    private Rulebook(
            RulebookFiles files,
            SortedMap<String, EditionHeader> headers,
            EditionReader reader,
            LabSettings settings,
            Consumer<Edition> guard) {
        this.files = files;
        this.headers = headers;
        this.reader = reader;
        this.settings = settings;
        this.guard = guard;
        this.timeline = new Timeline(headers);
    }

    /**
     * Reads every edition. DRL is read as text only; the engine compiles it.
     *
     * @throws BadInputException with every problem in every edition file
     */
    public static Rulebook of(RulebookFiles files) {
        return open(files, true);
    }

    /**
     * Reads only the editions' headers now, and each full edition on first use. Any method that returns an edition may
     * therefore throw for a malformed one.
     *
     * @throws BadInputException with every problem in every edition file, if any header has one
     */
    public static Rulebook onDemand(RulebookFiles files) {
        return open(files, false);
    }

    public static Rulebook inFolder(Path root) {
        return of(RulebookFiles.inFolder(root));
    }

    public static Rulebook bundled() {
        return of(RulebookFiles.bundled());
    }

    private static Rulebook open(RulebookFiles files, boolean whole) {
        Problems problems = new Problems();
        SortedMap<String, EditionHeader> headers = EditionIndex.read(files, problems);
        if (headers.isEmpty() && problems.count() == 0) {
            problems.add(
                    Position.of(files.place()),
                    "holds no edition; each is regulations/AUTHORITY/ID/" + Edition.FILE_NAME);
        }
        LabSettings settings = LabSettings.read(files, problems);
        EditionReader reader = new EditionReader(files, headers, problems);
        if (whole || problems.count() > 0) {
            headers.values().forEach(header -> problems.attempt(() -> reader.read(header)));
        }
        files.throwIfAny(problems);
        return new Rulebook(files, headers, reader, settings, edition -> {});
    }

    /** Returns the same editions without the lab's margin and confirmations. */
    public Rulebook asWritten() {
        return hasLabSettings() ? new Rulebook(files, headers, reader, LabSettings.NONE, guard) : this;
    }

    /** Tells whether a lab has added a margin or a confirmation. */
    public boolean hasLabSettings() {
        return !settings.equals(LabSettings.NONE);
    }

    /**
     * Returns a rulebook that passes each edition chosen by name or date to the guard, which may throw to refuse it.
     */
    public Rulebook guardedBy(Consumer<Edition> newGuard) {
        return new Rulebook(files, headers, reader, settings, newGuard);
    }

    public RulebookFiles files() {
        return files;
    }

    /** Returns the lab's guard band, in dB. */
    public OptionalDouble marginDb() {
        return settings.marginDb() == null ? OptionalDouble.empty() : OptionalDouble.of(settings.marginDb());
    }

    /** Returns the lab's confirmations, including those whose numbers have since changed. */
    public List<Confirmation> confirmations() {
        return settings.confirmations();
    }

    /** Returns every edition's id and dates in the order of the ids, without reading any in full. */
    public List<EditionHeader> headers() {
        return List.copyOf(headers.values());
    }

    public EditionHeader header(Edition edition) {
        return Objects.requireNonNull(headers.get(edition.id()), edition.id());
    }

    /** Returns the YAML keys that define one of an edition's provisions, including inherited keys. */
    public Node.Mapping keysOf(Edition edition, Provision provision) {
        return reader.keysOf(header(edition), provision.id());
    }

    /** Returns the editions in the order of their ids. */
    public List<Edition> editions() {
        return headers.values().stream().map(this::read).toList();
    }

    public Optional<Edition> find(String id) {
        return Optional.ofNullable(headers.get(id)).map(this::read);
    }

    /** Returns the edition with this id. An unknown id is reported as bad input at {@code position}. */
    public Edition edition(String id, Position position) {
        Edition edition =
                find(id).orElseThrow(() -> new BadInputException(position, EditionIndex.unknown(id, headers.keySet())));
        guard.accept(edition);
        return edition;
    }

    /** Returns the edition itself, then the editions that it extends or imports from, directly or indirectly. */
    public List<Edition> lenders(Edition edition) {
        return edition.files().stream()
                .distinct()
                .flatMap(path -> idOfFile(path).flatMap(this::find).stream())
                .toList();
    }

    /** Returns the id of the edition whose file has this path. */
    public Optional<String> idOfFile(String path) {
        return headers.values().stream()
                .filter(header -> header.position().file().equals(path))
                .map(EditionHeader::id)
                .findFirst();
    }

    /** Returns the earliest edition that supersedes this one. */
    public Optional<Edition> successor(Edition edition) {
        return timeline.ending(edition.id()).map(end -> read(end.successor()));
    }

    /** Returns the editions whose {@link #successor} this is. */
    public List<Edition> predecessors(Edition edition) {
        return editions().stream()
                .filter(old -> successor(old).map(Edition::id).equals(Optional.of(edition.id())))
                .toList();
    }

    /** Returns the day before the edition's successor took effect. */
    public Optional<LocalDate> lastDay(Edition edition) {
        return timeline.ending(edition.id()).map(end -> end.from().minusDays(1));
    }

    /** Returns the last day on which the regulator still accepted a superseded edition, if there was an overlap. */
    public Optional<LocalDate> acceptedUntil(Edition edition) {
        return timeline.ending(edition.id()).map(Timeline.Ending::acceptedUntil);
    }

    public boolean isInForce(Edition edition, LocalDate date) {
        return timeline.isInForce(edition.id(), edition.effective(), date);
    }

    /**
     * Returns each authority's edition for the date, of those that are chosen by date.
     *
     * @throws BadInputException at {@code position} if an authority has none on that date, or more than one
     */
    public List<Edition> inForce(LocalDate date, Position position) {
        return timeline.inForce(date, position).stream()
                .map(header -> edition(header.id(), position))
                .toList();
    }

    /**
     * Returns the released revisions of the rulebook and of the lab.
     *
     * @throws BadInputException if a lock is malformed
     */
    public Lock lock() {
        Lock known = lock;
        if (known == null) {
            known = Lock.of(files);
            lock = known;
        }
        return known;
    }

    public Release release(Edition edition) {
        return releaseCheck(edition).release();
    }

    public ReleaseCheck releaseCheck(Edition edition) {
        return releases.computeIfAbsent(
                edition.digest(),
                digest -> revisions(edition).stream()
                        .map(this::releaseCheck)
                        .filter(check -> check.release() != Release.RELEASED)
                        .reduce((first, next) -> new ReleaseCheck(first.release(), first.text() + ". " + next.text()))
                        .orElse(ReleaseCheck.AS_RELEASED));
    }

    /** Compares one edition, or one erratum, with its entry in the lock. */
    public ReleaseCheck releaseCheck(Revision revision) {
        return ReleaseCheck.of(revision, files, this::lock);
    }

    /** Returns the revisions that must be locked for an edition to count as released: its own, then each erratum's. */
    public List<Revision> revisions(Edition edition) {
        return Stream.concat(
                        Stream.of(Revision.of(edition, files, headers)),
                        edition.errata().stream().map(erratum -> Revision.of(erratum, files, headers)))
                .toList();
    }

    /** Returns the lab's errata. */
    public List<Erratum> errata() {
        return editions().stream()
                .flatMap(edition -> edition.ownErrata().stream())
                .toList();
    }

    /** For an erratum's id, returns the id of the edition that it corrects. Any other id is returned unchanged. */
    public String editionIdOf(String id, Position position) {
        if (!id.startsWith(RulebookFiles.ERRATA)) {
            return id;
        }
        Map<String, String> corrected = new LinkedHashMap<>();
        errata().forEach(erratum -> corrected.put(erratum.id(), erratum.corrects()));
        String edition = corrected.get(id);
        if (edition == null) {
            throw new BadInputException(
                    position, "unknown erratum '" + id + "'; " + Spelling.advice(id, corrected.keySet()));
        }
        return edition;
    }

    /** Returns an edition without its own errata. The errata of the editions that it builds on still apply. */
    public Edition beforeErrata(Edition edition) {
        List<String> own = edition.ownErrata().stream().map(Erratum::path).toList();
        return own.isEmpty()
                ? edition
                : onDemand(files.only(path -> !own.contains(path)))
                        .find(edition.id())
                        .orElseThrow();
    }

    /** Returns the same rulebook without the lab's errata. */
    public Rulebook uncorrected() {
        return files.texts().keySet().stream().anyMatch(RulebookFiles::isErratum)
                ? onDemand(files.only(path -> !RulebookFiles.isErratum(path)))
                : this;
    }

    /** Returns a warning if the edition or one of its errata is not as released. A rulebook with no lock gives none. */
    public Optional<String> lockWarning(Edition edition) {
        ReleaseCheck check = releaseCheck(edition);
        return check.release() == Release.RELEASED || check.release() == Release.NO_LOCK
                ? Optional.empty()
                : Optional.of(check.text());
    }

    /** Returns a warning if the edition is not in force on the date, or inherits numbers that are out of date then. */
    public Optional<String> dateWarning(Edition edition, LocalDate date) {
        return timeline.warning(edition, date).or(() -> faults(edition, date).warning());
    }

    /** Returns the rows and constants of an edition that must not be used to give a pass on that date. */
    public Faults faults(Edition edition, LocalDate date) {
        return faults.computeIfAbsent(edition.digest(), digest -> new Faults.Finder(this, edition))
                .on(date);
    }

    /**
     * Returns the files from which these editions load and give the same results. They include the editions that these
     * build on, the successors that make inherited numbers out of date, and a lab.yaml with only the margin and the
     * confirmations in use.
     */
    public RulebookFiles filesOf(List<Edition> used) {
        return NeededFiles.of(this, settings, used);
    }

    private Edition read(EditionHeader header) {
        return editions.computeIfAbsent(
                header.id(),
                id -> files.locating(() -> {
                    Edition written = reader.read(header);
                    return settings.apply(
                            written,
                            other -> Optional.ofNullable(headers.get(other))
                                    .filter(lender -> written.files()
                                            .contains(lender.position().file()))
                                    .map(reader::read));
                }));
    }
}
