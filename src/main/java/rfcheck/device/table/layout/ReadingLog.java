package rfcheck.device.table.layout;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rfcheck.device.table.grid.Cell;
import rfcheck.source.Position;
import rfcheck.source.Problems;

/** What reading a table has to tell its user. */
public final class ReadingLog {
    private final Problems problems = new Problems();
    private final Problems warnings = Problems.forWarnings();
    private final Set<Position> refusedCells = new HashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    public Problems problems() {
        return problems;
    }

    public Problems warnings() {
        return warnings;
    }

    public Set<Position> refusedCells() {
        return refusedCells;
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public void refuse(Position position, String message) {
        problems.add(position, message);
    }

    /** Refuses a cell, perhaps with a message about its whole column, so that validation need not. */
    public void refuse(Cell cell, Position position, String message) {
        refusedCells.add(cell.position());
        refuse(position, message);
    }

    public void warn(Position position, String message) {
        warnings.add(position, message);
    }

    public void note(String note) {
        notes.add(note);
    }
}
