package rfcheck.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds a tree from a parser's events, and stops the parser at the first limit that the document passes. */
final class TreeBuilder {
    private final Function<String, Limits> listLimits;
    private final Problems problems;
    private final Deque<Open> open = new ArrayDeque<>();
    private Position here;
    private @Nullable Node root;
    private int values;

    /** A list or mapping whose end has not come yet. */
    private static final class Open {
        final Position position;
        final Limits limit;
        final List<Node> items = new ArrayList<>();
        final @Nullable Map<String, Node.Entry> entries;
        Node.@Nullable Scalar key;
        int count;

        Open(Position position, Limits limit, @Nullable Map<String, Node.Entry> entries) {
            this.position = position;
            this.limit = limit;
            this.entries = entries;
        }
    }

    TreeBuilder(String file, Function<String, Limits> listLimits, Problems problems) {
        this.here = Position.of(file, 1);
        this.listLimits = listLimits;
        this.problems = problems;
    }

    /** Says on which line the next event is, and returns that position. */
    Position at(int line) {
        if (line != here.line()) {
            here = Position.of(here.file(), line);
        }
        return here;
    }

    /** Takes a key or a single value; {@code absent} says that as a value it stands for none, as {@code null} does. */
    void scalar(String text, boolean absent) {
        Limits.VALUE_LENGTH.check(text.length(), here);
        if (expectsKey()) {
            open.element().key = new Node.Scalar(text, here);
            return;
        }
        Limits.VALUES.check(++values, here);
        if (root == null) {
            add(new Node.Scalar(absent ? "" : text, here));
        } else if (!absent && !text.isEmpty()) {
            throw secondDocument();
        }
    }

    void startList() {
        Node.Scalar key = open.size() == 1 ? open.element().key : null;
        start(new Open(here, key == null ? Limits.VALUES : listLimits.apply(key.text()), null));
    }

    void startMapping() {
        start(new Open(here, Limits.KEYS, new LinkedHashMap<>()));
    }

    void end() {
        Open done = open.pop();
        add(
                done.entries == null
                        ? new Node.Sequence(done.items, done.position)
                        : new Node.Mapping(List.copyOf(done.entries.values()), done.position));
    }

    Node root() {
        return root == null ? new Node.Scalar("", at(1)) : root;
    }

    private void start(Open next) {
        if (root != null) {
            throw secondDocument();
        }
        Trees.checkDepth(open.size() + 1, here);
        if (expectsKey()) {
            throw new BadInputException(here, "a list or mapping stands where a key belongs; write 'key: value'");
        }
        Limits.VALUES.check(++values, here);
        open.push(next);
    }

    private boolean expectsKey() {
        Open parent = open.peek();
        return parent != null && parent.entries != null && parent.key == null;
    }

    private void add(Node value) {
        Open parent = open.peek();
        if (parent == null) {
            root = value;
            return;
        }
        parent.limit.check(++parent.count, value.position());
        Node.Scalar key = parent.key;
        if (parent.entries == null || key == null) {
            parent.items.add(value);
            return;
        }
        parent.key = null;
        Node.Entry first = parent.entries.putIfAbsent(key.text(), new Node.Entry(key.text(), key.position(), value));
        if (first != null) {
            problems.add(
                    key.position(),
                    "duplicate key '" + key.text() + "', first on line "
                            + first.position().line() + "; keep one");
        }
    }

    private BadInputException secondDocument() {
        return new BadInputException(here, "a second document starts here; put each in a file of its own");
    }
}
