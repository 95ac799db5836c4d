package rfcheck.web.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.device.question.Answer;
import rfcheck.source.Node;
import rfcheck.web.source.TableChoices;
import rfcheck.web.yaml.TreeJson;

/**
 * One change that the page asks for: to a cell, a row or a key of the device, or else an answer or remedy.
 *
 * @param row a transmitter's index, from 0; with no key, the transmitter is removed
 * @param of that transmitter's id, used to find it after a table has been read again
 * @param value empty to remove the key
 * @param options an answer or remedy, as command-line options
 */
record Edit(
        @Nullable Integer row,
        @Nullable String of,
        @Nullable String key,
        @Nullable JsonNode value,
        @Nullable List<String> options) {
    Edit {
        if (options == null && row == null && key == null) {
            throw new IllegalArgumentException("not an edit");
        }
        options = options == null ? null : List.copyOf(options);
    }

    static Edit ofKey(String key, JsonNode value) {
        return new Edit(null, null, key, value, null);
    }

    static Edit ofCell(int row, String id, String key, String text) {
        return new Edit(row, id, key, new TextNode(text), null);
    }

    /** Returns cell edits as the JSON that the page's script reads from a button. */
    static String json(List<Edit> edits) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        edits.forEach(edit -> array.addObject()
                .put("row", edit.row)
                .put("of", edit.of)
                .put("key", edit.key)
                .set("value", edit.value));
        return array.toString();
    }

    static Edit ofOptions(List<String> options) {
        return new Edit(null, null, null, null, options);
    }

    Answer answer() {
        return new Answer("", options == null ? List.of() : options);
    }

    /** Tells whether this edit changes how a table is read, as opposed to changing the resulting device. */
    boolean isAboutReading() {
        return options != null && (answer().valuesOf("--set").isEmpty() || options.contains(TableChoices.FORGET));
    }

    boolean changesSheet() {
        return options != null && options.contains(TableChoices.SHEET);
    }

    Node tree() {
        return TreeJson.tree(value == null ? new TextNode("") : value);
    }

    String text() {
        return tree() instanceof Node.Scalar scalar ? scalar.text().strip() : "";
    }
}
