package rfcheck.report.exhibit.section;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Device;
import rfcheck.device.Identity;
import rfcheck.explain.gain.GainTable;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.Content;
import rfcheck.report.exhibit.document.Exhibit;
import rfcheck.report.exhibit.document.ExhibitBuilder;
import rfcheck.report.exhibit.document.Letterhead;
import rfcheck.report.exhibit.document.SectionName;
import rfcheck.report.exhibit.wording.ProductFacts;

/** Puts the exhibit's sections in order. */
public final class Sections {
    /** A shorter exhibit needs no table of contents. */
    private static final int FEWEST_TABLES_FOR_CONTENTS = 12;

    private static final int FEWEST_TRANSMITTERS_FOR_CONTENTS = 15;

    private Sections() {}

    /** Returns the exhibit; {@code gains} is null for a product that gets no table of largest gains. */
    public static Exhibit of(Evaluation evaluation, Letterhead letterhead, @Nullable GainTable gains) {
        ExhibitBuilder exhibit = new ExhibitBuilder();
        FrontMatter.write(exhibit, evaluation);
        EquipmentSection.write(exhibit.in(SectionName.EQUIPMENT), evaluation);
        method(exhibit.in(SectionName.METHOD));
        for (EditionResult result : evaluation.results()) {
            new RegulatorSection(exhibit.in(SectionName.RESULTS), evaluation, result).write();
        }
        if (gains != null) {
            GainsSection.write(exhibit.in(SectionName.GAINS), gains);
        }
        for (EditionResult result : evaluation.results()) {
            SummarySheet.write(exhibit.in(SectionName.SUMMARY_SHEET), evaluation, result);
        }
        ManualSection.write(exhibit.in(SectionName.MANUAL), evaluation, gains != null && gains.isComplete());
        ClosingSections.assumptions(exhibit.in(SectionName.ASSUMPTIONS), evaluation);
        ClosingSections.rules(exhibit.in(SectionName.RULES), evaluation);
        if (exhibit.tables() >= FEWEST_TABLES_FOR_CONTENTS
                || evaluation.device().transmitters().size() >= FEWEST_TRANSMITTERS_FOR_CONTENTS) {
            exhibit.in(SectionName.CONTENTS).unnumbered("Contents");
            exhibit.add(new Content.TableOfContents());
        }
        String head = ProductFacts.runningHead(evaluation);
        String foot = ProductFacts.TITLE + " as of " + evaluation.date();
        Map<String, String> fields = fields(evaluation, letterhead);
        fields.put("running_head", head);
        fields.put("running_foot", foot);
        return new Exhibit(
                ProductFacts.TITLE, evaluation.device().name(), letterhead, head, foot, fields, exhibit.sections());
    }

    private static void method(ExhibitBuilder exhibit) {
        exhibit.section("Method");
        exhibit.paragraph(
                "Each transmitter is compared with its limits and exemptions at the least favourable frequency"
                        + " of its range. The declared power and gain are taken as the highest over all channels, with a person"
                        + " in the direction of highest gain; no measurement uncertainty is added. The far-field formula serves"
                        + " for mobile and fixed use only. A share is the value over its limit, and the shares of transmitters"
                        + " that are on together add. An exemption waives an evaluation, so “not exempt” is no failure. Figures"
                        + " are rounded for display only, unless a clause orders rounding.");
    }

    private static Map<String, String> fields(Evaluation evaluation, Letterhead letterhead) {
        Device device = evaluation.device();
        List<Identity.Revision> revisions = device.identity().revisions();
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("title", ProductFacts.TITLE);
        fields.put("name", device.name());
        fields.put("description", device.identity().description());
        ProductFacts.of(evaluation).forEach(fact -> fields.put(fact.field(), fact.text()));
        fields.put(
                "revision",
                revisions.isEmpty() ? "" : revisions.get(revisions.size() - 1).revision());
        fields.put(
                "regulations",
                evaluation.results().stream()
                        .map(result -> result.edition().title())
                        .collect(Collectors.joining("; ")));
        fields.put("verdict", Shown.verdict(evaluation.verdict()));
        fields.put("status", ProductFacts.status(evaluation));
        fields.put("laboratory", letterhead.name());
        fields.put("lab_address", letterhead.address());
        fields.put("accreditation", letterhead.accreditation());
        return fields;
    }
}
