package rfcheck.quantity;

/** One frequency, or every frequency between two, ends included. */
public record FrequencyRange(double lowMhz, double highMhz) {
    private static final double SPEED_OF_LIGHT_CM_MHZ = 29979.2458;

    public FrequencyRange {
        if (!(lowMhz > 0 && lowMhz <= highMhz && Double.isFinite(highMhz))) {
            throw new IllegalArgumentException("a frequency range runs upward from above zero");
        }
    }

    public static FrequencyRange of(double megahertz) {
        return new FrequencyRange(megahertz, megahertz);
    }

    /** Returns λ/2π at the longest wavelength in the range: the edge of the reactive near field. */
    public Distance nearFieldEdge() {
        return new Distance(SPEED_OF_LIGHT_CM_MHZ / lowMhz / (2 * Math.PI));
    }

    public boolean overlaps(FrequencyRange other) {
        return lowMhz <= other.highMhz && other.lowMhz <= highMhz;
    }

    @Override
    public String toString() {
        return Numbers.exact(lowMhz) + (lowMhz == highMhz ? "" : "-" + Numbers.exact(highMhz)) + " MHz";
    }

    public static double wavelengthCm(double megahertz) {
        return SPEED_OF_LIGHT_CM_MHZ / megahertz;
    }
}
