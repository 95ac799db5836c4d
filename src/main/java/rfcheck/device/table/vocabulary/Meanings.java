package rfcheck.device.table.vocabulary;

import static rfcheck.device.table.vocabulary.Cue.*;
import static rfcheck.device.table.vocabulary.Cue.UNKNOWN;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.quantity.Unit;

/** Lists what a column of figures may mean by its unit and its heading, the likeliest meaning first. */
public final class Meanings {
    private static final Words NOT_TRANSMITTED = WordFile.COLUMNS.words("not_transmitted");
    private static final Words TEST_SPACING = WordFile.COLUMNS.words("test_spacing");
    private static final Words TIME_OR_VOLTS = WordFile.COLUMNS.words("time_or_volts");
    private static final Words ERP_AT_20_CM = WordFile.COLUMNS.words("erp_at_20_cm");
    private static final Words OTHER_SAR = WordFile.COLUMNS.words("other_sar");
    private static final Words ESTIMATED = WordFile.COLUMNS.words("estimated");
    private static final Words OF_A_LIMB = WordFile.COLUMNS.words("of_a_limb");

    private final HeadingText heading;
    private final String unit;

    private Meanings(HeadingText heading, String unit) {
        this.heading = heading;
        this.unit = unit;
    }

    /** Returns the possible meanings; empty if the heading has neither a unit nor a keyword that suggests figures. */
    public static List<Meaning> of(HeadingText heading, String unit) {
        return new Meanings(heading, unit).list();
    }

    /** Returns what a heading most likely means when nothing is known of its cells, or null. */
    public static @Nullable ColumnRole likely(HeadingText heading) {
        ColumnRole words = WordRoles.of(heading);
        List<Meaning> figures = of(heading, heading.unit());
        boolean named = heading.unit().isEmpty() && !heading.namesQuantity();
        if (figures.isEmpty() || (named && words != null)) {
            return words;
        }
        return figures.get(0).role();
    }

    private List<Meaning> list() {
        if (says(MARGIN) && !says(TUNE_UP, TOLERANCE)) {
            // A "design margin" in dB may be added to the power; any other margin is a printed result.
            boolean added = unit.equalsIgnoreCase("dB") && says(UNKNOWN, FACTOR, UNCERTAINTY) && !saysLimit();
            Meaning correction = Meaning.of(ColumnRole.CORRECTION, unit).standing(Meaning.Standing.REMOTE);
            return join(roles(ColumnRole.OTHER_RESULT), added ? List.of(correction) : List.of());
        }
        Unit known = HeadingText.unit(unit).orElse(null);
        if (says(AVERAGING_TIME) || (says(UNRELATED) && isUnrelated(known))) {
            return List.of(Meaning.IGNORED);
        }
        if (known == null) {
            return unitless();
        }
        return switch (known.dimension()) {
            case FREQUENCY -> says(SEPARATION) ? List.of(Meaning.IGNORED) : frequency();
            case DISTANCE -> distance();
            case POWER -> says(GAIN) && !saysPower() && known == Unit.DBM ? gainInDecibels() : power();
            case GAIN ->
                known == Unit.NUMERIC_GAIN
                                && !says(GAIN, ANTENNA, DIRECTIONAL)
                                && !unitless().isEmpty()
                        ? unitless()
                        : gain();
            case DENSITY -> density();
            case E_FIELD -> saysLimit() ? roles(ColumnRole.E_LIMIT) : outputs(ColumnRole.FIELD);
            case H_FIELD, FLUX_DENSITY -> roles(saysLimit() ? ColumnRole.H_LIMIT : ColumnRole.H_FIELD);
            case SAR -> sar();
            case RATIO, TIME -> known == Unit.PERCENT ? percentage() : decibels();
        };
    }

