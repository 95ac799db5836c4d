package rfcheck.explain.filed;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rfcheck.device.Transmitter;
import rfcheck.device.band.Band;
import rfcheck.device.band.Bands;
import rfcheck.device.table.layout.Part;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.explain.filed.FiledReport.TextLine;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Quantities;

/** Finds the bands that a report describes and gives no result for. */
final class MissingBands {
    private static final Words RECEIVES = ReviewWords.named("receives");
    private static final Words NOT_OFFERED = ReviewWords.named("not_offered");
    private static final Words COVERED = ReviewWords.named("covered");
    private static final Words FREQUENCY_LABEL = ReviewWords.named("frequency_label");
    private static final Pattern RANGE = Pattern.compile(
            "(?<![\\d.,])\\d{1,5}(?:\\.\\d{1,4})? ?(?:[MG]Hz)? ?(?:-|~|to) ?\\d{1,5}(?:\\.\\d{1,4})? ?[MG]Hz");

    private final Set<Band> withResults = new HashSet<>();
    private final Set<FrequencyRange> unnamed = new HashSet<>();
    private final Set<FrequencyRange> all = new HashSet<>();

    /** The lines, other than results and quotations, that may name a band or a range of frequencies. */
    private final List<TextLine> describing = new ArrayList<>();

    private boolean widerBandsCover;

    private MissingBands(FiledReport report, List<Transmitter> transmitters) {
        for (Transmitter tx : transmitters) {
            List<Band> named = BandMentions.of(tx);
            withResults.addAll(named);
            all.add(tx.frequency().value());
            if (named.isEmpty()) {
                unnamed.add(tx.frequency().value());
            }
        }
        for (TextLine line : report.lines) {
            List<Band> named = BandMentions.in(line.text());
            if (line.kind() == Part.Kind.RESULTS) {
                withResults.addAll(named);
            } else if (line.kind() != Part.Kind.QUOTATION
                    && (line.kind() != Part.Kind.DESCRIPTION
                            || !named.isEmpty()
                            || line.text().contains("Hz"))) {
                describing.add(line);
            }
            widerBandsCover |= !named.isEmpty() && COVERED.foundIn(line.text());
        }
        // A band's name alone on the line above a table of results is its title.
        for (int i = 1; i < report.lines.size(); i++) {
            if (report.lines.get(i).kind() == Part.Kind.RESULTS
                    && report.lines.get(i - 1).kind() == Part.Kind.DESCRIPTION) {
                Bands.find(report.lines.get(i - 1).text()).ifPresent(withResults::add);
            }
        }
        withResults.forEach(band -> all.add(band.range()));
    }

    static void check(FiledReport report, List<Transmitter> transmitters, ReviewLog log) {
        if (transmitters.isEmpty()) {
            return;
        }
        MissingBands results = new MissingBands(report, transmitters);
        Set<FrequencyRange> remarked = new HashSet<>();
        Set<Band> missing = new HashSet<>();
        for (TextLine line : results.describing) {
            if (NOT_OFFERED.foundIn(line.text())) {
                continue;
            }
            String text = RECEIVES.pattern().split(line.text(), 2)[0];
            Stream<Band> ofRow = line.kind() == Part.Kind.DESCRIPTION
                    ? Stream.empty()
                    : Bands.find(line.cells().get(0).text()).stream();
            for (Band band :
                    Stream.concat(ofRow, BandMentions.in(text).stream()).toList()) {
                if (!results.has(band) && missing.add(band)) {
                    remarked.add(band.range());
                    remark(line, band.name() + " (" + band.range() + ")", log);
                }
            }
            if (FREQUENCY_LABEL.foundIn(text) && line.kind() == Part.Kind.DESCRIPTION) {
                RANGE.matcher(text)
                        .results()
                        .map(MatchResult::group)
                        .flatMap(range -> parse(range).stream())
                        .filter(range -> Stream.concat(results.all.stream(), remarked.stream())
                                .noneMatch(range::overlaps))
                        .toList()
                        .forEach(range -> {
                            remarked.add(range);
                            remark(line, "the band " + range, log);
                        });
            }
        }
    }

    /** Reports a missing band, at the last cell of a description line or the first cell of a table row. */
    private static void remark(TextLine line, String band, ReviewLog log) {
        log.remark(
                Remark.Kind.MISSING_BAND,
                line.kind() == Part.Kind.DESCRIPTION
                        ? line.lastPlace()
                        : line.cells().get(0).position(),
                false,
                "The report describes " + band + ", but gives no result for it.");
    }

    /**
     * Tells whether the report has a result for a band. Cellular bands overlap, so for them a frequency match counts
     * only if the result names no band.
     */
    private boolean has(Band band) {
        boolean byName = Bands.technology(band.name()).equals(Bands.technology("LTE"));
        return withResults.contains(band)
                || (byName ? unnamed : all).stream().anyMatch(band.range()::overlaps)
                || (widerBandsCover
                        && withResults.stream()
                                .anyMatch(wider ->
                                        BandMentions.areOfOneTechnology(wider, band) && wider.holds(band.range())));
    }

    private static Optional<FrequencyRange> parse(String range) {
        try {
            return Optional.of(Quantities.frequency(range));
        } catch (IllegalArgumentException reversed) {
            return Optional.empty();
        }
    }
}
