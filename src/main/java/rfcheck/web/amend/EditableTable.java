package rfcheck.web.amend;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.quantity.Numbers;
import rfcheck.report.Json;
import rfcheck.report.TableLayout;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Formula;
import rfcheck.rulebook.Grid;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.source.BadInputException;
import rfcheck.web.http.Replies;
import rfcheck.web.yaml.TreeJson;

/**
 * Converts between a table's editable cells and the YAML keys of an amendment. Cell names are {@code ROW/KEY} for a
 * row's value, {@code where/NAME} for a quantity that all rows share, {@code frequency/covers} and {@code
 * frequency/steps_at} for an axis, and {@code pasted} for a whole grid. A row number past the last adds a row.
 */
public final class EditableTable {
    static final String PASTED = "pasted";

    private static final String BETWEEN = "between_distances";
    private static final List<String> AXES = List.of("frequency", "distance");
    private static final String WHERE = "where/";
    private static final String TESTED = "tested_as/";
    private static final Pattern CELL = Pattern.compile("(\\d{1,3})/(.+)");
    private static final Pattern LEVEL = Pattern.compile(" (dBm|dBW)( = .*)?$");

    private final Table table;
    private final Map<String, String> headings = new LinkedHashMap<>();
    private final List<Map<String, String>> rows = new ArrayList<>();
    private final Map<String, String> shared = new LinkedHashMap<>();
    /** The cells that are about the whole table. */
    private final Map<String, String> frame = new LinkedHashMap<>();

    /** The unit, dBm or dBW, of each column whose powers are written in decibels. */
    private final Map<String, String> levels = new HashMap<>();

