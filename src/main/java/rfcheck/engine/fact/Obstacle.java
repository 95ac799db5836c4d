package rfcheck.engine.fact;

/** A condition of a clause that a transmitter does not meet. */
public record Obstacle(Trial trial, String reason) {}
