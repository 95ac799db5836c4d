package rfcheck.source;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;

/** Jackson's YAML parser over {@link YamlCharacters}. Keeps scalars as typed, and gives errors in plain words. */
final class YamlTokens extends YAMLParser {
    private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");
    private static final Contexts CONTEXTS = new Contexts();

    private final YamlCharacters characters;
    private final String file;

    /** Only a factory's subclass can make the context that a parser needs. */
    private static final class Contexts extends YAMLFactory {
        private static final long serialVersionUID = 1;

        Contexts() {
            super(YAMLFactory.builder().streamReadConstraints(TreeBuilder.PARSER_LIMITS));
        }

        IOContext next() {
            return _createContext(ContentReference.unknown(), true);
        }
    }

    private YamlTokens(YamlCharacters characters, String file) {
        super(CONTEXTS.next(), 0, 0, null, Reader.nullReader(), new ParserImpl(characters, new LoaderOptions()));
        this.characters = characters;
        this.file = file;
    }

    static JsonParser of(String text, String file) {
        YamlCharacters characters = new YamlCharacters(text);
        int unprintable = characters.findUnprintable();
        if (unprintable >= 0) {
            throw new BadInputException(
                    Position.of(file, characters.getLine() + 1),
                    String.format(
                            Locale.ROOT,
                            "not valid YAML: the character U+%04X is not allowed; remove it",
                            unprintable));
        }
        return new YamlTokens(characters, file);
    }

    @Override
    protected Event getEvent() throws IOException {
        Event event = nextEvent();
        if (event instanceof AliasEvent alias) {
            // Jackson would give the alias's name as if it were the value.
            throw new BadInputException(
                    positionOf(event), "the alias *" + alias.getAnchor() + " is not supported; write its value out");
        }
        if (event instanceof CollectionStartEvent
                && getParsingContext().inObject()
                && currentToken() != JsonToken.FIELD_NAME) {
            throw new BadInputException(positionOf(event), "a key cannot be a list or mapping; write 'key: value'");
        }
        return event;
    }

    @Override
    protected JsonToken _decodeScalar(ScalarEvent scalar) {
        _textValue = scalar.getValue();
        boolean absent = scalar.getImplicit().canOmitTagInPlainScalar()
                ? NULLS.contains(scalar.getValue())
                : Tag.NULL.getValue().equals(scalar.getTag());
        return absent ? JsonToken.VALUE_NULL : JsonToken.VALUE_STRING;
    }

    private Event nextEvent() throws IOException {
        try {
            return super.getEvent();
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null
                    ? characters.getLine()
                    : e.getProblemMark().getLine();
            String context = e.getContext() == null || e.getContextMark() == null
                    ? ""
                    : " (" + e.getContext() + " from line "
                            + (e.getContextMark().getLine() + 1) + ")";
            throw Trees.malformed(Position.of(file, line + 1), "YAML", e.getProblem() + context);
        } catch (YAMLException | IllegalArgumentException e) {
            // The scanner lets the JDK's exceptions through for a number that is out of range.
            throw Trees.malformed(
                    Position.of(file, characters.getLine() + 1), "YAML", "an escape or tag cannot be read");
        }
    }

    private Position positionOf(Event event) {
        return Position.of(file, event.getStartMark().getLine() + 1);
    }
}
