package rfcheck.engine.cap;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rfcheck.device.band.Band;
import rfcheck.device.band.Bands;
import rfcheck.device.cap.Cap;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Stated;
import rfcheck.rulebook.Basis;
import rfcheck.source.Position;

/**
 * What one clause of an authority's radio rules says of radiated power in some bands.
 *
 * @param frequencies the parts of those bands in which it holds; empty for all of them
 * @param cap null if the clause puts no bound on radiated power
 * @param textOf the age of the text that was read
 * @param note may be empty
 */
public record RadioRule(
        String authority,
        String citation,
        List<String> bands,
        List<FrequencyRange> frequencies,
        @Nullable Stated<Cap> cap,
        String source,
        String textOf,
        Basis basis,
        String note,
        Position position) {
    public RadioRule {
        bands = List.copyOf(bands);
        frequencies = List.copyOf(frequencies);
    }

    /** Tells whether this rule applies to any part of the range. Sharing only an edge does not count. */
    boolean touches(FrequencyRange range) {
        for (FrequencyRange own : frequencies) {
            if (Numbers.below(own.lowMhz(), range.highMhz()) && Numbers.below(range.lowMhz(), own.highMhz())) {
                return true;
            }
        }
        return covers(range);
    }

    public boolean covers(FrequencyRange range) {
        for (FrequencyRange own : frequencies) {
            if (Numbers.atMost(own.lowMhz(), range.lowMhz()) && Numbers.atMost(range.highMhz(), own.highMhz())) {
                return true;
            }
        }
        return frequencies.isEmpty();
    }

    boolean isFor(Band band) {
        return bands.stream().map(Bands::find).anyMatch(Optional.of(band)::equals);
    }

    /** Returns the citation, with the date of the text that was read. */
    public String reference() {
        return citation + ", text of " + textOf;
    }
}
