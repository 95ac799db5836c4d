package rfcheck.source;

import java.util.List;
import java.util.stream.Collectors;

/** A device file, option or rulebook that cannot be used. The command line answers it with status 2. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public BadInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public BadInputException(Position position, String message) {
        this(List.of(Problem.brief(position, message)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
