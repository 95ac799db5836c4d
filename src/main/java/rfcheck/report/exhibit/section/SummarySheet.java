package rfcheck.report.exhibit.section;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import rfcheck.finding.detail.Role;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.ExhibitBuilder;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.report.exhibit.wording.Phrases;
import rfcheck.report.exhibit.wording.ProductFacts;
import rfcheck.report.layout.Route;
import rfcheck.report.layout.TransmitterResult;
import rfcheck.rulebook.Edition;
import rfcheck.source.Product;

/** A sheet of the worst case for each kind of use, for authorities whose application form requires it. */
final class SummarySheet {
    private static final String NONE = "N/A";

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

    /** A transmitter's figure for one kind of use. A band that spans 6 GHz has both a body and a field figure. */
    private record UseFigure(Transmitter tx, SubjectResult subject, Optional<Finding> finding) {
        static final Comparator<UseFigure> BY_SEVERITY = Comparator.comparing(
                        (UseFigure figure) -> figure.subject().verdict())
                .thenComparing(
                        figure -> figure.finding().filter(Finding::isExemption).isEmpty())
                .thenComparingDouble(
                        figure -> figure.measure().map(Measure::ratio).orElse(0.0));

        Optional<Measure> measure() {
            return finding.map(Finding::measure);
        }

        KindOfUse use() {
            boolean byField = finding.filter(
                            found -> found.isExemption() || found.role().quantity() == Dimension.SAR)
                    .isEmpty();
            if (finding.isPresent() ? byField : !ProductFacts.isPortable(Objects.requireNonNull(subject.emission()))) {
                return KindOfUse.FIELD;
            }
            return switch (tx.body().value()) {
                case HEAD -> KindOfUse.HEAD;
                case LIMB -> KindOfUse.LIMB;
                case TRUNK, IMPLANT -> KindOfUse.BODY;
            };
        }
    }

    private SummarySheet() {}

    static void write(ExhibitBuilder exhibit, Evaluation evaluation, EditionResult result) {
        String introduction = introductions().getProperty(result.edition().authority());
        if (introduction == null) {
            return;
        }
        Device device = evaluation.device();
        exhibit.section("Summary sheet, " + Phrases.regulator(result.edition(), evaluation));
        exhibit.lead(introduction);
        exhibit.lead(identity(device, result.edition()));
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
        List<UseFigure> figures = TransmitterResult.all(result, device).stream()
                .flatMap(each -> figures(each.transmitter(), each.subject()))
                .toList();
        for (KindOfUse use : KindOfUse.values()) {
            figures.stream()
                    .filter(figure -> figure.use() == use)
                    .max(UseFigure.BY_SEVERITY)
                    .ifPresentOrElse(
                            worst -> row(table, worst, device),
                            () -> table.row(
                                    TableCell.of(use.words), TableCell.of(NONE).across(7)));
        }
        result.subjects().stream()
                .filter(SubjectResult::isSet)
                .max(Shown.WORST_LAST)
                .ifPresent(set -> table.row(
                        TableCell.of("Simultaneous"),
                        TableCell.of(Shown.subject(set) + Shown.at(set.position()))
                                .across(4),
                        TableCell.number(set.measure()
                                .map(sum -> Numbers.percent(sum.ratio()))
                                .orElse(NONE)),
                        TableCell.of("sum of ratios"),
                        ResultCells.verdict(set.verdict())));
        exhibit.add(table.plain(""));
    }

    /**
     * Returns a figure for each comparison with a limit, and for the exemption that decided a portable transmitter's
     * verdict. If there is neither, returns one figure with no finding.
     */
    private static Stream<UseFigure> figures(Transmitter tx, SubjectResult subject) {
        List<Finding> limits = subject.findings().stream()
                .filter(finding -> finding.role().kind() == Role.Kind.LIMIT
                        && finding.measure() != null
                        && (finding.status() != Status.NOT_APPLICABLE || finding.isMeasured()))
                .toList();
        boolean portable = ProductFacts.isPortable(Objects.requireNonNull(subject.emission()));
        Optional<Finding> exemption = Optional.ofNullable(subject.decisive())
                .filter(finding -> portable && finding.isExemption() && !Route.isOnlyCompared(subject));
        return Stream.concat(
                        limits.stream().map(Optional::of),
                        limits.isEmpty() || exemption.isPresent() ? Stream.of(exemption) : Stream.empty())
                .map(finding -> new UseFigure(tx, subject, finding));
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

    private static void row(TableBuilder table, UseFigure figure, Device device) {
        Transmitter tx = figure.tx();
        String measured = tx.measurements().stream()
                .map(found -> Shown.typeset(found.stated().text()))
                .collect(Collectors.joining(", "));
        boolean several = device.sets().stream()
                .anyMatch(set -> set.slots().size() > 1 && set.members().contains(tx.id()));
        table.row(
                TableCell.of(figure.use().words),
                TableCell.of(tx.id()).over(List.of(TransmitterResult.positionOf(tx))),
                TableCell.of(several ? "yes" : "no"),
                TableCell.number(Unit.PERCENT.show(100 * tx.duty().value().fraction())),
                TableCell.number(Unit.METRE.show(
                        Unit.METRE.fromBase(tx.distance().value().centimetres()))),
                figure.measure()
                        .map(measure -> TableCell.number(Shown.typeset(Shown.value(measure)))
                                .over(List.of("of " + Shown.typeset(Shown.limit(measure)))))
                        .orElse(TableCell.styled("figures", measured.isEmpty() ? "none" : measured)),
                TableCell.of(figure.finding()
                        .map(SummarySheet::origin)
                        .orElse(
                                measured.isEmpty()
                                        ? "not compared with a limit"
                                        : "measured; not compared with a limit")),
                ResultCells.verdict(figure.subject().verdict()));
    }

    private static String origin(Finding finding) {
        if (finding.isExemption()) {
            return "power " + (finding.status() == Status.EXEMPT ? "within" : "over") + " the exemption threshold";
        }
        if (finding.status() == Status.NOT_APPLICABLE) {
            return "measured; the limit is not yet confirmed";
        }
        return finding.isMeasured() ? "measured" : "calculated";
    }

    private static Properties introductions() {
        Properties byAuthority = new Properties();
        try {
            byAuthority.load(new StringReader(Product.resourceText("exhibit/summary-sheets.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return byAuthority;
    }
}
