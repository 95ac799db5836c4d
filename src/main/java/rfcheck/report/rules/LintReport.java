package rfcheck.report.rules;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import rfcheck.authoring.lint.LintResult;
import rfcheck.report.Ink;
import rfcheck.report.Json;
import rfcheck.source.wording.English;

/** Lint's findings, one to a line in the form that editors can jump to. */
public final class LintReport {
    private LintReport() {}

    public static String text(LintResult result, Ink ink) {
        StringBuilder out = new StringBuilder();
        result.findings()
                .forEach(finding -> out.append(ink.bold(Ink.inert(finding.position() + ":")))
                        .append(Ink.inert(
                                " " + finding.message() + " [" + finding.kind().label() + "]"))
                        .append('\n'));
        int found = result.findings().size();
        int editions = result.editions().size();
        return out
                + (found == 0
                        ? "No findings in " + English.count(editions, "edition") + "."
                        : English.count(found, "finding") + " (rulebook: " + Ink.inert(result.place()) + ")")
                + "\n";
    }

    public static ObjectNode json(LintResult result) {
        ObjectNode json = Json.document().put("rulebook", result.place());
        Json.putTexts(json, "editions", result.editions());
        ArrayNode findings = json.putArray("findings");
        result.findings()
                .forEach(finding -> findings.addObject()
                        .put("kind", finding.kind().label())
                        .put("file", finding.position().file())
                        .put("line", finding.position().line())
                        .put("message", finding.message()));
        Json.putTexts(json, "notes", result.notes());
        return json;
    }
}
