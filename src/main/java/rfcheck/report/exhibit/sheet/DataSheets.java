package rfcheck.report.exhibit.sheet;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.Device;
import rfcheck.device.Output;
import rfcheck.device.Transmitter;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Emission;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Verdict;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.section.ClosingSections;
import rfcheck.report.exhibit.section.EquipmentSection;
import rfcheck.report.exhibit.section.FrontMatter;
import rfcheck.report.exhibit.section.Wording;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;
import rfcheck.source.Product;

/** What a workbook and a CSV file hold. */
public final class DataSheets {
    private DataSheets() {}

    public static List<DataSheet> workbook(Evaluation evaluation) {
        return List.of(
                summary(evaluation),
                transmitters(evaluation),
                ResultSheets.verdicts(evaluation),
                ResultSheets.findings(evaluation),
                ResultSheets.shares(evaluation));
    }

    /** Returns the findings, each with what a reader who has no other sheet must know. */
    public static DataSheet flat(Evaluation evaluation) {
        DataSheet findings = ResultSheets.findings(evaluation);
        Device device = evaluation.device();
        DataSheet flat = new DataSheet(
                "Findings",
                Stream.concat(
                                findings.headings().stream(),
                                Stream.of("device", "date", "what_if", "version", "remarks"))
                        .toArray(String[]::new));
        String remarks = Stream.of(
                        List.of(oneLine(device.identity().description())), evaluation.warnings(), device.notes())
                .flatMap(List::stream)
                .filter(remark -> !remark.isBlank())
                .collect(Collectors.joining(" | "));
        String whatIf = String.join("; ", Wording.whatIf(device));
        String version = Product.version();
        for (List<Object> row : findings.rows()) {
            flat.add(Stream.concat(
                            row.stream(),
                            Stream.of(
                                    device.name(),
                                    evaluation.date(),
                                    whatIf,
                                    version,
                                    flat.rows().isEmpty() ? remarks : ""))
                    .toArray());
        }
        return flat;
    }

    private static DataSheet summary(Evaluation evaluation) {
        Device device = evaluation.device();
        DataSheet sheet = new DataSheet("Summary", "item", "value");
        sheet.add("Device", device.name());
        Wording.whatIf(device).forEach(change -> sheet.add("What-if change", change));
        sheet.add("Verdict", verdict(evaluation.verdict(), evaluation.basis()));
        evaluation
                .results()
                .forEach(result -> sheet.add(result.edition().id(), verdict(result.verdict(), result.basis())));
        FrontMatter.identity(evaluation).forEach(sheet::add);
        Map.of(
                        "Laboratory",
                        device.identity().laboratory(),
                        "Description",
                        oneLine(device.identity().description()))
                .entrySet()
                .stream()
                .filter(fact -> !fact.getValue().isBlank())
                .sorted(Map.Entry.comparingByKey())
                .forEach(fact -> sheet.add(fact.getKey(), fact.getValue()));
        sheet.add("Reflection", device.reflection().value().label());
        evaluation.warnings().forEach(warning -> sheet.add("Warning", warning));
        device.notes().forEach(note -> sheet.add("Assumption", note));
        for (EditionResult result : evaluation.results()) {
            Edition edition = result.edition();
            sheet.add(
                    "Rules of " + edition.id(),
                    edition.title() + ", revision " + edition.revision() + ", " + edition.digest());
            ClosingSections.notes(result).forEach(note -> sheet.add("Note on " + edition.id(), note));
        }
        sheet.add("Calculated by", "rfcheck " + Product.version());
        return sheet;
    }

    private static DataSheet transmitters(Evaluation evaluation) {
        DataSheet sheet = new DataSheet(
                "Transmitters",
                "id",
                "from_mhz",
                "to_mhz",
                "declared_power",
                "declared_gain",
                "tolerance_db",
                "loss_db",
                "duty",
                "distance_cm",
                "body",
                "power_mw",
                "eirp_mw",
                "erp_mw");
        List<Transmitter> transmitters = evaluation.device().transmitters();
        for (int i = 0; i < transmitters.size(); i++) {
            Transmitter tx = transmitters.get(i);
            Emission emission = Objects.requireNonNull(
                    evaluation.results().get(0).subjects().get(i).emission());
            String chains = tx.output() instanceof Output.Chains output
                    ? output.chains().stream()
                            .map(chain -> chain.power().text() + " into "
                                    + chain.gain().text())
                            .collect(Collectors.joining(", ", ": ", ""))
                    : "";
            sheet.add(
                    tx.id(),
                    emission.frequency().lowMhz(),
                    emission.frequency().highMhz(),
                    EquipmentSection.power(tx.output()) + chains,
                    EquipmentSection.gain(tx.output()),
                    tx.tolerance().value().db(),
                    tx.loss().value().db(),
                    tx.duty().value().fraction(),
                    emission.distanceCm(),
                    tx.body().value().label(),
                    emission.conductedMw(),
                    emission.eirpMw(),
                    emission.erpMw());
        }
        return sheet;
    }

    private static String verdict(Verdict verdict, Basis basis) {
        return Shown.verdict(verdict) + (basis == Basis.UNCONFIRMED ? " (unconfirmed: " + Shown.UNCONFIRMED + ")" : "");
    }

    private static String oneLine(String text) {
        return text.lines().collect(Collectors.joining(" "));
    }
}
