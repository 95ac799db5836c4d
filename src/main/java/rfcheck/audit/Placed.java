package rfcheck.audit;

import java.util.List;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;

/** One side of a comparison: an edition or a whole rulebook, read from a folder or a commit. */
public sealed interface Placed permits PlacedEdition, PlacedRulebook {
    Rulebook rulebook();

    /** Returns its name as the user wrote it. */
    String label();

    /** Returns remarks for the user on how the rulebook and the lab were combined. */
    default List<String> notes() {
        return List.of();
    }

    /** Returns the folders or commits that it was read from. */
    default String place() {
        RulebookFiles files = rulebook().files();
        return files.place() + (files.labPlace() == null ? "" : ", lab " + files.labPlace());
    }
}
