package rfcheck.report.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import rfcheck.explain.Advice;
import rfcheck.explain.Explanation;
import rfcheck.explain.Remedy;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Finding;
import rfcheck.finding.Step;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.Numbers;
import rfcheck.report.Ink;
import rfcheck.report.Shown;
import rfcheck.report.TextReport;
import rfcheck.report.TextTable;
import rfcheck.rulebook.Basis;

/** Explanations for a terminal: the answer first, then the derivation as a tree. */
public final class WhyText {
    private final Ink ink;
    private final StringBuilder out = new StringBuilder();
    private final Set<Step> printed = new HashSet<>();

    private WhyText(Ink ink) {
        this.ink = ink;
    }

    public static String of(Evaluation evaluation, List<Explanation> explanations, Ink ink) {
        WhyText text = new WhyText(ink);
        text.out.append(TextReport.headline(evaluation, ink));
        explanations.forEach(text::explanation);
        return text.out.toString();
    }

    private void explanation(Explanation explanation) {
        explanation.cases().forEach(this::findings);
        explanation.advice().forEach(advice -> advice(explanation, advice));
        if (!explanation.passes() && explanation.advice().isEmpty()) {
            line("", "Name this subject to see what would pass.");
        }
        for (Explanation.Case each : explanation.cases()) {
            Step root = each.derivation();
            printed.clear();
            out.append('\n')
                    .append(ink.bold(Ink.inert("Derivation of " + root.text())))
                    .append('\n');
            branches(root, "  ");
        }
    }

    private void findings(Explanation.Case each) {
        SubjectResult result = each.result();
        out.append('\n')
                .append(ink.bold(
                        Ink.inert(result.id() + " under " + each.edition().id())))
                .append(": ")
                .append(ink.verdict(result.verdict(), Shown.verdict(result.verdict())))
                .append(result.basis() == Basis.UNCONFIRMED ? " (unconfirmed: " + Shown.UNCONFIRMED + ")\n" : "\n");
        if (!result.message().isEmpty()) {
            line("  ", result.message());
        }
        TextTable table = new TextTable("Check", "Status", ">Share", "Basis", "Citation");
        for (Finding finding : result.findings()) {
            List<String> remarks = new ArrayList<>();
            if (!finding.shares().isEmpty()) {
                remarks.add("= " + Shown.shares(finding));
            }
            finding.reasons().forEach(reason -> remarks.add("- " + reason));
            String share = finding.measure() == null
                    ? ""
                    : Numbers.percent(finding.measure().ratio());
            table.row(
                    List.of(
                            finding.check(),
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
        out.append('\n')
                .append(ink.bold(
                        Ink.inert("What would pass: " + subject + " under " + Shown.together(advice.editions()))))
                .append('\n');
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
            if (remedy.basis() == Basis.UNCONFIRMED) {
                line("    - ", "unconfirmed: " + Shown.UNCONFIRMED);
            }
            remedy.notes().forEach(note -> line("    - ", note));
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

    private void line(String prefix, String text) {
        out.append(prefix).append(Ink.inert(text)).append('\n');
    }
}
