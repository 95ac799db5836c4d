package rfcheck.source;

import java.util.Locale;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;

/** Feeds a YAML text to a {@link TreeBuilder}. */
final class YamlEvents {
    private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

    private YamlEvents() {}

    static Node read(String text, TreeBuilder tree) {
        YamlCharacters characters = new YamlCharacters(text);
        int unprintable = characters.findUnprintable();
        if (unprintable >= 0) {
            throw new BadInputException(
                    tree.at(characters.getLine() + 1),
                    String.format(
                            Locale.ROOT,
                            "not valid YAML: the character U+%04X is not allowed; remove it",
                            unprintable));
        }
        try {
            Parser parser = new ParserImpl(characters, new LoaderOptions());
            for (Event event = parser.getEvent(); !event.is(Event.ID.StreamEnd); event = parser.getEvent()) {
                take(event, tree);
            }
            return tree.root();
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null
                    ? characters.getLine()
                    : e.getProblemMark().getLine();
            String context = e.getContext() == null || e.getContextMark() == null
                    ? ""
                    : " (" + e.getContext() + " from line "
                            + (e.getContextMark().getLine() + 1) + ")";
            throw Trees.malformed(tree.at(line + 1), "YAML", e.getProblem() + context);
        } catch (YAMLException | IllegalArgumentException e) {
            // The scanner lets the JDK's exceptions through for a number that is out of range.
            throw Trees.malformed(tree.at(characters.getLine() + 1), "YAML", "an escape or tag cannot be read");
        }
    }

    private static void take(Event event, TreeBuilder tree) {
        Position position = tree.at(event.getStartMark().getLine() + 1);
        switch (event.getEventId()) {
            case Scalar -> tree.scalar(((ScalarEvent) event).getValue(), isNull((ScalarEvent) event));
            case SequenceStart -> tree.startList();
            case MappingStart -> tree.startMapping();
            case SequenceEnd, MappingEnd -> tree.end();
            case Alias ->
                throw new BadInputException(
                        position,
                        "the alias *" + ((AliasEvent) event).getAnchor() + " is not supported; write its value out");
            default -> {}
        }
    }

    private static boolean isNull(ScalarEvent scalar) {
        return scalar.getImplicit().canOmitTagInPlainScalar()
                ? NULLS.contains(scalar.getValue())
                : Tag.NULL.getValue().equals(scalar.getTag());
    }
}
