package rfcheck.source;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.Optional;
import java.util.function.Function;

/** Parses YAML and JSON into {@link Node} trees. */
public final class Trees {
    private static final int MAX_DEPTH = 50;

    private Trees() {}

    /**
     * Parses YAML. Duplicate keys go to {@code problems}, since the rest can still be read.
     *
     * @throws BadInputException if the text is not well-formed, or is past a limit
     */
    public static Node yaml(String text, String file, Problems problems) {
        return yaml(text, file, key -> Limits.VALUES, problems);
    }

    /** Parses YAML; {@code listLimits} gives the limit on the items of the list under each top-level key. */
    public static Node yaml(String text, String file, Function<String, Limits> listLimits, Problems problems) {
        return YamlEvents.read(text, new TreeBuilder(file, listLimits, problems));
    }

    /** Parses JSON, with the same treatment of problems as YAML. */
    public static Node json(String text, String file, Problems problems) {
        return json(text, file, key -> Limits.VALUES, problems);
    }

    public static Node json(String text, String file, Function<String, Limits> listLimits, Problems problems) {
        try {
            return JsonEvents.read(text, new TreeBuilder(file, listLimits, problems));
        } catch (JsonProcessingException e) {
            throw JsonEvents.malformed(e, file);
        }
    }

    /** Parses a text that may be JSON. If its syntax is not, the result is empty and no problem is added. */
    public static Optional<Node> ifJson(
            String text, String file, Function<String, Limits> listLimits, Problems problems) {
        Problems found = new Problems();
        try {
            Node root = JsonEvents.read(text, new TreeBuilder(file, listLimits, found));
            problems.addAll(found);
            return Optional.of(root);
        } catch (JsonProcessingException notJson) {
            return Optional.empty();
        }
    }

    /** Refuses a level of nesting, counted from 1, that is past the limit. */
    public static void checkDepth(int level, Position position) {
        if (level > MAX_DEPTH) {
            throw new BadInputException(position, "nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
    }

    static BadInputException malformed(Position position, String format, String reason) {
        return new BadInputException(
                position, "not valid " + format + ": " + reason + "; check indentation, quotes and brackets");
    }
}
