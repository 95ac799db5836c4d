package rfcheck.quantity;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses quantities as engineers write them. Each method refuses what it cannot read for certain with an
 * {@link IllegalArgumentException} that says what to write. A bound such as {@code ≤ 3 dBi} is taken only where the
 * bound is the worst case.
 */
public final class Quantities {
    /** The permeability of free space. */
    public static final double MICROTESLA_PER_AMPERE_PER_METRE = 0.4 * Math.PI;

    private static final Pattern RANGE =
            Pattern.compile("(?i)(\\d[^~]*?) ?(?:(?<!\\de)-{1,2}|~|\\bto\\b|\\.{2,3}) ?(\\d.*)");
    private static final Pattern FRACTION = Pattern.compile("(" + Figure.NUMBER + ") ?[/:] ?(" + Figure.NUMBER + ")");
    private static final Pattern GSM_SLOTS =
            Pattern.compile("(?i)(\\d)(?: ?(?:/|of) ?8)?[ -]?(?:(?:tx|up|ul|uplink|gsm) ?)?(?:time ?)?slots?");
    private static final double SLOTS_IN_A_FRAME = 8;
    private static final Pattern AT_MOST = Pattern.compile("^(<=|[<≤≦⩽]) ?");
    private static final Pattern AT_LEAST = Pattern.compile("^(>=|[>≥≧⩾]) ?");
    private static final Pattern FIELD = Pattern.compile("(?i)(.+?) ?\\(?(?:@|\\bat\\b) ?(.+?)\\)?");
    private static final Pattern UP_AND_DOWN = Pattern.compile("\\+ ?([\\d.]+) ?(?:[dD][bB])? ?/ ?- ?[\\d.]+(.*)");

    private Quantities() {}

    public static FrequencyRange frequency(String text) {
        String plain = Figure.plain(text);
        Matcher ends = RANGE.matcher(plain);
        if (!ends.matches()) {
            return FrequencyRange.of(positive(plain, Dimension.FREQUENCY));
        }
        Unit unit = Figure.parse(ends.group(2), Dimension.FREQUENCY).unit();
        double low = positive(Typed.withUnit(ends.group(1), unit.symbol()), Dimension.FREQUENCY);
        double high = positive(ends.group(2), Dimension.FREQUENCY);
        if (low > high) {
            throw new IllegalArgumentException("the range '" + plain + "' is reversed; write the lower end first");
        }
        return new FrequencyRange(low, high);
    }

    public static Power power(String text) {
        return new Power(positive(atMost(text), Dimension.POWER));
    }

    public static Gain gain(String text) {
        double linear = positive(atMost(text), Dimension.GAIN);
        Figure figure = Figure.parse(atMost(text), Dimension.GAIN);
        return new Gain(figure.unit() == Unit.DBI ? figure.value() : Unit.DBI.fromBase(linear));
    }

    public static Distance distance(String text) {
        return new Distance(notNegative(atLeast(text), Dimension.DISTANCE).base());
    }

    /** Parses a length above zero, such as a diameter. A bound such as {@code ≥ 5 cm} is refused. */
    public static Distance size(String text) {
        return new Distance(positive(text, Dimension.DISTANCE));
    }

    /** Parses a number with no unit, which may be negative. */
    public static double coordinate(String text) {
        Figure figure = Figure.parse(text, Dimension.RATIO);
        if (figure.unit() != Unit.NUMBER) {
            throw new IllegalArgumentException("'" + text + "' is not a plain number; write it as in -80.8");
        }
        return figure.value();
    }

    /** Parses {@code 65 %} or {@code 0.65}. */
    public static double efficiency(String text) {
        double fraction = Figure.parse(atMost(text), Dimension.RATIO).base();
        if (!(fraction > 0 && fraction <= 1)) {
            throw new IllegalArgumentException(
                    "'" + text + "' must be above 0 and at most 100 %; write it as in 65 % or 0.65");
        }
        return fraction;
    }

    /** Parses the upward side of a tune-up tolerance, in dB or as a percentage of the power. */
    public static Decibels tolerance(String text) {
        String plain = atMost(text).replaceFirst("^± ?", "");
        Matcher sides = UP_AND_DOWN.matcher(plain);
        Figure figure = notNegative(sides.matches() ? sides.group(1) + sides.group(2) : plain, Dimension.RATIO);
        if (figure.unit() == Unit.PERCENT) {
            return new Decibels(Unit.DECIBEL.fromBase(1 + figure.base()));
        }
        return decibels(figure, text, "1 dB or 10 %");
    }

