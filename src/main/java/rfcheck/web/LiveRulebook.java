package rfcheck.web;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.engine.Checker;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;

/** The rulebook as it is on disk now. A broken one is an error on every request; an earlier version is never served. */
final class LiveRulebook {
    private final Supplier<RulebookFiles> files;
    private @Nullable Checker latest;

    /** A fault in the rulebook, which is not the request's. */
    static final class BrokenException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        BrokenException(BadInputException cause) {
            super(cause.getMessage(), cause);
        }

        List<String> lines() {
            return Stream.concat(
                            Stream.of("The rulebook is broken, so nothing was checked."),
                            String.valueOf(getMessage()).lines())
                    .toList();
        }
    }

    LiveRulebook(Supplier<RulebookFiles> files) {
        this.files = files;
    }

    synchronized Checker checker() {
        try {
            RulebookFiles now = files.get();
            if (latest == null || !latest.rulebook().files().equals(now)) {
                latest = new Checker(Rulebook.of(now));
            }
            return latest;
        } catch (BadInputException e) {
            throw new BrokenException(e);
        }
    }

    /** Does work that may uncover a fault in the rulebook's own files, such as a DRL error. */
    <T> T using(Function<Checker, T> work) {
        Checker checker = checker();
        try {
            return work.apply(checker);
        } catch (BadInputException e) {
            String place = checker.rulebook().files().place() + "/";
            throw e.problems().stream()
                            .anyMatch(problem -> problem.position().file().startsWith(place))
                    ? new BrokenException(e)
                    : e;
        }
    }
}
