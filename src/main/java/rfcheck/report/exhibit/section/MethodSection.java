package rfcheck.report.exhibit.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import rfcheck.device.Device;
import rfcheck.finding.Status;
import rfcheck.report.exhibit.document.ExhibitBuilder;
import rfcheck.report.exhibit.wording.Calculation;
import rfcheck.report.exhibit.wording.ExhibitScope;

/** The "Method" section, which states the conventions that this product's figures use. */
final class MethodSection {
    private MethodSection() {}

    static void write(ExhibitBuilder exhibit, ExhibitScope coverage) {
        Device device = coverage.evaluation().device();
        List<Calculation> rows = coverage.rows();
        Predicate<Predicate<Calculation>> uses = kind -> rows.stream().anyMatch(kind);
        boolean full = coverage.isFull();
        List<String> sentences = new ArrayList<>();
        if (uses.test(row -> row.finding().isMeasured() && row.isField())) {
            sentences.add("The electric and magnetic fields were measured at the stated positions and distances. Each"
                    + " measured field is compared with its limit at the least favourable frequency of its range.");
        }
        if (uses.test(Calculation::isReportedSar)) {
            sentences.add("Each reported SAR is compared with its limit as it was supplied, and is not scaled again.");
        }
        if (full || sentences.isEmpty() || uses.test(row -> !row.finding().isMeasured())) {
            sentences.add("Each transmitter is compared with its limits or exemptions at the least favourable frequency"
                    + " of its range. The declared power and gain are taken as the highest over all channels, with a"
                    + " person in the direction of highest gain.");
        }
        sentences.add("No measurement uncertainty is added.");
        if (uses.test(Calculation::isOfDish)) {
            sentences.add("The power density of a dish is calculated on its axis, region by region.");
        }
        if (full || uses.test(row -> row.finding().isFarField() && !row.isOfDish())) {
            sentences.add("The far-field formula is applied to mobile and fixed use only.");
        }
        if (full || !device.sets().isEmpty()) {
            sentences.add("The ratios of transmitters that are on together are added.");
        }
        if (full
                || uses.test(row -> !row.finding().isMeasured() && row.finding().status() == Status.NOT_EXEMPT)) {
            sentences.add("An exemption waives an evaluation, so “not exempt” is not a failure.");
        }
        sentences.add("Figures are rounded for display only, unless a clause orders rounding.");
        exhibit.section("Method");
        exhibit.paragraph(String.join(" ", sentences));
    }
}
