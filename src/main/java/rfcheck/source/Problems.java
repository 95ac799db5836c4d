package rfcheck.source;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects problems, so that a reader can go on and report all of them at once. */
public final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();

    public void add(Position position, String message) {
        found.add(new Problem(position, message));
    }

    public void addAll(List<Problem> problems) {
        found.addAll(problems);
    }

    public int count() {
        return found.size();
    }

    /** Returns the problems in the order of their files and lines. */
    public List<Problem> list() {
        return found.stream()
                .sorted(Comparator.comparing(
                                (Problem problem) -> problem.position().file())
                        .thenComparingInt(problem -> problem.position().line()))
                .toList();
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new BadInputException(list());
        }
    }
}
