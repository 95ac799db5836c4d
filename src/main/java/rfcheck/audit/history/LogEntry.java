package rfcheck.audit.history;

import java.time.OffsetDateTime;
import java.util.List;

/**
 * A commit that changed the meaning of some editions.
 *
 * @param author as git has it, {@code Name <address>}; git takes the committer's word for it and for the date
 */
public record LogEntry(
        String commit, String author, OffsetDateTime date, String message, List<EditionChanges> editions) {
    public LogEntry {
        editions = List.copyOf(editions);
    }
}
