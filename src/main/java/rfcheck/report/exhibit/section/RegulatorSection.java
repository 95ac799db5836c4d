package rfcheck.report.exhibit.section;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.finding.detail.Role;
import rfcheck.quantity.Dimension;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.ExhibitBuilder;
import rfcheck.report.exhibit.document.SectionName;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.wording.Calculation;
import rfcheck.report.exhibit.wording.ExhibitScope;
import rfcheck.report.exhibit.wording.Phrases;
import rfcheck.report.exhibit.wording.ProductFacts;
import rfcheck.report.exhibit.wording.ReaderText;
import rfcheck.report.layout.DishLayout;
import rfcheck.report.layout.PositionGrid;
import rfcheck.report.plot.LimitLookup;
import rfcheck.report.plot.LimitPlot;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.clause.Condition;
import rfcheck.source.wording.English;

/** The results under one edition: limits, exemptions, sums, and what is not settled. */
final class RegulatorSection {
    /** The minimum ratio of highest to lowest frequency for a plot; a narrower plot adds nothing to the table. */
    private static final double LEAST_SPAN = 1.25;

    private final ExhibitBuilder exhibit;
    private final ExhibitScope coverage;
    private final Evaluation evaluation;
    private final EditionResult result;
    private final Edition edition;
    private final ReaderText reader;
    private final List<Calculation> calculations;
    private final Set<String> printed = new HashSet<>();

    RegulatorSection(ExhibitBuilder exhibit, ExhibitScope coverage, EditionResult result) {
        this.exhibit = exhibit;
        this.coverage = coverage;
        evaluation = coverage.evaluation();
        this.result = result;
        edition = result.edition();
        reader = new ReaderText(evaluation);
        calculations = coverage.rows(result);
    }

    void write() {
        exhibit.section(Phrases.regulator(edition, evaluation));
        exhibit.lead(ProductFacts.rules(result) + ". Verdict: " + Shown.verdict(result.verdict()) + ". " + tally());
        if (calculations.isEmpty()
                || calculations.stream()
                        .anyMatch(row ->
                                row.finding().isExemption() && !row.finding().isMeasured())) {
            PositionGrid.of(result, evaluation.device()).forEach(exhibit::table);
        }
        List<List<Calculation>> limits = kinds(false);
        if (!limits.isEmpty()) {
            exhibit.subsection("Evaluation against the limits");
            limits.forEach(this::table);
            DishLayout.of(result).forEach(exhibit::table);
            plots();
        }
        List<List<Calculation>> exemptions = kinds(true);
        if (!exemptions.isEmpty()) {
            exhibit.subsection(
                    exemptions.stream().allMatch(rows -> rows.get(0).finding().isMeasured())
                            ? "Further conditions"
                            : "Exemptions");
            exemptions.forEach(this::table);
            if (limits.isEmpty()) {
                plots();
            }
        }
        SumsSection.write(exhibit, result, coverage);
        UnsettledSection.write(exhibit, result, calculations, reader);
    }

    private String tally() {
        List<String> sentences = new ArrayList<>();
        for (Verdict verdict : List.of(Verdict.FAIL, Verdict.NEEDS_EVALUATION)) {
            List<String> ids = result.subjects().stream()
                    .filter(subject -> subject.verdict() == verdict)
                    .map(Shown::subject)
                    .toList();
            if (!ids.isEmpty()) {
                sentences.add((verdict == Verdict.FAIL ? "Over a limit: " : "Further evaluation is needed for: ")
                        + Phrases.ids(ids) + ".");
            }
        }
        String each = result.subjects().stream().anyMatch(SubjectResult::isSet)
                ? "Every transmitter and every combination"
                : result.subjects().size() == 1 ? "The transmitter" : "Every transmitter";
        return sentences.isEmpty() ? each + " is within its limit or exempt." : String.join(" ", sentences);
    }

