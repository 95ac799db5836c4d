package rfcheck.quantity;

/** A power, conducted or radiated. */
public record Power(double milliwatts) {
    public static Power ofDbm(double dbm) {
        return new Power(Unit.DBM.toBase(dbm));
    }

    public double dbm() {
        return Unit.DBM.fromBase(milliwatts);
    }
}