    public static Decibels loss(String text) {
        return decibels(notNegative(atLeast(text), Dimension.RATIO), text, "0.5 dB");
    }

    /** Parses {@code 25 %}, {@code 1/4}, {@code 1:4}, {@code 0.25}, {@code -6 dB} or, of a GSM frame, {@code 2 slots}. */
    public static Duty duty(String text) {
        String plain = atMost(text);
        Matcher parts = FRACTION.matcher(plain);
        Matcher slots = GSM_SLOTS.matcher(plain);
        double fraction;
        if (slots.matches()) {
            fraction = Integer.parseInt(slots.group(1)) / SLOTS_IN_A_FRAME;
        } else if (parts.matches()) {
            fraction = positive(parts.group(1), Dimension.RATIO) / positive(parts.group(2), Dimension.RATIO);
        } else {
            Figure figure = Figure.parse(plain, Dimension.RATIO);
            if (figure.unit() == Unit.DECIBEL && figure.value() > 0) {
                throw new IllegalArgumentException("'" + plain
                        + "' may be the duty cycle or a correction for it; write the duty cycle, as in 25 % or -6 dB");
            }
            fraction = figure.base();
        }
        if (!(fraction > 0 && fraction <= 1)) {
            throw new IllegalArgumentException("'" + plain
                    + "' must be above 0 and at most 100 %; write it with its unit, as in 25 %, or as 1/4 or 0.25");
        }
        return new Duty(fraction);
    }

    public static FieldStrength field(String text) {
        Matcher parts = FIELD.matcher(atMost(text));
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' lacks the distance of the measurement; write it as in 86.9 dBuV/m at 3 m");
        }
        return new FieldStrength(
                positive(parts.group(1), Dimension.E_FIELD),
                new Distance(positive(parts.group(2), Dimension.DISTANCE)));
    }

    public static Sar sar(String text) {
        return new Sar(notNegative(atMost(text), Dimension.SAR).base());
    }

    public static Density density(String text) {
        return new Density(notNegative(atMost(text), Dimension.DENSITY).base());
    }

    /** Parses a measured electric field strength. */
    public static double voltsPerMetre(String text) {
        return measured(text, Dimension.E_FIELD);
    }

    /** Parses a measured magnetic field strength, or the flux density that it gives in air. */
    public static double amperesPerMetre(String text) {
        Figure figure = Figure.parseAny(atMost(text), Dimension.H_FIELD, Dimension.FLUX_DENSITY);
        Dimension dimension = figure.unit().dimension();
        return measured(text, dimension) / (dimension == Dimension.H_FIELD ? 1 : MICROTESLA_PER_AMPERE_PER_METRE);
    }

    /** Parses a measured value into its base unit. Only a value in decibels may be negative. */
    private static double measured(String text, Dimension dimension) {
        Figure figure = Figure.parse(atMost(text), dimension);
        return (figure.unit().isLogarithmic() ? figure : notNegative(atMost(text), dimension)).base();
    }

    private static Decibels decibels(Figure figure, String text, String example) {
        if (figure.unit() != Unit.DECIBEL) {
            String fault = figure.unit() == Unit.NUMBER ? "no unit" : "the wrong unit";
            throw new IllegalArgumentException("'" + text + "' has " + fault + "; write it as in " + example);
        }
        return new Decibels(figure.value());
    }

    private static double positive(String text, Dimension dimension) {
        double base = Figure.parse(text, dimension).base();
        if (base <= 0) {
            throw new IllegalArgumentException("'" + text + "' is not above zero; check the number and its unit");
        }
        return base;
    }

    private static Figure notNegative(String text, Dimension dimension) {
        Figure figure = Figure.parse(text, dimension);
        if (figure.value() < 0) {
            throw new IllegalArgumentException("'" + text + "' is negative; write zero or more");
        }
        return figure;
    }

    private static String atMost(String text) {
        return AT_MOST.matcher(Figure.plain(text)).replaceFirst("");
    }

    private static String atLeast(String text) {
        return AT_LEAST.matcher(Figure.plain(text)).replaceFirst("");
    }
}
