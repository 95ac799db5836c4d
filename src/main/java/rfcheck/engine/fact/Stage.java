package rfcheck.engine.fact;

/**
 * Marks that the rules before it have settled, so that a rule may safely ask what does <em>not</em> exist.
 *
 * @param name "compare" once every trial, obstacle and factor is known; "compared" once every comparison is; "sum"
 *     once every term is; "split" in a run of its own before these, for the transmitters that might be split
 */
public record Stage(String name) {}
