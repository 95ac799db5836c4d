package rfcheck.device.table;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;

/** What a column can hold. */
enum Field {
    ID(Role.WORDS, null),
    MODE(Role.WORDS, null),
    BAND(Role.WORDS, Dimension.FREQUENCY),
    ANTENNA(Role.WORDS, null),
    GROUP(Role.WORDS, null),
    UNIT(Role.WORDS, null),
    BODY(Role.WORDS, null),
    EXPOSURE(Role.WORDS, null),
    REFLECTION(Role.WORDS, null),
    FREQUENCY(Role.INPUT, Dimension.FREQUENCY),
    LOW_FREQUENCY(Role.INPUT, Dimension.FREQUENCY),
    HIGH_FREQUENCY(Role.INPUT, Dimension.FREQUENCY),
    POWER(Role.INPUT, Dimension.POWER),
    EIRP(Role.INPUT, Dimension.POWER),
    ERP(Role.INPUT, Dimension.POWER),
    FIELD(Role.INPUT, Dimension.E_FIELD),
    FIELD_DISTANCE(Role.INPUT, Dimension.DISTANCE),
    /** Becomes the field's distance or the separation, once the other columns are known. */
    TEST_DISTANCE(Role.INPUT, Dimension.DISTANCE),
    TOLERANCE(Role.INPUT, Dimension.RATIO),
    GAIN(Role.INPUT, Dimension.GAIN),
    LOSS(Role.INPUT, Dimension.RATIO),
    DUTY(Role.INPUT, Dimension.RATIO),
    DISTANCE(Role.INPUT, Dimension.DISTANCE),
    SAR(Role.INPUT, Dimension.SAR),
    MEASURED_POWER_DENSITY(Role.INPUT, Dimension.DENSITY),
    POWER_DENSITY(Role.CLAIM, Dimension.DENSITY),
    LIMIT(Role.CLAIM, Dimension.DENSITY),
    RATIO(Role.CLAIM, Dimension.RATIO),
    SUM(Role.CLAIM, Dimension.RATIO),
    SAFE_DISTANCE(Role.CLAIM, Dimension.DISTANCE),
    IGNORE(Role.UNUSED, null),
    OTHER(Role.UNUSED, null),
    UNKNOWN(Role.UNUSED, null);

    /** The ways to state what a transmitter puts out; of those in one row, the first is its input. */
    static final List<Field> OUTPUTS = List.of(POWER, FIELD, EIRP, ERP);

    enum Role {
        WORDS,
        INPUT,
        CLAIM,
        UNUSED
    }

    private final Role role;
    private final @Nullable Dimension dimension;

    Field(Role role, @Nullable Dimension dimension) {
        this.role = role;
        this.dimension = dimension;
    }

    Role role() {
        return role;
    }

    boolean holdsFigures() {
        return role == Role.INPUT || role == Role.CLAIM;
    }

    /** Tells whether a report can print this as a result. */
    boolean canBePrinted() {
        return role == Role.CLAIM || this == EIRP || this == ERP;
    }

    Dimension dimension() {
        return Objects.requireNonNull(dimension, "a column of words has no dimension");
    }

    boolean suits(Unit unit) {
        if (unit == Unit.DECIBEL && role == Role.CLAIM) {
            return false;
        }
        return this == OTHER || unit.dimension() == dimension;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String words() {
        return this == EIRP || this == ERP || this == SAR ? name() : key().replace('_', ' ');
    }
}
