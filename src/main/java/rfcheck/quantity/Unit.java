package rfcheck.quantity;

import java.util.Arrays;
import java.util.Optional;

/** A unit and its conversion to the base of its dimension: MHz, cm, mW, linear gain, mW/cm2, V/m, A/m, uT, W/kg, min. */
public enum Unit {
    HERTZ("Hz", Dimension.FREQUENCY, 1e-6),
    KILOHERTZ("kHz", Dimension.FREQUENCY, 1e-3),
    MEGAHERTZ("MHz", Dimension.FREQUENCY, 1),
    GIGAHERTZ("GHz", Dimension.FREQUENCY, 1e3),
    MILLIMETRE("mm", Dimension.DISTANCE, 0.1),
    CENTIMETRE("cm", Dimension.DISTANCE, 1),
    METRE("m", Dimension.DISTANCE, 100),
    INCH("in", Dimension.DISTANCE, 2.54),
    FOOT("ft", Dimension.DISTANCE, 30.48),
    NANOWATT("nW", Dimension.POWER, 1e-6),
    MICROWATT("uW", Dimension.POWER, 1e-3),
    MILLIWATT("mW", Dimension.POWER, 1),
    WATT("W", Dimension.POWER, 1e3),
    KILOWATT("kW", Dimension.POWER, 1e6),
    DBM("dBm", Dimension.POWER, 1, 10),
    DBW("dBW", Dimension.POWER, 1e3, 10),
    NUMERIC_GAIN("numeric", Dimension.GAIN, 1),
    DBI("dBi", Dimension.GAIN, 1, 10),
    DBD("dBd", Dimension.GAIN, StrictMath.pow(10, 0.215), 10),
    MICROWATT_PER_CM2("uW/cm2", Dimension.DENSITY, 1e-3),
    MILLIWATT_PER_CM2("mW/cm2", Dimension.DENSITY, 1),
    WATT_PER_M2("W/m2", Dimension.DENSITY, 0.1),
    MICROVOLT_PER_METRE("uV/m", Dimension.E_FIELD, 1e-6),
    MILLIVOLT_PER_METRE("mV/m", Dimension.E_FIELD, 1e-3),
    VOLT_PER_METRE("V/m", Dimension.E_FIELD, 1),
    DBUV_PER_METRE("dBuV/m", Dimension.E_FIELD, 1e-6, 20),
    AMPERE_PER_METRE("A/m", Dimension.H_FIELD, 1),
    MICROTESLA("uT", Dimension.FLUX_DENSITY, 1),
    WATT_PER_KG("W/kg", Dimension.SAR, 1),
    MILLIWATT_PER_GRAM("mW/g", Dimension.SAR, 1),
    MINUTE("min", Dimension.TIME, 1),
    NUMBER("", Dimension.RATIO, 1),
    PERCENT("%", Dimension.RATIO, 0.01),
    DECIBEL("dB", Dimension.RATIO, 1, 10),
    KILOVOLT_PER_METRE("kV/m", Dimension.E_FIELD, 1e3),
    MILLIAMPERE_PER_METRE("mA/m", Dimension.H_FIELD, 1e-3),
    DBUA_PER_METRE("dBuA/m", Dimension.H_FIELD, 1e-6, 20),
    NANOTESLA("nT", Dimension.FLUX_DENSITY, 1e-3),
    MILLITESLA("mT", Dimension.FLUX_DENSITY, 1e3),
    MILLIGAUSS("mG", Dimension.FLUX_DENSITY, 0.1);

    private final String symbol;
    private final Dimension dimension;
    private final double scale;
    private final int decibelsPerDecade;

    Unit(String symbol, Dimension dimension, double scale) {
        this(symbol, dimension, scale, 0);
    }

    Unit(String symbol, Dimension dimension, double scale, int decibelsPerDecade) {
        this.symbol = symbol;
        this.dimension = dimension;
        this.scale = scale;
        this.decibelsPerDecade = decibelsPerDecade;
    }

    /** Finds a unit by its exact symbol; {@code ²}, {@code ^2} and {@code µ} may stand for 2 and u. */
    public static Optional<Unit> withSymbol(String text) {
        String plain =
                text.replace("²", "2").replace("^2", "2").replace('µ', 'u').replace('μ', 'u');
        return Arrays.stream(values()).filter(unit -> unit.symbol.equals(plain)).findFirst();
    }

    /** Returns the symbol in ASCII, as JSON prints it. */
    public String symbol() {
        return symbol;
    }

    public Dimension dimension() {
        return dimension;
    }

    public boolean isLogarithmic() {
        return decibelsPerDecade > 0;
    }

    public double toBase(double value) {
        return scale * (isLogarithmic() ? StrictMath.pow(10, value / decibelsPerDecade) : value);
    }

    public double fromBase(double base) {
        return isLogarithmic() ? decibelsPerDecade * StrictMath.log10(base / scale) : base / scale;
    }

    /** Shows a value that is in this unit, to four significant digits. */
    public String show(double value) {
        return (Numbers.show(value) + " " + symbol).strip();
    }
}
