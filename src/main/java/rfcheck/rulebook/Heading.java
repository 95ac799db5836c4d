package rfcheck.rulebook;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.source.Position;

/**
 * What every table, constant and statement says about itself.
 *
 * @param id its key in the edition file
 * @param clause the name by which DRL rules find it; tables for different tiers or body parts share one
 * @param exposure the only tier it is for; null for both
 * @param bodies the only body parts it is for; empty for all
 * @param effective the day it took effect, if later than its edition
 * @param note a remark for readers of the edition; may be empty
 */
public record Heading(
        String id,
        String clause,
        String title,
        String citation,
        String source,
        Basis basis,
        @Nullable Exposure exposure,
        List<Body> bodies,
        @Nullable LocalDate effective,
        String note,
        Position position) {
    public Heading {
        bodies = List.copyOf(bodies);
    }

    public boolean isFor(Exposure tier) {
        return exposure == null || exposure == tier;
    }

    public boolean isFor(Body body) {
        return bodies.isEmpty() || bodies.contains(body);
    }
}
