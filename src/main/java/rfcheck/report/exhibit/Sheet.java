package rfcheck.report.exhibit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Results as rows. A cell is a {@link String} or a finite {@link Number}; an empty string is an empty cell. */
record Sheet(String name, List<String> headings, List<List<Object>> rows) {
    Sheet(String name, String... headings) {
        this(name, List.of(headings), new ArrayList<>());
    }

    void add(@Nullable Object... cells) {
        if (cells.length != headings.size()) {
            throw new IllegalArgumentException("a row of " + name + " needs " + headings.size() + " cells");
        }
        rows.add(Arrays.stream(cells).map(Sheet::cell).toList());
    }

    private static Object cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number : "";
        }
        return value == null ? "" : Wording.visible(value.toString());
    }
}
