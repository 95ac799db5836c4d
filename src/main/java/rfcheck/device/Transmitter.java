package rfcheck.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import rfcheck.device.cap.Cap;
import rfcheck.device.measured.Measured;
import rfcheck.device.measured.Measurement;
import rfcheck.quantity.Decibels;
import rfcheck.quantity.Density;
import rfcheck.quantity.Distance;
import rfcheck.quantity.Duty;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Sar;
import rfcheck.quantity.Stated;
import rfcheck.source.Position;

/**
 * One radio in one mode.
 *
 * @param band the band's name when the frequency range was assumed from it
 * @param measurements at most one of each quantity
 * @param radio the radio that it belongs to, whose transmitters take turns
 * @param otherDistances other readings of a doubtful distance; a pass must hold at each of them too
 * @param namedBand the band that the file names, with or without a frequency
 */
public record Transmitter(
        String id,
        Position position,
        Stated<FrequencyRange> frequency,
        @Nullable String band,
        Output output,
        Stated<Decibels> tolerance,
        Stated<Decibels> loss,
        Stated<Duty> duty,
        Stated<Distance> distance,
        Stated<Body> body,
        List<Measurement> measurements,
        List<Claim> claims,
        @Nullable String radio,
        List<Stated<Distance>> otherDistances,
        @Nullable Stated<Cap> cap,
        @Nullable String namedBand) {
    public Transmitter {
        measurements = List.copyOf(measurements);
        claims = List.copyOf(claims);
        otherDistances = List.copyOf(otherDistances);
    }

    /** Makes a transmitter whose only measurements are a SAR and a power density. */
    public Transmitter(
            String id,
            Position position,
            Stated<FrequencyRange> frequency,
            @Nullable String band,
            Output output,
            Stated<Decibels> tolerance,
            Stated<Decibels> loss,
            Stated<Duty> duty,
            Stated<Distance> distance,
            Stated<Body> body,
            @Nullable Stated<Sar> sar,
            @Nullable Stated<Density> powerDensity,
            List<Claim> claims) {
        this(
                id,
                position,
                frequency,
                band,
                output,
                tolerance,
                loss,
                duty,
                distance,
                body,
                listed(sar, powerDensity),
                claims,
                null,
                List.of(),
                null,
                band);
    }

    public Optional<Measurement> measurement(Measured quantity) {
        for (Measurement measurement : measurements) {
            if (measurement.quantity() == quantity) {
                return Optional.of(measurement);
            }
        }
        return Optional.empty();
    }

    /** Returns the reported SAR, if there is one that names no mass. */
    public @Nullable Stated<Sar> sar() {
        return stated(Measured.SAR, Sar::new);
    }

    /** Returns the measured power density. */
    public @Nullable Stated<Density> powerDensity() {
        return stated(Measured.POWER_DENSITY, Density::new);
    }

    public Transmitter withOutput(Output other) {
        return new Transmitter(
                id,
                position,
                frequency,
                band,
                other,
                tolerance,
                loss,
                duty,
                distance,
                body,
                measurements,
                claims,
                radio,
                otherDistances,
                cap,
                namedBand);
    }

    /** Returns the transmitter at this distance and no other. */
    public Transmitter withDistance(Stated<Distance> other) {
        return new Transmitter(
                id,
                position,
                frequency,
                band,
                output,
                tolerance,
                loss,
                duty,
                other,
                body,
                measurements,
                claims,
                radio,
                List.of(),
                cap,
                namedBand);
    }

    private <T> @Nullable Stated<T> stated(Measured quantity, DoubleFunction<T> type) {
        return measurement(quantity)
                .map(found -> found.stated().with(type.apply(found.value())))
                .orElse(null);
    }

    private static List<Measurement> listed(@Nullable Stated<Sar> sar, @Nullable Stated<Density> density) {
        List<Measurement> list = new ArrayList<>();
        if (sar != null) {
            list.add(new Measurement(Measured.SAR, sar.with(sar.value().wattsPerKg())));
        }
        if (density != null) {
            list.add(new Measurement(
                    Measured.POWER_DENSITY, density.with(density.value().milliwattsPerCm2())));
        }
        return list;
    }
}
