package rfcheck.audit.history;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rfcheck.audit.CanonicalYaml;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.Problems;
import rfcheck.source.Trees;

/** Reports which files of radio caps changed. Caps limit antenna gain; they belong to no edition or verdict. */
final class CapsDiff {
    private CapsDiff() {}

    static List<Change> between(RulebookFiles before, RulebookFiles after) {
        return Stream.of(before, after)
                .flatMap(files -> files.texts().keySet().stream())
                .filter(path -> RulebookFiles.fromOwnRoot(path).matches("regulations/caps[^/]*"))
                .distinct()
                .filter(path -> !before.text(path).equals(after.text(path))
                        && !meaning(before, path).equals(meaning(after, path)))
                .map(path -> {
                    Aspect aspect = Aspect.of(
                            before.text(path).isPresent(), after.text(path).isPresent());
                    return Change.of(Kind.RULE, aspect, "The radio caps in " + path + " are " + aspect.label());
                })
                .toList();
    }

    private static Optional<String> meaning(RulebookFiles files, String path) {
        try {
            return files.text(path).map(text -> CanonicalYaml.of(Trees.yaml(text, path, new Problems())));
        } catch (BadInputException malformed) {
            return files.text(path);
        }
    }
}
