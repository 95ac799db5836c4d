package rfcheck.quantity;

/** An antenna's gain over an isotropic radiator. */
public record Gain(double dbi) {
    /** The linear gain of a half-wave dipole, by which EIRP exceeds ERP. */
    public static final double DIPOLE = 1.64;

    public double linear() {
        return Unit.DBI.toBase(dbi);
    }
}
