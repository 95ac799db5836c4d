package rfcheck.device.table.vocabulary;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.quantity.Dimension;

/** What a column can hold. Its key is the field of a {@code --column} option. */
public enum ColumnRole {
    ID(Kind.WORDS, null),
    RADIO(Kind.WORDS, null),
    MODE(Kind.WORDS, null),
    /** Free text about a row. It is used as the row's name only if no other column gives one. */
    DESCRIPTION(Kind.WORDS, null),
    BAND(Kind.WORDS, Dimension.FREQUENCY),
    ANTENNA(Kind.WORDS, null),
    POSITION(Kind.WORDS, null),
    GROUP(Kind.WORDS, null),
    UNIT(Kind.WORDS, null),
    BODY(Kind.WORDS, null),
    EXPOSURE(Kind.WORDS, null),
    REFLECTION(Kind.WORDS, null),
    REMARK(Kind.WORDS, null),
    FREQUENCY(Kind.INPUT, Dimension.FREQUENCY),
    LOW_FREQUENCY(Kind.INPUT, Dimension.FREQUENCY),
    HIGH_FREQUENCY(Kind.INPUT, Dimension.FREQUENCY),
    POWER(Kind.INPUT, Dimension.POWER),
    EIRP(Kind.INPUT, Dimension.POWER),
    ERP(Kind.INPUT, Dimension.POWER),
    FIELD(Kind.INPUT, Dimension.E_FIELD),
    FIELD_DISTANCE(Kind.INPUT, Dimension.DISTANCE),
    /** Resolved to the field's measurement distance or to the separation, once the other columns are known. */
    TEST_DISTANCE(Kind.INPUT, Dimension.DISTANCE),
    TOLERANCE(Kind.INPUT, Dimension.RATIO),
    /** A factor on the power. */
    CORRECTION(Kind.INPUT, Dimension.RATIO),
    GAIN(Kind.INPUT, Dimension.GAIN),
    DIRECTIONAL_GAIN(Kind.INPUT, Dimension.GAIN),
    /** What an array adds to the gain of one antenna. */
    ARRAY_GAIN(Kind.INPUT, Dimension.RATIO),
    ANTENNAS(Kind.INPUT, Dimension.RATIO),
    STREAMS(Kind.INPUT, Dimension.RATIO),
    LOSS(Kind.INPUT, Dimension.RATIO),
    DUTY(Kind.INPUT, Dimension.RATIO),
    SLOTS(Kind.INPUT, Dimension.RATIO),
    DISTANCE(Kind.INPUT, Dimension.DISTANCE),
    /** The diameter of a dish antenna. */
    DIAMETER(Kind.INPUT, Dimension.DISTANCE),
    EFFICIENCY(Kind.INPUT, Dimension.RATIO),
    SAR(Kind.INPUT, Dimension.SAR),
    SAR_1G(Kind.INPUT, Dimension.SAR),
    SAR_10G(Kind.INPUT, Dimension.SAR),
    SCALING_FACTOR(Kind.INPUT, Dimension.RATIO),
    /** How the power changed during a SAR measurement. */
    DRIFT(Kind.INPUT, Dimension.RATIO),
    APD(Kind.INPUT, Dimension.DENSITY),
    MEASURED_POWER_DENSITY(Kind.INPUT, Dimension.DENSITY),
    E_FIELD(Kind.INPUT, Dimension.E_FIELD),
    H_FIELD(Kind.INPUT, Dimension.H_FIELD),
    EIRP_CAP(Kind.INPUT, Dimension.POWER),
    ERP_CAP(Kind.INPUT, Dimension.POWER),
    PRINTED_EIRP(Kind.PRINTED, Dimension.POWER),
    PRINTED_ERP(Kind.PRINTED, Dimension.POWER),
    POWER_DENSITY(Kind.PRINTED, Dimension.DENSITY),
    LIMIT(Kind.PRINTED, Dimension.DENSITY),
    RATIO(Kind.PRINTED, Dimension.RATIO),
    SUM(Kind.PRINTED, Dimension.RATIO),
    SAFE_DISTANCE(Kind.PRINTED, Dimension.DISTANCE),
    TEST_VALUE(Kind.PRINTED, Dimension.RATIO),
    /** A threshold power, or the unitless limit on a SAR exclusion's test value. */
    THRESHOLD(Kind.PRINTED, Dimension.POWER),
    PRINTED_E_FIELD(Kind.PRINTED, Dimension.E_FIELD),
    PRINTED_H_FIELD(Kind.PRINTED, Dimension.H_FIELD),
    E_LIMIT(Kind.PRINTED, Dimension.E_FIELD),
    H_LIMIT(Kind.PRINTED, Dimension.H_FIELD),
    MAX_GAIN(Kind.PRINTED, Dimension.GAIN),
    /** A printed result that nothing recomputes, such as a margin. */
    OTHER_RESULT(Kind.UNUSED, null),
    IGNORE(Kind.UNUSED, null);

