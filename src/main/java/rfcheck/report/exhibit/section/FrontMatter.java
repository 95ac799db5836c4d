package rfcheck.report.exhibit.section;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import rfcheck.device.Identity;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Finding;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Numbers;
import rfcheck.report.exhibit.document.Content;
import rfcheck.report.exhibit.document.ExhibitBuilder;
import rfcheck.report.exhibit.document.SectionName;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.report.exhibit.wording.Caveats;
import rfcheck.report.exhibit.wording.Phrases;
import rfcheck.report.exhibit.wording.ProductFacts;
import rfcheck.report.exhibit.wording.ReaderText;
import rfcheck.report.exhibit.wording.UnconfirmedValues;
import rfcheck.rulebook.Edition;
import rfcheck.source.wording.English;

/** The first page: what was evaluated, the verdicts, and who signs for them. */
final class FrontMatter {
    private static final int MOST_QUESTIONS = 5;
    /** Of a longer reason, the first page gives the first clause. */
    private static final int LONGEST_REASON = 160;

    private FrontMatter() {}

    static void write(ExhibitBuilder exhibit, Evaluation evaluation) {
        notices(exhibit.in(SectionName.NOTICES), evaluation);
        TableBuilder facts = new TableBuilder();
        for (ProductFacts.Labelled fact : ProductFacts.stated(evaluation)) {
            String text =
                    Phrases.joined(", ", fact.text().lines().map(String::strip).toArray(String[]::new));
            facts.row(TableCell.styled("name", fact.label()), TableCell.of(text));
        }
        exhibit.in(SectionName.IDENTITY).add(facts.plain("facts", 24, 76));
        verdicts(exhibit.in(SectionName.SUMMARY), evaluation);
        String disclosure = new UnconfirmedValues(evaluation).sentence();
        if (!disclosure.isEmpty()) {
            exhibit.in(SectionName.DISCLOSURE).styled("note", disclosure);
        }
        evaluation
                .device()
                .identity()
                .description()
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(exhibit.in(SectionName.PRODUCT)::paragraph);
        signatures(exhibit.in(SectionName.SIGNATURES));
        revisions(exhibit.in(SectionName.REVISIONS), evaluation.device().identity());
    }

    private static void notices(ExhibitBuilder exhibit, Evaluation evaluation) {
        List<String> questions = new Caveats(evaluation).openQuestions();
        if (!questions.isEmpty()) {
            exhibit.add(new Content.Notice(
                    "DRAFT",
                    "This report is not ready to be filed: its result depends on "
                            + English.count(questions.size(), "open question") + "."));
            exhibit.bullets(questions.subList(0, Math.min(MOST_QUESTIONS, questions.size())));
            if (questions.size() > MOST_QUESTIONS) {
                exhibit.styled("note", "All are listed under “" + ClosingSections.ASSUMPTIONS + "”.");
            }
        }
        List<String> changes = ProductFacts.whatIf(evaluation.device());
        if (!changes.isEmpty()) {
            exhibit.add(new Content.Notice(
                    "What-if calculation",
                    "These results are not those of the data as supplied. Changed for this calculation: "
                            + String.join("; ", changes) + "."));
        }
    }

    private static void verdicts(ExhibitBuilder exhibit, Evaluation evaluation) {
        exhibit.unnumbered("Result");
        ReaderText reader = new ReaderText(evaluation);
        TableBuilder table = new TableBuilder().headings(List.of("Regulator and rules", "Deciding case", "Verdict"));
        for (EditionResult result : evaluation.results()) {
            Edition edition = result.edition();
            table.row(
                    TableCell.styled("strong", edition.regulator()).over(List.of(edition.title())),
                    result.tightest()
                            .map(subject -> decidingCase(subject, reader))
                            .orElse(TableCell.of("")),
                    ResultCells.verdict(result.verdict()));
        }
        if (evaluation.results().stream().anyMatch(result -> result.verdict() == Verdict.NEEDS_EVALUATION)) {
            table.note(
                    "“Needs evaluation” is neither a pass nor a failure: the figures given do not settle the question.");
        }
        if (!new Caveats(evaluation).warnings().isEmpty()
                || evaluation.results().stream()
                        .anyMatch(result -> !result.notEvaluated().isEmpty())) {
            table.note("Read the result together with “" + ClosingSections.ASSUMPTIONS + "”.");
        }
        exhibit.add(table.plain("verdicts", 42, 35, 23));
    }

    private static TableCell decidingCase(SubjectResult subject, ReaderText reader) {
        if (ProductFacts.awaitsGain(subject)) {
            return TableCell.of("“" + subject.id() + "”").over(List.of("No antenna gain is declared."));
        }
        Finding finding = subject.decisive();
        String message = subject.message();
        String share = subject.measure()
                .map(measure -> Numbers.percent(measure.ratio())
                        + (finding != null && finding.isExemption() ? " of the exemption threshold" : " of the limit"))
                .orElse("");
        return TableCell.of((subject.isSet() ? "Set “" : "“") + subject.id() + "”")
                .over(List.of(
                        share,
                        reader.of(
                                message.length() > LONGEST_REASON
                                        ? StringUtils.substringBefore(message, "; ")
                                        : message)));
    }

    private static void signatures(ExhibitBuilder exhibit) {
        exhibit.unnumbered("Sign-off");
        TableBuilder table = new TableBuilder();
        for (String role : List.of("Prepared by", "Approved by")) {
            table.row(
                    TableCell.styled("name", role),
                    TableCell.of("").over(List.of("Name and position")),
                    TableCell.of("").over(List.of("Signature")),
                    TableCell.of("").over(List.of("Date")));
        }
        table.note("The results are calculated from the figures supplied, and hold only for those figures and for the"
                + " use described. This document is not a certification or an approval by any authority.");
        exhibit.add(table.plain("signatures", 15, 35, 35, 15));
    }

    private static void revisions(ExhibitBuilder exhibit, Identity identity) {
        if (identity.revisions().isEmpty()) {
            return;
        }
        exhibit.unnumbered("Revision history");
        TableBuilder table = new TableBuilder().headings(List.of("Revision", "Date", "Change", "By"));
        identity.revisions()
                .forEach(each -> table.row(
                        TableCell.of(each.revision()),
                        TableCell.of(each.date()),
                        TableCell.of(each.change()),
                        TableCell.of(each.by())));
        exhibit.add(table.plain(""));
    }
}
