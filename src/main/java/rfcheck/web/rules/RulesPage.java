package rfcheck.web.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rfcheck.engine.DrlRule;
import rfcheck.quantity.Distance;
import rfcheck.report.plot.CurvePlot;
import rfcheck.report.plot.TableCurves;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.RuleFile;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.Table;

/**
 * What the Rules page shows of one edition. Public only for its template.
 *
 * @param plots the SVG for each table that has a curve worth drawing
 */
public record RulesPage(Rulebook rulebook, Edition edition, List<DrlRule> rules, Map<String, String> plots) {
    static RulesPage of(Rulebook rulebook, Edition edition, List<DrlRule> rules) {
        Map<String, String> plots = new HashMap<>();
        for (Table table : edition.tables()) {
            String column = TableCurves.mainColumn(table);
            boolean varies = table.distance() != null
                    || table.rows().stream()
                                    .map(row -> String.valueOf(row.cells().get(column)))
                                    .distinct()
                                    .count()
                            > 1;
            if (varies && table.kind() != Table.Kind.ESTIMATE) {
                List<CurvePlot.Curve> curves = TableCurves.distances(table).stream()
                        .map(cm -> new CurvePlot.Curve(
                                table.distance() == null ? column : "at " + new Distance(cm), table, column, cm))
                        .toList();
                CurvePlot.of(table.heading().title(), table.unitOf(column), curves, List.of())
                        .ifPresent(svg -> plots.put(table.heading().id(), svg));
            }
        }
        return new RulesPage(rulebook, edition, rules, plots);
    }

    /** Says when an edition holds. */
    public String dates(Edition any) {
        return any.effective() == null
                ? "undated"
                : rulebook.lastDay(any)
                        .map(last -> any.effective() + " to " + last)
                        .orElse("from " + any.effective());
    }

    public List<DrlRule> rulesIn(RuleFile file) {
        return rules.stream()
                .filter(rule -> rule.position().file().equals(file.path()))
                .toList();
    }
}
