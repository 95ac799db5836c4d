package rfcheck.device.table.heading;

/** What a key word of a heading or note tells. The words themselves are in {@code headings.yaml}. */
public enum Cue {
    ID, RADIO, MODE, DESCRIPTION, BAND, ANTENNA, POSITION, GROUP, UNIT, BODY, EXPOSURE, REFLECTION, REMARK, VERDICT,
    SERIAL, CHANNEL, UNRELATED, AVERAGING_TIME, FREQUENCY, POWER, CONDUCTED, EIRP, ERP, RADIATED, FIELD, ELECTRIC,
    MAGNETIC, TOLERANCE, TUNE_UP, GAIN, DIRECTIONAL, ARRAY, AMPLIFIER, LOSS, DUTY, CREST, SLOTS, COUNT, MIMO, STREAMS,
    DISTANCE, SEPARATION, SAR, ONE_GRAM, TEN_GRAMS, SCALING, FACTOR, UNCERTAINTY, DENSITY, MPE, LIMIT, THRESHOLD,
    EXEMPTION, ALLOWED, RATIO, SUM, MARGIN, SAFE, RESULT, LOW, HIGH, LEAST, MOST, TARGET, MEASURED, MEASUREMENT, TEST,
    REPORTED, PEAK, BURST, AVERAGE, TIME_AVERAGED, WITH_TOLERANCE, INCLUDED, WITHOUT, NET, EACH, TOTAL, CORRELATED,
    UNCORRELATED, SISO, FCC, ISED, OTHER_AUTHORITY, FILLER,
    /** A word that is not listed. */
    UNKNOWN;

    /** Tells whether the cue names a quantity, and does not just qualify one. */
    public boolean isQuantity() {
        return switch (this) {
            case FREQUENCY, POWER, EIRP, ERP, FIELD, ELECTRIC, MAGNETIC, GAIN, LOSS, DUTY, DISTANCE, SEPARATION, SAR,
                    DENSITY, MPE -> true;
            default -> false;
        };
    }
}
