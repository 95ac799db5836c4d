package rfcheck.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Grid;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;

/**
 * A table as its standard lays it out, for any format to draw.
 *
 * @param rows the printed rows; {@link rfcheck.finding.RowUse} indexes into them
 * @param legend what the symbols mean, shared definitions, and remarks
 */
public record TableLayout(List<String> headings, List<List<String>> rows, List<String> legend) {
    public TableLayout {
        headings = List.copyOf(headings);
        rows = rows.stream().map(List::copyOf).toList();
        legend = List.copyOf(legend);
    }

    public static TableLayout of(Table table) {
        Grid grid = table.grid();
        return grid == null ? ofFormulas(table) : ofGrid(table, grid);
    }

    private static TableLayout ofGrid(Table table, Grid grid) {
        String distanceUnit = Objects.requireNonNull(table.distance()).unit().symbol();
        List<String> headings = new ArrayList<>(List.of(heading(table.frequency())));
        grid.distances().forEach(distance -> headings.add(Numbers.exact(distance) + " " + distanceUnit));
        List<List<String>> rows = grid.lines().stream()
                .map(line -> Stream.concat(
                                Stream.of((line.equals(grid.lines().get(0)) ? "<= " : "")
                                        + Numbers.exact(line.frequency())),
                                line.values().stream().map(Numbers::exact))
                        .toList())
                .toList();
        List<String> legend = new ArrayList<>(List.of(
                "Values in " + table.columns().values().iterator().next().symbol() + "."));
        for (Grid.Line line : grid.lines()) {
            table.rows().stream()
                    .filter(row -> row.position().equals(line.position())
                            && row.generation() > 0
                            && line.position()
                                    .file()
                                    .equals(table.heading().position().file()))
                    .findFirst()
                    .ifPresent(row -> legend.add("The row for " + Numbers.exact(line.frequency()) + " "
                            + table.frequency().unit().symbol() + " is from " + row.citation() + "."));
        }
        legend.addAll(remarks(table));
        return new TableLayout(headings, rows, legend);
    }

    private static TableLayout ofFormulas(Table table) {
        Axis distance = table.distance();
        boolean byDistance =
                table.rows().stream().anyMatch(row -> !row.distances().equals(Interval.ANY));
        List<String> shared = definitions(table.rows().get(0)).stream()
                .filter(line ->
                        table.rows().stream().allMatch(row -> definitions(row).contains(line)))
                .toList();
        boolean remarked = table.rows().stream()
                .anyMatch(row -> !remarks(table, row, shared).isEmpty());

        List<String> headings = new ArrayList<>(List.of(heading(table.frequency())));
        if (distance != null && byDistance) {
            headings.add(heading(distance));
        }
        table.columns().forEach((name, unit) -> headings.add(name + " (" + unit.symbol() + ")"));
        if (remarked) {
            headings.add("Remarks");
        }
        List<List<String>> rows = new ArrayList<>();
        for (Row row : table.rows()) {
            List<String> cells = new ArrayList<>(List.of(row.frequencies().text()));
            if (byDistance) {
                cells.add(row.distances().text());
            }
            table.columns()
                    .keySet()
                    .forEach(column -> cells.add(Objects.toString(row.cells().get(column), "-")));
            if (remarked) {
                cells.add(remarks(table, row, shared));
            }
            rows.add(cells);
        }
        List<String> legend = new ArrayList<>();
        if (distance != null) {
            legend.add(distance.symbol() + " is the distance in "
                    + distance.unit().symbol() + ", " + distance.covers().inWords(distance.unit()) + ".");
        }
        if (table.powerUnit() != null) {
            legend.add("P is the power in " + table.powerUnit().symbol() + ".");
        }
        legend.addAll(shared);
        legend.addAll(remarks(table));
        return new TableLayout(headings, rows, legend);
    }

    /** Returns the label that an author gave a row; empty if it has none but the one made from its range. */
    public static Optional<String> ownLabel(Row row) {
        return Optional.of(row.label())
                .filter(label ->
                        !label.isEmpty() && !label.startsWith(row.frequencies().text()));
    }

    public static String heading(Axis axis) {
        return axis.symbol() + " (" + axis.unit().symbol() + ")";
    }

    private static List<String> definitions(Row row) {
        return row.definitions().entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .toList();
    }

    private static String remarks(Table table, Row row, List<String> shared) {
        List<String> remarks = new ArrayList<>();
        ownLabel(row).ifPresent(remarks::add);
        definitions(row).stream().filter(line -> !shared.contains(line)).forEach(remarks::add);
        if (row.testedAs() != null) {
            remarks.add("tested as " + row.testedAs().value() + " <= "
                    + row.testedAs().limit());
        }
        remarks.add(row.citation());
        remarks.add(row.basis() == table.heading().basis() ? "" : row.basis().label());
        remarks.add(row.note());
        remarks.removeIf(String::isEmpty);
        return String.join("; ", remarks);
    }

    private static List<String> remarks(Table table) {
        List<String> remarks = new ArrayList<>();
        if (table.grid() != null && table.grid().linearInDistance()) {
            remarks.add("Values between two distances are interpolated linearly.");
        }
        if (table.heading().usage().isShared()) {
            remarks.add("It " + table.heading().usage().text() + ".");
        }
        if (table.strict()) {
            remarks.add("A figure must be below the value; equal is not enough.");
        }
        if (table.heading().effective() != null) {
            remarks.add("In effect from " + table.heading().effective() + ".");
        }
        if (!table.heading().note().isEmpty()) {
            remarks.add(table.heading().note());
        }
        return remarks;
    }
}
