package rfcheck.quantity;

/** A power density. */
public record Density(double milliwattsPerCm2) {}
