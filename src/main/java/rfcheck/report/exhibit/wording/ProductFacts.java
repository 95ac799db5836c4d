package rfcheck.report.exhibit.wording;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import rfcheck.device.Body;
import rfcheck.device.Device;
import rfcheck.device.Exposure;
import rfcheck.device.Identity;
import rfcheck.device.Transmitter;
import rfcheck.device.measured.Measurement;
import rfcheck.device.setting.AppliedSetting;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Emission;
import rfcheck.finding.Evaluation;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.report.Shown;
import rfcheck.report.layout.TransmitterResult;
import rfcheck.report.plot.LimitLookup;
import rfcheck.source.wording.English;

/** What identifies the product and the report. */
public final class ProductFacts {
    public static final String TITLE = "RF exposure evaluation";

    private static final int MOST_DISTANCES = 4;

    /**
     * One fact, which may be blank.
     *
     * @param field its name in a template
     */
    public record Labelled(String field, String label, String text) {}

    private ProductFacts() {}

    public static List<Labelled> of(Evaluation evaluation) {
        Identity identity = evaluation.device().identity();
        return List.of(
                new Labelled("report_number", "Report number", identity.reportNumber()),
                new Labelled("applicant", "Applicant", identity.applicant()),
                new Labelled("applicant_address", "Applicant's address", identity.applicantAddress()),
                new Labelled("manufacturer", "Manufacturer", identity.manufacturer()),
                new Labelled("model", "Model", identity.model()),
                new Labelled("serial_number", "Serial number", identity.serialNumber()),
                new Labelled("fcc_id", "FCC ID", identity.fccId()),
                new Labelled("ic_id", "IC", identity.icId()),
                new Labelled("hvin", "HVIN", identity.hvin()),
                new Labelled("pmn", "PMN", identity.pmn()),
                new Labelled("fvin", "FVIN", identity.fvin()),
                new Labelled("use", "Use", use(evaluation)),
                new Labelled("distance", "Separation distance", distance(evaluation.device())),
                new Labelled("exposure", "Exposure", exposure(evaluation.device())),
                new Labelled("margin", "Laboratory's margin", Shown.labMargin("", evaluation)),
                new Labelled("date", "Rules as of", evaluation.date().toString()),
                new Labelled("source", "Source of the figures", identity.source()));
    }

    public static String exposure(Device device) {
        return listed(Shown.byNote(
                atEachPosition(device),
                ProductFacts::label,
                tx -> Stream.of(
                        tx.exposure(device).value() == Exposure.GENERAL
                                ? "General population (uncontrolled)"
                                : "Occupational (controlled)")));
    }

    /** Returns the what-if changes that the device was read with. */
    public static List<String> whatIf(Device device) {
        return device.settings().stream()
                .filter(AppliedSetting::changes)
                .map(AppliedSetting::text)
                .toList();
    }

    /** Returns "DRAFT", "WHAT-IF", both or nothing. */
    public static String status(Evaluation evaluation) {
        return Phrases.joined(
                " · ",
                evaluation.questions().isEmpty() ? "" : "DRAFT",
                whatIf(evaluation.device()).isEmpty() ? "" : "WHAT-IF");
    }

    public static String runningHead(Evaluation evaluation) {
        Identity identity = evaluation.device().identity();
        return Phrases.joined(
                " · ",
                status(evaluation),
                labelled("Report ", identity.reportNumber()),
                labelled("Revision ", revision(evaluation.device())),
                labelled("FCC ID: ", identity.fccId()),
                labelled("IC: ", identity.icId()),
                labelled("S/N ", identity.serialNumber()),
                StringUtils.abbreviate(evaluation.device().name(), "…", 50));
    }

    public static String runningFoot(Evaluation evaluation) {
        Identity identity = evaluation.device().identity();
        return Phrases.joined(
                " · ",
                TITLE + " as of " + evaluation.date(),
                labelled("Prepared: ", identity.preparedBy()),
                labelled("Approved: ", identity.approvedBy()));
    }

    /** Returns the revision in the last entry of the revision history; empty if there is none. */
    public static String revision(Device device) {
        List<Identity.Revision> revisions = device.identity().revisions();
        return revisions.isEmpty() ? "" : revisions.get(revisions.size() - 1).revision();
    }

