package rfcheck.device.table.heading;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells what a column of words is by its heading. */
public final class WordRoles {
    /** The first cue that a heading has decides, so "Antenna position" is a position and "Band name" a band. */
    private static final List<Map.Entry<Cue, Role>> BY_CUE = List.of(
            Map.entry(Cue.GROUP, Role.GROUP),
            Map.entry(Cue.REMARK, Role.REMARK),
            Map.entry(Cue.VERDICT, Role.IGNORE),
            Map.entry(Cue.RESULT, Role.IGNORE),
            Map.entry(Cue.EXEMPTION, Role.IGNORE),
            Map.entry(Cue.SAFE, Role.IGNORE),
            Map.entry(Cue.BAND, Role.BAND),
            Map.entry(Cue.MODE, Role.MODE),
            Map.entry(Cue.UNRELATED, Role.IGNORE),
            Map.entry(Cue.RADIO, Role.RADIO),
            Map.entry(Cue.BODY, Role.BODY),
            Map.entry(Cue.POSITION, Role.POSITION),
            Map.entry(Cue.ANTENNA, Role.ANTENNA),
            Map.entry(Cue.CHANNEL, Role.IGNORE),
            Map.entry(Cue.DESCRIPTION, Role.DESCRIPTION),
            Map.entry(Cue.ID, Role.ID),
            Map.entry(Cue.UNIT, Role.UNIT),
            Map.entry(Cue.REFLECTION, Role.REFLECTION),
            Map.entry(Cue.EXPOSURE, Role.EXPOSURE),
            Map.entry(Cue.SERIAL, Role.IGNORE));

    private WordRoles() {}

    public static @Nullable Role of(Heading heading) {
        return BY_CUE.stream()
                .filter(entry -> heading.says(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }
}
