package rfcheck.rulebook.lint;

import java.util.List;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.algebra.Spans;
import rfcheck.source.Position;

/**
 * Accepts a lint finding that the standard itself causes.
 *
 * @param lint the kind of finding
 * @param frequencies the rows that it is for, in MHz
 */
public record Waiver(String lint, Interval frequencies, String reason, Position position) {
    /** The kinds of finding that can be waived. With any other kind, the table has no clear meaning. */
    public static final List<String> KINDS =
            List.of("fields", "jump", "distance", "tested-as", "tiers", "magnitude", "grid-row", "citation");

    /** Tells whether this waives a finding about a range or a single frequency. Ranges that only touch do not count. */
    public boolean covers(String kind, Interval about) {
        return lint.equals(kind) && reaches(about);
    }

    public boolean reaches(Interval about) {
        return (about.hasWidth() && frequencies.hasWidth())
                ? Spans.common(about, frequencies).hasWidth()
                : frequencies.overlaps(about.low(), about.high());
    }
}
