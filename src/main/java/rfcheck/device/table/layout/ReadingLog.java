package rfcheck.device.table.layout;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.source.Position;
import rfcheck.source.Problems;

/** Collects the errors, warnings and notes produced while a table is read. */
public final class ReadingLog {
    private final Problems problems = new Problems();
    private final Problems warnings = Problems.forWarnings();
    private final Set<Position> refusedCells = new HashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private final Set<List<Object>> weighed = new HashSet<>();

    /** Records that the reader took account of a figure in a text. */
    public void weighed(String text, String figure) {
        Mention.in(figure).forEach(one -> weighed.add(List.of(HeadingText.squash(text), Math.abs(one.number()))));
        weighed.add(List.of(HeadingText.squash(text), figure));
    }

    /** Tells whether the reader took account of a figure in a text. */
    public boolean wasWeighed(String text, Mention figure) {
        return weighed.contains(List.of(HeadingText.squash(text), Math.abs(figure.number())))
                || (figure.unit() == Unit.NUMBER
                        && weighed.contains(List.of(HeadingText.squash(text), Numbers.show(figure.number()))));
    }

    /** Adds all entries of another log to this log. */
    public void include(ReadingLog other) {
        problems.addAll(other.problems);
        warnings.addAll(other.warnings);
        refusedCells.addAll(other.refusedCells);
        notes.addAll(other.notes);
        weighed.addAll(other.weighed);
    }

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

    /**
     * Reports an error and marks the cell as refused, so that validation does not report it again. The message may be
     * about the whole column.
     */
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
