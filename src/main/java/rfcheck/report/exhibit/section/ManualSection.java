package rfcheck.report.exhibit.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Body;
import rfcheck.device.Device;
import rfcheck.device.Exposure;
import rfcheck.device.Transmitter;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Distance;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.Content;
import rfcheck.report.exhibit.document.Outline;
import rfcheck.rulebook.Basis;

/** The separation statement for the user manual, under each edition whose verdict supports one. */
final class ManualSection {
    /**
     * How some transmitters were evaluated.
     *
     * @param part null where the far-field limit was met, which holds for the whole of any person
     */
    private record Use(String distance, @Nullable Body part) {}

    private static final String NO_DISTANCE = "";

    private ManualSection() {}

    static void write(Outline outline, Evaluation evaluation) {
        outline.section("Statement for the user manual");
        outline.lead("A statement is offered only under rules that the product passes. Its distance is the one"
                + " evaluated, rounded up."
                + (Wording.whatIf(evaluation.device()).isEmpty()
                        ? ""
                        : " It holds only for a product with the what-if changes on the first page."));
        for (EditionResult result : evaluation.results()) {
            outline.unnumbered(
                    result.edition().regulator() + ": " + result.edition().id());
            statement(outline, evaluation.device(), result);
        }
    }

    private static void statement(Outline outline, Device device, EditionResult result) {
        if (result.verdict() != Verdict.PASS) {
            outline.paragraph(
                    "No statement is offered, because the verdict is " + Shown.verdict(result.verdict()) + ".");
            return;
        }
        if (device.transmitters().stream().anyMatch(tx -> tx.body().value() == Body.IMPLANT)) {
            outline.paragraph("No statement is offered, because a separation distance has no meaning for an implant.");
            return;
        }
        if (result.basis() == Basis.UNCONFIRMED) {
            outline.lead("This pass is unconfirmed: it " + Shown.UNCONFIRMED
                    + ". Check them before the statement is printed.");
        }
        Map<Use, List<String>> uses = uses(device, result);
        for (String language : result.edition().manualLanguages()) {
            ManualWords.in(language)
                    .ifPresentOrElse(
                            words -> outline.add(
                                    new Content.Prose("statement", language, text(words, uses, device, result))),
                            () -> outline.paragraph("The rules also ask for the statement in the language “" + language
                                    + "”, for which there is no wording here; have it translated."));
        }
    }

    private static Map<Use, List<String>> uses(Device device, EditionResult result) {
        Map<Use, List<String>> uses = new LinkedHashMap<>();
        for (int i = 0; i < device.transmitters().size(); i++) {
            Transmitter tx = device.transmitters().get(i);
            boolean farField = result.subjects().get(i).headroom() != null;
            Use use = new Use(
                    roundedUp(tx.distance().value()),
                    farField ? null : tx.body().value());
            uses.computeIfAbsent(use, unused -> new ArrayList<>()).add(tx.id());
        }
        return uses;
    }

    private static String text(ManualWords words, Map<Use, List<String>> uses, Device device, EditionResult result) {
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
        if (uses.keySet().stream().map(Use::distance).distinct().count() > 1) {
            sentences.add(words.sharedHousing());
        }
        if (device.exposure().value() == Exposure.OCCUPATIONAL) {
            sentences.add(words.occupational());
        }
        sentences.add(words.closing());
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
