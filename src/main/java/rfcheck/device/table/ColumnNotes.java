package rfcheck.device.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;
import rfcheck.source.Limits;

/** Says how each column was read, and objects to those that were not and could matter. */
final class ColumnNotes {
    private static final Pattern ENDS_IN_LEVEL = Pattern.compile("(?i).*\\d ?(db\\S*|[umk]?w|w/kg|v/m)\\)?");
    private static final Pattern SEVERAL = Pattern.compile("[2-9]|1\\d");

    private final Function<Column, Stream<Cell>> cells;
    private final Account account;

    ColumnNotes(Function<Column, Stream<Cell>> cells, Account account) {
        this.cells = cells;
        this.account = account;
    }

    void tell(Column column, List<Column> all) {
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
        } else if (field == Field.ANTENNA && !column.chosen() && mayCountSeveral(column)) {
            account.warn(
                    column.position(),
                    column.title() + " may count antennas, but is read as their names; a row with several needs their"
                            + " total power and directional gain. If that is so, or these are names, pass "
                            + column.option(field.key()));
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

    private boolean mayCountSeveral(Column column) {
        return Vocabulary.BUNDLED.mayCount(column.text())
                && cells.apply(column)
                        .anyMatch(cell -> SEVERAL.matcher(cell.text()).lookingAt());
    }

    /** A remark such as "add 3 dB for beamforming" or "implant" changes its row. */
    private void tellRemarks(Column column) {
        cells.apply(column)
                .filter(cell -> !cell.isFigure()
                        && (Account.holdsLevel(cell.text())
                                || HeadingText.squash(cell.text()).startsWith("implant")))
                .forEach(cell -> account.skip(column.label(), cell.position(), cell.name(), true));
    }

    private void tellUnknown(Column column, Set<Field> known) {
        boolean needed =
                known.contains(Field.POWER) ? !known.contains(Field.GAIN) : Collections.disjoint(known, Field.OUTPUTS);
        boolean figures = cells.apply(column).anyMatch(Cell::isFigure);
        boolean alarming = Vocabulary.BUNDLED.isAlarming(column.text());
        boolean level = Heading.unit(column.heading().unit())
                        .filter(ColumnNotes::bearsOnExposure)
                        .isPresent()
                || column.text().matches("(?i).*\\bdb[a-z]?\\b.*")
                || cells.apply(column).anyMatch(ColumnNotes::isLevel);
        String advice = example(column, known)
                        .map(field -> "say what it is, as in " + column.option(field.key()))
                        .orElse("name its field with " + column.option("..."))
                + ", or pass " + column.option("ignore");
        if (column.text().isEmpty() && figures) {
            Cell first = cells.apply(column).filter(Cell::isFigure).findFirst().orElseThrow();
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

    static boolean isLevel(Cell cell) {
        return cell.isFigure()
                && cell.text().length() <= Limits.NAME_LENGTH.most()
                && ENDS_IN_LEVEL.matcher(cell.text()).matches();
    }

    static String describe(Column column, String fate) {
        String label =
                Character.toUpperCase(column.label().charAt(0)) + column.label().substring(1);
        return label + (column.text().isEmpty() ? "" : ", '" + column.text() + "',") + " " + fate;
    }
}
