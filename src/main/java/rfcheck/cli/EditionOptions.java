package rfcheck.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rfcheck.engine.CheckOptions;

/** The options that say what a device is checked against. */
final class EditionOptions {
    @Option(
            names = "--regulation",
            paramLabel = "ID",
            completionCandidates = CompletionCommand.Editions.class,
            description =
                    "An edition to check against; repeatable (default: the file's, else FCC's and ISED's on the date).")
    private List<String> regulations = new ArrayList<>();

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "The date, as 2024-03-26 (default: the file's, else today).")
    private @Nullable LocalDate asOf;

    @Option(names = "--confirmed-only", description = "Give no pass that rests on an unconfirmed value.")
    private boolean confirmedOnly;

    CheckOptions options() {
        return new CheckOptions(regulations, asOf, confirmedOnly);
    }
}
