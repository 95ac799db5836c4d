package rfcheck.report.exhibit.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.report.exhibit.document.Typography;

/** Results as rows. A cell is a {@link String} or a finite {@link Number}; an empty string is an empty cell. */
public record DataSheet(String name, List<String> headings, List<List<Object>> rows) {
    DataSheet(String name, String... headings) {
        this(name, List.of(headings), new ArrayList<>());
    }

    void add(@Nullable Object... cells) {
        if (cells.length != headings.size()) {
            throw new IllegalArgumentException("a row of " + name + " needs " + headings.size() + " cells");
        }
        rows.add(Arrays.stream(cells).map(DataSheet::cell).toList());
    }

    private static Object cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number : "";
        }
        return value == null ? "" : Typography.visible(value.toString());
    }
}
