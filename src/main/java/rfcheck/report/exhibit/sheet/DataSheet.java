package rfcheck.report.exhibit.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rfcheck.report.exhibit.document.Typography;

/**
 * Results as rows. A cell is a {@link String}, a finite {@link Number} or one of the records here; an empty string is
 * an empty cell.
 */
public record DataSheet(String name, List<String> headings, List<List<Object>> rows) {
    /** A spreadsheet formula, which holds none of the user's text, and what the engine calculated for it. */
    public record LiveFormula(String formula, double value) {}

    /** An input cell that formulas refer to and that the user may edit. */
    public record Editable(double value) {}

    /** A heading further down the sheet. */
    public record Subheading(String text) {}

    /** Builds a sheet column by column, with a row for each item. */
    record Columns<T>(List<T> items, DataSheet sheet) {
        Columns(String name, List<T> items) {
            this(items, new DataSheet(name, new ArrayList<>(), new ArrayList<>()));
            items.forEach(item -> sheet.rows.add(new ArrayList<>()));
        }

        Columns<T> add(String heading, Function<T, @Nullable Object> value) {
            sheet.headings.add(heading);
            for (int i = 0; i < items.size(); i++) {
                sheet.rows.get(i).add(cell(value.apply(items.get(i))));
            }
            return this;
        }

        void addToFirstRow(String heading, String text) {
            Iterator<String> once = List.of(text).iterator();
            add(heading, item -> once.hasNext() ? once.next() : "");
        }
    }

    DataSheet(String name, String... headings) {
        this(name, List.of(headings), new ArrayList<>());
    }

    void add(@Nullable Object... cells) {
        rows.add(Arrays.stream(cells).map(DataSheet::cell).toList());
    }

    /** Returns the spreadsheet row number of the next row; row 1 holds the headings. */
    int nextRow() {
        return rows.size() + 2;
    }

    private static Object cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number : "";
        }
        return value == null ? "" : value instanceof String text ? Typography.visible(text) : value;
    }
}
