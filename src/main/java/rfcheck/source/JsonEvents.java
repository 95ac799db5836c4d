package rfcheck.source;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Feeds a JSON text to a {@link TreeBuilder}. */
final class JsonEvents {
    /** Jackson's own limits are lifted, since the builder's are tighter and their refusals clearer. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .build())
            .build();

    /** The parts of Jackson's messages that speak to a programmer. */
    private static final String ASIDES =
            "(?s)\\s*\\((start marker|for \\w+ starting|not recognized as one since).*|: (enable `|was expecting \\(JSON|expected a valid value).*| in null.*|\\n.*";

    private JsonEvents() {}

    static Node read(String text, TreeBuilder tree) throws JsonProcessingException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                tree.at(parser.currentTokenLocation().getLineNr());
                switch (token) {
                    case START_ARRAY -> tree.startList();
                    case START_OBJECT -> tree.startMapping();
                    case END_ARRAY, END_OBJECT -> tree.end();
                    default -> tree.scalar(parser.getText(), token == JsonToken.VALUE_NULL);
                }
            }
            return tree.root();
        } catch (JsonProcessingException e) {
            throw e;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static BadInputException malformed(JsonProcessingException e, String file) {
        JsonLocation location = e.getLocation();
        return Trees.malformed(
                Position.of(file, location == null ? 0 : location.getLineNr()),
                "JSON",
                String.valueOf(e.getOriginalMessage()).replaceAll(ASIDES, ""));
    }
}
