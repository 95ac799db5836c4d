package rfcheck.device.table.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.source.Position;

/**
 * One table or run of text in a file, with its kind.
 *
 * @param table the table's number for {@code --table}, from 1; 0 for text
 * @param grid the lines as the file has them, without those that identify the product
 * @param layout the positions of the headers; null for text, and for a table with no recognised header
 */
public record Part(
        Kind kind, int table, CellGrid grid, @Nullable GridLayout layout) {
    /** The kinds of part. Transmitters are read only from {@code RESULTS}. */
    public enum Kind {
        RESULTS("holds the results"),
        BY_BAND("holds figures, such as gains by band, that support the results"),
        MATRIX("says which radios are on together"),
        DESCRIPTION("describes the product"),
        QUOTATION("quotes a rule"),
        SET_UP("is about the test equipment or its uncertainty"),
        OTHER("was not understood"),
        SET_ASIDE("was set aside by an option");

        private final String words;

        Kind(String words) {
            this.words = words;
        }

        /** Returns the phrase that describes this kind in a message, written to follow the word "it". */
        public String words() {
            return words;
        }
    }

    public Part as(Kind other) {
        return new Part(other, table, grid, layout);
    }

    public Position position() {
        return PlaceOptions.positionOf(grid, grid.lines().get(0));
    }

    /** Returns each line that has a visible cell, as a note that does not belong to a table. */
    public List<NoteLine> notes() {
        return NoteLine.allOf(grid);
    }
}
