package rfcheck.report.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Map;
import rfcheck.audit.history.LogEntry;
import rfcheck.audit.history.RulesLog;
import rfcheck.report.Ink;
import rfcheck.report.Json;

/** The commits that changed the rules' meaning, as text or JSON. */
public final class LogReport {
    private LogReport() {}

    public static String text(RulesLog log, Ink ink) {
        StringBuilder out = new StringBuilder();
        for (LogEntry entry : log.entries()) {
            out.append(ink.bold(Ink.inert(entry.commit().substring(0, 12) + "  "
                            + entry.date().toLocalDate() + "  " + entry.author())))
                    .append('\n');
            entry.message()
                    .lines()
                    .forEach(line ->
                            out.append(("  " + Ink.inert(line)).stripTrailing()).append('\n'));
            out.append('\n');
            DiffSection.of(entry.editions())
                    .forEach(section -> out.append(DiffReport.text(section, ink).indent(2)));
            out.append('\n');
        }
        int count = log.entries().size();
        return out + (count == 0 ? "No" : String.valueOf(count)) + (count > 1 ? " commits" : " commit")
                + " changed the meaning" + (log.warnings().isEmpty() ? "" : ", as far as this history goes") + ".\n";
    }

    /** Gives an entry for each edition of each commit. */
    public static ObjectNode json(RulesLog log) {
        ObjectNode root = Json.document();
        Json.putTexts(root, "warnings", log.warnings());
        ArrayNode entries = root.putArray("entries");
        for (LogEntry entry : log.entries()) {
            Map<String, ArrayNode> changes = new HashMap<>();
            entry.editions()
                    .forEach(edition -> DiffJson.write(
                            edition,
                            changes.computeIfAbsent(
                                    edition.edition(),
                                    id -> entries.addObject()
                                            .put("commit", entry.commit())
                                            .put("author", entry.author())
                                            .put("date", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(entry.date()))
                                            .put("message", entry.message())
                                            .put("edition", id)
                                            .putArray("changes"))));
        }
        return root;
    }
}
