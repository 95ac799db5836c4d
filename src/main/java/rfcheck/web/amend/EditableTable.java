package rfcheck.web.amend;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Formula;
import rfcheck.rulebook.Grid;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.source.BadInputException;
import rfcheck.web.yaml.TreeJson;

/**
 * A table as cells of text, and the keys by which an amendment states the changed ones. A cell is named
 * {@code ROW/KEY}, a quantity that all rows share {@code where/NAME}. Rows past the last are new.
 */
public final class EditableTable {
    private static final String WHERE = "where/";
    private static final String TESTED = "tested_as/";
    private static final Pattern CELL = Pattern.compile("(\\d{1,3})/(.+)");
    private static final Pattern LEVEL = Pattern.compile(" (dBm|dBW)( = .*)?$");

    private final Table table;
    private final Map<String, String> headings = new LinkedHashMap<>();
    private final List<Map<String, String>> rows = new ArrayList<>();
    private final Map<String, String> shared = new LinkedHashMap<>();
    /** The columns whose powers are written as levels, with that unit. */
    private final Map<String, String> levels = new HashMap<>();

    public EditableTable(Table table) {
        this.table = table;
        head(table.frequency());
        Grid grid = table.grid();
        if (grid == null) {
            table.rows().forEach(this::addRow);
        } else {
            String unit = Objects.requireNonNull(table.distance()).unit().symbol();
            grid.distances().forEach(d -> headings.put(Numbers.exact(d), Numbers.exact(d) + " " + unit));
            grid.lines().forEach(line -> {
                Map<String, String> cells = new HashMap<>(Map.of(frequency(), Numbers.exact(line.frequency())));
                for (int i = 0; i < line.values().size(); i++) {
                    cells.put(
                            Numbers.exact(grid.distances().get(i)),
                            Numbers.exact(line.values().get(i)));
                }
                rows.add(cells);
            });
        }
    }

    /** Returns each column's heading by its key. */
    public Map<String, String> headings() {
        return headings;
    }

    public List<Map<String, String>> rows() {
        return rows;
    }

    /** Returns the quantities that all rows share, by their cells' names. */
    public Map<String, String> shared() {
        return shared;
    }

    /** A grid's row is known by its frequency, so changing that would add a row and leave the old one. */
    public boolean isFixed(String key) {
        return table.grid() != null && key.equals(frequency());
    }

    /** Returns the table's keys in an amendment that changes these cells. */
    Map<String, Object> amended(Map<String, String> changes) {
        Map<String, String> where = new LinkedHashMap<>(shared);
        SortedMap<Integer, Map<String, String>> changed = new TreeMap<>();
        changes.forEach((name, text) -> {
            Matcher cell = CELL.matcher(name);
            if (shared.containsKey(name)) {
                where.put(name, text.strip());
            } else if (cell.matches() && headings.containsKey(cell.group(2))) {
                changed.computeIfAbsent(
                                Integer.valueOf(cell.group(1)),
                                row -> new HashMap<>(row < rows.size() ? rows.get(row) : Map.of()))
                        .put(cell.group(2), text.strip());
            } else {
                throw new BadInputException(TreeJson.PAGE, "'" + table.heading().title() + "' has no such cell");
            }
        });
        Map<String, Object> keys = where.equals(shared) ? new LinkedHashMap<>() : nested(where);
        if (table.grid() != null) {
            Map<String, List<String>> lines = new LinkedHashMap<>();
            changed.values()
                    .forEach(cells -> lines.put(
                            cells.getOrDefault(frequency(), ""),
                            headings.keySet().stream()
                                    .skip(1)
                                    .map(key -> cells.getOrDefault(key, ""))
                                    .toList()));
            keys.put("grid", Map.of("rows", lines));
        } else if (!changed.isEmpty()) {
            keys.put(
                    "rows",
                    changed.entrySet().stream()
                            .map(row -> amendedRow(row.getKey(), row.getValue()))
                            .toList());
        }
        return keys;
    }

    private Map<String, Object> amendedRow(int index, Map<String, String> cells) {
        Map<String, String> stated = new LinkedHashMap<>();
        for (String key : headings.keySet()) {
            String text = cells.getOrDefault(key, "");
            if (!text.isEmpty()) {
                stated.put(
                        key,
                        levels.containsKey(key) && !LEVEL.matcher(text).find() ? text + " " + levels.get(key) : text);
            }
        }
        // A label that the table made from the range would be wrong for another range.
        Row old = index < rows.size() ? table.rows().get(index) : null;
        if (old != null
                && !old.label().isEmpty()
                && !old.label().startsWith(old.frequencies().text())) {
            stated.put("label", old.label());
        }
        return nested(stated);
    }

    private void addRow(Row row) {
        Map<String, String> cells =
                new HashMap<>(Map.of(frequency(), row.frequencies().text()));
        Axis distance = table.distance();
        if (distance != null) {
            head(distance);
            cells.put(
                    distance.symbol(),
                    row.distances().equals(Interval.ANY) ? "" : row.distances().text());
        }
        table.columns().forEach((column, unit) -> {
            String text = Objects.toString(row.cells().get(column), "");
            Matcher level = LEVEL.matcher(text);
            if (level.find()) {
                levels.put(column, level.group(1));
                text = text.substring(0, level.end(1));
            }
            headings.put(column, column + " (" + levels.getOrDefault(column, unit.symbol()) + ")");
            cells.put(column, text);
        });
        row.definitions().forEach((name, formula) -> {
            if (isShared(name, formula)) {
                shared.put(WHERE + name, formula.text());
            } else {
                headings.put(WHERE + name, name);
                cells.put(WHERE + name, formula.text());
            }
        });
        Row.Test test = row.testedAs();
        if (test != null) {
            headings.put(TESTED + "value", "tested as");
            headings.put(TESTED + "limit", "at most");
            cells.put(TESTED + "value", test.value().text());
            cells.put(TESTED + "limit", test.limit().text());
        }
        rows.add(cells);
    }

    /** The table's own definitions are written once, apart from every row. */
    private boolean isShared(String name, Formula formula) {
        return table.rows().stream()
                        .map(row -> row.definitions().get(name))
                        .allMatch(other -> other != null && other.position().equals(formula.position()))
                && (table.rows().size() > 1
                        || formula.position().line()
                                < table.rows().get(0).position().line());
    }

    private void head(Axis axis) {
        headings.put(axis.symbol(), axis.symbol() + " (" + axis.unit().symbol() + ")");
    }

    private String frequency() {
        return table.frequency().symbol();
    }

    /** Turns each key {@code a/b} into the key b of a mapping a. */
    private static Map<String, Object> nested(Map<String, String> flat) {
        Map<String, Object> keys = new LinkedHashMap<>();
        Map<String, Map<String, String>> inner = new HashMap<>();
        flat.forEach((key, text) -> {
            int slash = key.indexOf('/');
            if (slash < 0) {
                keys.put(key, text);
            } else {
                Map<String, String> mapping =
                        inner.computeIfAbsent(key.substring(0, slash), name -> new LinkedHashMap<>());
                mapping.put(key.substring(slash + 1), text);
                keys.put(key.substring(0, slash), mapping);
            }
        });
        return keys;
    }
}
