package rfcheck.audit.diff;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Body;
import rfcheck.device.Exposure;

/**
 * The clause that changed, with the exposure tier and body parts that the change affects.
 *
 * @param clause the name of a clause, a check or a DRL rule; empty for the edition as a whole
 * @param title the clause's title in the edition
 * @param tier null for both tiers
 * @param bodies empty for all body parts
 */
public record Audience(
        String clause, String title, @Nullable Exposure tier, List<Body> bodies) {
    static final Audience NONE = of("");

    public Audience {
        bodies = bodies.size() == Body.values().length ? List.of() : List.copyOf(bodies);
    }

    static Audience of(String name) {
        return new Audience(name, name, null, List.of());
    }

    public boolean includes(Exposure other) {
        return tier == null || tier == other;
    }

    public boolean includes(Body body) {
        return bodies.isEmpty() || bodies.contains(body);
    }

    /** Names the clause with its tier and body parts, as in "mpe (general)". */
    public String byName() {
        return clause + whom();
    }

    public String byTitle() {
        return title + whom();
    }

    private String whom() {
        String whom = Stream.concat(
                        Stream.ofNullable(tier).map(Exposure::label),
                        bodies.stream().map(Body::label))
                .collect(Collectors.joining(", "));
        return whom.isEmpty() ? "" : " (" + whom + ")";
    }
}
