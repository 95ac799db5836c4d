package rfcheck.authoring.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import rfcheck.engine.DrlRule;
import rfcheck.finding.EditionResult;
import rfcheck.finding.RowUse;
import rfcheck.finding.RuleRef;
import rfcheck.finding.Step;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Grid;
import rfcheck.rulebook.Table;

/** Which of an edition's rules and printed rows its cases have reached so far. */
final class Coverage {
    private final Edition edition;
    private final Set<String> fired = new HashSet<>();
    private final Map<String, Set<Integer>> usedRows = new HashMap<>();

    Coverage(Edition edition) {
        this.edition = edition;
    }

    void add(EditionResult result) {
        fired.addAll(result.firedRules());
        List<Table> estimates = edition.tables().stream()
                .filter(table -> table.kind() == Table.Kind.ESTIMATE)
                .toList();
        result.subjects().stream()
                .flatMap(subject -> subject.findings().stream())
                .forEach(finding -> {
                    RowUse use = finding.rowUse();
                    if (use != null) {
                        used(use.table()).addAll(use.rows());
                    }
                    estimates.forEach(table -> addRowsCitedBy(finding.derivation(), table));
                });
    }

    List<RuleRef> unfired(List<DrlRule> rules) {
        return rules.stream()
                .filter(rule -> !fired.contains(rule.name()))
                .map(rule -> new RuleRef(rule.name(), rule.position()))
                .toList();
    }

    List<CaseReport.UnusedRow> unusedRows() {
        List<CaseReport.UnusedRow> unused = new ArrayList<>();
        for (Table table : edition.tables()) {
            List<CaseReport.UnusedRow> printed = printedRows(table);
            IntStream.range(0, printed.size())
                    .filter(index -> !used(table.heading().id()).contains(index))
                    .forEach(index -> unused.add(printed.get(index)));
        }
        return unused;
    }

    /** An estimate is a term of a sum and has no finding of its own, so only the derivation names its row. */
    private void addRowsCitedBy(Step step, Table table) {
        table.rows().stream()
                .filter(row ->
                        row.position().equals(step.position()) && step.text().contains(row.label()))
                .forEach(row -> used(table.heading().id()).addAll(row.printedRows()));
        step.steps().forEach(inner -> addRowsCitedBy(inner, table));
    }

    private Set<Integer> used(String table) {
        return usedRows.computeIfAbsent(table, id -> new HashSet<>());
    }

    private static List<CaseReport.UnusedRow> printedRows(Table table) {
        String id = table.heading().id();
        Grid grid = table.grid();
        if (grid == null) {
            return table.rows().stream()
                    .map(row -> new CaseReport.UnusedRow(id, row.label(), row.position()))
                    .toList();
        }
        String unit = " " + table.frequency().unit().symbol();
        return grid.lines().stream()
                .map(line -> new CaseReport.UnusedRow(id, Numbers.exact(line.frequency()) + unit, line.position()))
                .toList();
    }
}
