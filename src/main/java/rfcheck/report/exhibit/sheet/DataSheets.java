package rfcheck.report.exhibit.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Device;
import rfcheck.device.measured.Measured;
import rfcheck.explain.gain.GainTable;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Verdict;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.Letterhead;
import rfcheck.report.exhibit.sheet.DataSheet.Columns;
import rfcheck.report.exhibit.wording.Caveats;
import rfcheck.report.exhibit.wording.DeclaredOutput;
import rfcheck.report.exhibit.wording.ExhibitScope;
import rfcheck.report.exhibit.wording.Phrases;
import rfcheck.report.exhibit.wording.ProductFacts;
import rfcheck.report.exhibit.wording.UnconfirmedValues;
import rfcheck.report.layout.TransmitterResult;
import rfcheck.report.layout.UnreadList;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;
import rfcheck.source.Product;

/** What a workbook and a CSV file hold. */
public final class DataSheets {
    private DataSheets() {}

    /** Returns the sheets; {@code gains} is null for a product that gets no table of largest gains. */
    public static List<DataSheet> workbook(Evaluation evaluation, Letterhead letterhead, @Nullable GainTable gains) {
        List<DataSheet> sheets = new ArrayList<>(List.of(
                summary(evaluation, letterhead),
                transmitters(evaluation),
                ResultSheets.verdicts(evaluation),
                ResultSheets.findings(evaluation, UnaryOperator.identity()),
                ResultSheets.shares(evaluation),
                CalculationSheet.of(evaluation)));
        if (gains != null) {
            sheets.add(ResultSheets.gains(gains));
        }
        return sheets;
    }

    /** Returns the findings as one self-contained sheet for CSV, with added columns for the device and the caveats. */
    public static DataSheet flat(Evaluation evaluation, Letterhead letterhead) {

        Device device = evaluation.device();
        Caveats caveats = new Caveats(new ExhibitScope(evaluation, true));
        Map<String, String> everyRow = new LinkedHashMap<>();
        everyRow.put("device", device.name());
        everyRow.put("date", evaluation.date().toString());
        everyRow.put("what_if", String.join("; ", ProductFacts.whatIf(device)));
        everyRow.put("version", Product.version());
        Map<String, String> firstRow = new LinkedHashMap<>();
        firstRow.put(
                "remarks",
                Stream.of(
                                Stream.of(oneLine(device.identity().description())),
                                caveats.openQuestions().stream(),
                                evaluation.warnings().stream(),
                                Stream.of(new UnreadList(evaluation))
                                        .filter(unread -> !unread.isEmpty())
                                        .map(UnreadList::summary),
                                evaluation.notes().stream(),
                                evaluation.results().stream()
                                        .flatMap(result -> caveats.notEvaluated(result).stream())
                                        .map(clause -> "Not evaluated in full: " + clause))
                        .flatMap(Function.identity())
                        .filter(remark -> !remark.isBlank())
                        .collect(Collectors.joining(" | ")));
        firstRow.put("laboratory", letterhead.name());
        firstRow.put("lab_address", oneLine(letterhead.address()));
        firstRow.put("accreditation", oneLine(letterhead.accreditation()));
        ProductFacts.of(evaluation).stream()
                .filter(fact -> !everyRow.containsKey(fact.field()))
                .forEach(fact -> firstRow.put(fact.field(), oneLine(fact.text())));
        String draft = evaluation.questions().isEmpty() ? "no" : "yes";
        return ResultSheets.findings(evaluation, columns -> {
            everyRow.forEach((heading, text) -> columns.add(heading, row -> text));
            firstRow.forEach(columns::addToFirstRow);
            return columns.add("draft", row -> draft);
        });
    }

