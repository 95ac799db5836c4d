package rfcheck.engine.fact;

/**
 * A transmitter or set that awaits its verdict. Subjects arrive last, when every outcome is known.
 *
 * @param assumed whether it is the set that was assumed because the file named none
 * @param confirmedOnly whether the user refuses passes that rest on unconfirmed values
 */
public record Subject(String id, boolean assumed, boolean confirmedOnly) {}
