package rfcheck.source;

import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Gives SnakeYAML's scanner a text that is already in memory. The library's own reader copies the current token for
 * every kilobyte that it reads, which takes minutes on one long comment or value.
 */
final class YamlCharacters extends StreamReader {
    private static final int[] NO_SNIPPET = {};

    private final char[] text;
    private int index;
    private int line;
    private int column;

    YamlCharacters(String text) {
        super("");
        this.text = text.toCharArray();
    }

    /** Moves to the first character that YAML forbids and returns it, or returns -1 and stays at the start. */
    int findUnprintable() {
        int at = 0;
        while (at < text.length) {
            int next = text[at] < Character.MIN_SURROGATE ? text[at] : Character.codePointAt(text, at);
            if (!isPrintable(next)) {
                forward(at);
                return next;
            }
            at += Character.charCount(next);
        }
        return -1;
    }

    @Override
    public int peek() {
        return peek(0);
    }

    @Override
    public int peek(int ahead) {
        return index + ahead < text.length ? text[index + ahead] : 0;
    }

    @Override
    public String prefix(int length) {
        return new String(text, index, Math.min(length, text.length - index));
    }

    /** The scanner calls this only within a line. */
    @Override
    public String prefixForward(int length) {
        String prefix = prefix(length);
        index += prefix.length();
        column += prefix.length();
        return prefix;
    }

    @Override
    public void forward() {
        forward(1);
    }

    @Override
    public void forward(int length) {
        int end = Math.min(text.length, index + length);
        while (index < end) {
            char passed = text[index++];
            if (endsLine(passed)) {
                line++;
                column = 0;
            } else if (passed != '\uFEFF') {
                column++;
            }
        }
    }

    private boolean endsLine(char passed) {
        return switch (passed) {
            case '\n', '\u0085', '\u2028', '\u2029' -> true;
            case '\r' -> peek() != '\n';
            default -> false;
        };
    }

    @Override
    public Mark getMark() {
        return new Mark("", index, line, column, NO_SNIPPET, 0);
    }

    @Override
    public int getIndex() {
        return index;
    }

    @Override
    public int getLine() {
        return line;
    }

    @Override
    public int getColumn() {
        return column;
    }
}
