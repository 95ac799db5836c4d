package rfcheck.engine.fact;

/**
 * A transmitter's place in a set.
 *
 * @param slot members that share a slot are alternatives and never on together
 */
public record Member(Group group, Source source, int slot) {}
