package rfcheck.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rfcheck.audit.Placed;
import rfcheck.audit.Places;
import rfcheck.engine.Checker;
import rfcheck.lab.Lab;
import rfcheck.rulebook.RulebookFiles;

/** The two editions, or the two whole rulebooks, that {@code diff} and {@code impact} compare. */
public final class EditionPair {
    @Parameters(
            index = "0",
            paramLabel = "A",
            completionCandidates = Completions.Editions.class,
            description =
                    "The old side: an edition or all, with @PLACE for a folder, a git revision or 'released'. diff also takes a device file, a table or a record.")
    private String before = "";

    @Parameters(
            index = "1",
            paramLabel = "B",
            completionCandidates = Completions.Editions.class,
            description = "The new side, written in the same way.")
    private String after = "";

    @Mixin
    private RulebookOption rulebook = new RulebookOption();

    /** Returns the old side and the new: either two editions or two rulebooks. */
    public List<Placed> sides() {
        return placesOf(rulebook).pair(before, after);
    }

    /** Returns the two arguments as they were typed. */
    public List<String> names() {
        return List.of(before, after);
    }

    /** Returns the chosen rulebook's files, including its case files. */
    public RulebookFiles files() {
        return rulebook.files();
    }

    public Checker checker() {
        return rulebook.checker();
    }

    public Lab lab() {
        return rulebook.lab();
    }

    public static Places placesOf(RulebookOption option) {
        return new Places(
                once(option::rulebook),
                once(option::files),
                option.folder().orElse(null),
                option.labFolder().orElse(null));
    }

    private static <T> Supplier<T> once(Supplier<T> source) {
        List<T> kept = new ArrayList<>();
        return () -> {
            if (kept.isEmpty()) {
                kept.add(source.get());
            }
            return kept.get(0);
        };
    }
}
