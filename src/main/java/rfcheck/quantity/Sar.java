package rfcheck.quantity;

/** A specific absorption rate. */
public record Sar(double wattsPerKg) {}
