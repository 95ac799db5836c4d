package rfcheck.engine.fact;

/** A constant that multiplies a trial's threshold. */
public record Factor(Trial trial, Clause clause) {}
