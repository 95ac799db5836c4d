package rfcheck.report.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import rfcheck.authoring.cases.CaseReport;
import rfcheck.authoring.cases.Mismatch;
import rfcheck.finding.Verdict;
import rfcheck.report.Ink;
import rfcheck.report.TextLines;
import rfcheck.report.TextTable;
import rfcheck.source.wording.English;
import rfcheck.source.yaml.YamlOutput;

/** Case reports for a reader: what went wrong, where, and then a line for each edition. */
public final class CasesText {
    private CasesText() {}

    public static String of(List<CaseReport> reports, Ink ink) {
        StringBuilder text = new StringBuilder();
        reports.forEach(report -> text.append(
                section(report, "set aside, since it replaces the expected numbers", setAside(report), ink)));
        reports.forEach(report -> text.append(section(report, "cases that did not pass", brokenCases(report), ink)));
        reports.forEach(report -> text.append(section(report, "reached by no case", unreached(report), ink)));
        TextTable summary = new TextTable(
                "Result", "Edition", "Passed", "Failed", "Crashed", "Rules never fired", "Rows never used");
        for (CaseReport report : reports) {
            Stream<String> counts = Stream.of(
                            report.passed(),
                            report.failed().size(),
                            report.crashed().size(),
                            report.unfiredRules().size(),
                            report.unusedRows().size())
                    .map(String::valueOf);
            summary.row(
                    Stream.concat(Stream.of(report.isClean() ? "OK" : "NOT OK", report.edition()), counts)
                            .toList(),
                    cell -> ink.verdict(report.isClean() ? Verdict.PASS : Verdict.FAIL, cell),
                    List.of());
        }
        return text + summary.render("");
    }

    private static List<String> brokenCases(CaseReport report) {
        List<String> lines = new ArrayList<>();
        for (CaseReport.Failure failure : report.failed()) {
            String parent = failure.inheritedFrom();
            lines.add((parent == null ? "FAILED " : "CHANGED ") + failure.name());
            for (Mismatch mismatch : failure.mismatches()) {
                lines.add("  " + mismatch.position() + ": " + mismatch.subject() + ", " + mismatch.figure());
                lines.add("    wanted " + mismatch.wanted() + (parent == null ? "" : ", as under " + parent));
                lines.add("    got    " + mismatch.got());
            }
        }
        report.failed().stream()
                .filter(failure -> failure.inheritedFrom() != null)
                .findFirst()
                .ifPresent(first -> lines.addAll(List.of(
                        "Where the change is meant, replace the inherited case by name, in a *.cases.yaml beside the edition:",
                        "  - name: " + YamlOutput.scalar(first.name()),
                        "    expect: {" + first.mismatches().get(0).subject()
                                + ": {the figures that the standard now gives}}")));
        for (CaseReport.Crash crash : report.crashed()) {
            lines.add("CRASHED " + crash.name());
            lines.add("  " + crash.position() + ": the case could not run");
            crash.reason().lines().forEach(line -> lines.add("    " + line));
        }
        return lines;
    }

    private static List<String> setAside(CaseReport report) {
        return report.setAside().stream()
                .map(each -> each.position() + ": " + each.name() + " ("
                        + English.count(each.mismatches().size(), "expectation") + ")")
                .toList();
    }

    private static List<String> unreached(CaseReport report) {
        return Stream.concat(
                        report.unfiredRules().stream()
                                .map(rule -> rule.position() + ": rule \"" + rule.name() + "\" never fired"),
                        report.unusedRows().stream()
                                .map(row -> row.position()
                                        + (row.row().isEmpty() ? ": the constant " : ": row " + row.row() + " of ")
                                        + row.table() + " decided no finding"
                                        + (report.setAside().isEmpty() ? "" : " in this edition's own cases")))
                .toList();
    }

    private static String section(CaseReport report, String title, List<String> lines, Ink ink) {
        return lines.isEmpty()
                ? ""
                : new TextLines(ink).bold(report.edition() + ": " + title).lines("  ", lines) + "\n";
    }
}
