package rfcheck.explain;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import rfcheck.device.Output;
import rfcheck.device.Transmitter;
import rfcheck.quantity.FieldStrength;
import rfcheck.quantity.Gain;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Power;
import rfcheck.quantity.Stated;
import rfcheck.quantity.Unit;

/**
 * The settings that hold a transmitter's power and gain, in whichever form its file states them.
 *
 * @param withChains the transmitters whose file lists each antenna apart
 */
record Levels(Set<String> withChains) {
    /** Where the search starts for a gain that is not stated. */
    private static final double HIGHEST_GAIN_DBI = 60;

    /** A setting's key, and its present value in decibels with the unit to write after it. */
    record Level(String key, double decibels, String unit) {}

    List<Level> powers(List<Transmitter> transmitters) {
        return transmitters.stream().flatMap(tx -> powers(tx).stream()).toList();
    }

    /** Empty where the file states a radiated figure, which a lower gain would not lower. */
    List<Level> gains(Transmitter tx) {
        Output output = tx.output();
        if (output instanceof Output.Conducted one) {
            return List.of(gain(tx.id() + ".gain", one.gain()));
        }
        if (output instanceof Output.Array array) {
            return List.of(gain(tx.id() + ".gain", array.gain()));
        }
        if (output instanceof Output.Directional several) {
            return List.of(gain(tx.id() + ".directional_gain", several.gain()));
        }
        if (output instanceof Output.NoGain none) {
            String key = none.powers().size() > 1 ? ".directional_gain" : ".gain";
            return List.of(new Level(tx.id() + key, HIGHEST_GAIN_DBI, "dBi"));
        }
        return output instanceof Output.Chains several
                ? IntStream.range(0, several.chains().size())
                        .mapToObj(i -> gain(
                                tx.id() + "/" + (i + 1) + ".gain",
                                several.chains().get(i).gain()))
                        .toList()
                : List.of();
    }

    private List<Level> powers(Transmitter tx) {
        Output output = tx.output();
        if (output instanceof Output.Eirp radiated) {
            return List.of(power(tx.id() + ".eirp", radiated.eirp()));
        }
        if (output instanceof Output.Erp radiated) {
            return List.of(power(tx.id() + ".erp", radiated.erp()));
        }
        if (output instanceof Output.Field measured) {
            FieldStrength field = measured.field().value();
            String unit = "dBuV/m at "
                    + Numbers.exact(Unit.METRE.fromBase(field.measuredAt().centimetres())) + "m";
            return List.of(new Level(tx.id() + ".field", Unit.DBUV_PER_METRE.fromBase(field.voltsPerMetre()), unit));
        }
        List<Stated<Power>> powers = conducted(output);
        return withChains.contains(tx.id())
                ? IntStream.range(0, powers.size())
                        .mapToObj(i -> power(tx.id() + "/" + (i + 1) + ".power", powers.get(i)))
                        .toList()
                : powers.stream()
                        .limit(1)
                        .map(each -> power(tx.id() + ".power", each))
                        .toList();
    }

    private static List<Stated<Power>> conducted(Output output) {
        if (output instanceof Output.Conducted one) {
            return List.of(one.power());
        }
        if (output instanceof Output.Array array) {
            return List.of(array.power());
        }
        if (output instanceof Output.Directional several) {
            return several.powers();
        }
        if (output instanceof Output.NoGain none) {
            return none.powers();
        }
        return output instanceof Output.Chains several
                ? several.chains().stream().map(Output.Chain::power).toList()
                : List.of();
    }

    private static Level power(String key, Stated<Power> power) {
        return new Level(key, power.value().dbm(), "dBm");
    }

    private static Level gain(String key, Stated<Gain> gain) {
        return new Level(key, gain.value().dbi(), "dBi");
    }
}
