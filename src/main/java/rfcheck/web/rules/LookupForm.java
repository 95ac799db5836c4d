package rfcheck.web.rules;

import org.jspecify.annotations.Nullable;
import rfcheck.authoring.Lookup;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Quantities;
import rfcheck.rulebook.Edition;
import rfcheck.source.BadInputException;

/**
 * A typed frequency and distance, and what the edition's tables give there.
 *
 * @param found null if nothing was asked, or there is a problem
 */
public record LookupForm(
        String frequency, String distance, @Nullable Lookup found, String problem) {
    static LookupForm of(Edition edition, String frequency, String distance) {
        if (frequency.isEmpty()) {
            return new LookupForm(frequency, distance, null, "");
        }
        String megahertz = withUnit(frequency, "MHz");
        String centimetres = withUnit(distance, "cm");
        try {
            FrequencyRange range = Quantities.frequency(megahertz);
            if (range.lowMhz() != range.highMhz()) {
                throw new IllegalArgumentException("give one frequency, and not a range");
            }
            Double cm =
                    distance.isEmpty() ? null : Quantities.distance(centimetres).centimetres();
            return new LookupForm(megahertz, centimetres, Lookup.of(edition, range.lowMhz(), cm), "");
        } catch (IllegalArgumentException | BadInputException e) {
            return new LookupForm(frequency, distance, null, String.valueOf(e.getMessage()));
        }
    }

    private static String withUnit(String typed, String unit) {
        return typed.matches("[\\d.,]+") ? typed + " " + unit : typed;
    }
}
