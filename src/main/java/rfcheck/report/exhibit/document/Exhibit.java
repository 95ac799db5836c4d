package rfcheck.report.exhibit.document;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An exhibit, ready for any writer.
 *
 * @param runningHead what every page says at its top
 * @param fields the texts that a template may ask for, by name
 * @param sections every section in order; one that has nothing to say is empty
 */
public record Exhibit(
        String title,
        String product,
        Letterhead letterhead,
        String runningHead,
        String runningFoot,
        Map<String, String> fields,
        Map<SectionName, List<Content>> sections) {

    public List<Content> contents() {
        return sections.values().stream().flatMap(List::stream).toList();
    }

    /** Returns what the table of contents lists. */
    public List<Content.Title> titles() {
        return titlesIn(contents());
    }

    public static List<Content.Title> titlesIn(List<Content> contents) {
        return contents.stream()
                .flatMap(content -> content instanceof Content.Title title && title.level() == 1
                        ? Stream.of(title)
                        : Stream.empty())
                .toList();
    }

    /** Returns the number of rows in all tables, by which progress is measured. */
    public int rows() {
        return contents().stream()
                .mapToInt(content -> content instanceof Content.Tabular table ? table.rows() : 0)
                .sum();
    }
}
