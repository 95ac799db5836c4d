package rfcheck.report;

import java.util.Collection;
import java.util.List;

/** Text for a terminal, built line by line. Control characters in each line are escaped. */
public final class TextLines {
    private final StringBuilder out = new StringBuilder();
    private final Ink ink;

    public TextLines(Ink ink) {
        this.ink = ink;
    }

    public TextLines line(String text) {
        return rendered(Ink.inert(text) + "\n");
    }

    public TextLines lines(String indent, Collection<String> lines) {
        lines.forEach(text -> line(indent + text));
        return this;
    }

    public TextLines bold(String text) {
        return bold(text, "");
    }

    /** Adds a line whose start is bold. */
    public TextLines bold(String start, String rest) {
        return rendered(ink.bold(Ink.inert(start))).line(rest);
    }

    /** Adds a blank line, a heading and the table; nothing if the table is empty. */
    public TextLines section(String heading, TextTable table) {
        return table.isEmpty() ? this : line("").bold(heading).rendered(table.render("  "));
    }

    /** Adds a blank line, a heading and the lines; nothing if there are none. */
    public TextLines section(String heading, List<String> lines) {
        return lines.isEmpty() ? this : line("").bold(heading).lines("  ", lines);
    }

    /** Adds text that is already escaped and has its line ends. */
    public TextLines rendered(String text) {
        out.append(text);
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
