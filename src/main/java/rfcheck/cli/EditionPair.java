package rfcheck.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rfcheck.audit.PlacedEdition;
import rfcheck.rulebook.Rulebook;

/** The two editions that {@code diff} and {@code impact} compare. */
final class EditionPair {
    @Parameters(
            index = "0",
            paramLabel = "A",
            completionCandidates = CompletionCommand.Editions.class,
            description = "The old edition: EDITION, or EDITION@PLACE for a rulebook folder or a git revision.")
    private String before = "";

    @Parameters(
            index = "1",
            paramLabel = "B",
            completionCandidates = CompletionCommand.Editions.class,
            description = "The new edition, written in the same way.")
    private String after = "";

    @Mixin
    private RulebookOption rulebook = new RulebookOption();

    private @Nullable Rulebook chosen;

    PlacedEdition before() {
        return find(before);
    }

    PlacedEdition after() {
        return find(after);
    }

    private PlacedEdition find(String name) {
        return PlacedEdition.find(name, this::chosen, rulebook.folder().orElse(null));
    }

    // Read only if needed, so that two revisions can be compared while the working tree is half edited.
    private Rulebook chosen() {
        if (chosen == null) {
            chosen = rulebook.rulebook();
        }
        return chosen;
    }
}
