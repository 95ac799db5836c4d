package rfcheck.quantity;

/** A ratio of powers, such as a tolerance or a loss. */
public record Decibels(double db) {
    public double linear() {
        return Unit.DECIBEL.toBase(db);
    }
}
