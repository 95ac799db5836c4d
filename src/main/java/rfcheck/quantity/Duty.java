package rfcheck.quantity;

/** The share of the time that a transmitter is on, above 0 and up to 1. */
public record Duty(double fraction) {}
