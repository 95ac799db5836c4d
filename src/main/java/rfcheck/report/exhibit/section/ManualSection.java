package rfcheck.report.exhibit.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Body;
import rfcheck.device.Device;
import rfcheck.device.Exposure;
import rfcheck.device.Transmitter;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Status;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Distance;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.Content;
import rfcheck.report.exhibit.document.ExhibitBuilder;
import rfcheck.report.exhibit.wording.Phrases;
import rfcheck.report.exhibit.wording.ProductFacts;

/** The separation statement for the user manual, under each edition whose verdict supports one. */
final class ManualSection {
    /**
     * How some transmitters were evaluated.
     *
     * @param part null where a limit on the field was met, which holds for the whole of any person
     */
    private record Separation(String distance, @Nullable Body part) {}

    private static final String NO_DISTANCE = "";

    private ManualSection() {}

    static void write(ExhibitBuilder exhibit, Evaluation evaluation, boolean withGains) {
        Device device = evaluation.device();
        // A separation distance has no meaning for an implant.
        boolean implant =
                device.transmitters().stream().anyMatch(tx -> tx.body().value() == Body.IMPLANT);
        List<EditionResult> passed = evaluation.results().stream()
                .filter(result -> result.verdict() == Verdict.PASS)
                .toList();
        if (implant || passed.isEmpty()) {
            return;
        }
        exhibit.section("Statement for the user manual");
        if (!ProductFacts.whatIf(device).isEmpty()) {
            exhibit.lead("It holds only for a product with the what-if changes on the first page.");
        }
        passed.stream()
                .flatMap(result -> statements(device, result, withGains).stream())
                .distinct()
                .forEach(exhibit::add);
        evaluation.results().stream()
                .filter(result -> result.verdict() != Verdict.PASS)
                .forEach(result -> exhibit.paragraph("No statement is offered for "
                        + Phrases.regulator(result.edition(), evaluation) + ", where the verdict is "
                        + Shown.verdict(result.verdict()) + "."));
    }

    private static List<Content.Prose> statements(Device device, EditionResult result, boolean withGains) {
        Map<Separation, List<String>> uses = uses(device, result);
        return result.edition().manualLanguages().stream()
                .map(language -> ManualWords.in(language)
                        .map(words -> new Content.Prose(
                                "statement",
                                language,
                                text(words, uses, device, result) + " "
                                        + (withGains ? words.closingWithGains() : words.closing())))
                        .orElse(new Content.Prose(
                                "",
                                "en",
                                result.edition().regulator() + " also asks for the statement in the language “"
                                        + language + "”.")))
                .toList();
    }

    private static Map<Separation, List<String>> uses(Device device, EditionResult result) {
        Map<Separation, List<String>> uses = new LinkedHashMap<>();
        for (int i = 0; i < device.transmitters().size(); i++) {
            Transmitter tx = device.transmitters().get(i);
            SubjectResult subject = result.subjects().get(i);
            boolean farField = subject.farField().isPresent()
                    || (!ProductFacts.isPortable(Objects.requireNonNull(subject.emission()))
                            && subject.findings().stream()
                                    .anyMatch(finding -> finding.isMeasured()
                                            && finding.status() == Status.PASS
                                            && finding.role().quantity() != Dimension.SAR));
            Separation use = new Separation(
                    roundedUp(tx.distance().value()),
                    farField ? null : tx.body().value());
            uses.computeIfAbsent(use, unused -> new ArrayList<>()).add(tx.id());
        }
        return uses;
    }

    private static String text(
            ManualWords words, Map<Separation, List<String>> uses, Device device, EditionResult result) {
        List<String> sentences = new ArrayList<>(
                List.of(words.opening().formatted(result.edition().regulator())));
        uses.forEach((use, ids) -> {
            String who = use.part() == null ? words.anyPerson() : words.parts().get(use.part());
            String rule = use.distance().equals(NO_DISTANCE)
                    ? words.contact().formatted(who)
                    : words.keep().formatted(use.distance(), who);
            String whole = rule + (use.part() == Body.LIMB ? " " + words.limbsOnly() : "");
            sentences.add(uses.size() == 1 ? whole : words.antennaOf().formatted(String.join(", ", ids), whole));
        });
        if (uses.keySet().stream().map(Separation::distance).distinct().count() > 1) {
            sentences.add(words.sharedHousing());
        }
        if (device.exposure().value() == Exposure.OCCUPATIONAL) {
            sentences.add(words.occupational());
        }

        return String.join(" ", sentences);
    }

    /** Whole millimetres under 10 cm and whole centimetres from there, so that no language needs a decimal mark. */
    private static String roundedUp(Distance distance) {
        if (distance.centimetres() == 0) {
            return NO_DISTANCE;
        }
        Unit unit = distance.centimetres() < 10 ? Unit.MILLIMETRE : Unit.CENTIMETRE;
        double exact = unit.fromBase(distance.centimetres());
        double whole = Numbers.same(exact, Math.rint(exact)) ? Math.rint(exact) : Math.ceil(exact);
        return Numbers.exact(whole) + "\u00a0" + unit.symbol();
    }
}