    private static DataSheet summary(Evaluation evaluation, Letterhead letterhead) {
        Device device = evaluation.device();
        ExhibitScope everything = new ExhibitScope(evaluation, true);
        Caveats caveats = new Caveats(everything);
        DataSheet sheet = new DataSheet("Summary", "item", "value");
        BiConsumer<String, String> ifStated = (item, text) -> {
            if (!text.isBlank()) {
                sheet.add(item, oneLine(text));
            }
        };
        sheet.add("Device", device.name());
        ProductFacts.whatIf(device).forEach(change -> sheet.add("What-if change", change));
        caveats.openQuestions().forEach(question -> sheet.add("DRAFT: open question", question));
        sheet.add("Verdict", verdict(evaluation.verdict(), evaluation.basis()));
        evaluation
                .results()
                .forEach(result -> sheet.add(result.edition().id(), verdict(result.verdict(), result.basis())));
        ProductFacts.of(evaluation).forEach(fact -> ifStated.accept(fact.label(), fact.text()));
        ifStated.accept("Description", device.identity().description());
        ifStated.accept("Laboratory", letterhead.name());
        ifStated.accept("Laboratory's address", letterhead.address());
        ifStated.accept("Accreditation", letterhead.accreditation());
        sheet.add("Reflection", device.reflection().value().label());
        ifStated.accept("Not yet confirmed", new UnconfirmedValues(everything).sentence());
        new UnreadList(evaluation)
                .table(Integer.MAX_VALUE)
                .rows()
                .forEach(row -> sheet.add(
                        "Not read: " + row.get(2).text(),
                        row.get(0).text() + ": " + row.get(1).text()));
        caveats.warnings().forEach(warning -> sheet.add("Warning", warning));
        caveats.assumptions().forEach(note -> sheet.add("Assumption", note));
        for (EditionResult result : evaluation.results()) {
            Edition edition = result.edition();
            sheet.add(
                    "Rules of " + edition.id(),
                    edition.title() + ", revision " + edition.revision() + ", " + edition.digest());
            caveats.notEvaluated(result)
                    .forEach(clause -> sheet.add("Not evaluated in full under " + edition.id(), clause));
            caveats.notes(result).forEach(note -> sheet.add("Note on " + edition.id(), note));
        }
        sheet.add("Calculated by", "rfcheck " + Product.version());
        return sheet;
    }

    private static DataSheet transmitters(Evaluation evaluation) {
        Columns<TransmitterResult> columns = new Columns<>(
                        "Transmitters",
                        TransmitterResult.all(evaluation.results().get(0), evaluation.device()))
                .add("id", row -> row.transmitter().id())
                .add("from_mhz", row -> row.emission().frequency().lowMhz())
                .add("to_mhz", row -> row.emission().frequency().highMhz())
                .add(
                        "declared_power",
                        row -> Phrases.joined(
                                "; ", declared(row).power(), declared(row).antennas()))
                .add("declared_gain", row -> declared(row).gain())
                .add(
                        "tolerance_db",
                        row -> row.transmitter().tolerance().value().db())
                .add("loss_db", row -> row.transmitter().loss().value().db())
                .add("duty", row -> row.transmitter().duty().value().fraction())
                .add("distance_cm", row -> row.emission().distanceCm())
                .add("body", row -> row.transmitter().body().value().label())
                .add("power_mw", row -> row.emission().conductedMw())
                .add("eirp_mw", row -> row.emission().eirpMw())
                .add("erp_mw", row -> row.emission().erpMw());
        for (Measured quantity : Measured.values()) {
            columns.add(
                    quantity.key(),
                    row -> row.transmitter()
                            .measurement(quantity)
                            .map(found -> found.stated().text())
                            .orElse(""));
        }
        return columns.add("position", TransmitterResult::position).sheet();
    }

    private static DeclaredOutput declared(TransmitterResult row) {
        return DeclaredOutput.of(row.transmitter().output());
    }

    private static String verdict(Verdict verdict, Basis basis) {
        return Shown.verdict(verdict) + Shown.ifUnconfirmed(basis);
    }

    private static String oneLine(String text) {
        return Phrases.joined(" ", text.lines());
    }
}
