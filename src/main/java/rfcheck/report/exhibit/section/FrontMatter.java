package rfcheck.report.exhibit.section;

import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Identity;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Finding;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Dimension;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.Content;
import rfcheck.report.exhibit.document.ExhibitBuilder;
import rfcheck.report.exhibit.document.Reissue;
import rfcheck.report.exhibit.document.SectionName;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.report.exhibit.wording.Caveats;
import rfcheck.report.exhibit.wording.ExhibitScope;
import rfcheck.report.exhibit.wording.Phrases;
import rfcheck.report.exhibit.wording.ProductFacts;
import rfcheck.report.exhibit.wording.ReaderText;
import rfcheck.report.exhibit.wording.UnconfirmedValues;
import rfcheck.report.layout.MissedCondition;
import rfcheck.report.layout.UnreadList;
import rfcheck.rulebook.Edition;
import rfcheck.source.wording.English;

/** The first page: what was evaluated, the verdicts, and who signs for them. */
final class FrontMatter {
    private static final int MOST_QUESTIONS = 5;
    /** A reason with more characters than this is cut at its first semicolon on the first page. */
    private static final int LONGEST_REASON = 160;

    private static final String BLANK_LINE = "\u00a0";

    private FrontMatter() {}

    static void write(ExhibitBuilder exhibit, ExhibitScope coverage, Extras extras) {
        Evaluation evaluation = coverage.evaluation();
        notices(exhibit.in(SectionName.NOTICES), coverage);
        TableBuilder facts = new TableBuilder();
        for (ProductFacts.Labelled fact : ProductFacts.of(evaluation)) {
            if (!fact.text().isBlank()) {
                String text = Phrases.joined(", ", fact.text().lines().map(String::strip));
                facts.row(TableCell.styled("name", fact.label()), TableCell.of(text));
            }
        }
        exhibit.in(SectionName.IDENTITY).add(facts.plain("facts", 24, 76));
        verdicts(exhibit.in(SectionName.SUMMARY), coverage);
        String disclosure = new UnconfirmedValues(coverage).sentence();
        if (!disclosure.isEmpty()) {
            exhibit.in(SectionName.DISCLOSURE).styled("note", disclosure);
        }
        UnreadList unread = new UnreadList(evaluation);
        if (!unread.isEmpty()) {
            exhibit.in(SectionName.DISCLOSURE).styled("note", unread.summary() + ".");
            if (!exhibit.layout().includes(SectionName.ASSUMPTIONS)) {
                ClosingSections.unread(exhibit, coverage);
            }
        }
        evaluation
                .device()
                .identity()
                .description()
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(exhibit.in(SectionName.PRODUCT)::paragraph);
        signatures(exhibit.in(SectionName.SIGNATURES), evaluation.device().identity());
        revisions(exhibit.in(SectionName.REVISIONS), evaluation.device().identity(), extras.changes());
    }

    private static void notices(ExhibitBuilder exhibit, ExhibitScope coverage) {
        List<String> questions = new Caveats(coverage).openQuestions();
        if (!questions.isEmpty()) {
            exhibit.add(new Content.Notice(
                    "DRAFT",
                    "This report is not ready to be filed: its result depends on "
                            + English.count(questions.size(), "open question") + "."));
            boolean listedLater =
                    questions.size() > MOST_QUESTIONS && exhibit.layout().includes(SectionName.ASSUMPTIONS);
            exhibit.bullets(listedLater ? questions.subList(0, MOST_QUESTIONS) : questions);
            if (listedLater) {
                exhibit.styled("note", "All are listed under “" + ClosingSections.ASSUMPTIONS + "”.");
            }
        }
        List<String> changes = ProductFacts.whatIf(coverage.evaluation().device());
        if (!changes.isEmpty()) {
            exhibit.add(new Content.Notice(
                    "What-if calculation",
                    "These results are not those of the data as supplied. Changed for this calculation: "
                            + String.join("; ", changes) + "."));
        }
    }

