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
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.lock.Release;
import rfcheck.rulebook.read.RuleList;

/** Which of an edition's own rules and printed rows its cases have reached so far. */
final class Coverage {
    private final Rulebook rulebook;
    private final Edition edition;
    private final Set<String> fired = new HashSet<>();
    private final Map<String, Set<Integer>> usedRows = new HashMap<>();

    Coverage(Rulebook rulebook, Edition edition) {
        this.rulebook = rulebook;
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
        Set<String> shared = sharedFiles();
        return rules.stream()
                .filter(rule -> !fired.contains(rule.name())
                        && !shared.contains(rule.position().file()))
                .map(rule -> new RuleRef(rule.name(), rule.position()))
                .toList();
    }

    List<CaseReport.UnusedRow> unusedRows() {
        List<CaseReport.UnusedRow> unused = new ArrayList<>();
        for (Table table : edition.tables()) {
            List<CaseReport.UnusedRow> printed = printedRows(table);
            IntStream.range(0, printed.size())
                    .filter(index -> printed.get(index)
                            .position()
                            .file()
                            .equals(edition.position().file()))
                    .filter(index -> !used(table.heading().id()).contains(index))
                    .forEach(index -> unused.add(printed.get(index)));
        }
        return unused;
    }

    /**
     * Returns the rule files that other editions answer for: its parent's, the core, and those
     * of released editions that do not extend it.
     */
    private Set<String> sharedFiles() {
        Set<String> shared = new HashSet<>();
        for (Edition other : rulebook.editions()) {
            boolean independent = !other.files().contains(edition.position().file());
            if (other.id().equals(edition.parent()) || (independent && rulebook.release(other) != Release.DRAFT)) {
                shared.addAll(other.files());
            }
        }
        shared.addAll(RuleList.core(rulebook.files()));
        return shared;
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
