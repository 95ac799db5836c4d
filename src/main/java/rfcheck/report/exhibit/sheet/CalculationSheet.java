package rfcheck.report.exhibit.sheet;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import rfcheck.device.Device;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.Share;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.Numbers;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.sheet.DataSheet.LiveFormula;
import rfcheck.report.exhibit.wording.Calculation;
import rfcheck.report.exhibit.wording.Phrases;
import rfcheck.report.layout.Route;

/** A worksheet that calculates each ratio and sum from the inputs with spreadsheet formulas. */
final class CalculationSheet {
    private static final String NOTICE = "Limits and verdicts do not follow an edit: they, the worst frequencies, each"
            + " combination's worst members and any figure marked as fixed stay as they were evaluated.";

    private final DataSheet sheet = new DataSheet("Calculation", NOTICE);
    private final ComparedValues values;

    private record WrittenRow(Calculation calculation, int row) {}

    private CalculationSheet(Evaluation evaluation) {
        sheet.add("EIRP, density, ratios and sums are formulas over the shaded inputs. After an edit, run the"
                + " check again for a verdict.");
        sheet.add();
        values = new ComparedValues(
                new InputRows(sheet, evaluation),
                evaluation.device().reflection().value().factor());
    }

    static DataSheet of(Evaluation evaluation) {
        CalculationSheet working = new CalculationSheet(evaluation);
        evaluation.results().forEach(result -> working.add(result, evaluation.device()));
        return working.sheet;
    }

    private void add(EditionResult result, Device device) {
        sheet.add();
        sheet.add(result.edition().regulator() + ": " + result.edition().title());
        headings("Mode");
        Map<String, List<WrittenRow>> placed = new HashMap<>();
        for (Calculation row : Calculation.all(result, device, new Route(result, true))) {
            int at = sheet.nextRow();
            placed.computeIfAbsent(InputRows.name(row.transmitter()), unused -> new ArrayList<>())
                    .add(new WrittenRow(row, at));
            Measure measure = row.measure();
            Optional<LiveFormula> value = values.of(row);
            sheet.add(
                    InputRows.name(row.transmitter()),
                    measure.quantity() + (value.isPresent() ? "" : " (fixed)"),
                    measure.frequencyMhz(),
                    value.isPresent() ? value.get() : (Object) measure.value(),
                    measure.limit(),
                    Phrases.symbol(measure.unit()),
                    new LiveFormula(share(row.isField(), at), measure.ratio()),
                    row.decides() ? Shown.verdict(row.subject().verdict()) : "",
                    row.finding().citation());
        }
        List<SubjectResult> sets = result.subjects().stream()
                .filter(SubjectResult::isSet)
                .flatMap(set -> Route.atEachPosition(set).stream())
                .toList();
        if (!sets.isEmpty()) {
            headings("Combination and members");
        }
        for (SubjectResult set : sets) {
            set.findings().stream()
                    .filter(sum ->
                            Calculation.matters(set, sum) && !sum.shares().isEmpty())
                    .forEach(sum -> addSum(set, sum, placed));
        }
    }

    private void headings(String first) {
        sheet.add(Stream.of(
                        first,
                        "Compared",
                        "Frequency (MHz)",
                        "Value",
                        "Limit (fixed)",
                        "Unit",
                        "Ratio (fields squared)",
                        "Verdict (fixed)",
                        "Clause")
                .map(DataSheet.Subheading::new)
                .toArray());
    }

    private void addSum(SubjectResult set, Finding sum, Map<String, List<WrittenRow>> placed) {
        int first = sheet.nextRow() + 1;
        String range = "(G" + first + ":G" + (first + sum.shares().size() - 1) + ")";
        double ratio = Objects.requireNonNull(sum.measure()).ratio();
        DoubleSummaryStatistics terms =
                sum.shares().stream().mapToDouble(Share::ratio).summaryStatistics();
        // Some clauses compare each member with the threshold separately, so the result is a maximum, not a sum.
        String function =
                Numbers.same(terms.getSum(), ratio) ? "SUM" : Numbers.same(terms.getMax(), ratio) ? "MAX" : "";
        sheet.add(
                set.id() + Shown.at(sum.position()),
                sum.title() + (function.isEmpty() ? " (fixed)" : ""),
                "",
                "",
                "",
                "",
                function.isEmpty() ? (Object) ratio : new LiveFormula(function + range, ratio),
                Route.decides(set, sum) ? Shown.verdict(set.verdict()) : "",
                sum.citation());
        sum.shares()
                .forEach(term -> addTerm(term, placed.getOrDefault(term.id() + Shown.at(sum.position()), List.of())));
    }

    /** Adds one term of a sum. A term may use a different limit from its member's own row, or apply a weight. */
    private void addTerm(Share term, List<WrittenRow> member) {
        Measure measure = term.measure();
        String quantity = measure == null ? term.quantity() : measure.quantity();
        WrittenRow own = member.stream()
                .filter(each -> each.calculation().measure().quantity().equals(quantity))
                .filter(each -> measure == null
                        || Numbers.same(each.calculation().measure().value(), measure.value()))
                .findFirst()
                .orElse(null);
        if (own == null || term.ratio() == 0) {
            sheet.add(
                    "  " + term.id(),
                    term.quantity() + " (fixed)",
                    "",
                    measure == null ? null : measure.value(),
                    measure == null ? null : measure.limit(),
                    measure == null ? "" : Phrases.symbol(measure.unit()),
                    term.ratio(),
                    "",
                    term.working());
            return;
        }
        Measure figure = own.calculation().measure();
        double limit = measure == null ? figure.value() / term.ratio() : measure.limit();
        double plain = figure.value() / limit;
        boolean squared = own.calculation().isField() && !Numbers.same(plain, term.ratio());
        double weight = term.ratio() / (squared ? plain * plain : plain);
        sheet.add(
                "  " + term.id(),
                term.quantity(),
                "",
                new LiveFormula("D" + own.row(), figure.value()),
                limit,
                Phrases.symbol(figure.unit()),
                new LiveFormula(
                        share(squared, sheet.nextRow()) + (Numbers.same(weight, 1) ? "" : "*" + Numbers.exact(weight)),
                        term.ratio()),
                "",
                term.working());
    }

    private static String share(boolean squared, int row) {
        return (squared ? "(D%1$s/E%1$s)^2" : "D%1$s/E%1$s").formatted(row);
    }
}
