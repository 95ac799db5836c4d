package rfcheck.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import rfcheck.authoring.lint.Lint;
import rfcheck.engine.Checker;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.lint.LintFinding;
import rfcheck.rulebook.lock.Release;
import rfcheck.rulebook.lock.ReleaseCheck;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Problem;

/** Refuses an edition that is a draft, differs from its lock, fails lint or is not approved. Each is examined once. Thread-safe. */
public final class StrictCheck implements Consumer<Edition> {
    private final Rulebook rulebook;
    private final Function<Rulebook, Checker> checkerOf;
    private final Function<Edition, List<Problem>> unapproved;
    private final Map<String, List<Problem>> examined = new ConcurrentHashMap<>();

    /** Creates the check. {@code unapproved} returns the problems with an edition's signatures, if any are required. */
    public StrictCheck(
            Rulebook rulebook, Function<Rulebook, Checker> checkerOf, Function<Edition, List<Problem>> unapproved) {
        this.unapproved = unapproved;
        this.rulebook = rulebook;
        this.checkerOf = checkerOf;
    }

    @Override
    public void accept(Edition edition) {
        List<Problem> problems = examined.computeIfAbsent(edition.id(), id -> problems(edition));
        if (!problems.isEmpty()) {
            throw new BadInputException(rulebook.files().locate(problems));
        }
    }

    private List<Problem> problems(Edition edition) {
        List<Problem> problems = new ArrayList<>();
        ReleaseCheck release = rulebook.releaseCheck(edition);
        if (release.release() != Release.RELEASED) {
            problems.add(refusal(edition.position(), release.text()));
        }
        Lint.of(rulebook.files(), List.of(edition.id()), checkerOf).findings().stream()
                .filter(finding -> finding.kind() != LintFinding.Kind.LOCK || release.release() == Release.RELEASED)
                .forEach(finding -> problems.add(refusal(finding.position(), finding.message())));
        if (problems.isEmpty()) {
            unapproved.apply(edition).forEach(fault -> problems.add(refusal(fault.position(), fault.message())));
        }
        return problems;
    }

    private static Problem refusal(Position position, String reason) {
        return new Problem(position, "refused by --strict: " + reason);
    }
}
