package rfcheck.device.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;
import rfcheck.source.Position;

/** Decides what each column under a header holds, and says so. */
final class Columns {
    private static final Pattern ENDS_IN_LEVEL = Pattern.compile("(?i).*\\d ?(db\\S*|[umk]?w|w/kg|v/m)\\)?");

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
                account.note(describe(column, "is empty"));
            }
        }
        List<Column> placed = columns.stream()
                .map(column ->
                        column.field() == Field.TEST_DISTANCE ? reader.placeTestDistance(column, columns) : column)
                .toList();
        List<Column> settled =
                placed.stream().map(column -> reader.settle(column, placed)).toList();
        settled.forEach(column -> reader.tell(column, settled));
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
        return rows.stream().map(row -> grid.cell(row, column.index())).filter(Cell::isFilled);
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
        return words && cells(column).allMatch(Columns::isLevel) ? column.as(Field.UNKNOWN) : column;
    }

    private void tell(Column column, List<Column> all) {
        Heading heading = column.heading();
        Field field = column.field();
        if (field == Field.UNKNOWN) {
            tellUnknown(column, all.stream().map(Column::field).collect(Collectors.toSet()));
            return;
        }
        if (field == Field.UNIT && all.stream().noneMatch(other -> takesUnitFrom(other, column))) {
            account.warn(column.position(), column.title() + " was not used; a unit goes right after its figure");
        } else if (field == Field.IGNORE && !column.chosen()) {
            tellRemarks(column);
        }
        List<Field> preferred = Field.OUTPUTS.subList(0, Math.max(0, Field.OUTPUTS.indexOf(field)));
        boolean printed = field.role() == Field.Role.CLAIM
                || (field.canBePrinted() && all.stream().anyMatch(other -> preferred.contains(other.field())));
        String meaning = (printed ? "the printed " : "")
                + field.words()
                + (heading.unit().isEmpty() ? "" : " in " + heading.unit())
                + (printed && !heading.authority().isEmpty() ? ", for " + heading.authority() : "");
        account.note(describe(column, field.role() == Field.Role.UNUSED ? "was ignored" : "was read as " + meaning));
    }

    private static boolean takesUnitFrom(Column column, Column units) {
        return column.index() + 1 == units.index() && column.field().role() != Field.Role.WORDS;
    }

    /** A remark such as "add 3 dB for beamforming" or "implant" changes its row. */
    private void tellRemarks(Column column) {
        cells(column)
                .filter(cell -> !cell.isFigure() && (Account.holdsLevel(cell.text()) || HeadingText.squash(cell.text()).startsWith("implant")))
                .forEach(cell -> account.skip(column.label(), cell.position(), cell.name(), true));
    }

    private void tellUnknown(Column column, Set<Field> known) {
        boolean needed =
                known.contains(Field.POWER) ? !known.contains(Field.GAIN) : Collections.disjoint(known, Field.OUTPUTS);
        boolean figures = cells(column).anyMatch(Cell::isFigure);
        boolean alarming = Vocabulary.BUNDLED.isAlarming(column.text());
        boolean level = Heading.unit(column.heading().unit())
                        .filter(Columns::bearsOnExposure)
                        .isPresent()
                || column.text().matches("(?i).*\\bdb[a-z]?\\b.*")
                || cells(column).anyMatch(Columns::isLevel);
        String advice = example(column, known)
                        .map(field -> "say what it is, as in " + column.option(field.key()))
                        .orElse("name its field with " + column.option("..."))
                + ", or pass " + column.option("ignore");
        if (column.text().isEmpty() && figures) {
            Cell first = cells(column).filter(Cell::isFigure).findFirst().orElseThrow();
            account.refuse(
                    first.position(),
                    "this figure has no heading; if a decimal comma split a number, quote it; else " + advice);
        } else if (level || ((alarming || needed) && figures)) {
            account.refuse(
                    column.position(), column.title() + " is not understood and could bear on the exposure; " + advice);
        } else if (alarming || figures) {
            account.warn(column.position(), column.title() + " is not understood and was ignored; " + advice);
        } else {
            account.note(describe(column, "is not understood and was ignored"));
            tellRemarks(column);
        }
    }

    /** People copy an example, so it is given only where the unit leaves one choice, and the table lacks that. */
    private static Optional<Field> example(Column column, Set<Field> known) {
        String letters = HeadingText.squash(column.text());
        boolean outputLacking = Collections.disjoint(known, Field.OUTPUTS);
        return Heading.unit(column.heading().unit())
                .flatMap(unit -> Stream.of(Field.FREQUENCY, Field.POWER, Field.FIELD, Field.GAIN, Field.DISTANCE)
                        .filter(field -> field.suits(unit) && !known.contains(field))
                        .findFirst())
                .filter(field -> switch (field) {
                    case POWER -> outputLacking && !letters.matches(".*(ei?rp|radiat|limit|min|chain|sensitiv).*");
                    case FIELD -> outputLacking && !letters.contains("limit");
                    case DISTANCE -> letters.matches(".*(dist|separ).*") && !letters.contains("safe");
                    case FREQUENCY -> letters.matches("f.*|.*freq.*");
                    default -> !letters.matches(".*(limit|allow).*");
                });
    }

    private static boolean bearsOnExposure(Unit unit) {
        return unit.dimension() != Dimension.DENSITY;
    }

    private static boolean isLevel(Cell cell) {
        return cell.isFigure() && ENDS_IN_LEVEL.matcher(cell.text()).matches();
    }

    private static String describe(Column column, String fate) {
        String label =
                Character.toUpperCase(column.label().charAt(0)) + column.label().substring(1);
        return label + (column.text().isEmpty() ? "" : ", '" + column.text() + "',") + " " + fate;
    }
}
