package rfcheck.device;

import java.util.List;
import org.jspecify.annotations.Nullable;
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
 * @param sar a reported SAR, already scaled to the tune-up limit
 * @param powerDensity a measured power density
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
        @Nullable Stated<Sar> sar,
        @Nullable Stated<Density> powerDensity,
        List<Claim> claims) {
    public Transmitter {
        claims = List.copyOf(claims);
    }
}
