package rfcheck.source;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Parses YAML and JSON into {@link Node} trees. */
public final class Trees {
    public static final int MAX_DEPTH = 50;

    private final JsonParser parser;
    private final String file;
    private final Problems problems;

    private Trees(JsonParser parser, String file, Problems problems) {
        this.parser = parser;
        this.file = file;
        this.problems = problems;
    }

    /**
     * Parses YAML. Duplicate keys go to {@code problems}, since the rest can still be read.
     *
     * @throws BadInputException if the text is not well-formed
     */
    public static Node yaml(String text, String file, Problems problems) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE); // Callers limit the size, with a clearer message.
        return parse(YAMLFactory.builder().loaderOptions(options).build(), text, file, problems);
    }

    /** Parses JSON, with the same treatment of problems as {@link #yaml}. */
    public static Node json(String text, String file, Problems problems) {
        return parse(new JsonFactory(), text, file, problems);
    }

    private static Node parse(JsonFactory factory, String text, String file, Problems problems) {
        try (JsonParser parser = factory.createParser(text)) {
            return new Trees(parser, file, problems).document();
        } catch (JsonProcessingException e) {
            throw malformed(e, file, factory.getFormatName());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BadInputException malformed(JsonProcessingException e, String file, String format) {
        JsonLocation location = e.getLocation();
        int line = location == null ? 0 : location.getLineNr();
        String reason = String.valueOf(e.getOriginalMessage()).replaceAll("(?s)\\s*\\(start marker.*|\\n.*", "");
        if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            line = marked.getProblemMark().getLine() + 1;
            reason = marked.getProblem();
            if (marked.getContext() != null && marked.getContextMark() != null) {
                reason += " (" + marked.getContext() + " from line "
                        + (marked.getContextMark().getLine() + 1) + ")";
            }
        }
        return new BadInputException(
                Position.of(file, line),
                "not valid " + format + ": " + reason + "; check indentation, quotes and brackets");
    }

    private Node document() throws IOException {
        if (parser.nextToken() == null) {
            return new Node.Scalar("", Position.of(file, 1));
        }
        Node root = value(1);
        while (parser.nextToken() != null) {
            if (!parser.currentToken().isScalarValue() || !parser.getText().isEmpty()) {
                throw new BadInputException(here(), "a second document starts here; put each in a file of its own");
            }
        }
        return root;
    }

    private Node value(int depth) throws IOException {
        Position position = here();
        JsonToken token = parser.currentToken();
        if (token.isStructStart() && depth > MAX_DEPTH) {
            throw new BadInputException(position, "nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
        if (token == JsonToken.START_OBJECT) {
            return mapping(position, depth);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(depth + 1));
            }
            return new Node.Sequence(items, position);
        }
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            // Jackson would hand over the alias's name as if it were the value.
            throw new BadInputException(
                    position, "the alias *" + parser.getText() + " is not supported; write its value out");
        }
        return new Node.Scalar(token == JsonToken.VALUE_NULL ? "" : parser.getText(), position);
    }

    private Node mapping(Position position, int depth) throws IOException {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            Position at = here();
            parser.nextToken();
            Node.Entry first = entries.putIfAbsent(key, new Node.Entry(key, at, value(depth + 1)));
            if (first != null) {
                problems.add(
                        at,
                        "duplicate key '" + key + "', first on line "
                                + first.position().line() + "; keep one");
            }
        }
        return new Node.Mapping(List.copyOf(entries.values()), position);
    }

    private Position here() {
        return Position.of(file, parser.currentTokenLocation().getLineNr());
    }
}
