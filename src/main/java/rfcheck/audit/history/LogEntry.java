package rfcheck.audit.history;

import java.time.OffsetDateTime;
import java.util.List;

/**
 * A commit that changed the meaning of some editions.
 *
 * @param author {@code Name <address>} from the commit; git verifies neither the author nor the date
 */
public record LogEntry(
        String commit, String author, OffsetDateTime date, String message, List<EditionChanges> editions) {}
