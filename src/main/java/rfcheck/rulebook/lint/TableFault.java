package rfcheck.rulebook.lint;

import java.util.List;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.lint.LintFinding.Kind;
import rfcheck.source.Position;

/**
 * A probable mistake that lint found in a table.
 *
 * @param keys the path to the faulty key within the table, if {@code position} points only at the table
 * @param rows the rows whose values may be wrong because of it
 */
public record TableFault(Kind kind, Table table, Position position, List<String> keys, String message, List<Row> rows) {

    /** Returns the frequency ranges of the rows that the fault concerns; any frequency if it concerns no row. */
    public List<Interval> frequencies() {
        List<Interval> ofRows = table.printed().stream()
                .filter(row -> row.position().equals(position))
                .map(Table.PrintedRow::frequencies)
                .toList();
        // Several rows may share a line, and a formula may stand below its row's first line.
        List<Interval> inDoubt = rows.stream()
                .map(Row::frequencies)
                .filter(range -> ofRows.isEmpty() || ofRows.contains(range))
                .toList();
        return !inDoubt.isEmpty() ? inDoubt : ofRows.isEmpty() ? List.of(Interval.ANY) : ofRows;
    }

    public boolean isWaivedBy(Waiver waiver) {
        return frequencies().stream().anyMatch(range -> waiver.covers(kind.label(), range));
    }

    public boolean isWaived() {
        return table.heading().waivers().stream().anyMatch(this::isWaivedBy);
    }

    /** Returns the message, plus how to waive the fault if it can be waived and {@code steps_at} is not suggested. */
    public String advice() {
        if (!Waiver.KINDS.contains(kind.label()) || message.contains("steps_at")) {
            return message;
        }
        String range = frequencies().get(0).text();
        return message + ", or if the standard prints it so, add to the table 'waive: [{lint: " + kind.label()
                + (frequencies().size() > 1 ? "" : ", f: " + range) + ", reason: WHY}]'";
    }
}
