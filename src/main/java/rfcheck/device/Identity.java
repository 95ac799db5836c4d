package rfcheck.device;

import java.util.List;

/**
 * What an exhibit says about the product and about itself. Any text may be empty.
 *
 * @param source where the figures came from
 */
public record Identity(
        String manufacturer,
        String model,
        String fccId,
        String icId,
        String description,
        String source,
        String reportNumber,
        String laboratory,
        List<Revision> revisions) {
    public Identity {
        revisions = List.copyOf(revisions);
    }

    /** One line of an exhibit's revision history. */
    public record Revision(String revision, String date, String change, String by) {}
}
