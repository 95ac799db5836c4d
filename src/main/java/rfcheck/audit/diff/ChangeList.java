package rfcheck.audit.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.rulebook.Basis;

/** Collects changes of dates, citations and the like, which have no direction or size. */
final class ChangeList {
    final List<Change> found = new ArrayList<>();

    /** Describes the change, if the two values differ by more than white space. A missing value reads "none". */
    static Optional<String> describe(String what, @Nullable Object was, @Nullable Object is) {
        return shown(was).equals(shown(is))
                ? Optional.empty()
                : Optional.of(what + " changes from " + shown(was) + " to " + shown(is));
    }

    /** Adds a change if the values differ, and tells whether they do. */
    boolean compare(Kind kind, String what, @Nullable Object was, @Nullable Object is) {
        return describe(what, was, is)
                .map(says -> found.add(Change.of(kind, Aspect.CHANGED, says)))
                .isPresent();
    }

    /** Compares two maps key by key. {@code what} has a {@code %s} for the key. */
    void compareEach(Kind kind, String what, Map<String, ?> was, Map<String, ?> is) {
        Stream.concat(was.keySet().stream(), is.keySet().stream())
                .distinct()
                .forEach(key -> compare(kind, what.formatted(key), was.get(key), is.get(key)));
    }

    private static String shown(@Nullable Object value) {
        if (value instanceof Optional<?> maybe) {
            return shown(maybe.orElse(null));
        }
        if (value instanceof String text) {
            return "\"" + text.strip().replaceAll("\\s+", " ") + "\"";
        }
        return value instanceof Basis basis ? basis.label() : Objects.toString(value, "none");
    }
}
