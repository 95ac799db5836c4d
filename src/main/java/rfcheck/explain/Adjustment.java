package rfcheck.explain;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import rfcheck.device.Output;
import rfcheck.device.Transmitter;
import rfcheck.quantity.FieldStrength;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;

/**
 * One way to change a subject, in numbered steps of growing size. A step is a printable value, so the search ends on
 * a figure that needs no further rounding.
 *
 * @param valueAt the figure to show for a step
 * @param settingsAt the {@code --set} values of a step
 * @param firstStepAfter a guess at the step that lowers exposure by so many decibels, which only saves runs
 */
record Adjustment(
        Remedy.Kind kind,
        String member,
        Unit unit,
        int first,
        int last,
        IntToDoubleFunction valueAt,
        IntFunction<List<String>> settingsAt,
        DoubleToIntFunction firstStepAfter) {
    private static final int STEPS_PER_CM = 10;
    private static final int FARTHEST_CM = 10_000_000;
    private static final int STEPS_PER_DB = 100;
    private static final int DEEPEST_POWER_CUT_DB = 120;
    private static final int DEEPEST_GAIN_CUT_DB = 40;
    /** Three significant digits: 100, 99.9 ... 10.0, 9.99 ... */
    private static final int DUTY_STEPS_PER_DECADE = 900;

    private static final int DUTY_DECADES = 6;
    /** Keeps binary noise from costing a step. */
    private static final double NOISE = 1e-6;

    /** A setting's key, and its present value in decibels with the unit to write after it. */
    private record Level(String key, double decibels, String unit) {
        double lowered(int steps) {
            return (Math.floor(decibels * STEPS_PER_DB + NOISE) - steps) / STEPS_PER_DB;
        }
    }

    /** Moves every transmitter that is closer out to one distance; as one setting if they stand for the whole device. */
    static Adjustment distance(String member, List<Transmitter> transmitters, boolean wholeDevice) {
        ToDoubleFunction<Transmitter> cm = tx -> tx.distance().value().centimetres();
        double nearest = transmitters.stream().mapToDouble(cm).min().orElseThrow();
        IntToDoubleFunction value = step -> (double) step / STEPS_PER_CM;
        IntFunction<List<String>> settings = step -> {
            String setting = "distance=" + Numbers.exact(value.applyAsDouble(step)) + "cm";
            return wholeDevice
                    ? List.of(setting)
                    : transmitters.stream()
                            .filter(tx -> Numbers.below(cm.applyAsDouble(tx), value.applyAsDouble(step)))
                            .map(tx -> tx.id() + "." + setting)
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
                decibels -> stepWithin(nearest * Math.pow(10, decibels / 20)) + 1);
    }

    /** Returns the last step of distance that is not beyond this one. */
    static int stepWithin(double centimetres) {
        return (int) Math.floor(Math.min(centimetres, FARTHEST_CM) * STEPS_PER_CM + NOISE);
    }

    static Adjustment power(Transmitter tx) {
        Unit unit = tx.output() instanceof Output.Field ? Unit.DBUV_PER_METRE : Unit.DBM;
        return lowering(Remedy.Kind.POWER, "", powers(tx), unit, DEEPEST_POWER_CUT_DB);
    }

    static Adjustment backOff(String member, List<Transmitter> transmitters) {
        List<Level> levels =
                transmitters.stream().flatMap(tx -> powers(tx).stream()).toList();
        return lowering(Remedy.Kind.BACK_OFF, member, levels, Unit.DECIBEL, DEEPEST_POWER_CUT_DB);
    }

    /** Empty where the file states a radiated figure, which another gain would not lower. */
    static Optional<Adjustment> gain(Transmitter tx) {
        List<Level> levels =
                perAntenna(tx, "gain", chain -> chain.gain().value().dbi(), "dBi");
        return levels.isEmpty()
                ? Optional.empty()
                : Optional.of(lowering(Remedy.Kind.GAIN, "", levels, Unit.DBI, DEEPEST_GAIN_CUT_DB));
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
                decibels -> dutyStep(percent / Unit.DECIBEL.toBase(decibels)));
    }

    private static int dutyStep(double percent) {
        int decade = (int) Math.min(DUTY_DECADES + 1, Math.floor(Math.log10(100 / percent)));
        return decade * DUTY_STEPS_PER_DECADE + 1000 - (int) Math.floor(percent * Math.pow(10, decade + 1) + NOISE);
    }

    /** Lowers every level alike. One level is shown as its new value; several, as the cut. */
    private static Adjustment lowering(Remedy.Kind kind, String member, List<Level> levels, Unit unit, int deepestDb) {
        boolean asCut = unit == Unit.DECIBEL || levels.size() > 1;
        boolean betweenSteps = levels.stream().anyMatch(level -> level.decibels() - level.lowered(0) > NOISE);
        return new Adjustment(
                kind,
                member,
                asCut ? Unit.DECIBEL : unit,
                0,
                deepestDb * STEPS_PER_DB,
                step -> asCut
                        ? (step + (betweenSteps ? 1.0 : 0.0)) / STEPS_PER_DB
                        : levels.get(0).lowered(step),
                step -> levels.stream()
                        .map(level -> level.key() + "=" + Numbers.exact(level.lowered(step)) + level.unit())
                        .toList(),
                decibels -> (int) Math.ceil(decibels * STEPS_PER_DB));
    }

    private static List<Level> powers(Transmitter tx) {
        if (tx.output() instanceof Output.Eirp radiated) {
            return List.of(new Level(tx.id() + ".eirp", radiated.eirp().value().dbm(), "dBm"));
        }
        if (tx.output() instanceof Output.Erp radiated) {
            return List.of(new Level(tx.id() + ".erp", radiated.erp().value().dbm(), "dBm"));
        }
        if (tx.output() instanceof Output.Field measured) {
            FieldStrength field = measured.field().value();
            String unit = "dBuV/m at "
                    + Numbers.exact(Unit.METRE.fromBase(field.measuredAt().centimetres())) + "m";
            return List.of(new Level(tx.id() + ".field", Unit.DBUV_PER_METRE.fromBase(field.voltsPerMetre()), unit));
        }
        return perAntenna(tx, "power", chain -> chain.power().value().dbm(), "dBm");
    }

    private static List<Level> perAntenna(
            Transmitter tx, String field, ToDoubleFunction<Output.Chain> level, String unit) {
        if (tx.output() instanceof Output.Conducted one) {
            return List.of(new Level(
                    tx.id() + "." + field, level.applyAsDouble(new Output.Chain("", one.power(), one.gain())), unit));
        }
        if (tx.output() instanceof Output.Chains several) {
            return IntStream.range(0, several.chains().size())
                    .mapToObj(i -> new Level(
                            tx.id() + "/" + (i + 1) + "." + field,
                            level.applyAsDouble(several.chains().get(i)),
                            unit))
                    .toList();
        }
        return List.of();
    }
}
