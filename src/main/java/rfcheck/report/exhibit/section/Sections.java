package rfcheck.report.exhibit.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import rfcheck.device.Device;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.Exhibit;
import rfcheck.report.exhibit.document.Letterhead;
import rfcheck.report.exhibit.document.Outline;
import rfcheck.report.exhibit.document.SectionName;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;
import rfcheck.source.Product;

/** Puts the exhibit's sections in order. */
public final class Sections {
    private Sections() {}

    public static Exhibit of(Evaluation evaluation, Letterhead letterhead) {
        Outline outline = new Outline();
        FrontMatter.write(outline.in(SectionName.NOTICES), evaluation);
        EquipmentSection.write(outline.in(SectionName.EQUIPMENT), evaluation);
        MethodSection.write(outline.in(SectionName.METHOD), evaluation);
        evaluation.results().forEach(result -> edition(outline.in(SectionName.RESULTS), evaluation.device(), result));
        ManualSection.write(outline.in(SectionName.MANUAL), evaluation);
        ClosingSections.write(outline.in(SectionName.ASSUMPTIONS), evaluation);

        Device device = evaluation.device();
        String number = device.identity().reportNumber();
        String head = (Wording.whatIf(device).isEmpty() ? "" : "WHAT-IF · ")
                + (number.isEmpty() ? "" : "Report " + StringUtils.abbreviate(number, "…", 30) + " · ")
                + StringUtils.abbreviate(device.name(), "…", 60);
        return new Exhibit(
                "RF exposure evaluation",
                device.name(),
                letterhead,
                head,
                "RF exposure evaluation as of " + evaluation.date() + " · rfcheck " + Product.version(),
                Map.of("name", device.name(), "running_head", head),
 outline.sections());
    }

    private static void edition(Outline outline, Device device, EditionResult result) {
        Edition edition = result.edition();
        outline.section(edition.regulator() + ": " + edition.id());
        outline.lead(edition.title() + ". Verdict: " + Shown.verdict(result.verdict())
                + (result.basis() == Basis.UNCONFIRMED ? ", unconfirmed: it " + Shown.UNCONFIRMED + ". " : ". ")
                + tally(result));
        LimitsSection.write(outline, result);
        StandAloneSection.write(outline, result, device.exposure().value());
        ExemptionsSection.write(outline, result);
        SumsSection.write(outline, result, device);
    }

    private static String tally(EditionResult result) {
        List<String> sentences = new ArrayList<>();
        for (Verdict verdict : List.of(Verdict.FAIL, Verdict.NEEDS_EVALUATION)) {
            List<String> ids = result.subjects().stream()
                    .filter(subject -> subject.verdict() == verdict)
                    .map(SubjectResult::id)
                    .toList();
            if (!ids.isEmpty()) {
                sentences.add((verdict == Verdict.FAIL ? "Over a limit: " : "Further evaluation is needed for: ")
                        + Wording.ids(ids) + ".");
            }
        }
        String each = result.subjects().stream().anyMatch(SubjectResult::isSet)
                ? "Every transmitter and every simultaneous set"
                : result.subjects().size() == 1 ? "The transmitter" : "Every transmitter";
        return sentences.isEmpty() ? each + " is within its limit or exempt." : String.join(" ", sentences);
    }
}
