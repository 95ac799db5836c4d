package rfcheck.rulebook;

/**
 * A clause with no number of its own, which a finding cites: one that rfcheck does not evaluate and refers the reader to.
 *
 * @param frequencies where it bears, in MHz
 */
public record Statement(Heading heading, Interval frequencies, String text) implements Provision {}
