package rfcheck.rulebook.errata;

import java.util.List;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.Position;

/**
 * A lab's correction to an edition. It applies on every date, also to editions that build on the corrected edition,
 * and the edition keeps its id.
 *
 * @param id its name in commands and in the lock: {@code errata/} and its file's name without {@code .yaml}
 * @param corrects the id of the edition
 * @param provisions the ids of the provisions that it states
 * @param replaced a digest of the numbers that those provisions had before
 */
public record Erratum(
        String id,
        int revision,
        String corrects,
        String reason,
        List<String> provisions,
        String replaced,
        Position position) {
    public Erratum {
        provisions = List.copyOf(provisions);
    }

    public String path() {
        return position.file();
    }

    /** Returns the path of its cases among the rulebook's files. */
    public String casesPath() {
        return RulebookFiles.LAB + id + RulebookFiles.CASES;
    }

    /** Returns the description that results show. */
    public String text() {
        return id + " corrects " + String.join(", ", provisions) + " of " + corrects + ": " + reason;
    }
}