    public EditableTable(Table table) {
        this.table = table;
        headings.put(frequency(), TableLayout.heading(table.frequency()));
        axes().forEach((name, axis) -> {
            frame.put(name + "/covers", axis.covers().text());
            frame.put(name + "/steps_at", "");
        });
        Grid grid = table.grid();
        if (grid == null) {
            table.rows().forEach(this::addRow);
        } else {
            frame.put(PASTED, "");
            frame.put(BETWEEN, grid.linearInDistance() ? "linear" : "smaller");
            String unit = Objects.requireNonNull(table.distance()).unit().symbol();
            grid.distances().forEach(d -> headings.put(Numbers.exact(d), Numbers.exact(d) + " " + unit));
            for (Grid.Line line : grid.lines()) {
                rows.add(gridLine(
                        Numbers.exact(line.frequency()),
                        i -> Numbers.exact(line.values().get(i))));
            }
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

    /** Returns the table's axes by their keys. */
    public Map<String, Axis> axes() {
        Map<String, Axis> axes = new LinkedHashMap<>(Map.of("frequency", table.frequency()));
        Optional.ofNullable(table.distance()).ifPresent(axis -> axes.put("distance", axis));
        return axes;
    }

    /**
     * Tells whether a column is read-only. A grid's frequency identifies its row, so changing it would add a row and
     * leave the old one.
     */
    public boolean isFixed(String key) {
        return table.grid() != null && key.equals(frequency());
    }

    /** Writes the changed cells into an amendment's keys for this table. Keeps keys that have no cell. */
    void amend(ObjectNode keys, Map<String, String> changes) {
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
            } else if (!frame.containsKey(name)) {
                throw new BadInputException(TreeJson.PAGE, "'" + table.heading().title() + "' has no such cell");
            }
        });
        JsonNode oldRows = keys.path("rows");
        keys.remove(List.of("where", "rows", "grid"));
        for (String name : AXES) {
            ObjectNode axis = keys.withObjectProperty(name).remove(List.of("covers", "steps_at"));
            Optional.ofNullable(changes.get(name + "/covers")).ifPresent(covers -> axis.put("covers", covers.strip()));
            Optional.ofNullable(changes.get(name + "/steps_at"))
                    .ifPresent(steps -> Json.putTexts(
                            axis, "steps_at", List.of(steps.strip().split("[,;]?\\s+|;", -1))));
            if (axis.isEmpty()) {
                keys.remove(name);
            }
        }
        if (!where.equals(shared)) {
            keys.setAll(nested(where));
        }
        if (table.grid() != null) {
            amendGrid(keys, changes, changed.values());
            return;
        }
        changed.forEach((index, cells) -> {
            ObjectNode row = amendedRow(index, cells);
            oldRows.valueStream()
                    .filter(old -> range(flat(old)).equals(range(cells)))
                    .flatMap(JsonNode::propertyStream)
                    .filter(own -> !headings.containsKey(own.getKey())
                            && own.getValue().isValueNode())
                    .forEach(own -> row.set(own.getKey(), own.getValue()));
            keys.withArrayProperty("rows").add(row);
        });
    }

    private void amendGrid(ObjectNode keys, Map<String, String> changes, Collection<Map<String, String>> lines) {
        if (changes.containsKey(PASTED) && !lines.isEmpty()) {
            throw new BadInputException(
                    TreeJson.PAGE, "a pasted grid replaces the whole table; make the other changes in it, or empty it");
        }
        Stream.of(PASTED, BETWEEN)
                .filter(changes::containsKey)
                .forEach(key -> keys.withObjectProperty("grid").put(key, changes.get(key)));
        for (Map<String, String> cells : lines) {
            Json.putTexts(
                    keys.withObjectProperty("grid").withObjectProperty("rows"),
                    cells.getOrDefault(frequency(), ""),
                    headings.keySet().stream()
                            .skip(1)
                            .map(key -> cells.getOrDefault(key, ""))
                            .toList());
        }
    }

    /** Returns the cells that an amendment's keys for this table change. */
    Map<String, String> changesIn(JsonNode keys) {
        Map<String, String> changes = new LinkedHashMap<>();
        JsonNode grid = keys.path("grid");
        Map<String, String> stated = flat(keys);
        grid.properties().forEach(key -> stated.put(key.getKey(), key.getValue().asText()));
        Stream.of(shared, frame)
                .forEach(cells -> cells.forEach((name, text) -> {
                    if (!stated.getOrDefault(name, text).equals(text)) {
                        changes.put(name, stated.get(name));
                    }
                }));
        if (grid.has("distances")) {
            StringBuilder pasted = new StringBuilder("\t" + joined(grid.path("distances"), "\t") + "\n");
            grid.path("rows").forEachEntry((f, values) -> pasted.append(f + "\t" + joined(values, "\t") + "\n"));
            changes.put(PASTED, pasted.toString());
            return changes;
        }
        int next = rows.size();
        for (Map<String, String> row : Stream.concat(
                        keys.path("rows").valueStream().map(EditableTable::flat),
                        grid.path("rows").propertyStream().map(this::gridLine))
                .toList()) {
            int index = rows.stream().map(this::range).toList().indexOf(range(row));
            // A row that is restated as it was has no changed cell, so it is shown as an added one.
            boolean added = index < 0 || headings.keySet().stream().allMatch(key -> isSame(row, rows.get(index), key));
            int place = added ? next++ : index;
            headings.keySet().stream()
                    .filter(key -> !isSame(row, added ? Map.of() : rows.get(index), key))
                    .forEach(key -> changes.put(place + "/" + key, row.getOrDefault(key, "")));
        }
        return changes;
    }

    private static boolean isSame(Map<String, String> one, Map<String, String> other, String key) {
        return one.getOrDefault(key, "").equals(other.getOrDefault(key, ""));
    }

    private Map<String, String> gridLine(Map.Entry<String, JsonNode> line) {
        return gridLine(line.getKey(), i -> line.getValue().path(i).asText());
    }

    /** Returns the cells of a grid's row: its frequency, and its value at each of the grid's distances. */
    private Map<String, String> gridLine(String frequency, IntFunction<String> value) {
        Map<String, String> cells = new HashMap<>();
        headings.keySet().forEach(key -> cells.put(key, cells.isEmpty() ? frequency : value.apply(cells.size() - 1)));
        return cells;
    }

    private List<String> range(Map<String, String> cells) {
        return axes().values().stream()
                .map(axis -> cells.getOrDefault(axis.symbol(), ""))
                .toList();
    }

    private ObjectNode amendedRow(int index, Map<String, String> cells) {
        Map<String, String> stated = new LinkedHashMap<>();
        for (String key : headings.keySet()) {
            String text = cells.getOrDefault(key, "");
            if (!text.isEmpty()) {
                stated.put(
                        key,
                        levels.containsKey(key) && !LEVEL.matcher(text).find() ? text + " " + levels.get(key) : text);
            }
        }
        // Keep only a label that an author wrote. One generated from the range would be wrong if the range changed.
        if (index < rows.size()) {
            TableLayout.ownLabel(table.rows().get(index)).ifPresent(label -> stated.put("label", label));
        }
        return nested(stated);
    }

    private void addRow(Row row) {
        Map<String, String> cells =
                new HashMap<>(Map.of(frequency(), row.frequencies().text()));
        Axis distance = table.distance();
        if (distance != null) {
            headings.put(distance.symbol(), TableLayout.heading(distance));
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

    /** Tells whether a definition is written once for the whole table, and not in a row. */
    private boolean isShared(String name, Formula formula) {
        return table.rows().stream()
                        .map(row -> row.definitions().get(name))
                        .allMatch(other -> other != null && other.position().equals(formula.position()))
                && (table.rows().size() > 1
                        || formula.position().line()
                                < table.rows().get(0).position().line());
    }

    private String frequency() {
        return table.frequency().symbol();
    }

    /** Turns each key {@code a/b} into the key b of a mapping a. */
    private static ObjectNode nested(Map<String, String> flat) {
        ObjectNode keys = Replies.object();
        flat.forEach((key, text) -> {
            int slash = key.indexOf('/');
            (slash < 0 ? keys : keys.withObjectProperty(key.substring(0, slash))).put(key.substring(slash + 1), text);
        });
        return keys;
    }

    /** Reverses {@code nested}: turns the key b of a mapping a into the key {@code a/b}. */
    private static Map<String, String> flat(JsonNode keys) {
        Map<String, String> flat = new HashMap<>();
        keys.properties().forEach(key -> {
            flat.put(key.getKey(), key.getValue().asText());
            key.getValue()
                    .properties()
                    .forEach(inner -> flat.put(key.getKey() + "/" + inner.getKey(), joined(inner.getValue(), ", ")));
        });
        return flat;
    }

    private static String joined(JsonNode values, String separator) {
        return values.isArray()
                ? values.valueStream().map(JsonNode::asText).collect(Collectors.joining(separator))
                : values.asText();
    }
}
