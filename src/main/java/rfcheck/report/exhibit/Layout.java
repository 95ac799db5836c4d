package rfcheck.report.exhibit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An exhibit as the templates see it. It is public for their sake only, and is no API.
 *
 * @param runningHead what every page says at its top
 */
public record Layout(
        String title, String laboratory, String product, String runningHead, String runningFoot, List<Block> blocks) {
    private static final Pattern SCRIPT = Pattern.compile("\\^(-?[\\w.]*\\w)|_\\{(\\w+)}");

    /** A piece of the document, from top to bottom. */
    public sealed interface Block {}

    /** A title of level 1 or 2. Only one with a number is listed in the contents. */
    public record Title(int level, String number, String text) implements Block {
        public String anchor() {
            return "section-" + number;
        }
    }

    /** A paragraph; {@code style} is its CSS class. */
    public record Prose(String style, String language, String text) implements Block {}

    public record Bullets(List<String> items) implements Block {}

    /** Something that the reader must not miss. */
    public record Notice(String title, String text) implements Block {}

    public record Plot(String svg, String caption) implements Block {}

    /** The place of the table of contents. */
    public record Contents() implements Block {}

    /**
     * A table.
     *
     * @param widths each column's percentage
     * @param fontPercentage under 100 if the table would not fit otherwise
     * @param groups rows; a page breaks between groups if it can
     */
    public record Tabular(
            String style,
            String caption,
            List<Double> widths,
            int fontPercentage,
            List<Line> head,
            List<List<Line>> groups,
            List<String> notes)
            implements Block {}

    public record Line(String style, List<Cell> cells) {}

    /** A cell, with smaller lines of detail under its text. */
    public record Cell(String style, String text, List<String> details, int span) {
        static Cell of(String text) {
            return styled("", text);
        }

        static Cell number(String text) {
            return styled("number", text);
        }

        static Cell styled(String style, String text) {
            return new Cell(style, text, List.of(), 1);
        }

        Cell over(List<String> lines) {
            return new Cell(
                    style, text, lines.stream().filter(line -> !line.isEmpty()).toList(), span);
        }

        Cell across(int columns) {
            return new Cell(style, text, details, columns);
        }
    }

    /**
     * Blocks that belong together: titles and lead-ins with what they introduce.
     *
     * @param last the index of its last block in the layout
     */
    public record Run(String style, List<Block> blocks, int last) {
        public String anchor() {
            return "part-" + last;
        }
    }

    /** Part of a formula: plain text, then a superscript or a subscript, each of which may be empty. */
    public record Span(String text, String above, String below) {}

    public List<Title> contents() {
        return blocks.stream()
                .flatMap(block ->
                        block instanceof Title each && !each.number().isEmpty() ? Stream.of(each) : Stream.empty())
                .toList();
    }

    public List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        List<Block> open = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            open.add(block);
            if (!(block instanceof Title
                    || (block instanceof Prose prose && prose.style().contains("lead")))) {
                runs.add(new Run(isShort(block) ? "whole" : "long", List.copyOf(open), i));
                open.clear();
            }
        }
        return runs;
    }

    /** Returns the same exhibit with one block moved ahead of the one before it. */
    Layout advancing(int index) {
        List<Block> reordered = new ArrayList<>(blocks);
        Collections.swap(reordered, index - 1, index);
        return new Layout(title, laboratory, product, runningHead, runningFoot, reordered);
    }

    /** Makes any text safe to print: what would be invisible, or illegal in XML, is spelled out. */
    public static String visible(String text) {
        return Wording.visible(text);
    }

    /** Splits a formula at {@code ^2} and <code>_{i}</code>. */
    public static List<Span> spans(String formula) {
        List<Span> spans = new ArrayList<>();
        Matcher script = SCRIPT.matcher(formula);
        int from = 0;
        while (script.find()) {
            spans.add(new Span(
                    formula.substring(from, script.start()),
                    Objects.toString(script.group(1), ""),
                    Objects.toString(script.group(2), "")));
            from = script.end();
        }
        spans.add(new Span(formula.substring(from), "", ""));
        return spans;
    }

    private static boolean isShort(Block block) {
        if (block instanceof Tabular table) {
            return table.groups().size() == 1 && table.groups().get(0).size() <= TableBuilder.MOST_ROWS_KEPT_WHOLE;
        }
        if (block instanceof Bullets bullets) {
            return bullets.items().size() <= 3;
        }
        return !(block instanceof Prose prose) || prose.text().length() < 1000;
    }
}
