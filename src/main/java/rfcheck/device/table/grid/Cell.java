package rfcheck.device.table.grid;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import rfcheck.quantity.Typed;
import rfcheck.quantity.UnitSpellings;
import rfcheck.source.Position;

/**
 * One cell of a table.
 *
 * @param raw the content as found; for a fault, a description of the problem
 * @param text the content in plain characters on one line
 * @param shown the text with the digits that a workbook displays
 * @param isFigure whether the cell holds numbers and no words except their units
 * @param isFilled whether the cell holds more than a placeholder
 * @param hidden whether a person viewing the file cannot see the cell, because its row, column, sheet or text is
 * hidden
 */
public record Cell(
        Kind kind,
        String raw,
        String text,
        String shown,
        boolean isFigure,
        boolean isFilled,
        Place place,
        boolean hidden) {
    private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[<>=≤≥±+~( -]*+\\.?\\d.*");
    private static final Pattern BARE_NUMBER = Pattern.compile("-?\\d[\\d.]*+");
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}/^]*+(?:2(?!\\d))?");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}&&[^\\u200C\\u200D]]");
    private static final Pattern GAP = Pattern.compile("[\\p{Z}\\p{Cc}]+");
    private static final Set<String> JOINING_WORDS = Set.of("to", "at", "e");

    public enum Kind {
        TEXT,
        /** A workbook's number, whose point is a decimal point in any locale. */
        NUMBER,
        /** A workbook's cell that has no usable value. */
        FAULT
    }

    /**
     * The location of a cell or paragraph. For a paragraph, {@code row} is its number in the document. The location is
     * put into words only on demand, because few cells need that.
     */
    public record Place(Position origin, int row, int column, boolean paragraph) {
        public Place(Position origin, int row, int column) {
            this(origin, row, column, false);
        }

        /** Written out because the ledger looks up every cell, and a record's own hash collides in wide tables. */
        @Override
        public int hashCode() {
            return (origin.cell().hashCode() * 31 + row) * 1021 + column;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Place place
                    && row == place.row
                    && column == place.column
                    && paragraph == place.paragraph
                    && Objects.equals(origin, place.origin);
        }

        public Position position() {
            return paragraph
                    ? CellGrid.within(origin, row, "paragraph " + row)
                    : CellGrid.position(origin, row, column);
        }
    }

    public static Cell of(Kind kind, String raw, Place place) {
        String text = Typed.plain(raw);
        return new Cell(
                kind, raw, text, text, kind != Kind.TEXT || looksLikeFigure(text), !Typed.isNone(text), place, false);
    }

    public static Cell number(String stored, String shown, Place place) {
        return new Cell(
                Kind.NUMBER,
                stored,
                Typed.plain(stored),
                Typed.plain(shown),
                true,
                !Typed.isNone(stored),
                place,
                false);
    }

    public static long countFigures(List<Cell> cells) {
        return cells.stream().filter(Cell::isFigure).count();
    }

    /** Returns the {@link #name}s of some cells, separated by spaces. */
    public static String names(List<Cell> cells) {
        return cells.stream().map(Cell::name).collect(Collectors.joining(" "));
    }

    public static Cell ofText(String raw, Place place) {
        return of(Kind.TEXT, raw, place);
    }

    Cell asHidden() {
        return new Cell(kind, raw, text, shown, isFigure, isFilled, place, true);
    }

    /** Returns a cell with the same content in another place. */
    public Cell at(Place other) {
        return new Cell(kind, raw, text, shown, isFigure, isFilled, other, hidden);
    }

    public Position position() {
        return place.position();
    }

    /** Written out for speed: the place alone tells nearly all cells apart. */
    @Override
    public int hashCode() {
        return place.hashCode();
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** Returns the text for use as a name: as typed, but on one line and without invisible characters. */
    public String name() {
        if (raw.equals(text) && StringUtils.isAsciiPrintable(raw)) {
            return raw;
        }
        return GAP.matcher(INVISIBLE.matcher(raw).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    private static boolean looksLikeFigure(String text) {
        if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
            return false;
        }
        return BARE_NUMBER.matcher(text).matches() || isNumberWithUnits(text);
    }

    private static boolean isNumberWithUnits(String text) {
        return STARTS_WITH_NUMBER.matcher(text).matches()
                && WORD.matcher(text)
                        .results()
                        .map(word -> word.group().toLowerCase(Locale.ROOT))
                        .allMatch(word -> JOINING_WORDS.contains(word)
                                || UnitSpellings.find(word).isPresent());
    }
}
