package rfcheck.rulebook;

/**
 * A clause with no number of its own, which a finding cites: one that rfcheck does not evaluate and refers the reader to.
 *
 * @param frequencies where it bears, in MHz
 * @param unevaluated the transmitters whose result names it as not evaluated: all, mobile, portable or pulsed; else empty
 */
public record Statement(Heading heading, Interval frequencies, String text, String unevaluated) implements Provision {
    public Statement(Heading heading, Interval frequencies, String text) {
        this(heading, frequencies, text, "");
    }
}
