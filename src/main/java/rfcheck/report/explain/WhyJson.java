package rfcheck.report.explain;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import rfcheck.explain.Advice;
import rfcheck.explain.Explanation;
import rfcheck.explain.Remedy;
import rfcheck.finding.Evaluation;
import rfcheck.finding.EvaluationJson;
import rfcheck.finding.Step;
import rfcheck.report.Json;
import rfcheck.source.Position;

/** Explanations as JSON. */
public final class WhyJson {
    private WhyJson() {}

    public static ObjectNode of(Evaluation evaluation, List<Explanation> explanations) {
        ObjectNode root = Json.document()
                .put("device", evaluation.device().name())
                .put("date", evaluation.date().toString())
                .put("verdict", evaluation.verdict().label());
        Json.putTexts(root, "warnings", evaluation.warnings());
        ArrayNode subjects = root.putArray("subjects");
        for (Explanation explanation : explanations) {
            ObjectNode subject = subjects.addObject().put("id", explanation.subject());
            ArrayNode results = subject.putArray("results");
            for (Explanation.Case each : explanation.cases()) {
                ObjectNode result = results.addObject()
                        .put("regulation", each.edition().id())
                        .put("digest", each.edition().digest());
                result.setAll(EvaluationJson.of(each.result()));
                write(each.derivation(), result.putObject("derivation"));
            }
            ArrayNode advice = subject.putArray("would_pass");
            explanation.advice().forEach(each -> write(each, advice.addObject()));
        }
        return root;
    }

    private static void write(Advice advice, ObjectNode node) {
        Json.putTexts(node, "regulations", advice.editions());
        ArrayNode remedies = node.putArray("remedies");
        for (Remedy remedy : advice.remedies()) {
            ObjectNode one = remedies.addObject().put("kind", remedy.kind().label());
            if (!remedy.member().isEmpty()) {
                one.put("member", remedy.member());
            }
            one.put("value", remedy.value()).put("unit", remedy.unit().symbol()).put("text", remedy.text());
            Json.putTexts(one, "set", remedy.settings());
            one.put("options", remedy.options()).put("basis", remedy.basis().label());
            Json.putTexts(one, "notes", remedy.notes());
        }
        Json.putTexts(node, "notes", advice.notes());
    }

    private static void write(Step step, ObjectNode node) {
        node.put("text", step.text());
        Position position = step.position();
        if (position != null) {
            node.put("file", position.file());
            if (position.line() > 0) {
                node.put("line", position.line());
            }
            if (!position.cell().isEmpty()) {
                node.put("cell", position.cell());
            }
        }
        if (!step.steps().isEmpty()) {
            ArrayNode steps = node.putArray("steps");
            step.steps().forEach(inner -> write(inner, steps.addObject()));
        }
    }
}
