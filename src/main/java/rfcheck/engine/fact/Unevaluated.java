package rfcheck.engine.fact;

/** A statement that could bear on the device, which the result names as not evaluated. */
public record Unevaluated(Clause clause) {}
