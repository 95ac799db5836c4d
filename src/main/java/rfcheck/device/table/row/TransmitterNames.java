package rfcheck.device.table.row;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rfcheck.device.band.Band;
import rfcheck.device.band.Bands;
import rfcheck.device.table.meaning.BandNames;
import rfcheck.device.table.meaning.RowFrequency;
import rfcheck.device.table.meaning.RowName;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.FrequencyRange;

/** Finds the transmitters that a printed name stands for: an id, a mode, a radio, a band or a technology. */
final class TransmitterNames {
    private static final Words LTE = WordFile.COLUMNS.words("lte");
    private static final Words JOINER = WordFile.COLUMNS.words("joiner");

    private final List<RowTransmitter> all;
    private final Map<String, List<RowTransmitter>> byName = new HashMap<>();
    private final Map<String, List<RowTransmitter>> found = new HashMap<>();

    TransmitterNames(List<RowTransmitter> all) {
        this.all = all;
        for (RowTransmitter one : all) {
            RowName name = one.name();
            Stream.concat(
                            Stream.of(one.id, name.mode(), name.radio()).map(HeadingText::squash),
                            Stream.of(name.technology()))
                    .filter(key -> key.length() > 1 && !key.chars().allMatch(Character::isDigit))
                    .distinct()
                    .forEach(key -> byName.computeIfAbsent(key, any -> new ArrayList<>())
                            .add(one));
        }
    }

    /** Returns the transmitters that a text such as "WLAN and BT" may refer to, one list for each name in it. */
    List<List<RowTransmitter>> namedIn(String words) {
        return Stream.of(JOINER.pattern().split(words, -1))
                .flatMap(part -> byName.containsKey(HeadingText.squash(part))
                        ? Stream.of(HeadingText.squash(part))
                        : Bands.technologies(part).stream())
                .distinct()
                .filter(byName::containsKey)
                .map(key -> byName.getOrDefault(key, List.of()))
                .toList();
    }

    /** Returns the transmitters that one name refers to, such as "WWAN", "LTE Band 2" or "2.4 GHz WLAN Ant 1". */
    List<RowTransmitter> called(String name) {
        return found.computeIfAbsent(
                name,
                any -> Stream.concat(
                                byName.getOrDefault(HeadingText.squash(name), List.of()).stream(),
                                described(name).stream())
                        .distinct()
                        .toList());
    }

    private List<RowTransmitter> described(String name) {
        String bare = ArrayRows.withoutChain(name);
        List<String> technologies = Bands.technologies(bare);
        Band band = BandNames.within(bare, bare).orElse(null);
        boolean nr = Radios.isNr(bare);
        boolean lte = LTE.foundIn(bare);
        List<RowTransmitter> alike = all.stream()
                .filter(one -> technologies.contains(one.name().technology()))
                .filter(one -> band == null || isIn(one, band))
                .filter(one -> !Radios.isCellular(one) || nr == lte || nr == Radios.isNr(one))
                .toList();
        String antenna = HeadingText.chainIn(name);
        List<RowTransmitter> ofAntenna = alike.stream()
                .filter(one -> !antenna.isEmpty()
                        && antenna.equals(HeadingText.chainIn("ant " + one.row().antenna())))
                .toList();
        return ofAntenna.isEmpty() ? alike : ofAntenna;
    }

    /** Tells whether a transmitter is in a band. Cellular bands overlap, so they are compared by name if possible. */
    private static boolean isIn(RowTransmitter one, Band band) {
        RowFrequency own = one.row().frequency();
        FrequencyRange range = own.range();
        return (Radios.isCellular(one) && !own.band().isEmpty())
                ? own.band().equals(band.name())
                : range != null
                        && (band.holds(range)
                                || (range.lowMhz() < band.range().highMhz()
                                        && range.highMhz() > band.range().lowMhz()));
    }
}
