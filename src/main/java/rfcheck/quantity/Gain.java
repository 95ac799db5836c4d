package rfcheck.quantity;

/** An antenna's gain over an isotropic radiator. */
public record Gain(double dbi) {
    public double linear() {
        return Unit.DBI.toBase(dbi);
    }
}
