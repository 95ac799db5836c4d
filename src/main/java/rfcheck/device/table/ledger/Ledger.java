package rfcheck.device.table.ledger;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.unread.UnreadItem;
import rfcheck.source.Position;

/**
 * Records the fate of each cell and paragraph of a file. Anything not entered counts as unread, so a cell that a step
 * overlooks is not silently lost.
 */
public final class Ledger {
    private static final int LONGEST_TEXT = 2_000;

    /** Fates are stored in runs of this many rows of a column, since an entry for each cell is slow in a large table. */
    private static final int RUN = 32;

    private final Map<Cell.Place, @Nullable Fate[]> runs = new HashMap<>();
    private final List<UnreadItem> unread = new ArrayList<>();

    public Fate fateOf(Cell cell) {
        return Objects.requireNonNullElse(entered(cell.place()), cell.isFilled() ? Fate.UNREAD : Fate.NO_BEARING);
    }

    /** Gives cells their fate, unless they have one already. */
    public void enter(Collection<Cell> cells, Fate fate) {
        cells.forEach(cell -> enter(cell, fate));
    }

    void enter(Cell cell, Fate fate) {
        if (cell.isFilled()) {
            @Nullable Fate[] run = runs.computeIfAbsent(runOf(cell.place()), any -> new Fate[RUN]);
            int row = cell.place().row() % RUN;
            run[row] = Objects.requireNonNullElse(run[row], fate);
        }
    }

    /** Tells whether a cell holds something and has no fate yet. */
    public boolean isOpen(Cell cell) {
        return cell.isFilled() && entered(cell.place()) == null;
    }

    /** Gives cells the fate {@code found}, and lists them as one unread item if that fate is {@code UNREAD}. */
    void enter(Collection<Cell> cells, TextFate found, Position position, String text, List<String> subjects) {
        enter(cells, found.fate());
        if (found.fate() == Fate.UNREAD) {
            String quoted = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
            unread.add(new UnreadItem(
                    position.cell().isEmpty() ? "the file" : position.cell(),
                    quoted,
                    found.figures(),
                    found.unbounded(),
                    subjects,
                    false,
                    position));
        }
    }

    /**
     * Lists an unread item with no figures, such as content that could not be opened or a name that matched nothing.
     */
    public void addWords(Position position, String text) {
        enter(List.of(), TextFate.WORDS, position, text, List.of());
    }

    public List<UnreadItem> unread() {
        return unread;
    }

    private @Nullable Fate entered(Cell.Place place) {
        @Nullable Fate[] run = runs.get(runOf(place));
        return run == null ? null : run[place.row() % RUN];
    }

    private static Cell.Place runOf(Cell.Place place) {
        return new Cell.Place(place.origin(), place.row() / RUN, place.column(), place.paragraph());
    }
}
