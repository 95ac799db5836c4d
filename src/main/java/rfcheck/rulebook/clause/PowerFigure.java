package rfcheck.rulebook.clause;

import java.util.Optional;
import java.util.stream.Stream;
import rfcheck.source.wording.Labelled;

/** A power that a clause can compare or test. The first three are time-averaged; the peaks ignore the duty cycle. */
public enum PowerFigure implements Labelled {
    POWER,
    EIRP,
    ERP,
    PEAK_POWER,
    PEAK_EIRP,
    PEAK_ERP;

    public static Optional<PowerFigure> labelled(String label) {
        return Stream.of(values())
                .filter(figure -> figure.label().equals(label))
                .findFirst();
    }
}
