package rfcheck.report.exhibit.document;

import java.util.List;

/** A cell, with smaller lines of detail under its text; {@code style} is its CSS classes. */
public record TableCell(String style, String text, List<String> details, int span) {
    public static TableCell of(String text) {
        return styled("", text);
    }

    public static TableCell number(String text) {
        return styled("number", text);
    }

    public static TableCell styled(String style, String text) {
        return new TableCell(style, text, List.of(), 1);
    }

    public TableCell over(List<String> lines) {
        return new TableCell(
                style, text, lines.stream().filter(line -> !line.isEmpty()).toList(), span);
    }

    public TableCell across(int columns) {
        return new TableCell(style, text, details, columns);
    }

    public boolean is(String name) {
        return style.contains(name);
    }
}
