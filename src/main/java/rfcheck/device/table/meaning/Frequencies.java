package rfcheck.device.table.meaning;

import java.util.Optional;
import java.util.stream.Stream;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Quantities;
import rfcheck.source.cache.Memo;

/** Parses, joins and compares ranges of frequencies. */
public final class Frequencies {
    private static final Memo<Optional<FrequencyRange>> PARSED = new Memo<>(Frequencies::read);

    private Frequencies() {}

    /** Parses a frequency or a range; empty if the text is neither. */
    static Optional<FrequencyRange> parse(String text) {
        return PARSED.of(text);
    }

    private static Optional<FrequencyRange> read(String text) {
        try {
            return Optional.of(Quantities.frequency(text));
        } catch (IllegalArgumentException leftToValidation) {
            return Optional.empty();
        }
    }

    /** Returns the range from the lowest frequency to the highest. */
    public static Optional<FrequencyRange> span(Stream<FrequencyRange> ranges) {
        return ranges.reduce((one, other) ->
                new FrequencyRange(Math.min(one.lowMhz(), other.lowMhz()), Math.max(one.highMhz(), other.highMhz())));
    }

    public static boolean overlap(FrequencyRange one, FrequencyRange other) {
        return one.lowMhz() <= other.highMhz() && other.lowMhz() <= one.highMhz();
    }

    public static FrequencyRange middle(FrequencyRange range) {
        return FrequencyRange.of((range.lowMhz() + range.highMhz()) / 2);
    }
}
