package rfcheck.report.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import rfcheck.device.Device;
import rfcheck.explain.Advice;
import rfcheck.explain.Explanation;
import rfcheck.explain.Overview;
import rfcheck.explain.Remedy;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Finding;
import rfcheck.finding.Step;
import rfcheck.finding.SubjectResult;
import rfcheck.report.Ink;
import rfcheck.report.QuestionsText;
import rfcheck.report.Shown;
import rfcheck.report.TextReport;
import rfcheck.report.TextTable;
import rfcheck.report.layout.PlainTable;
import rfcheck.rulebook.Basis;

/** Explanations for a terminal: the answer first, then the derivation as a tree. */
public final class WhyText {
    private final Ink ink;
    private final StringBuilder out = new StringBuilder();
    private final Set<Step> printed = new HashSet<>();

    private WhyText(Ink ink) {
        this.ink = ink;
    }

    public static String of(Evaluation evaluation, Overview overview, List<Explanation> explanations, Ink ink) {
        WhyText text = new WhyText(ink);
        text.out.append(TextReport.headline(evaluation, ink));
        text.out.append(QuestionsText.of(evaluation.questions(), ink));
        evaluation.results().forEach(result -> text.positions(result, evaluation.device()));
        text.overview(overview);
        explanations.forEach(text::explanation);
        return text.out.toString();
    }

    private void positions(EditionResult result, Device device) {
        for (PlainTable table : PlainTable.allOf(result, device)) {
            heading(table.title() + ", under " + result.edition().id());
            out.append(table.text("  "));
        }
    }

    private void overview(Overview overview) {
        for (Overview.OtherEdition other : overview.otherEditions()) {
            heading(other.text());
            line("  ", other.options());
            notes(other.basis(), other.notes());
        }
        if (!overview.remedies().isEmpty()) {
            heading("What would pass: the whole device");
        }
        for (Overview.DeviceRemedy remedy : overview.remedies()) {
            line("  ", remedy.text());
            line("    ", remedy.options());
            notes(remedy.basis(), remedy.notes());
        }
    }

    private void explanation(Explanation explanation) {
        explanation.cases().forEach(each -> each.decidingResults().forEach(result -> findings(each, result)));
        explanation.advice().forEach(advice -> advice(explanation, advice));
        if (!explanation.passes() && explanation.advice().isEmpty()) {
            line("", "To see what would pass, run 'why' again with this subject's id.");
        }
        for (Explanation.Case each : explanation.cases()) {
            Step root = each.derivation();
            printed.clear();
            heading("Derivation of " + root.text());
            branches(root, "  ");
        }
    }

    private void findings(Explanation.Case each, SubjectResult result) {

        out.append('\n')
                .append(ink.bold(Ink.inert(result.id() + Shown.at(result.position()) + " under "
                        + each.edition().id())))
                .append(": ")
                .append(ink.verdict(result.verdict(), Shown.verdict(result.verdict())))
                .append(Shown.ifUnconfirmed(result.basis()) + "\n");
        if (!result.message().isEmpty()) {
            line("  ", result.message());
        }
        TextTable table = new TextTable("Check", "Status", ">Ratio", "Basis", "Citation");
        for (Finding finding : result.findings()) {
            List<String> remarks = new ArrayList<>();
            if (!finding.shares().isEmpty()) {
                remarks.add("= " + Shown.terms(finding, ", "));
            }
            finding.reasons().forEach(reason -> remarks.add("- " + reason));
            String share = finding.measure() == null ? "" : Shown.ratio(finding.measure());
            table.row(
                    List.of(
                            finding.check() + (finding.part() == null ? "" : ", " + finding.part()),
                            finding.status().label(),
                            share,
                            finding.basis().label(),
                            finding.citation()),
                    UnaryOperator.identity(),
                    remarks);
        }
        out.append(table.render("  "));
    }

    private void advice(Explanation explanation, Advice advice) {
        String subject = explanation.subject();
        heading("What would pass: " + subject + " under " + Shown.together(advice.editions()));
        if (explanation.repeatsTheLast(advice)) {
            line("  ", "the same changes");
            return;
        }
        int width = advice.remedies().stream()
                .mapToInt(remedy -> remedy.text().length())
                .max()
                .orElse(0);
        for (Remedy remedy : advice.remedies()) {
            line("  ", remedy.text() + " ".repeat(width - remedy.text().length() + 3) + remedy.options());
            notes(remedy.basis(), remedy.notes());
        }
        advice.notes().forEach(note -> line("  ", note));
    }

    private void branches(Step parent, String indent) {
        for (int i = 0; i < parent.steps().size(); i++) {
            Step step = parent.steps().get(i);
            boolean last = i == parent.steps().size() - 1;
            boolean repeated = !step.steps().isEmpty() && !printed.add(step);
            String where = step.position() == null ? "" : "  (" + step.position() + ")";
            line(indent + (last ? "└─ " : "├─ "), step.text() + (repeated ? "  (as above)" : where));
            if (!repeated) {
                branches(step, indent + (last ? "   " : "│  "));
            }
        }
    }

    private void notes(Basis basis, List<String> notes) {
        if (basis == Basis.UNCONFIRMED) {
            line("    - ", "unconfirmed: " + Shown.UNCONFIRMED);
        }
        notes.forEach(note -> line("    - ", note));
    }

    private void heading(String text) {
        out.append('\n').append(ink.bold(Ink.inert(text))).append('\n');
    }

    private void line(String prefix, String text) {
        out.append(prefix).append(Ink.inert(text)).append('\n');
    }
}
