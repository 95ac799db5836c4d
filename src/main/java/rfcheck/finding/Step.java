package rfcheck.finding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.source.Position;

/**
 * One line of a derivation, with the lines it rests on.
 *
 * @param position the input, table row or rule that it comes from, if any
 */
public record Step(String text, @Nullable Position position, List<Step> steps) {
    public Step {
        steps = List.copyOf(steps);
    }

    public static Step of(String text, Step... steps) {
        return new Step(text, null, List.of(steps));
    }

    public static Step of(String text, List<Step> steps) {
        return new Step(text, null, steps);
    }

    public static Step at(@Nullable Position position, String text) {
        return new Step(text, position, List.of());
    }
}
