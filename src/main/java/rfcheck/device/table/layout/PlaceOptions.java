package rfcheck.device.table.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rfcheck.device.option.DocumentOptions;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.source.Position;

/** The user's options that name a table, row or cell by its place. */
public final class PlaceOptions {
    private final DocumentOptions given;
    private final ReadingLog log;
    private final Map<String, String> corrections = new LinkedHashMap<>();
    private final Map<String, Set<String>> places = new HashMap<>();
    private final Set<List<String>> used = new HashSet<>();

    public PlaceOptions(DocumentOptions given, ReadingLog log) {
        this.given = given;
        this.log = log;
        for (String option : given.cells()) {
            String[] sides = option.split("=", 2);
            if (sides.length < 2) {
                log.refuse(
                        Position.of(DocumentOptions.CELL),
                        option + ": write PLACE=TEXT, as in \"row 4, column C=17.5\"");
            } else {
                corrections.put(comparable(sides[0]), sides[1]);
            }
        }
    }

    /** Returns a sheet with the user's corrections. */
    public CellGrid corrected(CellGrid sheet) {
        if (corrections.isEmpty()) {
            return sheet;
        }
        return FormLines.mapped(
                sheet, cells -> cells.stream().map(this::corrected).toList());
    }

    /** Tells whether the user's options leave out this line, or the table or sheet that contains it. */
    public boolean leavesOut(CellGrid sheet, CellGrid.Line line) {
        return !given.leftOut().isEmpty()
                && List.of(positionOf(sheet, line).cell(), sheet.origin().cell(), line.part()).stream()
                                .filter(place -> names(DocumentOptions.LEAVE_OUT, given.leftOut(), place))
                                .count()
                        > 0;
    }

    /** Tells whether the user's options leave out the table with this number. */
    public boolean leavesOut(int table) {
        return names(DocumentOptions.LEAVE_OUT, given.leftOut(), "table " + table);
    }

    public boolean picksAny() {
        return !given.tables().isEmpty();
    }

    boolean picks(int table) {
        return names(DocumentOptions.TABLE, given.tables(), String.valueOf(table));
    }

    /** Returns the index of the line that the user's options name as the header. */
    Optional<Integer> headerIn(CellGrid lines) {
        return IntStream.range(0, given.headers().isEmpty() ? 0 : lines.height())
                .filter(row -> names(
                        DocumentOptions.HEADER,
                        given.headers(),
                        positionOf(lines, lines.lines().get(row)).cell()))
                .boxed()
                .findFirst();
    }

    /** Reports an error for each option whose place matched nothing in the file. */
    public void reportUnused(List<Part> parts) {
        String tables = parts.stream()
                .filter(part -> part.table() > 0)
                .map(part -> part.table() + " (from " + part.position().cell() + ")")
                .limit(20)
                .collect(Collectors.joining(", "));
        reportUnused(DocumentOptions.TABLE, given.tables(), "the tables are " + tables);
        String advice = "write a place as the messages do, such as '"
                + (parts.isEmpty() ? "row 1" : parts.get(0).position().cell());
        reportUnused(DocumentOptions.HEADER, given.headers(), advice + "'");
        reportUnused(DocumentOptions.LEAVE_OUT, given.leftOut(), advice + "'");
        List<String> cells = given.cells().stream()
                .filter(option -> option.contains("="))
                .map(option -> option.split("=", 2)[0])
                .toList();
        reportUnused(DocumentOptions.CELL, cells, advice + ", column A'");
    }

    /**
     * Returns a line's position, taken from one of its cells if possible, because in a PDF only cells record the page.
     */
    public static Position positionOf(CellGrid sheet, CellGrid.Line line) {
        Position row = new CellGrid(sheet.origin(), List.of(line)).rowPosition(0);
        return line.cells().stream()
                .filter(cell -> cell.place().row() == line.number())
                .findFirst()
                .map(cell -> new Position(
                        row.file(), row.line(), cell.position().cell().replaceFirst(", column [A-Z]+$", "")))
                .orElse(row);
    }

    private void reportUnused(String option, List<String> values, String advice) {
        values.stream()
                .filter(value -> !used.contains(List.of(option, comparable(value))))
                .forEach(value -> log.refuse(Position.of(option), "the file has no '" + value + "'; " + advice));
    }

    private Cell corrected(Cell cell) {
        String place = comparable(cell.position().cell());
        String text = corrections.get(place);
        if (text == null) {
            return cell;
        }
        used.add(List.of(DocumentOptions.CELL, place));
        log.note("Corrected by " + DocumentOptions.CELL + ": " + cell.position().cell() + " from '" + cell.name()
                + "' to '" + text + "'");
        return Cell.ofText(text, cell.place());
    }

    private boolean names(String option, List<String> values, String place) {
        String wanted = comparable(place);
        boolean named = !wanted.isEmpty()
                && places.computeIfAbsent(
                                option,
                                first -> values.stream()
                                        .map(PlaceOptions::comparable)
                                        .collect(Collectors.toSet()))
                        .contains(wanted);
        if (named) {
            used.add(List.of(option, wanted));
        }
        return named;
    }

    private static String comparable(String place) {
        return place.toLowerCase(Locale.ROOT).replaceAll("[ ,']", "");
    }
}
