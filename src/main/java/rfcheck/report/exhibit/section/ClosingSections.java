package rfcheck.report.exhibit.section;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.ExhibitBuilder;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.report.exhibit.wording.Caveats;
import rfcheck.report.exhibit.wording.ExhibitScope;
import rfcheck.report.exhibit.wording.Phrases;
import rfcheck.report.layout.PlainTable;
import rfcheck.report.layout.UnreadList;
import rfcheck.rulebook.Edition;
import rfcheck.source.Product;

/** The last sections: the assumptions behind the results, and the exact rules and software used. */
final class ClosingSections {
    static final String ASSUMPTIONS = "Assumptions and remarks";

    private static final int MOST_UNREAD = 25;

    private ClosingSections() {}

    static void assumptions(ExhibitBuilder exhibit, ExhibitScope coverage) {
        Evaluation evaluation = coverage.evaluation();
        Caveats caveats = new Caveats(coverage);
        Set<String> items = new LinkedHashSet<>(caveats.openQuestions());
        items.addAll(caveats.warnings());
        items.addAll(caveats.assumptions());
        items.addAll(byRegulator(evaluation, caveats::notes));
        if (!items.isEmpty() || !evaluation.device().unread().isEmpty() || coverage.leavesClausesOut()) {
            exhibit.section(ASSUMPTIONS);
            exhibit.bullets(List.copyOf(items));
            notEvaluated(exhibit, coverage);
            unread(exhibit, coverage);
        }
    }

    static void unread(ExhibitBuilder exhibit, ExhibitScope coverage) {
        PlainTable table =
                new UnreadList(coverage.evaluation()).table(coverage.isFull() ? Integer.MAX_VALUE : MOST_UNREAD);
        if (!table.rows().isEmpty()) {
            exhibit.table(table);
        }
    }

    static void notEvaluated(ExhibitBuilder exhibit, ExhibitScope coverage) {
        List<String> clauses = byRegulator(coverage.evaluation(), new Caveats(coverage)::notEvaluated);
        if (!clauses.isEmpty()) {
            exhibit.lead("The result does not cover these clauses, or only in part:");
            exhibit.bullets(clauses);
        }
    }

    /** Returns each distinct remark once, prefixed with its regulators unless it applies to all of them. */
    private static List<String> byRegulator(Evaluation evaluation, Function<EditionResult, List<String>> remarks) {
        List<EditionResult> results = evaluation.results();
        List<String> lines = new ArrayList<>();
        Shown.byNote(results, result -> Phrases.regulator(result.edition(), evaluation), remarks.andThen(List::stream))
                .forEach((remark, regulators) -> lines.add(
                        (regulators.size() == results.size() ? "" : String.join(", ", regulators) + ": ") + remark));
        return lines;
    }

    static void rules(ExhibitBuilder exhibit, ExhibitScope coverage) {
        exhibit.section("Rules and software");
        TableBuilder table = new TableBuilder();
        for (EditionResult result : coverage.evaluation().results()) {
            Edition edition = result.edition();
            String revision = edition.id() + ", revision " + edition.revision();
            String since = edition.effective() == null ? "" : "; in effect from " + edition.effective();
            List<String> details = coverage.isFull()
                    ? List.of(revision, edition.digest())
                    : List.of(revision + ", " + Shown.shortDigest(edition));
            table.row(
                    TableCell.of(edition.regulator()),
                    TableCell.of(edition.title() + since).over(details));
        }
        table.note("Calculated by rfcheck " + Product.version()
                + ". The same digest, input and date give the same results. End of report.");
        exhibit.add(table.plain("", 22, 78));
    }
}
