package rfcheck.engine.fact;

import java.util.List;

/** Every transmitter of the device. Asking this one fact is quicker than joining them all. */
public record AllSources(List<Source> sources) {
    /** Tells whether any of them has a frequency that a statement or a table bears on. */
    public boolean touch(Clause clause) {
        return sources.stream().anyMatch(source -> source.touches(clause));
    }

    /** Tells the same of those whose duty is under 100 %. */
    public boolean touchWhilePulsed(Clause clause) {
        return sources.stream().anyMatch(source -> source.pulsed() && source.touches(clause));
    }
}
