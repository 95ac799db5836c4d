package rfcheck.device.table.vocabulary;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rfcheck.source.Node;
import rfcheck.source.Problems;
import rfcheck.source.Product;
import rfcheck.source.Trees;

/**
 * A bundled YAML file of named word lists. Each name maps either to a list of regular expressions that match whole
 * words, or to one regular expression that is used unchanged. Matching ignores case.
 */
public final class WordFile {
    /** The words of headings, cells and names, other than the cues. */
    public static final WordFile COLUMNS = new WordFile("columns.yaml");

    /** The words of titles, notes and the parts of a report. */
    public static final WordFile DOCUMENT = new WordFile("document.yaml");

    private final String file;
    private final Map<String, String> expressions = new HashMap<>();

    /** Reads a file of the {@code vocabulary} folder. */
    public WordFile(String file) {
        this.file = file;
        for (Node.Entry entry : ((Node.Mapping) tree(file)).entries()) {
            expressions.put(entry.key(), expression(entry.value()));
        }
    }

    /** Compiles the named word list. Each call compiles it again, so keep the result in a constant. */
    public Words words(String name) {
        String expression = expressions.get(name);
        if (expression == null) {
            throw new IllegalStateException(file + " has no '" + name + "'");
        }
        return new Words(Pattern.compile(expression, Pattern.CASE_INSENSITIVE));
    }

    static Node tree(String file) {
        Problems problems = new Problems();
        Node root = Trees.yaml(Product.resourceText("vocabulary/" + file), file, problems);
        problems.throwIfAny();
        return root;
    }

    private static String expression(Node node) {
        return node instanceof Node.Sequence list
                ? list.items().stream()
                        .map(item -> ((Node.Scalar) item).text())
                        .collect(Collectors.joining("|", "(?<![a-z])(?:", ")(?![a-z])"))
                : ((Node.Scalar) node).text();
    }
}
