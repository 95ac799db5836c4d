package rfcheck.explain;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import rfcheck.device.Device;
import rfcheck.device.Output;
import rfcheck.device.Transmitter;
import rfcheck.explain.Levels.Level;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;

/**
 * One way to change a subject, in numbered steps of growing size. Each step is a printable value, so the search's
 * result needs no further rounding.
 *
 * @param valueAt the figure to show for a step
 * @param settingsAt the {@code --set} values of a step
 * @param firstStepAfter estimates the step that lowers exposure by a given number of decibels; it only speeds up the
 * search
 * @param positions the positions at which the change is made; empty if it applies at all of them
 * @param notes the notes shown with every remedy of this kind
 */
record Adjustment(
        Remedy.Kind kind,
        String member,
        Unit unit,
        int first,
        int last,
        IntToDoubleFunction valueAt,
        IntFunction<List<String>> settingsAt,
        DoubleToIntFunction firstStepAfter,
        List<String> positions,
        List<String> notes) {
    private static final int STEPS_PER_CM = 10;
    private static final int FARTHEST_CM = 10_000_000;
    private static final int STEPS_PER_DB = 100;
    private static final int DEEPEST_POWER_CUT_DB = 120;
    private static final int LOWEST_GAIN_DBI = -40;
    /** The search starts this low because loop and chip antennas can have gains far below 0 dBi. */
    private static final int LEAST_GAIN_FROM_DBI = -120;

    private static final int LEAST_GAIN_TO_DBI = 20;
    /** Three significant digits: 100, 99.9 ... 10.0, 9.99 ... */
    private static final int DUTY_STEPS_PER_DECADE = 900;

    private static final int DUTY_DECADES = 6;
    /** Added before rounding down, so that floating-point error does not lose a step. */
    private static final double NOISE = 1e-6;

    /**
     * Moves every closer transmitter out to one distance. With {@code wholeDevice}, one device-wide setting does it.
     */
    static Adjustment distance(String member, List<Transmitter> transmitters, boolean wholeDevice) {
        double nearest = transmitters.stream()
                .mapToDouble(tx -> tx.distance().value().centimetres())
                .min()
                .orElseThrow();
        IntToDoubleFunction value = step -> (double) step / STEPS_PER_CM;
        IntFunction<List<String>> settings = step -> {
            String setting = "distance=" + Numbers.exact(value.applyAsDouble(step)) + "cm";
            return wholeDevice
                    ? List.of(setting)
                    : transmitters.stream()
                            .filter(tx -> Numbers.below(nearestReading(tx), value.applyAsDouble(step)))
                            .map(tx -> Members.target(tx) + "." + setting)
                            .toList();
        };
        return new Adjustment(
                Remedy.Kind.DISTANCE,
                member,
                Unit.CENTIMETRE,
                stepWithin(nearest) + 1,
                stepWithin(FARTHEST_CM),
                value,
                settings,
                decibels -> stepWithin(nearest * Math.pow(10, decibels / 20)) + 1,
                Members.positions(transmitters),
                transmitters.stream().anyMatch(Members::isMeasured)
                        ? List.of("no measurement is reused at the new distance")
                        : List.of());
    }

    /** Tells whether one device-wide distance setting is enough: one shared distance, no positions, no measurements. */
    static boolean sharesOneDistance(Device device) {
        return device.positions().isEmpty()
                && device.transmitters().stream().noneMatch(Members::isMeasured)
                && device.transmitters().stream()
                                .map(tx -> tx.distance().value())
                                .distinct()
                                .count()
                        == 1;
    }

    /** Returns the last step of distance that is not beyond this one. */
    static int stepWithin(double centimetres) {
        return (int) Math.floor(Math.min(centimetres, FARTHEST_CM) * STEPS_PER_CM + NOISE);
    }

    static Adjustment power(Transmitter tx, List<Level> powers) {
        Unit unit = tx.output().key().equals("field") ? Unit.DBUV_PER_METRE : Unit.DBM;
        List<String> notes = tx.tolerance().value().db() > 0
                ? List.of("the tolerance of " + tx.tolerance().text() + " comes on top of this power")
                : List.of();
        return lowering(Remedy.Kind.POWER, "", powers, unit, DEEPEST_POWER_CUT_DB, notes);
    }

    static Adjustment backOff(String member, List<Level> powers) {
        return lowering(Remedy.Kind.BACK_OFF, member, powers, Unit.DECIBEL, DEEPEST_POWER_CUT_DB, List.of());
    }

    static Optional<Adjustment> gain(String member, List<Level> gains) {
        List<String> notes =
                List.of("this gain follows from the exposure limit only; radio rules may cap EIRP lower, as"
                        + " 'rfcheck gain' shows");
        return gains.stream()
                .findFirst()
                .map(one -> (int) Math.max(0, one.decibels() - LOWEST_GAIN_DBI))
                .map(deepest -> lowering(Remedy.Kind.GAIN, member, gains, Unit.DBI, deepest, notes));
    }

    /**
     * Raises the unstated gain of a transmitter with a radiated figure, since a greater gain implies less conducted
     * power. Empty for any other transmitter.
     */
    static Optional<Adjustment> leastGain(String member, Transmitter tx) {
        Output output = tx.output();
        boolean unknown = output.isRadiated() && output.gains().isEmpty();
        IntToDoubleFunction value = step -> (double) (LEAST_GAIN_FROM_DBI * STEPS_PER_DB + step) / STEPS_PER_DB;
        return unknown
                ? Optional.of(
                        new Adjustment(
                                Remedy.Kind.LEAST_GAIN,
                                member,
                                Unit.DBI,
                                0,
                                (LEAST_GAIN_TO_DBI - LEAST_GAIN_FROM_DBI) * STEPS_PER_DB,
                                value,
                                step -> List.of(tx.id() + ".gain=" + Numbers.exact(value.applyAsDouble(step)) + "dBi"),
                                decibels -> -LEAST_GAIN_FROM_DBI * STEPS_PER_DB,
                                List.of(),
                                List.of(
                                        "state the antenna's true gain: a lower gain means more conducted power for the same radiated figure")))
                : Optional.empty();
    }

    static Adjustment duty(Transmitter tx) {
        double percent = tx.duty().value().fraction() * 100;
        IntToDoubleFunction value =
                step -> BigDecimal.valueOf(1000 - step % DUTY_STEPS_PER_DECADE, 1 + step / DUTY_STEPS_PER_DECADE)
                        .doubleValue();
        return new Adjustment(
                Remedy.Kind.DUTY,
                "",
                Unit.PERCENT,
                dutyStep(percent),
                DUTY_STEPS_PER_DECADE * DUTY_DECADES,
                value,
                step -> List.of(tx.id() + ".duty=" + Numbers.exact(value.applyAsDouble(step)) + "%"),
                decibels -> dutyStep(percent / Unit.DECIBEL.toBase(Math.max(0, decibels))),
                List.of(),
                List.of("the duty must be source-based: enforced by the device, not assumed of its user"));
    }

    private static int dutyStep(double percent) {
        int decade = (int) Math.min(DUTY_DECADES + 1, Math.floor(Math.log10(100 / percent)));
        return decade * DUTY_STEPS_PER_DECADE + 1000 - (int) Math.floor(percent * Math.pow(10, decade + 1) + NOISE);
    }

    private static double nearestReading(Transmitter tx) {
        return Stream.concat(Stream.of(tx.distance()), tx.otherDistances().stream())
                .mapToDouble(reading -> reading.value().centimetres())
                .min()
                .orElseThrow();
    }

    /** Lowers every level by the same decibels. A single level is shown as its new value, several as the reduction. */
    private static Adjustment lowering(
            Remedy.Kind kind, String member, List<Level> levels, Unit unit, int deepestDb, List<String> notes) {
        boolean asCut = unit == Unit.DECIBEL
                || levels.stream().map(Level::decibels).distinct().count() > 1
                || levels.stream()
                        .anyMatch(
                                level -> levels.size() > 1 && level.positions().isEmpty());
        boolean betweenSteps = levels.stream().anyMatch(level -> level.decibels() - lowered(level, 0) > NOISE);
        return new Adjustment(
                kind,
                member,
                asCut ? Unit.DECIBEL : unit,
                0,
                deepestDb * STEPS_PER_DB,
                step -> asCut ? (step + (betweenSteps ? 1.0 : 0.0)) / STEPS_PER_DB : lowered(levels.get(0), step),
                step -> levels.stream()
                        .map(level -> level.key() + "=" + Numbers.exact(lowered(level, step)) + level.unit())
                        .toList(),
                decibels -> (int) Math.ceil(decibels * STEPS_PER_DB),
                levels.stream()
                        .flatMap(level -> level.positions().stream())
                        .distinct()
                        .toList(),
                notes);
    }

    private static double lowered(Level level, int steps) {
        return (Math.floor(level.decibels() * STEPS_PER_DB + NOISE) - steps) / STEPS_PER_DB;
    }
}
