package rfcheck.report.rules;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import rfcheck.authoring.lint.LintResult;
import rfcheck.report.Ink;
import rfcheck.report.Json;
import rfcheck.report.TextLines;
import rfcheck.rulebook.lint.LintFinding;
import rfcheck.source.wording.English;

/** Lint's findings, one to a line in the form that editors can jump to. */
public final class LintReport {
    private LintReport() {}

    public static String text(LintResult result, Ink ink) {
        TextLines out = new TextLines(ink);
        for (LintFinding finding : result.findings()) {
            out.bold(
                    finding.position() + ":",
                    " " + finding.message() + " [" + finding.kind().label() + "]");
        }
        int found = result.findings().size();
        String summary = found == 0
                ? "No findings in " + English.count(result.editions().size(), "edition") + "."
                : English.count(found, "finding") + " (rulebook: " + result.place() + ")";
        return out.line(summary).toString();
    }

    public static ObjectNode json(LintResult result) {
        ObjectNode json = Json.document().put("rulebook", result.place()).putPOJO("editions", result.editions());
        ArrayNode findings = json.putArray("findings");
        result.findings()
                .forEach(finding -> findings.addObject()
                        .put("kind", finding.kind().label())
                        .put("file", finding.position().file())
                        .put("line", finding.position().line())
                        .put("message", finding.message()));
        return json.putPOJO("notes", result.notes());
    }
}
