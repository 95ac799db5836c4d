package rfcheck.report.exhibit.section;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rfcheck.device.Device;
import rfcheck.device.Exposure;
import rfcheck.device.Identity;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Finding;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Numbers;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.Content;
import rfcheck.report.exhibit.document.Outline;
import rfcheck.report.exhibit.document.SectionName;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;

/** The first page: the verdicts, what was evaluated, and who signs for it. */
public final class FrontMatter {
    private FrontMatter() {}

    static void write(Outline outline, Evaluation evaluation) {
        Device device = evaluation.device();
        List<String> changes = Wording.whatIf(device);
        if (!changes.isEmpty()) {
            outline.add(new Content.Notice(
                    "What-if calculation",
                    "These results are not those of the device file as written. Changed for this run: "
                            + String.join("; ", changes) + "."));
        }
        outline.in(SectionName.IDENTITY);
        TableBuilder facts = new TableBuilder();
        identity(evaluation).forEach((name, value) -> facts.row(TableCell.styled("name", name), TableCell.of(value)));
        outline.add(facts.plain("facts", 24, 76));
        verdicts(outline.in(SectionName.SUMMARY), evaluation);
        if (!device.identity().description().isBlank()) {
            outline.unnumbered("Description");
            device.identity()
                    .description()
                    .lines()
                    .filter(line -> !line.isBlank())
                    .forEach(outline::paragraph);
        }
        signatures(outline.in(SectionName.SIGNATURES));
        revisions(outline.in(SectionName.REVISIONS), device.identity());
        outline.in(SectionName.CONTENTS).unnumbered("Contents");
        outline.add(new Content.TableOfContents());
    }

    /** Returns the facts that identify the product and the report, leaving out those that the file lacks. */
    public static Map<String, String> identity(Evaluation evaluation) {
        Identity identity = evaluation.device().identity();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Report number", identity.reportNumber());
        facts.put("Manufacturer", identity.manufacturer());
        facts.put("Model", identity.model());
        facts.put("FCC ID", identity.fccId());
        facts.put("IC", identity.icId());
        facts.put(
                "Exposure",
                evaluation.device().exposure().value() == Exposure.GENERAL
                        ? "General population (uncontrolled)"
                        : "Occupational (controlled)");
        facts.put("Rules as of", evaluation.date().toString());
        facts.put("Source of the figures", identity.source());
        facts.values().removeIf(String::isBlank);
        return facts;
    }

    private static void verdicts(Outline outline, Evaluation evaluation) {
        outline.unnumbered("Result");
        TableBuilder table = new TableBuilder().headings(List.of("Regulator and rules", "Deciding case", "Verdict"));
        for (EditionResult result : evaluation.results()) {
            Edition edition = result.edition();
            table.row(
                    TableCell.styled("strong", edition.regulator()).over(List.of(edition.title())),
                    result.tightest().map(FrontMatter::decidingCase).orElse(TableCell.of("")),
                    Wording.verdict(result.verdict(), result.basis())
                            .over(List.of(result.basis() == Basis.UNCONFIRMED ? "unconfirmed" : "")));
        }
        if (evaluation.results().stream().anyMatch(result -> result.basis() == Basis.UNCONFIRMED)) {
            table.note(Wording.DAGGER_NOTE);
        }
        if (evaluation.results().stream().anyMatch(result -> result.verdict() == Verdict.NEEDS_EVALUATION)) {
            table.note(
                    "“Needs evaluation” is neither a pass nor a failure: the figures given do not settle the question.");
        }
        if (!evaluation.warnings().isEmpty()) {
            table.note("The run gave " + Wording.count(evaluation.warnings().size(), "warning") + "; see “"
                    + ClosingSections.ASSUMPTIONS + "”.");
        }
        outline.add(table.plain("verdicts", 42, 35, 23));
    }

    private static TableCell decidingCase(SubjectResult subject) {
        Finding finding = subject.decisive();
        String share = subject.measure()
                .map(measure -> Numbers.percent(measure.ratio())
                        + (finding != null && finding.isExemption() ? " of the exemption threshold" : " of the limit"))
                .orElse("");
        return TableCell.of((subject.isSet() ? "Set “" : "Transmitter “") + subject.id() + "”")
                .over(List.of(share, Shown.typeset(subject.message())));
    }

    private static void signatures(Outline outline) {
        outline.unnumbered("Sign-off");
        TableBuilder table = new TableBuilder();
        for (String role : List.of("Prepared by", "Approved by")) {
            table.row(
                    TableCell.styled("name", role),
                    TableCell.of("").over(List.of("Name and position")),
                    TableCell.of("").over(List.of("Signature")),
                    TableCell.of("").over(List.of("Date")));
        }
        table.note(
                "The results are calculated from the figures supplied, and hold only for those figures and for the use"
                        + " described. This document is no certification, and claims no accreditation or approval by any authority.");
        outline.add(table.plain("signatures", 15, 35, 35, 15));
    }

    private static void revisions(Outline outline, Identity identity) {
        if (identity.revisions().isEmpty()) {
            return;
        }
        outline.unnumbered("Revision history");
        TableBuilder table = new TableBuilder().headings(List.of("Revision", "Date", "Change", "By"));
        identity.revisions()
                .forEach(each -> table.row(
                        TableCell.of(each.revision()), TableCell.of(each.date()), TableCell.of(each.change()), TableCell.of(each.by())));
        outline.add(table.plain(""));
    }
}
