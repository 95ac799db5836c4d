package rfcheck.engine.fact;

/**
 * Marks that the rules before it have settled, so that a rule may safely ask what does <em>not</em> exist.
 *
 * @param name "compare" once every trial, obstacle and factor is known; "sum" once every term is
 */
public record Stage(String name) {}
