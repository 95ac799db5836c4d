package rfcheck.device.table.vocabulary;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import rfcheck.source.cache.Memo;

/** How the signals of a transmitter's antennas relate. */
public enum Signals {
    UNSTATED,
    CORRELATED,
    UNCORRELATED,
    ONE_AT_A_TIME;

    private static final Words NO_BEAMFORMING = WordFile.COLUMNS.words("no_beamforming");

    /** The cues of a text, ignoring denials such as "does not support beamforming". */
    private static final Memo<Set<Cue>> CUES =
            new Memo<>(text -> Set.copyOf(HeadingText.cuesIn(NO_BEAMFORMING.blankedIn(text))));

    /** Beamforming and cyclic delay diversity count as correlated, whatever else the words name. */
    public static Signals namedIn(String... texts) {
        Set<Cue> cues = EnumSet.noneOf(Cue.class);
        Stream.of(texts).map(CUES::of).forEach(cues::addAll);
        if (cues.contains(Cue.CORRELATED) || cues.contains(Cue.ARRAY)) {
            return CORRELATED;
        } else if (cues.contains(Cue.UNCORRELATED)) {
            return UNCORRELATED;
        }
        return cues.contains(Cue.SISO) && !cues.contains(Cue.MIMO) ? ONE_AT_A_TIME : UNSTATED;
    }
}