    /**
     * Tells whether to ignore a column whose heading has a word marked as unrelated. "Power setting" and "Rx gain
     * (dB)" are ignored, but "Power at the lowest rate (dBm)" is still a power.
     */
    private boolean isUnrelated(@Nullable Unit known) {
        if (known == null) {
            return !says(DUTY);
        }
        return switch (known.dimension()) {
            case POWER -> !saysPower() && !says(THRESHOLD, LIMIT);
            case FREQUENCY -> !says(FREQUENCY) || NOT_TRANSMITTED.foundIn(heading.words());
            case DISTANCE ->
                !says(SEPARATION)
                        && !TEST_SPACING.match(heading.words())
                        && !(says(DISTANCE) && says(TEST, LEAST, SAFE));
            case RATIO -> !says(DUTY, TOLERANCE, LOSS, RATIO);
            default -> false;
        };
    }

    private List<Meaning> unitless() {
        if (says(SLOTS)) {
            return roles(ColumnRole.SLOTS);
        } else if (says(STREAMS)) {
            return roles(ColumnRole.STREAMS);
        } else if (says(SCALING)) {
            return inUnits(ColumnRole.SCALING_FACTOR, "numeric");
        } else if (says(DUTY, CREST) && !saysPower()) {
            boolean timeOrVolts = TIME_OR_VOLTS.foundIn(heading.words());
            return timeOrVolts ? List.of(Meaning.IGNORED) : inUnits(ColumnRole.DUTY, "");
        } else if (says(SUM, RATIO) || (says(TOTAL, GROUP) && says(MPE, EXPOSURE, RESULT) && !saysLimit())) {
            return says(LIMIT) && says(SUM, TOTAL, GROUP) && !says(RATIO)
                    ? List.of(Meaning.IGNORED)
                    : inUnits(says(SUM, TOTAL, GROUP) ? ColumnRole.SUM : ColumnRole.RATIO, "", "%");
        } else if (says(GAIN, DIRECTIONAL) && !says(EIRP, ERP)) {
            return says(ARRAY) && !says(DIRECTIONAL)
                    ? inUnits(ColumnRole.ARRAY_GAIN, "dB", "numeric")
                    : eachUnit("dBi", "numeric");
        } else if (says(THRESHOLD, EXEMPTION) && says(RESULT)) {
            return roles(ColumnRole.TEST_VALUE);
        } else if (saysLimit() && !says(TUNE_UP, DISTANCE)) {
            return says(DENSITY, MPE) ? inUnits(ColumnRole.LIMIT, "mW/cm2", "W/m2") : roles(ColumnRole.THRESHOLD);
        } else if (says(DENSITY)) {
            return eachUnit("mW/cm2", "W/m2");
        } else if (says(EXEMPTION) && !saysPower()) {
            return roles(ColumnRole.TEST_VALUE);
        } else if (says(SAR)) {
            return says(RESULT) ? roles(ColumnRole.TEST_VALUE) : eachUnit("W/kg");
        } else if (says(LOSS) && !saysPower()) {
            return inUnits(ColumnRole.LOSS, "dB");
        } else if (says(TOLERANCE) && !says(MOST, WITH_TOLERANCE, INCLUDED)) {
            return inUnits(ColumnRole.TOLERANCE, "dB");
        } else if (saysPower()) {
            return eachUnit("dBm", "mW", "W");
        } else if (says(DISTANCE, SEPARATION)) {
            return eachUnit("cm", "mm", "m");
        } else if (says(FREQUENCY)) {
            return frequency();
        } else if (says(MAGNETIC, ELECTRIC, FIELD)) {
            return says(MAGNETIC) ? inUnits(ColumnRole.H_FIELD, "") : inUnits(ColumnRole.FIELD, "dBuV/m", "V/m");
        } else if (says(COUNT, MIMO) && !says(CHANNEL)) {
            return roles(ColumnRole.ANTENNAS);
        } else if (says(RESULT, MPE)) {
            return join(
                    roles(ColumnRole.TEST_VALUE, ColumnRole.RATIO),
                    inUnits(ColumnRole.POWER_DENSITY, "mW/cm2", "W/m2"));
        } else if (says(FACTOR, AMPLIFIER, ARRAY, CORRELATED, REFLECTION)) {
            return join(inUnits(ColumnRole.CORRECTION, "numeric", "dB"), List.of(Meaning.IGNORED));
        }
        return List.of();
    }