    /**
     * Groups the rows that can share a table. Drops a group that holds only unmet exemptions of passing transmitters,
     * unless it has a measurement.
     */
    private List<List<Calculation>> kinds(boolean exemptions) {
        return calculations.stream()
                .filter(row -> row.finding().isExemption() == exemptions)
                .collect(Collectors.groupingBy(RegulatorSection::kind, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(rows -> rows.stream()
                        .anyMatch(row -> row.matters() || row.finding().isMeasured()))
                .toList();
    }

    private static List<Object> kind(Calculation row) {
        Finding finding = row.finding();
        Role.Kind kind = finding.role().kind();
        if (FieldTable.takes(row)) {
            return List.of(row.isWhileOn(), kind, kind == Role.Kind.LIMIT ? "" : finding.title());
        }
        String table = finding.rowUse() == null ? "" : finding.rowUse().table();
        Measure measure = row.measure();
        return List.of(
                row.isWhileOn(),
                kind,
                finding.check(),
                row.isOfDish(),
                finding.role().origin(),
                table,
                measure.quantity(),
                measure.unit());
    }

    private void table(List<Calculation> rows) {
        Set<String> citations = new LinkedHashSet<>();
        Set<String> notes = new LinkedHashSet<>();
        for (Calculation row : rows) {
            Table source = LimitLookup.tableOf(row.finding(), edition).orElse(null);
            String citation = row.finding().citation();
            LimitLookup lookup = row.lookup();
            // Cite the whole table in the caption: the rows that were used are marked in it or named under it.
            citations.add(
                    lookup == null
                            ? citation
                            : citation.replace(
                                    lookup.reading().citation(),
                                    lookup.table().heading().citation()));
            if (source != null && !source.heading().usage().when().isEmpty()) {
                notes.add(source.heading().usage().when().stream()
                        .map(Condition::text)
                        .collect(Collectors.joining(" and ", "it applies when ", "")));
            }
            if (lookup != null && lookup.factor() != 1) {
                factors(row).forEach(notes::add);
            }
            if (source != null && !LimitTables.isWorthPrinting(source, row)) {
                notes.add(source.heading().note());
            } else if (source != null
                    && printed.add(source.heading().id())
                    && !exhibit.layout().marks(SectionName.LIMITS)) {
                LimitTables.write(exhibit, source, calculations);
            }
        }
        Calculation first = rows.get(0);
        TableBuilder table = FieldTable.takes(first) ? FieldTable.of(rows) : CalculationTable.of(rows);
        if (!exhibit.layout().includes(SectionName.EQUATIONS)) {
            Equations.of(rows, evaluation.device().reflection().value()).forEach(table::note);
        }
        notes.forEach(note -> table.note(Phrases.note(note)));
        exhibit.table(caption(first) + " (" + String.join("; ", citations) + ")", table);
    }

    private Stream<String> factors(Calculation row) {
        return row.finding().provisions().stream()
                .flatMap(id -> edition.provision(id).stream())
                .flatMap(provision ->
                        provision instanceof Constant factor && factor.unit().dimension() == Dimension.RATIO
                                ? Stream.of(factor.heading().title() + ": " + factor.text() + " ("
                                        + factor.heading().citation() + ")")
                                : Stream.empty());
    }

    private String caption(Calculation first) {
        Finding finding = first.finding();
        String quantity = first.quantity();
        if (finding.role().kind() != Role.Kind.LIMIT) {
            return English.capitalised(finding.title());
        }
        if (FieldTable.takes(first)) {
            return "Measured fields by position" + (first.isWhileOn() ? ", while on" : "");
        }
        if (finding.isFarField()) {
            return "Calculated " + quantity;
        }
        // If the limit's table is already printed, it carries the title, so use the quantity's name here.
        return English.capitalised(
                finding.rowUse() != null && printed.contains(finding.rowUse().table()) ? quantity : finding.title());
    }

    private void plots() {
        DoubleSummaryStatistics span = calculations.stream()
                .mapToDouble(row -> row.transmitter().frequency().value().lowMhz())
                .summaryStatistics();
        if (coverage.isFull() && span.getMax() > LEAST_SPAN * span.getMin()) {
            LimitPlot.panels(result, evaluation.device().exposure().value())
                    .forEach(svg -> exhibit.figure("The transmitters over frequency, " + edition.regulator(), svg));
        }
    }
}
