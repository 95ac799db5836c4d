package rfcheck.cli.option;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rfcheck.lab.Lab;

/** {@code --lab}. A lab is never found by looking around, because it can hold DRL. */
public final class LabOption {
    @Option(
            names = "--lab",
            paramLabel = "DIR",
            description = "Your lab folder, with your own settings and editions (default: RFCHECK_LAB, else none).")
    private @Nullable Path chosen;

    public Optional<Path> folder() {
        return Optional.ofNullable(chosen)
                .or(() -> Optional.ofNullable(System.getenv("RFCHECK_LAB"))
                        .filter(name -> !name.isBlank())
                        .map(Path::of));
    }

    /** Opens the lab afresh. */
    public Lab open() {
        return folder().map(Lab::open).orElseGet(Lab::empty);
    }
}