    private List<Meaning> frequency() {
        if (says(BAND) && !says(LOW, HIGH)) {
            return roles(ColumnRole.BAND);
        } else if (says(LOW, LEAST) != says(HIGH, MOST)) {
            return roles(says(LOW, LEAST) ? ColumnRole.LOW_FREQUENCY : ColumnRole.HIGH_FREQUENCY);
        }
        return roles(ColumnRole.FREQUENCY);
    }

    private List<Meaning> distance() {
        if (says(SAFE, RESULT) || (says(MPE, DENSITY, LIMIT, RATIO) && says(DISTANCE))) {
            return roles(ColumnRole.SAFE_DISTANCE, ColumnRole.DISTANCE);
        } else if (says(MEASUREMENT, FIELD, MEASURED) && !says(SEPARATION)) {
            return roles(ColumnRole.FIELD_DISTANCE);
        } else if (says(TEST) && !says(SEPARATION, LEAST)) {
            return roles(ColumnRole.TEST_DISTANCE);
        } else if (says(LEAST) || !says(DISTANCE, SEPARATION)) {
            return roles(ColumnRole.DISTANCE, ColumnRole.SAFE_DISTANCE);
        }
        return roles(ColumnRole.DISTANCE);
    }

    private List<Meaning> power() {
        boolean tuned = says(TUNE_UP, WITH_TOLERANCE, TOLERANCE, TARGET);
        if (says(SAR) && heading.text().contains("kg")) {
            // A SAR for each watt is neither the device's SAR nor its power.
            return List.of(Meaning.IGNORED);
        } else if (ERP_AT_20_CM.match(heading.text())) {
            // The ERP at 20 cm is a term in the FCC's threshold formula, not an output of the device.
            return roles(ColumnRole.OTHER_RESULT);
        } else if (says(THRESHOLD) || (says(EXEMPTION) && !tuned && !says(RESULT, MOST, TIME_AVERAGED, CONDUCTED))) {
            return roles(ColumnRole.THRESHOLD);
        } else if (says(LIMIT, ALLOWED) && !tuned) {
            if (says(EIRP, ERP, RADIATED) && !says(EXEMPTION, SAR, MPE)) {
                return roles(says(ERP) && !says(EIRP) ? ColumnRole.ERP_CAP : ColumnRole.EIRP_CAP, ColumnRole.THRESHOLD);
            }
            return roles(
                    unit.equalsIgnoreCase("dBm") && !says(EXEMPTION, SAR)
                            ? ColumnRole.OTHER_RESULT
                            : ColumnRole.THRESHOLD);
        } else if (says(EIRP, ERP) && says(CONDUCTED)) {
            return outputs(ColumnRole.POWER, says(ERP) ? ColumnRole.ERP : ColumnRole.EIRP);
        } else if (says(EIRP) != says(ERP)) {
            return outputs(says(EIRP) ? ColumnRole.EIRP : ColumnRole.ERP);
        } else if (says(EIRP, RADIATED)) {
            return outputs(ColumnRole.EIRP, ColumnRole.ERP);
        } else if (says(POWER) && says(GAIN) && !says(WITHOUT)) {
            return outputs(ColumnRole.EIRP, ColumnRole.POWER);
        } else if (says(POWER) && !heading.at().isEmpty() && !says(CONDUCTED)) {
            return outputs(ColumnRole.POWER, ColumnRole.EIRP);
        } else if (tuned
                || !heading.chain().isEmpty()
                || says(POWER, CONDUCTED, MEASURED, PEAK, BURST, AVERAGE, TIME_AVERAGED, NET)
                || says(TOTAL, MOST, SUM, MIMO, CHANNEL, LOW, HIGH)) {
            return outputs(ColumnRole.POWER);
        }
        return join(outputs(ColumnRole.POWER, ColumnRole.EIRP, ColumnRole.ERP), List.of(Meaning.IGNORED));
    }

