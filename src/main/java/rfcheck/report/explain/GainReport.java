package rfcheck.report.explain;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Transmitter;
import rfcheck.engine.cap.AppliedCap;
import rfcheck.engine.cap.RadioRule;
import rfcheck.explain.gain.GainTable;
import rfcheck.explain.gain.LargestGain;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.EvaluationJson;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.Ink;
import rfcheck.report.Json;
import rfcheck.report.QuestionsText;
import rfcheck.report.Shown;
import rfcheck.report.TextTable;
import rfcheck.rulebook.Basis;

/** The largest gains as text and as JSON. */
public final class GainReport {
    private GainReport() {}

    public static String text(GainTable table, Ink ink) {
        Evaluation evaluation = table.evaluation();
        String margin = evaluation.margin() == null || evaluation.margin().db() == 0
                ? ""
                : ", with a margin of " + Unit.DECIBEL.show(evaluation.margin().db());
        StringBuilder out = new StringBuilder(ink.bold(Ink.inert("Largest antenna gains in dBi: "
                        + evaluation.device().name() + ", as of " + evaluation.date() + margin))
                + "\n");
        for (EditionResult result : evaluation.results()) {
            String id = result.edition().id();
            out.append('\n')
                    .append(ink.bold(id))
                    .append("  ")
                    .append(Ink.inert(result.edition().regulator()))
                    .append('\n')
                    .append(edition(table.rows().stream()
                            .filter(row -> row.edition().id().equals(id))
                            .toList()));
        }
        if (!table.notes().isEmpty()) {
            out.append('\n').append(String.join("\n", table.notes())).append('\n');
        }
        return out + QuestionsText.of(evaluation.device().questions(), ink);
    }

    private static String edition(List<LargestGain> rows) {
        boolean sets = rows.stream().anyMatch(row -> row.bySetsDbi() != null);
        boolean atOnce = rows.stream().anyMatch(row -> row.allAtOnceDbi() != null);
        TextTable table = new TextTable(columns(
                        List.of("Transmitter", ">Power", ">Distance", ">By exposure", ">By cap"),
                        sets ? ">By sets" : null,
                        ">Largest",
                        atOnce ? ">All at once" : null,
                        "Cap")
                .toArray(String[]::new));
        Map<String, List<String>> notes = new LinkedHashMap<>();
        for (LargestGain row : rows) {
            Transmitter tx = row.transmitter();
            table.row(columns(
                    List.of(
                            tx.id() + (row.gainIs().isEmpty() ? "" : " (" + row.gainIs() + ")"),
                            row.powerDbm() == null ? "-" : figure(row.powerDbm()) + " dBm",
                            Unit.CENTIMETRE.show(tx.distance().value().centimetres()),
                            figure(row.byExposureDbi()),
                            figure(row.byCapDbi())),
                    sets ? figure(row.bySetsDbi()) : null,
                    row.maxGainDbi() == null ? "none" : figure(row.maxGainDbi()),
                    atOnce ? figure(row.allAtOnceDbi()) : null,
                    row.cap() == null ? "" : row.cap().text() + " (" + row.cap().citation() + ")"));
            List<String> own = new ArrayList<>(row.notes());
            if (row.basis() == Basis.UNCONFIRMED) {
                own.add("unconfirmed: " + Shown.UNCONFIRMED);
            }
            own.forEach(note ->
                    notes.computeIfAbsent(note, unused -> new ArrayList<>()).add(tx.id()));
        }
        StringBuilder out = new StringBuilder(table.render("  "));
        notes.forEach((note, ids) -> out.append("  - ")
                .append(Ink.inert((ids.size() == rows.size() ? "" : String.join(", ", ids) + ": ") + note))
                .append('\n'));
        return out.toString();
    }

    private static List<String> columns(List<String> first, @Nullable String... optional) {
        List<String> cells = new ArrayList<>(first);
        for (String cell : optional) {
            if (cell != null) {
                cells.add(cell);
            }
        }
        return cells;
    }

    private static String figure(@Nullable Double decibels) {
        return decibels == null ? "-" : Numbers.fixed(decibels, 2);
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
