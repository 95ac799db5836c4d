package rfcheck.report.explain;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import rfcheck.explain.Advice;
import rfcheck.explain.Explanation;
import rfcheck.explain.Overview;
import rfcheck.explain.Remedy;
import rfcheck.finding.Evaluation;
import rfcheck.finding.EvaluationJson;
import rfcheck.finding.Step;
import rfcheck.report.Json;
import rfcheck.source.Position;

/** Explanations as JSON. */
public final class WhyJson {
    private WhyJson() {}

    public static ObjectNode of(Evaluation evaluation, Overview overview, List<Explanation> explanations) {
        ObjectNode root = Json.document()
                .put("device", evaluation.device().name())
                .put("date", evaluation.date().toString())
                .put("verdict", evaluation.verdict().label());
        Json.putTexts(root, "warnings", evaluation.warnings());
        EvaluationJson.putQuestions(evaluation.questions(), root);
        write(overview, root);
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
        advice.remedies().forEach(remedy -> write(remedy, remedies.addObject()));
        Json.putTexts(node, "notes", advice.notes());
    }

    private static void write(Remedy remedy, ObjectNode node) {
        node.put("kind", remedy.kind().label());
        if (!remedy.member().isEmpty()) {
            node.put("member", remedy.member());
        }
        if (!remedy.positions().isEmpty()) {
            Json.putTexts(node, "positions", remedy.positions());
        }
        node.put("value", remedy.value()).put("unit", remedy.unit().symbol()).put("text", remedy.text());
        Json.putTexts(node, "set", remedy.settings());
        node.put("options", remedy.options()).put("basis", remedy.basis().label());
        Json.putTexts(node, "notes", remedy.notes());
    }

    private static void write(Overview overview, ObjectNode root) {
        ArrayNode editions = root.putArray("other_editions");
        for (Overview.OtherEdition other : overview.otherEditions()) {
            ObjectNode node = editions.addObject()
                    .put("regulation", other.edition().id())
                    .put("in_place_of", other.inPlaceOf().id())
                    .put("text", other.text())
                    .put("options", other.options())
                    .put("basis", other.basis().label());
            Json.putTexts(node, "notes", other.notes());
        }
        ArrayNode remedies = root.putArray("whole_device");
        for (Overview.DeviceRemedy remedy : overview.remedies()) {
            ObjectNode node = remedies.addObject().put("text", remedy.text());
            Json.putTexts(node, "set", remedy.settings());
            node.put("options", remedy.options()).put("basis", remedy.basis().label());
            Json.putTexts(node, "notes", remedy.notes());
            ArrayNode changes = node.putArray("changes");
            remedy.changes().forEach(change -> write(change, changes.addObject()));
        }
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