    /** Returns a meaning for each role, with the traits that the heading states. */
    private List<Meaning> outputs(ColumnRole... roles) {
        return Stream.of(roles).map(this::output).toList();
    }

    private Meaning output(ColumnRole role) {
        Meaning meaning = Meaning.of(role, unit);
        boolean included = says(WITH_TOLERANCE) || (says(TUNE_UP, TOLERANCE) && says(INCLUDED, MOST, LIMIT, HIGH));
        meaning = included && !says(WITHOUT) ? meaning.with(Trait.WITH_TOLERANCE) : meaning;
        meaning = says(TIME_AVERAGED) ? meaning.with(Trait.TIME_AVERAGED) : meaning;
        meaning = says(NET) && role == ColumnRole.POWER ? meaning.with(Trait.NET) : meaning;
        meaning = says(MEASURED) ? meaning.with(Trait.MEASURED) : meaning;
        meaning = says(EACH) ? meaning.with(Trait.EACH) : meaning;
        return says(TOTAL, SUM) && !says(EACH) ? meaning.with(Trait.TOTAL) : meaning;
    }

    private List<Meaning> gain() {
        if (says(ALLOWED, LIMIT) || (says(MOST) && says(RESULT, MPE, EIRP, ERP, EXEMPTION))) {
            return roles(ColumnRole.MAX_GAIN);
        } else if (says(LOSS) && !says(GAIN, ANTENNA, NET)) {
            return inUnits(ColumnRole.LOSS, "dB");
        } else if (says(ARRAY) && !says(DIRECTIONAL, ANTENNA, TOTAL)) {
            return join(
                    inUnits(ColumnRole.ARRAY_GAIN, unit.equalsIgnoreCase("dBi") ? "dB" : unit),
                    roles(ColumnRole.DIRECTIONAL_GAIN));
        }
        boolean directional = says(DIRECTIONAL, ARRAY, CORRELATED, UNCORRELATED) && !says(EACH);
        Meaning gain = Meaning.of(directional ? ColumnRole.DIRECTIONAL_GAIN : ColumnRole.GAIN, unit);
        return List.of(says(NET, LOSS) && !says(WITHOUT) ? gain.with(Trait.NET) : gain);
    }

    private List<Meaning> gainInDecibels() {
        return says(ARRAY, MIMO) && !says(DIRECTIONAL, ANTENNA)
                ? inUnits(ColumnRole.ARRAY_GAIN, "dB")
                : eachUnit("dBi", "dBd");
    }

    private List<Meaning> decibels() {
        if (says(SCALING)) {
            return roles(ColumnRole.SCALING_FACTOR);
        } else if (says(TOLERANCE, TUNE_UP) && !says(MOST, WITH_TOLERANCE)) {
            return roles(ColumnRole.TOLERANCE);
        } else if (says(DUTY, CREST, SLOTS, TIME_AVERAGED) && !says(POWER)) {
            return roles(ColumnRole.DUTY);
        } else if (says(GAIN, DIRECTIONAL, ARRAY) && !says(AMPLIFIER)) {
            return gainInDecibels();
        } else if (says(LOSS)) {
            return roles(ColumnRole.LOSS);
        } else if (says(TOLERANCE)) {
            return roles(ColumnRole.TOLERANCE);
        } else if (saysLimit() || says(RATIO, RESULT)) {
            return roles(ColumnRole.OTHER_RESULT);
        } else if (saysPower() && !says(FACTOR, AMPLIFIER)) {
            return eachUnit("dBm", "dBW");
        } else if (says(ANTENNA) && !says(FACTOR)) {
            return gainInDecibels();
        } else if (says(UNCERTAINTY)) {
            return List.of(Meaning.IGNORED);
        }
        return join(roles(ColumnRole.CORRECTION), List.of(Meaning.IGNORED));
    }