    /**
     * Returns the edition's title, and cites any table of field limits (with no power density column) that decided a
     * verdict, since the title may not mention such a table.
     */
    public static String rules(EditionResult result) {
        Stream<String> forFields = result.subjects().stream()
                .flatMap(subject -> Stream.ofNullable(subject.decisive()))
                .filter(finding ->
                        finding.isMeasured() && finding.measure() != null && Shown.isField(finding.measure()))
                .flatMap(finding -> LimitLookup.tableOf(finding, result.edition()).stream())
                .filter(table -> table.columnOf(Dimension.DENSITY).isEmpty())
                .map(table -> "measured fields by " + table.heading().citation());
        return Stream.concat(Stream.of(result.edition().title()), forFields)
                .distinct()
                .collect(Collectors.joining("; "));
    }

    /** Tells whether a transmitter is known only by the fields measured around it, as a charger is. */
    public static boolean hasOnlyFields(Transmitter tx) {
        List<Measurement> measurements = tx.atEachPosition().stream()
                .flatMap(there -> there.measurements().stream())
                .toList();
        return !tx.output().isStated()
                && !measurements.isEmpty()
                && measurements.stream().allMatch(found -> found.quantity().isField());
    }

    private static String labelled(String label, String text) {
        return text.isBlank() ? "" : label + StringUtils.abbreviate(text, "…", 40);
    }

    private static String use(Evaluation evaluation) {
        List<TransmitterResult> all = evaluation.results().stream()
                .flatMap(result -> TransmitterResult.all(result, evaluation.device()).stream())
                .toList();
        return English.capitalised(listed(Shown.byNote(
                all,
                each -> label(each.transmitter()),
                each -> Stream.of(use(each.transmitter(), each.emission())).filter(use -> !use.isEmpty()))));
    }

    private static String use(Transmitter tx, Emission emission) {
        return isPortable(emission)
                ? emission.category() + ", " + place(tx.body().value())
                : emission.category() + (tx.dish() == null ? "" : " or fixed");
    }

    public static List<Transmitter> atEachPosition(Device device) {
        return device.transmitters().stream()
                .flatMap(tx -> tx.atEachPosition().stream())
                .toList();
    }

    /** Tells whether a mobile transmitter has no verdict because its gain is not stated. */
    public static boolean awaitsGain(SubjectResult subject) {
        Emission emission = subject.emission();
        return subject.verdict() == Verdict.NEEDS_EVALUATION
                && emission != null
                && emission.conductedMw() != null
                && !emission.hasEirp()
                && !isPortable(emission);
    }

    public static boolean isPortable(Emission emission) {
        return emission.category().equals("portable");
    }

    private static String place(Body body) {
        return switch (body) {
            case TRUNK -> "at the body";
            case HEAD -> "at the head";
            case LIMB -> "at a limb";
            case IMPLANT -> "implanted";
        };
    }

    private static String distance(Device device) {
        TreeMap<Double, List<Transmitter>> byDistance = atEachPosition(device).stream()
                .collect(Collectors.groupingBy(
                        tx -> Double.valueOf(Numbers.exact(tx.distance().value().centimetres())),
                        TreeMap::new,
                        Collectors.toList()));
        Map<String, List<String>> ids = new LinkedHashMap<>();
        byDistance
                .values()
                .forEach(same -> ids.put(
                        Phrases.distance(same.get(0)),
                        same.stream().map(ProductFacts::label).distinct().toList()));
        List<String> texts = List.copyOf(ids.keySet());
        return ids.size() > MOST_DISTANCES ? texts.get(0) + " to " + texts.get(texts.size() - 1) : listed(ids);
    }

    /** Returns the name to list a use or distance under: the position's name if there is one, else the id. */
    private static String label(Transmitter tx) {
        return tx.placement() == null ? tx.id() : TransmitterResult.positionOf(tx);
    }

    private static String listed(Map<String, ? extends Collection<String>> idsByText) {
        return idsByText.entrySet().stream()
                .map(entry ->
                        entry.getKey() + (idsByText.size() == 1 ? "" : " (" + Phrases.ids(entry.getValue()) + ")"))
                .collect(Collectors.joining("; "));
    }
}
