package rfcheck.report.exhibit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.manual.ManualText;
import rfcheck.source.Problems;
import rfcheck.source.Trees;

/**
 * Finds an edition's sentences for the user manual. If the rulebook has no common file of such sentences, the bundled
 * rulebook supplies the defaults.
 */
final class ManualTexts {
    private ManualTexts() {}

    static ManualText of(Edition edition, @Nullable RulebookFiles files) {
        Optional<String> own = Optional.ofNullable(files).flatMap(found -> found.text(ManualText.COMMON_FILE));
        if (own.isPresent()) {
            return edition.manual().over(read(own.get()));
        }
        Rulebook shipped = Rulebook.onDemand(RulebookFiles.bundled());
        ManualText ofAuthority = shipped.headers().stream()
                .filter(other -> other.authority().equals(edition.authority()))
                .findFirst()
                .flatMap(header -> shipped.find(header.id()))
                .map(Edition::manual)
                .orElse(ManualText.NONE);
        return edition.manual()
                .over(ofAuthority)
                .over(read(shipped.files().text(ManualText.COMMON_FILE).orElseThrow()));
    }

    private static ManualText read(String text) {
        Problems problems = new Problems();
        ManualText read = ManualText.read(Trees.yaml(text, ManualText.COMMON_FILE, problems), problems);
        problems.throwIfAny();
        return read;
    }
}
