package rfcheck.rulebook.lint;

import java.util.ArrayList;
import java.util.List;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.source.Position;

/** Runs the checks of one table, and collects what they find. */
public final class TableFaults {
    private final Table table;
    private final List<TableFault> found = new ArrayList<>();

    private TableFaults(Table table) {
        this.table = table;
    }

    /** Checks a table by itself, and against the other tables of its edition. Waived faults are left out. */
    public static List<TableFault> in(Table table, List<Table> beside) {
        return withWaived(table, beside).stream()
                .filter(fault -> !fault.isWaived())
                .toList();
    }

    public static List<TableFault> withWaived(Table table, List<Table> beside) {
        TableFaults faults = new TableFaults(table);
        new TilingChecks(table, faults).check();
        new ValueChecks(table, faults).check();
        new EdgeChecks(table, faults).check();
        new ColumnChecks(table, faults).check();
        GridChecks.check(table, faults);
        beside.forEach(other -> TierChecks.check(table, other, faults));
        return List.copyOf(faults.found);
    }

    void add(LintFinding.Kind kind, Position position, List<Row> rows, String message) {
        found.add(new TableFault(kind, table, position, List.of(), message, rows));
    }

    void add(LintFinding.Kind kind, List<String> keys, List<Row> rows, String message) {
        found.add(new TableFault(kind, table, table.heading().position(), keys, message, rows));
    }

    boolean isUnfaulted(Row row) {
        return found.stream().noneMatch(fault -> fault.rows().contains(row) && !fault.isWaived());
    }

    /** Of two rows that disagree, returns the row from the later amendment, or both if they are of one generation. */
    static List<Row> suspects(Row a, Row b) {
        return a.generation() == b.generation() ? List.of(a, b) : List.of(a.generation() > b.generation() ? a : b);
    }
}
