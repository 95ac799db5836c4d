package rfcheck.device.table.meaning;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.cell.CellFigures;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Trait;
import rfcheck.source.Position;

/** A column's figures under one of its meanings. Each cell is parsed once. */
public final class Series {
    /** The most rows, evenly spread over a block, that are used to test how its columns relate. */
    private static final int SAMPLE = 24;

    private static final Pattern IN_TWO_UNITS = Pattern.compile("(.*?\\d) ?[/(] ?(-?\\d[^()]*)\\)?");

    private final TableColumn column;
    private final Meaning meaning;
    private final @Nullable Series twin;
    private final @Nullable CellFigure[] amounts;

    /** The figures that are a plain number, by their text and unit. Most columns repeat a few values. */
    private final Map<String, CellFigure> plain = new HashMap<>();

    Series(TableColumn column, Meaning meaning) {
        this.column = column;
        this.meaning = meaning;
        TableColumn other = column.twin();
        boolean sameKind = other != null
                && meaning.role().holdsFigures()
                && meaning.role().dimension() == other.role().dimension();
        this.twin = other != null && sameKind
                ? other.under(meaning.in(other.meaning().unit()))
                : null;
        this.amounts =
                new CellFigure[meaning.role().holdsFigures() ? column.cells().size() : 0];
    }

    /** Returns the rows on which a block's arithmetic is tried. */
    public static int[] sample(int rows) {
        int count = Math.min(rows, SAMPLE);
        return IntStream.range(0, count)
                .map(i -> (int) ((long) i * rows / count))
                .toArray();
    }

    public TableColumn column() {
        return column;
    }

    public Meaning meaning() {
        return meaning;
    }

    public ColumnRole role() {
        return meaning.role();
    }

    public boolean has(Trait trait) {
        return meaning.has(trait);
    }

    public Cell cell(int row) {
        return column.cell(row, meaning.has(Trait.MERGED));
    }

    /**
     * Returns a row's figure, readable or not; null if it has none. If a twin column restates it in another unit, the
     * value that gives more exposure is returned.
     */
    public @Nullable CellFigure stated(int row) {
        if (amounts.length == 0) {
            return null;
        }
        if (amounts[row] == null) {
            CellFigure own = cell(row).isFilled() ? parse(row, role().isPrinted()) : null;
            CellFigure other = twin == null ? null : twin.stated(row);
            amounts[row] = own == null
                    ? other
                    : other == null ? own : own.orWorse(other, role()).knownWithin(Math.min(own.step(), other.step()));
        }
        return amounts[row];
    }

    /** Returns a row's figure if it can be read. */
    public @Nullable CellFigure at(int row) {
        CellFigure amount = stated(row);
        return amount != null && amount.isReadable() ? amount : null;
    }

    /** Returns a row's value in the base unit, or NaN. */
    public double value(int row) {
        CellFigure amount = at(row);
        return amount == null ? Double.NaN : amount.value();
    }

    /** Returns a row's figure with the digits that a reader of the table sees. */
    public @Nullable CellFigure printed(int row) {
        return role().isPrinted() ? stated(row) : cell(row).isFilled() ? parse(row, true) : null;
    }

    /** Returns a cell's text with a decimal point. */
    public String text(int row) {
        return text(row, false);
    }

    private String text(int row, boolean shown) {
        Cell cell = cell(row);
        if (cell.kind() == Cell.Kind.FAULT) {
            throw new IllegalArgumentException(cell.raw());
        }
        String written = shown ? cell.shown() : cell.text();
        return cell.kind() == Cell.Kind.TEXT ? column.mark().withPoints(written) : written;
    }

    public String unit(int row) {
        return column.unitIn(row).isEmpty() ? meaning.unit() : column.unitIn(row);
    }

    /** Tells whether there are figures, and each is {@code least} to {@code most} times that of {@code other}. */
    boolean lies(Series other, double least, double most) {
        return amounts().findAny().isPresent()
                && IntStream.range(0, amounts.length).allMatch(row -> {
                    CellFigure own = at(row);
                    CellFigure beside = other.at(row);
                    return own == null
                            ? stated(row) == null
                            : beside != null
                                    && own.value() >= least * beside.value()
                                    && own.value() <= most * beside.value();
                });
    }

    /** Tells whether every cell that holds something can be read. */
    public boolean isReadable() {
        return IntStream.range(0, amounts.length).allMatch(row -> stated(row) == null || at(row) != null);
    }

    Stream<CellFigure> amounts() {
        return IntStream.range(0, amounts.length).boxed().flatMap(row -> Stream.ofNullable(at(row)));
    }

    private CellFigure parse(int row, boolean shown) {
        Cell cell = cell(row);
        try {
            String text = text(row, shown);
            if (CellFigures.isPlain(text)) {
                Position position = cell.position();
                return plain.computeIfAbsent(
                                column.unitIn(row).isEmpty() ? text : text + " " + unit(row),
                                any -> CellFigures.parse(text, role(), unit(row), position))
                        .at(position);
            }
            Matcher two = IN_TWO_UNITS.matcher(text);
            if (column.hasTwoUnits() && two.matches()) {
                // Under "dBm/mW", 20/100 is one figure and not two antennas.
                CellFigure first = CellFigures.parse(two.group(1), role(), unit(row), cell.position());
                String otherUnit = column.heading().units().get(1);
                return shown
                        ? first
                        : first.orWorse(CellFigures.parse(two.group(2), role(), otherUnit, cell.position()), role());
            }
            CellFigure figure = CellFigures.parse(text, role(), unit(row), cell.position());
            return CellFigures.markAsFigure(text)
                    .filter(second -> role().isInput() && !has(Trait.FOOTNOTED))
                    .filter(second -> !(second.startsWith("1e") && figure.unit().isLogarithmic()))
                    .map(second ->
                            CellFigures.parse(second, role(), figure.unit().symbol(), cell.position()))
                    .filter(CellFigure::isReadable)
                    .map(second -> figure.orWorse(second, role()))
                    .orElse(figure);
        } catch (IllegalArgumentException e) {
            return CellFigure.unreadable(cell.text(), String.valueOf(e.getMessage()), cell.position());
        }
    }
}
