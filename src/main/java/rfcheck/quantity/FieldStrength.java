package rfcheck.quantity;

/** An electric field strength and the distance at which it was measured. */
public record FieldStrength(double voltsPerMetre, Distance measuredAt) {
    /** Returns (E d)² / 30, the EIRP that gives this field in free space. */
    public Power eirp() {
        double volts = voltsPerMetre * Unit.METRE.fromBase(measuredAt.centimetres());
        return new Power(Unit.WATT.toBase(volts * volts / 30));
    }
}
