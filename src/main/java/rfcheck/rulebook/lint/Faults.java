package rfcheck.rulebook.lint;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.quantity.FrequencyRange;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.lock.Release;

/**
 * The rows and constants of an edition that must not be used to give a pass on a date, because lint finds an error in
 * them or a stricter edition has replaced them. Thread-safe.
 */
public final class Faults {
    private final Finder finder;
    private final List<Outdated> outdated;

    private Faults(Finder finder, List<Outdated> outdated) {
        this.finder = finder;
        this.outdated = outdated;
    }

    /** Returns the reason why a row cannot give a pass, if there is one. */
    public Optional<String> of(Table table, Row row) {
        return of(table, row, new FrequencyRange(1e-30, 1e30));
    }

    /** Returns the reason why a row cannot give a pass in this frequency range, if there is one. */
    public Optional<String> of(Table table, Row row, FrequencyRange range) {
        for (TableFault fault : finder.slipsIn(table)) {
            if (fault.rows().stream().anyMatch(faulty -> isSame(faulty, row))) {
                return Optional.of("lint found an error in the row " + row.label() + " of '" + table.id() + "' ("
                        + fault.position() + "): " + fault.message());
            }
        }
        for (Outdated taken : outdated) {
            if (taken.provision().id().equals(table.id())
                    && taken.stricter().entrySet().stream()
                            .filter(entry -> isSame(entry.getKey(), row))
                            .flatMap(entry -> entry.getValue().stream())
                            .anyMatch(stricter -> stricter.overlaps(range.lowMhz(), range.highMhz()))) {
                return Optional.of(taken.text());
            }
        }
        return Optional.empty();
    }

    /** Returns the reason why a constant cannot give a pass, if there is one. For a table, check each row instead. */
    public Optional<String> of(Provision provision) {
        for (Outdated taken : outdated) {
            if (taken.whole() && taken.provision().id().equals(provision.id())) {
                return Optional.of(taken.text());
            }
        }
        return Optional.empty();
    }

    public List<Outdated> outdated() {
        return outdated;
    }

    /** Returns a warning that lists the provisions taken from superseded editions whose successors are stricter. */
    public Optional<String> warning() {
        return outdated.isEmpty()
                ? Optional.empty()
                : Optional.of(finder.edition.id() + " is out of date: "
                        + outdated.stream().map(Outdated::text).collect(Collectors.joining("; ")));
    }

    /** Compares rows by ranges and position, not by {@code equals}, because confirming a row makes a changed copy. */
    private static boolean isSame(Row a, Row b) {
        return a.frequencies().equals(b.frequencies())
                && a.distances().equals(b.distances())
                && a.position().equals(b.position());
    }

    /** Looks for an edition's faults when they are first asked for, and remembers them. */
    public static final class Finder {
        private final Rulebook rulebook;
        private final Edition edition;
        private final boolean linted;
        private final List<List<Edition>> successions;
        private final Map<String, List<TableFault>> slips = new ConcurrentHashMap<>();
        private final Map<String, List<Outdated>> outdated = new ConcurrentHashMap<>();

        public Finder(Rulebook rulebook, Edition edition) {
            this.rulebook = rulebook;
            this.edition = edition;
            // A released edition need not be linted again: it had to pass lint to be locked.
            this.linted = rulebook.release(edition) == Release.RELEASED;
            this.successions = rulebook.lenders(edition).stream()
                    .filter(lender -> !lender.id().equals(edition.id()))
                    .map(this::succession)
                    .filter(line -> line.size() > 1
                            && line.stream().noneMatch(other -> other.id().equals(edition.id())))
                    .toList();
        }

        /** Returns the editions that a replay needs in order to find the same faults on every date. */
        public static List<Edition> successorsThatMatter(Rulebook rulebook, Edition edition) {
            Finder finder = new Finder(rulebook, edition);
            List<Edition> needed = finder.successions.stream()
                    .filter(line -> line.stream()
                            .skip(1)
                            .anyMatch(
                                    next -> !finder.outdated(line.get(0), next).isEmpty()))
                    .flatMap(List::stream)
                    .toList();
            return needed.isEmpty()
                    ? needed
                    : Stream.concat(needed.stream(), rulebook.successor(edition).stream())
                            .toList();
        }

        /**
         * Returns the faults on a date. If the edition itself is superseded by then, none of its provisions is
         * outdated.
         */
        public Faults on(LocalDate date) {
            List<Outdated> found = new ArrayList<>();
            if (rulebook.lastDay(edition).filter(date::isAfter).isEmpty()) {
                for (List<Edition> line : successions) {
                    line.stream()
                            .skip(1)
                            .filter(next -> !date.isBefore(Objects.requireNonNull(next.effective())))
                            .reduce((earlier, later) -> later)
                            .ifPresent(current -> found.addAll(outdated(line.get(0), current)));
                }
            }
            return new Faults(this, List.copyOf(found));
        }

        private List<TableFault> slipsIn(Table table) {
            return linted
                    ? List.of()
                    : slips.computeIfAbsent(table.id(), id -> TableFaults.in(table, edition.tables()));
        }

        private List<Outdated> outdated(Edition lender, Edition successor) {
            return outdated.computeIfAbsent(
                    lender.id() + " " + successor.id(), key -> Outdated.in(edition, lender, successor));
        }

        /** Returns an edition followed by its successors, in order. */
        private List<Edition> succession(Edition first) {
            Map<String, Edition> line = new LinkedHashMap<>();
            Optional<Edition> next = Optional.of(first);
            while (next.isPresent() && line.putIfAbsent(next.get().id(), next.get()) == null) {
                next = rulebook.successor(next.get());
            }
            return List.copyOf(line.values());
        }
    }
}
