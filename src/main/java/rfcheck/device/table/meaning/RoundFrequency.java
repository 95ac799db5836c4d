package rfcheck.device.table.meaning;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rfcheck.device.band.Band;
import rfcheck.device.band.Bands;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;

/**
 * Widens a frequency that is really a band's name, such as 850 MHz or 5 GHz, to the band's range. The limit may be
 * lower at the band's edge.
 */
public final class RoundFrequency {
    /** The frequency in a band's name is a multiple of this; a channel's frequency seldom is. */
    private static final double ROUND_MHZ = 50;

    /** A band with this ratio between its edges or more, such as all of UWB, is not named after one frequency. */
    private static final double WIDEST = 2;

    private static final Pattern SHORT_GIGAHERTZ = Pattern.compile("(?i)\\d+(\\.\\d)? ?GHz");

    private RoundFrequency() {}

    static boolean isRound(FrequencyRange figure) {
        return figure.lowMhz() == figure.highMhz()
                && Numbers.same(Math.rint(figure.lowMhz() / ROUND_MHZ) * ROUND_MHZ, figure.lowMhz());
    }

    /** Widens a Band cell with no technology to all bands of that name, or else to all that contain the frequency. */
    static Optional<FrequencyRange> inBandCell(String text, FrequencyRange figure) {
        List<Band> named = Bands.calledAfter(text);
        List<Band> holding = Bands.holding(figure).stream()
                .filter(band -> band.range().highMhz() < WIDEST * band.range().lowMhz())
                .toList();
        return span(figure, named.isEmpty() ? holding : named);
    }

    /**
     * Widens a frequency in a mode or title if it is a band's name: it is written like "2.4 GHz", or the bands of that
     * name do not contain it.
     */
    static Optional<FrequencyRange> inWords(String text, FrequencyRange figure) {
        if (SHORT_GIGAHERTZ.matcher(text).matches()) {
            return inBandCell(text, figure);
        }
        List<Band> named = Bands.calledAfter(text);
        return named.stream().anyMatch(band -> band.holds(figure)) ? Optional.empty() : span(figure, named);
    }

    /**
     * Widens a Frequency cell only if it is written like "2.4 GHz" and lies outside the band of that name for the
     * row's technology.
     */
    static Optional<FrequencyRange> stated(String text, FrequencyRange figure, RowName name) {
        return SHORT_GIGAHERTZ.matcher(text).matches()
                ? Bands.find(text, name.what() + " " + name.technology())
                        .filter(band -> !band.holds(figure))
                        .flatMap(band -> span(figure, List.of(band)))
                : Optional.empty();
    }

    /** Returns the range assumed for an unknown band: 50 MHz on each side, but not below half the frequency. */
    static FrequencyRange around(FrequencyRange figure) {
        return new FrequencyRange(
                Math.max(figure.lowMhz() - ROUND_MHZ, figure.lowMhz() / 2), figure.highMhz() + ROUND_MHZ);
    }

    private static Optional<FrequencyRange> span(FrequencyRange figure, List<Band> bands) {
        return Frequencies.span(bands.stream().flatMap(band -> Stream.of(figure, band.range())));
    }
}