    /** How a column is used. */
    public enum Kind {
        WORDS,
        INPUT,
        PRINTED,
        UNUSED
    }

    private static final Pattern CAPITALS = Pattern.compile("^(eirp|erp|sar|e|h)\\b");

    private final String key = name().toLowerCase(Locale.ROOT);
    private final Kind kind;
    private final @Nullable Dimension dimension;

    ColumnRole(Kind kind, @Nullable Dimension dimension) {
        this.kind = kind;
        this.dimension = dimension;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isAnyOf(ColumnRole... roles) {
        for (ColumnRole role : roles) {
            if (role == this) {
                return true;
            }
        }
        return false;
    }

    public boolean holdsFigures() {
        return kind == Kind.INPUT || kind == Kind.PRINTED;
    }

    public boolean isInput() {
        return kind == Kind.INPUT;
    }

    public boolean isPrinted() {
        return kind == Kind.PRINTED;
    }

    public boolean isLimit() {
        return isAnyOf(LIMIT, THRESHOLD, E_LIMIT, H_LIMIT);
    }

    /** Tells whether a lower figure gives more exposure. */
    public boolean isWorseIfLower() {
        return this == DISTANCE || this == LOSS;
    }

    /** Tells whether the column gives a transmitter's output, conducted or radiated. */
    public boolean isOutput() {
        return this == POWER || isRadiated();
    }

    public boolean isRadiated() {
        return this == EIRP || this == ERP || this == FIELD;
    }

    public boolean isSar() {
        return this == SAR || this == SAR_1G || this == SAR_10G;
    }

    public boolean isMeasuredField() {
        return this == E_FIELD || this == H_FIELD;
    }

    public boolean isMeasurement() {
        return isSar() || isMeasuredField() || this == MEASURED_POWER_DENSITY || this == APD;
    }

    public boolean isFrequency() {
        return this == FREQUENCY || this == LOW_FREQUENCY || this == HIGH_FREQUENCY;
    }

    public Dimension dimension() {
        return Objects.requireNonNull(dimension, "a column of words has no dimension");
    }

    static List<String> keys() {
        return Stream.of(values()).map(ColumnRole::key).toList();
    }

    public String key() {
        return key;
    }

    public String words() {
        return switch (this) {
            case SAR_1G -> "SAR over 1 g";
            case SAR_10G -> "SAR over 10 g";
            case E_FIELD -> "measured E field";
            case H_FIELD -> "measured H field";
            case APD -> "absorbed power density";
            case FIELD -> "field strength";
            case ANTENNAS -> "number of antennas";
            case CORRECTION -> "correction to the power";
            case MAX_GAIN -> "largest gain";
            default -> {
                String words = key().replace('_', ' ').replace("printed ", "");
                yield CAPITALS.matcher(words).replaceFirst(word -> word.group().toUpperCase(Locale.ROOT));
            }
        };
    }
}
