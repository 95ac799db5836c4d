package rfcheck.report.exhibit.section;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import rfcheck.device.Device;
import rfcheck.device.Identity;
import rfcheck.device.Transmitter;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.Status;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.ExhibitBuilder;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.report.exhibit.wording.Phrases;
import rfcheck.report.exhibit.wording.ProductFacts;
import rfcheck.rulebook.Edition;
import rfcheck.source.Product;

/** The worst case for each kind of use, for an authority whose application asks for that. */
final class SummarySheet {
    private static final String NONE = "N/A";
    private static final Comparator<SubjectResult> BY_SEVERITY = Comparator.comparing(SubjectResult::verdict)
            .thenComparing(subject -> measured(subject).isPresent())
            .thenComparingDouble(subject -> shown(subject).map(Measure::ratio).orElse(0.0));

    private enum KindOfUse {
        HEAD("At the head"),
        BODY("On the body"),
        LIMB("On a limb"),
        FIELD("Field evaluation");

        private final String words;

        KindOfUse(String words) {
            this.words = words;
        }
    }

    private SummarySheet() {}

    static void write(ExhibitBuilder exhibit, Evaluation evaluation, EditionResult result) {
        Properties sheets = new Properties();
        try {
            sheets.load(new StringReader(Product.resourceText("exhibit/summary-sheets.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String introduction = sheets.getProperty(result.edition().authority());
        if (introduction == null) {
            return;
        }
        exhibit.section("Summary sheet, " + Phrases.regulator(result.edition(), evaluation));
        exhibit.lead(introduction);
        exhibit.lead(identity(evaluation.device(), result.edition()));
        TableBuilder table = new TableBuilder()
                .headings(List.of(
                        "Kind of use",
                        "Worst case",
                        "Several at once",
                        ">Duty",
                        ">Distance",
                        ">Value",
                        "How obtained",
                        "Result"));
        Map<String, Transmitter> transmitters = evaluation.device().transmitters().stream()
                .collect(Collectors.toMap(Transmitter::id, Function.identity()));
        Function<SubjectResult, Transmitter> of = subject -> Objects.requireNonNull(transmitters.get(subject.id()));
        for (KindOfUse use : KindOfUse.values()) {
            result.subjects().stream()
                    .filter(subject -> !subject.isSet() && useOf(subject, of.apply(subject)) == use)
                    .max(BY_SEVERITY)
                    .ifPresentOrElse(
                            worst -> row(table, use, worst, of.apply(worst), evaluation.device()),
                            () -> table.row(
                                    TableCell.of(use.words), TableCell.of(NONE).across(7)));
        }
        result.subjects().stream()
                .filter(SubjectResult::isSet)
                .max(BY_SEVERITY)
                .ifPresent(set -> table.row(
                        TableCell.of("Simultaneous"),
                        TableCell.of(set.id()).across(4),
                        TableCell.number(set.measure()
                                .map(sum -> Numbers.percent(sum.ratio()))
                                .orElse(NONE)),
                        TableCell.of("sum of shares"),
                        ResultCells.verdict(set.verdict())));
        exhibit.add(table.plain(""));
    }

    private static String identity(Device device, Edition edition) {
        Identity identity = device.identity();
        UnaryOperator<String> stated = text -> text.isBlank() ? "not stated" : text;
        String company = identity.icId().contains("-") ? StringUtils.substringBefore(identity.icId(), "-") : "";
        return "Company number: " + stated.apply(company) + " · IC: " + stated.apply(identity.icId()) + " · Model: "
                + stated.apply(identity.model()) + " · HVIN: " + stated.apply(identity.hvin()) + " · PMN: "
                + stated.apply(identity.pmn()) + " · FVIN: " + stated.apply(identity.fvin()) + " · Limits: "
                + ProductFacts.exposure(device) + " · Standard: " + edition.title();
    }

    private static void row(TableBuilder table, KindOfUse use, SubjectResult subject, Transmitter tx, Device device) {
        Optional<Finding> finding = shownFinding(subject);
        String measured = tx.measurements().stream()
                .map(found -> Shown.typeset(found.stated().text()))
                .collect(Collectors.joining(", "));
        boolean several = device.sets().stream()
                .anyMatch(set -> set.slots().size() > 1 && set.members().contains(tx.id()));
        table.row(
                TableCell.of(use.words),
                TableCell.of(subject.id()),
                TableCell.of(several ? "yes" : "no"),
                TableCell.number(Unit.PERCENT.show(100 * tx.duty().value().fraction())),
                TableCell.number(Unit.METRE.show(
                        Unit.METRE.fromBase(tx.distance().value().centimetres()))),
                shown(subject)
                        .map(measure -> TableCell.number(Shown.typeset(Shown.value(measure)))
                                .over(List.of("of " + Shown.typeset(Shown.limit(measure)))))
                        .orElse(TableCell.styled("figures", measured.isEmpty() ? "none" : measured)),
                TableCell.of(finding.map(SummarySheet::origin)
                        .orElse(measured.isEmpty() ? "not evaluated" : "measured; not compared with a limit")),
                ResultCells.verdict(subject.verdict()));
    }

    private static String origin(Finding finding) {
        if (finding.isExemption()) {
            return "no SAR measured; power " + (finding.status() == Status.EXEMPT ? "within" : "over")
                    + " the exemption threshold";
        }
        return finding.isMeasured() ? "measured" : "calculated";
    }

    private static KindOfUse useOf(SubjectResult subject, Transmitter tx) {
        boolean byField = shownFinding(subject)
                .filter(finding -> !finding.isExemption() && finding.role().quantity() != Dimension.SAR)
                .isPresent();
        if (byField || !ProductFacts.isPortable(Objects.requireNonNull(subject.emission()))) {
            return KindOfUse.FIELD;
        }
        return switch (tx.body().value()) {
            case HEAD -> KindOfUse.HEAD;
            case LIMB -> KindOfUse.LIMB;
            case TRUNK, IMPLANT -> KindOfUse.BODY;
        };
    }

    /** Takes what failed, else a measurement, else the far-field figure, and only then an exemption. */
    private static Optional<Finding> shownFinding(SubjectResult subject) {
        Optional<Finding> decisive = Optional.ofNullable(subject.decisive());
        return decisive.filter(finding -> subject.isSet() || finding.status() == Status.FAIL)
                .or(() -> measured(subject))
                .or(() -> subject.farField())
                .or(() -> decisive);
    }

    private static Optional<Measure> shown(SubjectResult subject) {
        return shownFinding(subject).map(Finding::measure);
    }

    private static Optional<Finding> measured(SubjectResult subject) {
        return subject.findings().stream()
                .filter(finding -> !subject.isSet() && finding.isMeasured() && finding.measure() != null)
                .max(Comparator.comparingDouble(
                        finding -> Objects.requireNonNull(finding.measure()).ratio()));
    }
}
