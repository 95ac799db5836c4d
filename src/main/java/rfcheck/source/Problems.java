package rfcheck.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects problems, so that a reader can continue and report them together. Past a limit, they are only counted. */
public final class Problems {
    private static final int MOST_FAULTS = 200;
    private static final int MOST_WARNINGS = 20_000;

    private final Set<Problem> found = new LinkedHashSet<>();

    /** Hashes of the problems past the limit, so that a repeat counts once without storing its text. */
    private final Set<Long> unlisted = new HashSet<>();

    private final Set<Position> explained = new HashSet<>();
    private final int mostListed;
    private final String noun;
    private int reports;

    public Problems() {
        this(MOST_FAULTS, "problem");
    }

    private Problems(int mostListed, String noun) {
        this.mostListed = mostListed;
        this.noun = noun;
    }

    /** Returns a collector with a far higher limit, since a valid device can have warnings on every transmitter. */
    public static Problems forWarnings() {
        return new Problems(MOST_WARNINGS, "warning");
    }

    public void add(Position position, String message) {
        if (explained.contains(position)) {
            return;
        }
        reports++;
        Problem problem = Problem.brief(position, message);
        if (!isFull()) {
            found.add(problem);
        } else if (!found.contains(problem)) {
            long place = 1_000_003L * position.line() + position.cell().hashCode();
            unlisted.add((place << Integer.SIZE) + problem.message().hashCode());
        }
    }

    public void addAll(List<Problem> problems) {
        problems.forEach(problem -> add(problem.position(), problem.message()));
    }

    /** Runs the work. If it refuses its input, collects the problems and returns empty. */
    public <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (BadInputException refusal) {
            addAll(refusal.problems());
            return Optional.empty();
        }
    }

    public void addAll(Problems others) {
        addAll(List.copyOf(others.found));
        unlisted.addAll(others.unlisted);
    }

    /** Drops later problems at these positions, whose fault has been explained already. */
    public void ignoreLaterAt(Set<Position> positions) {
        explained.addAll(positions);
    }

    /** Tells whether further problems are only counted, so that costly advice can be left out. */
    public boolean isFull() {
        return found.size() >= mostListed;
    }

    /** Returns how often a problem was reported. Repeats count, so a rise shows that a step had a fault. */
    public int count() {
        return reports;
    }

    /** Returns the problems in the order of their files and lines, and last how many more there are. */
    public List<Problem> list() {
        List<Problem> list = new ArrayList<>(found);
        list.sort(Comparator.comparing((Problem problem) -> problem.position().file())
                .thenComparingInt(problem -> problem.position().line()));
        if (!unlisted.isEmpty()) {
            list.add(new Problem(
                    Position.of(list.get(list.size() - 1).position().file()),
                    String.format(
                            Locale.ROOT, "and %,d more %s%s", unlisted.size(), noun, unlisted.size() == 1 ? "" : "s")));
        }
        return List.copyOf(list);
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new BadInputException(list());
        }
    }
}
