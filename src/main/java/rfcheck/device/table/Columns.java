package rfcheck.device.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.source.Limits;
import rfcheck.source.Position;

/** Decides what each column under a header holds. */
final class Columns {
    private final Grid grid;
    private final List<Integer> rows;
    private final Account account;

    private Columns(Grid grid, List<Integer> rows, Account account) {
        this.grid = grid;
        this.rows = rows;
        this.account = account;
    }

    static List<Column> read(
            Grid grid,
            Layout.Header header,
            List<Integer> rows,
            List<Integer> unitRows,
            Choices choices,
            Account account) {
        Columns reader = new Columns(grid, rows, account);
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < grid.width(); index++) {
            String text = header.headings().get(index);
            if (text.isEmpty()
                    && unitRows.isEmpty()
                    && !choices.hasAny()
                    && reader.cells(index).findAny().isEmpty()) {
                continue;
            }
            Limits.HEADINGS.check(columns.size() + 1, grid.rowPosition(header.first()));
            String label = grid.columnLabel(index);
            Heading own = Vocabulary.BUNDLED.read(text, reader.unitApart(index, text, unitRows));
            Optional<Heading> chosen = choices.chosen(text, label, own);
            Position position = grid.cell(header.first(), index).position();
            Column column = new Column(index, label, text, position, chosen.orElse(own), chosen.isPresent());
            if (reader.cells(column).findAny().isPresent()
                    || column.field() == Field.SUM
                    || column.field() == Field.GROUP) {
                columns.add(column);
            } else if (!text.isEmpty() && column.field() == Field.UNKNOWN && grid.isTransposed()) {
                account.skip(label, position, text, false);
            } else if (!text.isEmpty()) {
                account.note(ColumnNotes.describe(column, "is empty"));
            }
        }
        List<Column> placed = columns.stream()
                .map(column ->
                        column.field() == Field.TEST_DISTANCE ? reader.placeTestDistance(column, columns) : column)
                .toList();
        List<Column> settled =
                placed.stream().map(column -> reader.settle(column, placed)).toList();
        ColumnNotes notes = new ColumnNotes(reader::cells, account);
        settled.forEach(column -> notes.tell(column, settled));
        return settled;
    }

    private String unitApart(int index, String heading, List<Integer> unitRows) {
        String unit = HeadingText.of(heading).unit();
        for (int row : unitRows) {
            Cell cell = grid.cell(row, index);
            String next = cell.unit().orElse(unit);
            if (!unit.isEmpty() && !Heading.unit(unit).equals(Heading.unit(next))) {
                account.refuse(
                        cell.position(),
                        "'" + heading + "' is given in " + unit + " and in " + next + "; keep one unit");
            }
            unit = next;
        }
        return unit;
    }

    private Stream<Cell> cells(Column column) {
        return cells(column.index());
    }

    private Stream<Cell> cells(int index) {
        return rows.stream().map(row -> grid.cell(row, index)).filter(Cell::isFilled);
    }

    /** A test distance belongs to a field strength that lacks one, or that has the separation in another column. */
    private Column placeTestDistance(Column column, List<Column> all) {
        Set<Field> known = all.stream().map(Column::field).collect(Collectors.toSet());
        boolean lacking = !known.contains(Field.FIELD_DISTANCE)
                && all.stream()
                        .filter(other -> other.field() == Field.FIELD
                                && other.heading().at().isEmpty())
                        .flatMap(this::cells)
                        .anyMatch(cell -> !Measurements.statesDistance(cell.text()));
        boolean spare =
                known.contains(Field.FIELD) && known.contains(Field.DISTANCE) && !known.contains(Field.FIELD_DISTANCE);
        return column.as(lacking || spare ? Field.FIELD_DISTANCE : Field.DISTANCE);
    }

    /** Settles what a heading alone cannot: a column that the user's choice displaces, and one without a heading. */
    private Column settle(Column column, List<Column> all) {
        if (column.chosen()) {
            return column;
        }
        if (column.field().role() == Field.Role.INPUT
                && all.stream().anyMatch(other -> other.chosen() && other.field() == column.field())) {
            return column.as(Field.IGNORE);
        }
        if (column.field() == Field.UNKNOWN
                && cells(column).allMatch(cell -> cell.unit().isPresent())) {
            return column.as(Field.UNIT);
        }
        boolean named = all.stream().anyMatch(other -> other.field() == Field.ID || other.field() == Field.MODE);
        if (column.text().isEmpty() && column.equals(all.get(0))) {
            if (cells(column).allMatch(cell -> cell.text().matches("\\d{1,5}"))) {
                return column.as(Field.IGNORE);
            }
            return !named && cells(column).noneMatch(Cell::isFigure) ? column.as(Field.ID) : column;
        }
        // "Antenna" may head gains as well as names, and a remark may hold a level.
        boolean words = column.field() == Field.ANTENNA || column.field() == Field.IGNORE;
        return words && cells(column).allMatch(ColumnNotes::isLevel) ? column.as(Field.UNKNOWN) : column;
    }
}