    private static void verdicts(ExhibitBuilder exhibit, ExhibitScope coverage) {
        Evaluation evaluation = coverage.evaluation();
        exhibit.unnumbered("Result");
        ReaderText reader = new ReaderText(evaluation);
        TableBuilder table = new TableBuilder().headings(List.of("Regulator and rules", "Deciding case", "Verdict"));
        for (EditionResult result : evaluation.results()) {
            Edition edition = result.edition();
            table.row(
                    TableCell.styled("strong", edition.regulator()).over(List.of(ProductFacts.rules(result))),
                    result.tightest()
                            .map(subject -> decidingCase(subject, reader))
                            .orElse(TableCell.of("")),
                    ResultCells.verdict(result.verdict()));
        }
        if (evaluation.results().stream().anyMatch(result -> result.verdict() == Verdict.NEEDS_EVALUATION)) {
            table.note(
                    "“Needs evaluation” is neither a pass nor a failure: the figures given do not settle the question.");
        }
        List<String> warnings = new Caveats(coverage).warnings();
        boolean listedLater = exhibit.layout().includes(SectionName.ASSUMPTIONS);
        if (listedLater && (!warnings.isEmpty() || coverage.leavesClausesOut())) {
            table.note("Read the result together with “" + ClosingSections.ASSUMPTIONS + "”.");
        }
        exhibit.add(table.plain("verdicts", 42, 35, 23));
        for (EditionResult result : evaluation.results()) {
            MissedCondition.all(result)
                    .forEach(missed -> exhibit.add(new Content.Notice(
                            "Condition not met, " + result.edition().regulator(), Phrases.sentence(missed.words()))));
        }
        if (!listedLater) {
            exhibit.bullets(warnings);
            ClosingSections.notEvaluated(exhibit, coverage);
        }
    }

    private static TableCell decidingCase(SubjectResult subject, ReaderText reader) {
        if (ProductFacts.awaitsGain(subject)) {
            return TableCell.of(subject.id()).over(List.of("No antenna gain is declared."));
        }
        Finding finding = subject.decisive();
        String message = subject.message();
        String ratio = Shown.decidingFigures(subject)
                .map(measure -> (measure.unit().dimension() == Dimension.SAR ? Shown.value(measure) + ", " : "")
                        + Shown.ratio(measure)
                        + (finding != null && finding.isExemption() ? " of the exemption threshold" : " of the limit"))
                .orElse("");
        return TableCell.of(Shown.subject(subject) + Shown.at(subject.position()))
                .over(List.of(
                        ratio,
                        reader.of(
                                message.length() > LONGEST_REASON
                                        ? StringUtils.substringBefore(message, "; ")
                                        : message)));
    }

    private static void signatures(ExhibitBuilder exhibit, Identity identity) {
        exhibit.unnumbered("Sign-off");
        TableBuilder table = new TableBuilder();
        for (Map.Entry<String, String> signer : List.of(
                Map.entry("Prepared by", identity.preparedBy()), Map.entry("Approved by", identity.approvedBy()))) {
            table.row(
                    TableCell.styled("name", signer.getKey()),
                    TableCell.of(signer.getValue().isBlank() ? BLANK_LINE : signer.getValue())
                            .over(List.of("Name and position")),
                    TableCell.of(BLANK_LINE).over(List.of("Signature")),
                    TableCell.of(BLANK_LINE).over(List.of("Date")));
        }
        table.note("The results are calculated from the figures supplied, and hold only for those figures and for the"
                + " use described. This document is not a certification or an approval by any authority.");
        exhibit.add(table.plain("signatures", 15, 35, 35, 15));
    }

    private static void revisions(ExhibitBuilder exhibit, Identity identity, @Nullable Reissue changes) {
        if (identity.revisions().isEmpty() && changes == null) {
            return;
        }
        exhibit.unnumbered("Revision history");
        if (!identity.revisions().isEmpty()) {
            TableBuilder table = new TableBuilder().headings(List.of("Revision", "Date", "Change", "By"));
            identity.revisions().forEach(each -> table.texts(each.revision(), each.date(), each.change(), each.by()));
            exhibit.add(table.plain(""));
        }
        if (changes != null && changes.lines().isEmpty()) {
            exhibit.paragraph("No input, rule or result has changed since " + changes.earlier() + ".");
        } else if (changes != null) {
            exhibit.lead("Changed since " + changes.earlier() + ":");
            TableBuilder table = new TableBuilder().headings(List.of("Where", "What changed", "Old", "New"));
            changes.lines().forEach(line -> table.texts(line.subject(), line.item(), line.from(), line.to()));
            exhibit.add(table.plain(""));
        }
    }
}
