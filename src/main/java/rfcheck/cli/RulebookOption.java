package rfcheck.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rfcheck.engine.Checker;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;

/** {@code --rulebook}. The default is never the working folder, because DRL is code. */
final class RulebookOption {
    @Option(
            names = "--rulebook",
            paramLabel = "DIR",
            description = "A folder holding regulations/ and rules/ (default: the one that comes with rfcheck).")
    private @Nullable Path chosen;

    /** Returns the rulebook's folder; empty when it is the one in the jar. */
    Optional<Path> folder() {
        return Optional.ofNullable(chosen).or(() -> pathProperty("rfcheck.rulebook"));
    }

    /** Reads the files afresh. */
    RulebookFiles files() {
        return folder().map(RulebookFiles::inFolder).orElseGet(RulebookFiles::bundled);
    }

    Rulebook rulebook() {
        return Rulebook.of(files());
    }

    Checker checker() {
        return checkerOf(rulebook());
    }

    static Checker checkerOf(Rulebook rulebook) {
        return pathProperty("rfcheck.cache")
                .map(cache -> new Checker(rulebook, cache))
                .orElseGet(() -> new Checker(rulebook));
    }

    private static Optional<Path> pathProperty(String name) {
        return Optional.ofNullable(System.getProperty(name)).map(Path::of);
    }
}
