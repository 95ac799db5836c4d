package rfcheck.report.exhibit.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Body;
import rfcheck.device.Device;
import rfcheck.device.Exposure;
import rfcheck.explain.gain.GainTable;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Status;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.Content;
import rfcheck.report.exhibit.document.ExhibitBuilder;
import rfcheck.report.exhibit.wording.Phrases;
import rfcheck.report.exhibit.wording.ProductFacts;
import rfcheck.report.layout.TransmitterResult;
import rfcheck.rulebook.manual.ManualSentence;
import rfcheck.rulebook.manual.ManualText;

/** The statement for the user manual, built from the edition's sentences, for each edition that gave a pass. */
final class ManualSection {
    /**
     * The separation at which some transmitters were evaluated.
     *
     * @param rule the manual's sentence that states the separation
     * @param part the body part; null if a field limit was met, since that covers the whole body of any person
     */
    private record Separation(
            ManualSentence rule, String distance, @Nullable Body part) {}

    private final Device device;
    private final EditionResult result;
    private final Extras extras;
    private final ManualText words;
    private final Map<Separation, Set<String>> uses = new LinkedHashMap<>();
    private final List<TransmitterResult> all;

    private ManualSection(Device device, EditionResult result, Extras extras) {
        this.device = device;
        this.result = result;
        this.extras = extras;
        words = extras.manual().apply(result.edition());
        boolean atContact = extras.holdsAtContact().test(result);
        all = TransmitterResult.all(result, device);
        Map<Integer, List<TransmitterResult>> byTransmitter = all.stream()
                .collect(Collectors.groupingBy(TransmitterResult::number, TreeMap::new, Collectors.toList()));
        for (List<TransmitterResult> positions : byTransmitter.values()) {
            boolean byField = positions.stream().allMatch(ManualSection::isByField);
            positions.stream()
                    .collect(Collectors.groupingBy(
                            there -> byField
                                    ? Optional.<Body>empty()
                                    : Optional.of(there.transmitter().body().value()),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .forEach((part, there) -> uses.computeIfAbsent(
                                    separation(there, part.orElse(null), atContact), unused -> new LinkedHashSet<>())
                            .add(there.get(0).transmitter().id()));
        }
    }

    static void write(ExhibitBuilder exhibit, Evaluation evaluation, Extras extras) {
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
            exhibit.lead("It holds only for a product with the what-if changes.");
        }
        passed.stream()
                .flatMap(result -> new ManualSection(device, result, extras).paragraphs().stream())
                .distinct()
                .forEach(exhibit::add);
        evaluation.results().stream()
                .filter(result -> result.verdict() != Verdict.PASS)
                .forEach(result -> exhibit.paragraph("No statement is offered for "
                        + Phrases.regulator(result.edition(), evaluation) + ", where the verdict is "
                        + Shown.verdict(result.verdict()) + "."));
    }

    private List<Content.Prose> paragraphs() {
        List<Content.Prose> paragraphs = new ArrayList<>();
        for (String language : result.edition().manualLanguages()) {
            paragraphs.add(new Content.Prose("statement", language, statement(language)));
        }
        if (isOccupational()) {
            paragraphs.add(new Content.Prose("", "en", words.text("en", ManualSentence.LABEL)));
        }
        if (extras.module()) {
            double farthestCm =
                    all.stream().mapToDouble(ManualSection::centimetres).max().orElseThrow();
            Map<String, String> blanks =
                    Map.of("regulator", result.edition().regulator(), "distance", roundedUp(farthestCm));
            paragraphs.add(new Content.Prose("", "en", words.filled("en", ManualSentence.HOST, blanks)));
        }
        paragraphs.removeIf(paragraph -> paragraph.text().isEmpty());
        return paragraphs;
    }

    private boolean isOccupational() {
        return ProductFacts.atEachPosition(device).stream()
                .anyMatch(tx -> tx.exposure(device).value() == Exposure.OCCUPATIONAL);
    }

    /**
     * Returns the separation for one transmitter's positions at one body part. If their distances differ, the text
     * lists each distance with its positions.
     */
    private static Separation separation(List<TransmitterResult> positions, @Nullable Body part, boolean atContact) {
        TransmitterResult first = positions.get(0);
        boolean portable = positions.stream().anyMatch(there -> ProductFacts.isPortable(there.emission()));
        Map<String, List<String>> names = positions.stream()
                .sorted(Comparator.comparingDouble(ManualSection::centimetres))
                .collect(Collectors.groupingBy(
                        there -> roundedUp(centimetres(there)),
                        LinkedHashMap::new,
                        Collectors.mapping(TransmitterResult::position, Collectors.toList())));
        if (positions.stream().allMatch(there -> centimetres(there) == 0) || (portable && atContact)) {
            return new Separation(ManualSentence.CONTACT, "", part);
        }
        String distance = names.entrySet().stream()
                .map(each -> each.getKey() + (names.size() == 1 ? "" : " (" + String.join(", ", each.getValue()) + ")"))
                .collect(Collectors.joining(", "));
        boolean charger = ProductFacts.hasOnlyFields(first.transmitter()) && isCharger(first.subject());

        ManualSentence rule = charger
                ? ManualSentence.CHARGER
                : portable && (part == Body.LIMB || names.size() > 1) ? ManualSentence.WORN : ManualSentence.KEEP;
        return new Separation(rule, distance, part);
    }

    private static boolean isByField(TransmitterResult there) {
        SubjectResult subject = there.subject();
        return subject.farField().isPresent()
                || (!ProductFacts.isPortable(there.emission())
                        && subject.findings().stream()
                                .anyMatch(finding -> finding.isMeasured()
                                        && finding.status() == Status.PASS
                                        && finding.role().quantity() != Dimension.SAR));
    }

    private static double centimetres(TransmitterResult there) {
        return there.transmitter().distance().value().centimetres();
    }

    /** Recognises a charger: only the clause for chargers compares measured fields with an exemption threshold. */
    private static boolean isCharger(SubjectResult subject) {
        return subject.findings().stream().anyMatch(finding -> finding.isMeasured() && finding.isExemption());
    }

    private String statement(String language) {
        List<String> sentences = new ArrayList<>();
        sentences.add(words.filled(
                language,
                ManualSentence.OPENING,
                Map.of("regulator", result.edition().regulator())));
        boolean sameForAll = Set.copyOf(uses.values()).size() == 1;
        uses.forEach((use, ids) -> {
            String person = words.text(language, person(use.part()));
            Map<String, String> blanks =
                    Map.of("distance", use.distance(), "person", person, "transmitters", String.join(", ", ids));
            if (!sameForAll) {
                sentences.add(words.filled(language, ManualSentence.TRANSMITTER, blanks));
            }
            sentences.add(words.filled(language, use.rule(), blanks));
        });
        holderGapCm()
                .ifPresent(gap -> sentences.add(
                        words.filled(language, ManualSentence.HOLDER, Map.of("distance", roundedUp(gap)))));
        if (uses.keySet().stream().allMatch(use -> use.part() == Body.LIMB)) {
            sentences.add(words.text(language, ManualSentence.LIMBS_ONLY));
        }
        if (!sameForAll
                && device.positions().isEmpty()
                && uses.keySet().stream().map(Separation::distance).distinct().count() > 1) {
            sentences.add(words.text(language, ManualSentence.SHARED_HOUSING));
        }
        if (isOccupational()) {
            sentences.add(words.text(language, ManualSentence.OCCUPATIONAL));
        }
        GainTable gains = extras.gains();
        if (!device.transmitters().stream().allMatch(ProductFacts::hasOnlyFields)) {
            sentences.add(words.text(
                    language,
                    gains != null && gains.isComplete() ? ManualSentence.CLOSING_WITH_GAINS : ManualSentence.CLOSING));
        }
        return Phrases.joined(" ", sentences.stream());
    }

    /**
     * Returns the largest gap from the trunk at which a SAR was measured; that SAR is valid only with a holder that
     * keeps the gap. Skips a position whose distance differs between transmitters: such a position is an edge of the
     * product, and its distances are to the antennas, not a gap.
     */
    private OptionalDouble holderGapCm() {
        return all.stream()
                .filter(there -> there.transmitter().body().value() == Body.TRUNK)
                .collect(Collectors.groupingBy(TransmitterResult::position))
                .values()
                .stream()
                .filter(same -> device.positions().isEmpty()
                        || same.stream()
                                        .map(ManualSection::centimetres)
                                        .distinct()
                                        .count()
                                == 1)
                .flatMap(List::stream)
                .filter(there -> there.transmitter().measurements().stream()
                        .anyMatch(found -> found.quantity().dimension() == Dimension.SAR))
                .mapToDouble(ManualSection::centimetres)
                .filter(gap -> gap > 0)
                .max();
    }

    private static ManualSentence person(@Nullable Body part) {
        if (part == null) {
            return ManualSentence.ANY_PERSON;
        }
        return switch (part) {
            case HEAD -> ManualSentence.HEAD;
            case LIMB -> ManualSentence.LIMB;
            case TRUNK, IMPLANT -> ManualSentence.TRUNK;
        };
    }

    /**
     * Rounds a distance up to whole millimetres under 10 cm, whole centimetres under 10 m, and otherwise whole metres,
     * so that no language needs a decimal mark.
     */
    private static String roundedUp(double centimetres) {
        Unit unit = centimetres < 10 ? Unit.MILLIMETRE : centimetres < 1000 ? Unit.CENTIMETRE : Unit.METRE;
        double exact = unit.fromBase(centimetres);
        double whole = Numbers.same(exact, Math.rint(exact)) ? Math.rint(exact) : Math.ceil(exact);
        return Numbers.exact(whole) + "\u00a0" + unit.symbol();
    }
}