    private List<Meaning> percentage() {
        if (says(SCALING)) {
            return roles(ColumnRole.SCALING_FACTOR);
        } else if (says(DUTY)) {
            return roles(ColumnRole.DUTY);
        } else if (says(TOLERANCE, TUNE_UP)) {
            return roles(ColumnRole.TOLERANCE);
        } else if (says(SUM, TOTAL, GROUP)) {
            return roles(ColumnRole.SUM);
        } else if (says(RATIO, LIMIT, DENSITY, MPE, RESULT, EXPOSURE, THRESHOLD)) {
            return roles(ColumnRole.RATIO);
        }
        return join(List.of(Meaning.IGNORED), roles(ColumnRole.RATIO, ColumnRole.DUTY));
    }

    private List<Meaning> density() {
        if (says(Cue.ABSORBED)) {
            return roles(saysLimit() ? ColumnRole.OTHER_RESULT : ColumnRole.APD);
        } else if (saysLimit() && !says(RESULT)) {
            return roles(ColumnRole.LIMIT);
        } else if (says(MEASURED, REPORTED) && !says(RESULT)) {
            return roles(ColumnRole.MEASURED_POWER_DENSITY);
        }
        return says(DENSITY, RESULT) && !saysLimit()
                ? roles(ColumnRole.POWER_DENSITY)
                : roles(ColumnRole.POWER_DENSITY, ColumnRole.LIMIT);
    }

    private List<Meaning> sar() {
        // Limits and other kinds of SAR are not measurements to compare with the limit on local SAR.
        if (saysLimit() || OTHER_SAR.match(heading.words())) {
            return List.of(Meaning.IGNORED);
        } else if (ESTIMATED.foundIn(heading.words())) {
            return roles(ColumnRole.OTHER_RESULT);
        }
        boolean ofLimb = !says(ONE_GRAM) && OF_A_LIMB.foundIn(heading.words());
        Meaning sar = Meaning.of(
                says(TEN_GRAMS) || ofLimb ? ColumnRole.SAR_10G : says(ONE_GRAM) ? ColumnRole.SAR_1G : ColumnRole.SAR,
                unit);
        if (says(REPORTED, TUNE_UP, SCALING, SUM, GROUP, TOTAL)) {
            return List.of(sar.with(Trait.REPORTED));
        }
        return says(MEASURED)
                ? List.of(sar.with(Trait.MEASURED))
                : List.of(sar.with(Trait.MEASURED), sar.with(Trait.REPORTED));
    }

    private boolean says(Cue... any) {
        return heading.says(any);
    }

    private boolean saysPower() {
        return says(POWER, EIRP, ERP, CONDUCTED, RADIATED, WITH_TOLERANCE)
                || (says(TUNE_UP, TARGET) && !says(GAIN, DISTANCE, FREQUENCY));
    }

    private boolean saysLimit() {
        return says(LIMIT, THRESHOLD, ALLOWED);
    }

    private List<Meaning> roles(ColumnRole... roles) {
        return Stream.of(roles).map(role -> Meaning.of(role, unit)).toList();
    }

    private static List<Meaning> inUnits(ColumnRole role, String... units) {
        return Stream.of(units).map(unit -> Meaning.of(role, unit)).toList();
    }

    /** Returns the meanings that the heading would have with each of these units. */
    private List<Meaning> eachUnit(String... units) {
        return Stream.of(units)
                .flatMap(other ->
                        (other.equals("numeric") ? new Meanings(heading, other).gain() : of(heading, other)).stream())
                .distinct()
                .toList();
    }

    private static List<Meaning> join(List<Meaning> first, List<Meaning> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
