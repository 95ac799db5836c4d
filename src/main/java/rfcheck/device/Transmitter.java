package rfcheck.device;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rfcheck.device.cap.Cap;
import rfcheck.device.dish.Dish;
import rfcheck.device.measured.Measured;
import rfcheck.device.measured.Measurement;
import rfcheck.device.position.Placement;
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
 * @param radio the radio that it belongs to; only one transmitter of a radio is on at a time
 * @param otherDistances other readings of a doubtful distance; a pass must hold at each of them too
 * @param namedBand the band that the file names, with or without a frequency
 * @param attributes values of the attributes that editions declare; the transmitter's own override the device's
 * @param positions its conditions at each of the device's positions; {@code distance} is then the nearest of them
 * @param placement the position that this transmitter is at, if it came from {@link #at}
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
        @Nullable String namedBand,
        @Nullable Dish dish,
        Map<String, Stated<String>> attributes,
        List<Placement> positions,
        @Nullable Placement placement) {
    public Transmitter {
        measurements = List.copyOf(measurements);
        claims = List.copyOf(claims);
        otherDistances = List.copyOf(otherDistances);
        positions = List.copyOf(positions);
    }

    /** Makes a transmitter with no dish, attributes or positions. */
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
            List<Measurement> measurements,
            List<Claim> claims,
            @Nullable String radio,
            List<Stated<Distance>> otherDistances,
            @Nullable Stated<Cap> cap,
            @Nullable String namedBand) {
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
                measurements,
                claims,
                radio,
                otherDistances,
                cap,
                namedBand,
                null,
                Map.of(),
                List.of(),
                null);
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

    /** Returns who is exposed: the placement's exposure if there is a placement, or else the device's. */
    public Stated<Exposure> exposure(Device device) {
        return placement == null ? device.exposure() : placement.exposure();
    }

    /** Returns the transmitter as it is at one of its {@link #positions}. */
    public Transmitter at(Placement place) {
        Output own = place.output();
        return copy(
                id,
                own == null ? output : own,
                place.distance(),
                place.otherDistances(),
                place.body(),
                place.measurements(),
                List.of(),
                place);
    }

    /** Returns the transmitter at each position that is stated for it, or itself if the device has none. */
    public List<Transmitter> atEachPosition() {
        return positions.isEmpty()
                ? List.of(this)
                : positions.stream().filter(Placement::stated).map(this::at).toList();
    }

    /** Returns the transmitter with these positions, and with the distance of the nearest that is stated. */
    public Transmitter withPositions(List<Placement> places) {
        Stated<Distance> nearest = places.stream()
                .filter(Placement::stated)
                .map(Placement::distance)
                .min(Comparator.comparingDouble(one -> one.value().centimetres()))
                .orElse(distance);
        return copy(id, output, nearest, otherDistances, body, measurements, places, null);
    }

    /** Returns the transmitter with another output, except at positions that state their own power. */
    public Transmitter withOutput(Output other) {
        return copy(id, other, distance, otherDistances, body, measurements, positions, placement);
    }

    /** Returns the transmitter with its output changed, and that of each position with its own power too. */
    public Transmitter withOutputs(UnaryOperator<Output> change) {
        List<Placement> changed = positions.stream()
                .map(place -> place.output() == null ? place : place.withOutput(change.apply(place.output())))
                .toList();
        return copy(id, change.apply(output), distance, otherDistances, body, measurements, changed, placement);
    }

    /** Returns the transmitter at this distance, with its other distances and its positions removed. */
    public Transmitter withDistance(Stated<Distance> other) {
        return copy(id, output, other, List.of(), body, measurements, List.of(), placement);
    }

    public Transmitter withId(String other) {
        return copy(other, output, distance, otherDistances, body, measurements, positions, placement);
    }

    /** Tells whether it belongs to a named radio and is off part of the time, so that another radio can take a turn. */
    public boolean takesTurns() {
        return radio != null && duty.value().fraction() < 1;
    }

    private Transmitter copy(
            String newId,
            Output newOutput,
            Stated<Distance> newDistance,
            List<Stated<Distance>> newOtherDistances,
            Stated<Body> newBody,
            List<Measurement> newMeasurements,
            List<Placement> newPositions,
            @Nullable Placement newPlacement) {
        return new Transmitter(
                newId,
                position,
                frequency,
                band,
                newOutput,
                tolerance,
                loss,
                duty,
                newDistance,
                newBody,
                newMeasurements,
                claims,
                radio,
                newOtherDistances,
                cap,
                namedBand,
                dish,
                attributes,
                newPositions,
                newPlacement);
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
