package rfcheck.report.explain;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Transmitter;
import rfcheck.engine.cap.AppliedCap;
import rfcheck.engine.cap.RadioRule;
import rfcheck.explain.gain.GainTable;
import rfcheck.explain.gain.LargestGain;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.EvaluationJson;
import rfcheck.quantity.Unit;
import rfcheck.report.Ink;
import rfcheck.report.Json;
import rfcheck.report.QuestionsText;
import rfcheck.report.Shown;
import rfcheck.report.layout.GainLayout;

/** The largest gains as text and as JSON. */
public final class GainReport {
    private GainReport() {}

    public static String text(GainTable table, Ink ink) {
        Evaluation evaluation = table.evaluation();
        String margin = Shown.labMargin(", with a margin of ", evaluation);
        StringBuilder out = new StringBuilder(ink.bold(Ink.inert("Largest antenna gains in dBi: "
                        + evaluation.device().name() + ", as of " + evaluation.date() + margin))
                + "\n");
        for (EditionResult result : evaluation.results()) {
            String id = result.edition().id();
            out.append("\n" + ink.bold(id) + "  " + Ink.inert(result.edition().regulator()) + "\n");
            out.append(GainLayout.of(table, result.edition(), false, UnaryOperator.identity())
                    .text("  "));
        }
        if (!table.notes().isEmpty()) {
            out.append('\n').append(String.join("\n", table.notes())).append('\n');
        }
        return out + QuestionsText.of(evaluation.device().questions(), ink);
    }

    public static ObjectNode json(GainTable table) {
        Evaluation evaluation = table.evaluation();
        ObjectNode root = Json.document()
                .put("device", evaluation.device().name())
                .put("date", evaluation.date().toString());
        ArrayNode gains = root.putArray("gains");
        table.rows().forEach(row -> write(row, gains.addObject()));
        Json.putTexts(root, "notes", table.notes());
        Json.putTexts(root, "warnings", evaluation.warnings());
        EvaluationJson.putQuestions(evaluation.device().questions(), root);
        return root;
    }

    private static void write(LargestGain row, ObjectNode node) {
        Transmitter tx = row.transmitter();
        node.put("regulation", row.edition().id()).put("subject", tx.id());
        putIfKnown(node, "by_exposure_dbi", row.byExposureDbi());
        putIfKnown(node, "by_cap_dbi", row.byCapDbi());
        putIfKnown(node, "by_sets_dbi", row.bySetsDbi());
        putIfKnown(node, "max_gain_dbi", row.maxGainDbi());
        putIfKnown(node, "all_at_once_dbi", row.allAtOnceDbi());
        if (row.basis() != null) {
            node.put("bound_by", row.boundBy()).put("basis", row.basis().label());
        }
        if (!row.gainIs().isEmpty()) {
            node.put("gain_is", row.gainIs());
        }
        putIfKnown(node, "power_dbm", row.powerDbm());
        node.put("from_mhz", tx.frequency().value().lowMhz())
                .put("to_mhz", tx.frequency().value().highMhz())
                .put("distance_cm", tx.distance().value().centimetres());
        AppliedCap cap = row.cap();
        if (cap != null) {
            ObjectNode written =
                    node.putObject("cap").put("value", cap.text()).put("eirp_dbm", Unit.DBM.fromBase(cap.eirpMw()));
            RadioRule rule = cap.rule();
            if (rule != null) {
                written.put("citation", rule.citation())
                        .put("source", rule.source())
                        .put("text", rule.textOf())
                        .put("basis", rule.basis().label());
            }
        }
        Json.putTexts(node, "notes", row.notes());
    }

    private static void putIfKnown(ObjectNode node, String key, @Nullable Double value) {
        if (value != null) {
            node.put(key, value);
        }
    }
}
