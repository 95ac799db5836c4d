package rfcheck.web.history;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.report.compare.ComparePage;
import rfcheck.rulebook.Rulebook;

/**
 * The two sides that were asked for, and their comparison.
 *
 * @param revisions the ones to offer
 * @param comparison null if there are problems
 */
public record CompareForm(
        Rulebook rulebook,
        CompareSide before,
        CompareSide after,
        List<String> revisions,
        @Nullable ComparePage comparison,
        List<String> problems) {

    /**
     * An edition or the whole rulebook.
     *
     * @param revision a git revision or "released"; empty for the files as they are now
     */
    public record CompareSide(String name, String revision) {
        /** Takes the revision from its own box, else from after an at sign in the name. */
        static CompareSide of(String name, String revision) {
            int at = name.indexOf('@');
            return at < 0
                    ? new CompareSide(name, revision)
                    : new CompareSide(name.substring(0, at), revision.isEmpty() ? name.substring(at + 1) : revision);
        }

        String place() {
            return revision.isEmpty() ? name : name + "@" + revision;
        }
    }
}
