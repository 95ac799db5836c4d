package rfcheck.device.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.quantity.Typed;

/** One header, its columns and the rows that it governs. */
final class Block {
    private static final Pattern UNIT_LABEL = Pattern.compile("(?i)[()\\[\\]]|^units?:?$");
    private static final Pattern NOTE = Pattern.compile("(?i)(#|\\*|//|notes?\\b|remarks?\\b|\\(?\\d\\) ).*");

    /** A sum is written once, right after its label, which is where the units are. The other two are never read. */
    private static final Set<Field> FREE_IN_A_UNIT_ROW = Set.of(Field.SUM, Field.OTHER, Field.IGNORE);

    private final Grid grid;
    private final List<Integer> rows = new ArrayList<>();
    private final List<Integer> unitRows = new ArrayList<>();
    private final List<Column> columns;
    private final Map<Field, List<Column>> byField;
    private final List<Column> setAside;

    Block(Grid grid, Layout.Header header, int end, Choices choices, Account account) {
        this.grid = grid;
        for (int row = header.last() + 1; row < end; row++) {
            List<Cell> cells = grid.written(row);
            if (isUnitRow(grid, row, header, choices)) {
                unitRows.add(row);
            } else if (isRemark(cells) && !Row.saysCombined(cells)) {
                boolean several =
                        cells.size() > 1 && !NOTE.matcher(cells.get(0).text()).matches();
                skip(grid, row, account, several || (row == header.last() + 1 && isIndented(grid, row, header)));
            } else {
                rows.add(row);
            }
        }
        columns = Columns.read(grid, header, rows, unitRows, choices, account);
        byField = columns.stream().collect(Collectors.groupingBy(Column::field));
        setAside = columns(Field.IGNORE).stream()
                .map(column -> column.as(Vocabulary.BUNDLED
                        .read(column.text(), column.heading().unit())
                        .field()))
                .map(column -> column.field() == Field.TEST_DISTANCE ? column.as(Field.DISTANCE) : column)
                .filter(column -> column.field().role() == Field.Role.INPUT)
                .toList();
    }

    /** Tells of a row that is not read, unless it is empty. */
    static void skip(Grid grid, int row, Account account, boolean suspect) {
        List<Cell> cells = grid.written(row);
        if (cells.stream().anyMatch(Cell::isFilled)) {
            String text = cells.stream()
                    .filter(cell -> cell.kind() != Cell.Kind.FAULT)
                    .map(Cell::name)
                    .collect(Collectors.joining(" "));
            long numbers = Stream.of(text.split("[ ,;|]"))
                    .filter(word -> word.matches("-?\\d+(\\.\\d+)?"))
                    .count();
            account.skip(grid.rowLabel(row), grid.rowPosition(row), text, suspect || numbers > 2);
        }
    }

    /** Tells whether a row starts right of the table's edge, as the stray line of a heading does and a title does not. */
    static boolean isIndented(Grid grid, int row, Layout.Header header) {
        int edge = (int) header.headings().stream().takeWhile(String::isEmpty).count();
        return IntStream.rangeClosed(0, edge)
                .allMatch(column -> grid.cell(row, column).isBlank());
    }

    Grid grid() {
        return grid;
    }

    List<Integer> rows() {
        return rows;
    }

    List<Integer> unitRows() {
        return unitRows;
    }

    List<Column> columns() {
        return columns;
    }

    List<Column> columns(Field field) {
        return byField.getOrDefault(field, List.of());
    }

    /** Returns the inputs that {@code --column} displaced or ignored, each as its own heading reads. */
    List<Column> setAside() {
        return setAside;
    }

    /** Returns the texts that can show the decimal mark. */
    Stream<String> typedFigures() {
        return columns.stream()
                .filter(column -> column.field().holdsFigures()
                        || !(column.heading().unit().isEmpty() || (column.chosen() && column.field() == Field.IGNORE)))
                .flatMap(column -> rows.stream().map(row -> grid.cell(row, column.index())))
                .filter(cell -> cell.kind() == Cell.Kind.TEXT && cell.isFigure())
                .map(Cell::text);
    }

    private static boolean isRemark(List<Cell> cells) {
        long figures = cells.stream().filter(Cell::isFigure).count();
        return cells.stream().noneMatch(Cell::isFilled)
                || (figures == 0 && cells.size() <= 2)
                || (figures < 2 && NOTE.matcher(cells.get(0).text()).matches());
    }

    private static boolean isUnitRow(Grid grid, int row, Layout.Header header, Choices choices) {
        boolean units = false;
        for (int column = 0; column < grid.width(); column++) {
            Cell cell = grid.cell(row, column);
            if (cell.unit().isPresent()) {
                units = true;
            } else if (!Typed.isNone(UNIT_LABEL.matcher(cell.text()).replaceAll(""))
                    && !FREE_IN_A_UNIT_ROW.contains(
                            choices.field(header.headings().get(column)))) {
                return false;
            }
        }
        return units;
    }
}
