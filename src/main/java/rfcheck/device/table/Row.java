package rfcheck.device.table;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.band.Bands;
import rfcheck.quantity.DecimalMark;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Typed;
import rfcheck.quantity.Unit;
import rfcheck.source.BadInputException;
import rfcheck.source.Limits;
import rfcheck.source.Node;
import rfcheck.source.Position;

/** Reads the cells of one row by their meaning. */
final class Row {
    private static final Pattern UNITLESS = Pattern.compile("[^\\p{L}%\"]*\\d");
    private static final Pattern COMBINED = Pattern.compile(
            "(combined|total|sum|simultaneous)(transmission|eirp|power|mimo|of(ratios|fractions)|\\d*)");

    private final Block block;
    private final int index;
    private final DecimalMark mark;
    private final Account account;
    private final Doubts doubts;
    private final Map<Field, Optional<Value>> inputs = new EnumMap<>(Field.class);

    /** A figure with its unit and a decimal point, and the column that it came from. */
    record Value(String text, Position position, Column column) {
        Node.Scalar node() {
            return new Node.Scalar(text, position);
        }

        Value with(String other) {
            return new Value(other, position, column);
        }
    }

    Row(Block block, int index, DecimalMark mark, Account account) {
        this.block = block;
        this.index = index;
        this.mark = mark;
        this.account = account;
        this.doubts = new Doubts(account);
    }

    static boolean saysCombined(List<Cell> cells) {
        List<String> words = cells.stream()
                .filter(cell -> !cell.isFigure())
                .map(cell -> HeadingText.squash(cell.text()))
                .toList();
        return Stream.concat(words.stream(), Stream.of(String.join("", words)))
                .anyMatch(word -> COMBINED.matcher(word).matches());
    }

    Block block() {
        return block;
    }

    Position position() {
        return block.grid().rowPosition(index);
    }

    String label() {
        return block.grid().rowLabel(index);
    }

    Cell cell(Column column) {
        return block.grid().cell(index, column.index());
    }

    /** Tells whether the row only sums up those above it. */
    boolean isCombined() {
        Set<Field> totals = EnumSet.of(Field.DISTANCE, Field.EIRP, Field.ERP);
        return isCalledCombined()
                && filled(Field.BAND)
                        .noneMatch(cell ->
                                Bands.find(cell.text(), words(Field.MODE)).isPresent() || cell.isFigure())
                && block.columns().stream()
                        .filter(column -> column.field().role() == Field.Role.INPUT && !totals.contains(column.field()))
                        .map(this::cell)
                        .noneMatch(Cell::isFigure);
    }

    boolean isCalledCombined() {
        return saysCombined(block.columns().stream()
                .filter(column -> column.field().role() != Field.Role.UNUSED && column.field() != Field.GROUP)
                .map(this::cell)
                .distinct()
                .toList());
    }

    Stream<Cell> filled(Field field) {
        return block.columns(field).stream()
                .map(this::cell)
                .filter(Cell::isFilled)
                .distinct();
    }

    /** Returns the words in the field's columns, or nothing. */
    String words(Field field) {
        if (block.columns(field).isEmpty()) {
            return "";
        }
        List<Cell> cells = filled(field).toList();
        cells.stream()
                .filter(cell -> cell.kind() == Cell.Kind.FAULT)
                .forEach(cell -> account.refuse(cell.position(), cell.raw()));
        String words = cells.stream().map(Cell::name).collect(Collectors.joining(" "));
        if (field != Field.GROUP && words.length() > Limits.NAME_LENGTH.most()) {
            throw new BadInputException(cells.get(0).position(), Limits.NAME_LENGTH.refusal());
        }
        return words;
    }

    /** Returns the row's figure for an input. Two columns may state it only if they are one value in two units. */
    Optional<Value> input(Field field) {
        return inputs.computeIfAbsent(
                field,
                key -> block.columns(field).stream()
                        .flatMap(column -> strictly(column).stream())
                        .reduce(doubts::oneOf));
    }

    /**
     * Returns the figure in a column.
     *
     * @throws IllegalArgumentException if the cell has no usable value or two readings
     */
    Optional<Value> figure(Column column) {
        return figure(column, cell(column).text());
    }

    /** Returns what {@link #figure} does, but with the digits that a reader of the table sees. */
    Optional<Value> printed(Column column) {
        return figure(column, cell(column).shown());
    }

    private Optional<Value> figure(Column column, String written) {
        Cell cell = cell(column);
        if (cell.kind() == Cell.Kind.FAULT) {
            throw new IllegalArgumentException(cell.raw());
        }
        if (!cell.isFilled()) {
            return Optional.empty();
        }
        boolean typed = cell.kind() == Cell.Kind.TEXT;
        String text = typed ? mark.withPoints(written) : written;
        if (typed
                && mark.settlesAsThousands(cell.text())
                && column.field().role() == Field.Role.INPUT
                && column.field().dimension() != Dimension.FREQUENCY) {
            account.warn(
                    cell.position(),
                    "'" + cell.text() + "' was read as " + text + ", by the decimal mark of the other cells");
        }
        return Optional.of(new Value(Typed.withUnit(text, unit(column)), cell.position(), column));
    }

    private String unit(Column column) {
        String unit = block.columns(Field.UNIT).stream()
                .filter(units -> units.index() == column.index() + 1)
                .map(this::cell)
                .filter(Cell::isFilled)
                .map(cell -> cell.unit().orElse(cell.text()))
                .findFirst()
                .orElse(column.heading().unit());
        boolean plainRatio = column.field() == Field.DUTY && Heading.unit(unit).equals(Optional.of(Unit.NUMERIC_GAIN));
        return plainRatio ? "" : unit;
    }

    private Optional<Value> strictly(Column column) {
        Field field = column.field();
        try {
            Optional<Value> value = figure(column);
            if (value.isPresent() && UNITLESS.matcher(cell(column).text()).matches()) {
                doubts.checkUnit(column, unit(column), cell(column));
            }
            return value;
        } catch (IllegalArgumentException e) {
            account.refuse(cell(column), cell(column).position(), field.words() + ": " + e.getMessage());
            return Optional.of(new Value(cell(column).text(), cell(column).position(), column));
        }
    }
}
