package rfcheck.report.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Map;
import rfcheck.audit.history.EditionChanges;
import rfcheck.audit.history.LogEntry;
import rfcheck.audit.history.RulesLog;
import rfcheck.report.Ink;
import rfcheck.report.Json;
import rfcheck.report.TextLines;

/** The commits that changed the rules' meaning, as text or JSON. */
public final class LogReport {
    private LogReport() {}

    public static String text(RulesLog log, Ink ink) {
        TextLines out = new TextLines(ink);
        for (LogEntry entry : log.entries()) {
            out.bold(entry.commit().substring(0, 12) + "  " + entry.date().toLocalDate() + "  " + entry.author());
            entry.message().lines().forEach(line -> out.line(("  " + Ink.inert(line)).stripTrailing()));
            out.line("");
            for (DiffSection section : DiffSection.of(entry.editions())) {
                out.rendered(DiffReport.text(section, ink).indent(2));
            }
            out.line("");
        }
        int count = log.entries().size();
        return out + (count == 0 ? "No" : String.valueOf(count)) + (count > 1 ? " commits" : " commit")
                + " changed the meaning" + (log.warnings().isEmpty() ? "" : ", as far as this history goes") + ".\n";
    }

    /** Gives an entry for each edition of each commit. */
    public static ObjectNode json(RulesLog log) {
        ObjectNode root = Json.document().putPOJO("warnings", log.warnings());
        ArrayNode entries = root.putArray("entries");
        for (LogEntry entry : log.entries()) {
            Map<String, ArrayNode> changes = new HashMap<>();
            for (EditionChanges edition : entry.editions()) {
                ArrayNode list = changes.computeIfAbsent(
                        edition.edition(),
                        id -> entries.addObject()
                                .put("commit", entry.commit())
                                .put("author", entry.author())
                                .put("date", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(entry.date()))
                                .put("message", entry.message())
                                .put("edition", id)
                                .putArray("changes"));
                DiffJson.write(edition, list);
            }
        }
        return root;
    }
}
