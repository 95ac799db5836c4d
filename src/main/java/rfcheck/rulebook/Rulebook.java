package rfcheck.rulebook;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.source.Spelling;

/** A set of editions, and which of them holds on a date. Immutable. */
public final class Rulebook {
    private final RulebookFiles files;
    private final List<Edition> editions;
    private final Map<String, Optional<String>> lockWarnings = new ConcurrentHashMap<>();

    private Rulebook(RulebookFiles files, List<Edition> editions) {
        this.files = files;
        this.editions = editions;
    }

    /**
     * Reads every edition. DRL is read as text only; the engine compiles it.
     *
     * @throws BadInputException with every problem in every edition file
     */
    public static Rulebook of(RulebookFiles files) {
        Problems problems = new Problems();
        List<Edition> editions = new EditionReader(files, problems).read();
        if (editions.isEmpty() && problems.count() == 0) {
            problems.add(
                    Position.of(files.place()),
                    "holds no edition; each is regulations/AUTHORITY/ID/" + Edition.FILE_NAME);
        }
        if (problems.count() > 0) {
            throw new BadInputException(files.locate(problems.list()));
        }
        return new Rulebook(files, editions);
    }

    public static Rulebook inFolder(Path root) {
        return of(RulebookFiles.inFolder(root));
    }

    public static Rulebook bundled() {
        return of(RulebookFiles.bundled());
    }

    public RulebookFiles files() {
        return files;
    }

    /** Returns the editions in the order of their ids. */
    public List<Edition> editions() {
        return editions;
    }

    public Optional<Edition> find(String id) {
        return editions.stream().filter(edition -> edition.id().equals(id)).findFirst();
    }

    /** Returns an edition that the user named at {@code position}, or refuses the name. */
    public Edition edition(String id, Position position) {
        return find(id).orElseThrow(() -> new BadInputException(
                position,
                "unknown edition '" + id + "'; "
                        + Spelling.advice(id, editions.stream().map(Edition::id).toList())));
    }

    /** Returns the earliest edition that says it supersedes this one. */
    public Optional<Edition> successor(Edition edition) {
        return editions.stream()
                .filter(other -> other.supersedes() != null
                        && other.supersedes().edition().equals(edition.id()))
                .min(Comparator.comparing(other -> Objects.requireNonNull(other.effective())));
    }

    /** Returns the day before the edition's successor took effect. */
    public Optional<LocalDate> lastDay(Edition edition) {
        return successor(edition).map(Edition::effective).map(day -> day.minusDays(1));
    }

    public boolean isInForce(Edition edition, LocalDate date) {
        return (edition.effective() == null || !date.isBefore(edition.effective()))
                && lastDay(edition).filter(date::isAfter).isEmpty();
    }

    /**
     * Returns each authority's edition for the date, of those that are chosen by date.
     *
     * @throws BadInputException at {@code position} if an authority has none on that date, or more than one
     */
    public List<Edition> inForce(LocalDate date, Position position) {
        Map<String, List<Edition>> byAuthority = editions.stream()
                .filter(Edition::chosenByDate)
                .collect(Collectors.groupingBy(Edition::authority, TreeMap::new, Collectors.toList()));
        Problems problems = new Problems();
        if (byAuthority.isEmpty()) {
            problems.add(position, "no edition of this rulebook is chosen by date; name one with --regulation");
        }
        List<Edition> chosen = new ArrayList<>();
        byAuthority.forEach((authority, candidates) -> {
            List<Edition> current = candidates.stream()
                    .filter(edition -> isInForce(edition, date))
                    .toList();
            if (current.isEmpty()) {
                problems.add(
                        position,
                        "no " + authority + " edition is in force on " + date
                                + "; give another date, or name editions with --regulation");
            } else if (current.size() > 1) {
                problems.add(
                        current.get(1).position(),
                        current.get(0).id() + " and " + current.get(1).id() + " are both in force on " + date
                                + "; the later must say that it 'supersedes' the earlier");
            }
            chosen.addAll(current);
        });
        problems.throwIfAny();
        return chosen;
    }

    /** Says so if the rulebook has a lock, and the edition is not as it was released. */
    public Optional<String> lockWarning(Edition edition) {
        return lockWarnings.computeIfAbsent(edition.id(), id -> {
            String revision = id + " revision " + edition.revision();
            try {
                Optional<Lock.Entry> released = Lock.of(files).entry(edition);
                if (released.isEmpty()) {
                    return files.text(Lock.PATH).map(lock -> revision + " is a draft that has not been released");
                }
                return released.filter(entry -> !entry.digest().equals(edition.digest()))
                        .map(entry ->
                                revision + " has been edited since it was released; 'rfcheck rules lint' says more");
            } catch (BadInputException damaged) {
                return Optional.of(revision + " may have been edited: " + Lock.PATH
                        + " is damaged; 'rfcheck rules lint' says where");
            }
        });
    }

    /** Says why a named edition is not the one for the date, if it is not. */
    public Optional<String> dateWarning(Edition edition, LocalDate date) {
        if (isInForce(edition, date)) {
            return Optional.empty();
        }
        if (edition.effective() != null && date.isBefore(edition.effective())) {
            return Optional.of(edition.id() + " takes effect on " + edition.effective() + ", after " + date);
        }
        return successor(edition).map(next -> {
            LocalDate until = Objects.requireNonNull(next.supersedes()).acceptedUntil();
            String overlap =
                    until == null ? "" : "; it " + (date.isAfter(until) ? "was" : "is") + " accepted until " + until;
            return edition.id() + " was superseded by " + next.id() + " on " + next.effective() + overlap;
        });
    }
}
