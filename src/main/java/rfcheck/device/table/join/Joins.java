package rfcheck.device.table.join;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.layout.TableBlock;
import rfcheck.device.table.meaning.ColumnList;
import rfcheck.device.table.meaning.Frequencies;
import rfcheck.device.table.meaning.Topic;
import rfcheck.device.table.vocabulary.ColumnRole;

/**
 * Adds missing columns to a table of results, using figures from other parts of the report. Each row takes the figures
 * whose topic matches it best, and among those the figure that gives the most exposure. The table's own columns are
 * never replaced.
 */
public final class Joins {
    private static final List<List<ColumnRole>> FAMILIES = List.of(
            List.of(ColumnRole.GAIN, ColumnRole.DIRECTIONAL_GAIN, ColumnRole.ARRAY_GAIN),
            List.of(ColumnRole.FREQUENCY, ColumnRole.LOW_FREQUENCY, ColumnRole.HIGH_FREQUENCY),
            List.of(ColumnRole.TOLERANCE),
            List.of(ColumnRole.DUTY),
            List.of(ColumnRole.LOSS),
            List.of(ColumnRole.DISTANCE));

    private final List<Topic> allRows;
    private final Map<Topic, Boolean> claimed = new HashMap<>();
    private final Set<SideFigure> offered = new HashSet<>();

    /** Creates the joiner; {@code allRows} are the topics of every row of results in the file. */
    public Joins(List<Topic> allRows) {
        this.allRows = allRows.stream().distinct().toList();
    }

    /** Tells whether a figure was used in a row, or matched a row that used a figure giving more exposure. */
    public boolean took(SideFigure figure) {
        return offered.contains(figure);
    }

    /** Returns the columns to join to a table. {@code rows} are the topics of its rows, and {@code sources} the figures to
     * take from, the nearest first. */
    public List<TableBlock.Joined> columnsFor(ColumnList columns, List<Topic> rows, List<List<SideFigure>> sources) {
        List<TableBlock.Joined> joined = new ArrayList<>();
        for (List<ColumnRole> family : FAMILIES) {
            boolean frequencies = family.get(0).isFrequency();
            boolean own = columns.has(family::contains);
            if (own || (!frequencies && !columns.has(ColumnRole::isOutput))) {
                continue;
            }
            List<List<SideFigure>> candidates = sources.stream()
                    .map(source -> source.stream()
                            .filter(figure -> family.contains(figure.role())
                                    && !figure.cell().hidden())
                            .toList())
                    .filter(source -> !source.isEmpty())
                    .toList();
            Map<Topic, List<SideFigure>> best = new HashMap<>();
            Map<String, List<Cell>> byHeading = new LinkedHashMap<>();
            for (int row = 0; row < rows.size() && !candidates.isEmpty(); row++) {
                Topic topic = rows.get(row);
                List<SideFigure> fitting = frequencies && !topic.ranges().isEmpty()
                        ? List.of()
                        : best.computeIfAbsent(topic, any -> bestFor(topic, candidates));
                offered.addAll(fitting);
                Map<String, List<SideFigure>> groups = fitting.stream()
                        .collect(Collectors.groupingBy(
                                figure -> heading(figure, topic), LinkedHashMap::new, Collectors.toList()));
                for (Map.Entry<String, List<SideFigure>> group : groups.entrySet()) {
                    Cell none = Cell.ofText("-", group.getValue().get(0).cell().place());
                    byHeading
                            .computeIfAbsent(
                                    group.getKey(), any -> new ArrayList<>(Collections.nCopies(rows.size(), none)))
                            .set(row, worst(group.getValue()));
                }
            }
            byHeading.forEach((heading, cells) -> joined.add(
                    new TableBlock.Joined(Cell.ofText(heading, cells.get(0).place()), cells)));
        }
        return joined;
    }

    /** Returns the figures that match a row best, from the first source that has any. */
    private List<SideFigure> bestFor(Topic row, List<List<SideFigure>> sources) {
        for (List<SideFigure> source : sources) {
            Map<Integer, List<SideFigure>> byFit =
                    source.stream().collect(Collectors.groupingBy(figure -> fit(figure.topic(), row)));
            int best = Collections.max(byFit.keySet());
            if (best > 0) {
                return byFit.getOrDefault(best, List.of());
            }
        }
        return List.of();
    }

    /**
     * Scores how well a figure's topic matches a row. An unrelated figure scores 0 if it matches another row, or if
     * the figure and the row each name a radio.
     */
    private int fit(Topic figure, Topic row) {
        int fit = figure.fit(row);
        boolean ofAnother = fit == Topic.UNRELATED
                && ((!figure.technologies().isEmpty() && row.namesRadio())
                        || claimed.computeIfAbsent(
                                figure,
                                any -> allRows.stream().anyMatch(other -> figure.fit(other) > Topic.UNRELATED)));
        return ofAnother ? 0 : fit;
    }

    /**
     * Returns the heading of the column that a figure joins. All frequencies share one heading. If both the row and
     * the figure name an antenna, the heading gives only the quantity and unit, so the figure is the row's only value.
     */
    private static String heading(SideFigure figure, Topic row) {
        if (figure.role().isFrequency()) {
            return "frequency";
        }
        return row.antenna().isEmpty() || figure.topic().antenna().isEmpty()
                ? figure.heading()
                : figure.role().words() + (figure.unit().isEmpty() ? "" : " (" + figure.unit() + ")");
    }

    private static Cell worst(List<SideFigure> alike) {
        SideFigure first = alike.get(0);
        if (first.role().isFrequency()) {
            return Frequencies.span(alike.stream().flatMap(figure -> Topic.frequenciesIn(figure.text()).stream()))
                    .map(range -> Cell.ofText(range.toString(), first.cell().place()))
                    .orElse(first.cell());
        }
        // An unparsable figure (NaN) sorts highest, so it is chosen and then refused instead of being skipped.
        double sign = first.role().isWorseIfLower() ? -1 : 1;
        return Collections.max(alike, Comparator.comparingDouble(figure -> sign * figure.value()))
                .cell();
    }
}
