package rfcheck.device.table.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rfcheck.device.band.Band;
import rfcheck.device.band.Bands;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;

/** Finds the bands that a row's words name. */
public final class BandNames {
    private static final Pattern BETWEEN_BANDS = Pattern.compile("(?i) ?(?:[/&+]|, ?(?=\\D)|, | and ) ?");
    private static final Words UNLISTED_RADIO = WordFile.COLUMNS.words("unlisted_radio");
    private static final Words BAND_NUMBER = WordFile.COLUMNS.words("band_number");
    private static final Words LOW_RADIO = WordFile.COLUMNS.words("below_1_ghz");
    private static final int LONGEST_NAME = 4;
    private static final int MOST_WORDS = 16;

    private BandNames() {}

    /** Finds the band named by the row's whole Band cell or, if it has none, by its whole id or mode. */
    static Optional<Band> exactly(RowName name) {
        String own = RowName.join(name.id(), name.mode());
        return name.band().isEmpty()
                ? Stream.of(own, name.mode(), name.id())
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .flatMap(text -> Bands.find(text).stream())
                        .findFirst()
                : Bands.find(name.band(), own).or(() -> Bands.find(RowName.join(name.band(), name.mode())));
    }

    /** Finds bands among other words, and several in one cell, as in "Band 2/25". */
    static List<Band> loosely(RowName name) {
        String context = name.what() + " " + name.section();
        Stream<String> texts = name.band().isEmpty()
                ? Stream.of(name.mode(), name.id(), name.description(), name.section())
                : Stream.of(name.band());
        return texts.filter(text -> !text.isEmpty())
                .map(text -> {
                    List<Band> each = new ArrayList<>();
                    String[] pieces = BETWEEN_BANDS.split(text, -1);
                    for (String piece : pieces) {
                        within(piece, context).ifPresent(each::add);
                    }
                    // A piece that has a band number but matched no band means that the list is incomplete.
                    boolean all = each.size() == pieces.length
                            || Stream.of(pieces)
                                    .filter(piece -> within(piece, context).isEmpty())
                                    .noneMatch(piece -> BAND_NUMBER.match(piece));
                    // "LTE with BT on" is not a row of Bluetooth alone.
                    all &= Bands.technologies(text).size() <= each.size()
                            && !UNLISTED_RADIO.foundIn(text)
                            && (!LOW_RADIO.foundIn(text)
                                    || each.stream()
                                            .allMatch(band -> band.range().highMhz() < 1000));
                    return all ? each.stream().distinct().toList() : List.<Band>of();
                })
                .filter(bands -> !bands.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Finds the band named by the longest run of words. A number before "MHz" is not taken for a band number. */
    public static Optional<Band> within(String text, String context) {
        List<String> words = Stream.of(
                        text.replaceAll("(?i)(?<=\\d) (?=[mg]hz|m\\b)", "").split("[ ()_]+", -1))
                .filter(word -> !word.isEmpty())
                .limit(MOST_WORDS)
                .toList();
        String technology = context + " "
                + Bands.technology(context).filter("Wi-Fi"::equals).orElse("");
        for (int length = Math.min(LONGEST_NAME, words.size()); length > 0; length--) {
            for (int start = 0; start + length <= words.size(); start++) {
                String run = String.join(" ", words.subList(start, start + length));
                boolean bareNumber = run.matches("\\d{1,2}") && words.size() > 1;
                Optional<Band> band = bareNumber ? Optional.empty() : Bands.find(run, technology);
                if (band.isPresent()) {
                    return band;
                }
            }
        }
        return Optional.empty();
    }
}
