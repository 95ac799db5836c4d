package rfcheck.device;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.device.question.Question;
import rfcheck.quantity.Stated;
import rfcheck.source.Problem;

/**
 * A validated radio product.
 *
 * @param name the file's {@code name}, else the file's own name
 * @param regulations the editions that the file asks for
 * @param notes how the input was read: columns used and ignored, ranges assumed for bands, what-if changes
 * @param warnings what was doubtful in the input but did not stop it being read
 * @param questions what the input leaves open
 * @param confirmedOnly whether the file asks that no pass rest on an unconfirmed value
 */
public record Device(
        String name,
        Identity identity,
        @Nullable Stated<LocalDate> date,
        List<Stated<String>> regulations,
        Stated<Exposure> exposure,
        Stated<Reflection> reflection,
        List<Transmitter> transmitters,
        List<SimultaneousSet> sets,
        List<String> notes,
        List<Problem> warnings,
        List<Question> questions,
        boolean confirmedOnly) {
    public Device {
        regulations = List.copyOf(regulations);
        transmitters = List.copyOf(transmitters);
        sets = List.copyOf(sets);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
        questions = List.copyOf(questions);
    }

    /** Makes a device with no open question. */
    public Device(
            String name,
            Identity identity,
            @Nullable Stated<LocalDate> date,
            List<Stated<String>> regulations,
            Stated<Exposure> exposure,
            Stated<Reflection> reflection,
            List<Transmitter> transmitters,
            List<SimultaneousSet> sets,
            List<String> notes,
            List<Problem> warnings) {
        this(
                name,
                identity,
                date,
                regulations,
                exposure,
                reflection,
                transmitters,
                sets,
                notes,
                warnings,
                List.of(),
                false);
    }

    /** Returns the same product with other radios. */
    public Device with(List<Transmitter> otherTransmitters, List<SimultaneousSet> otherSets) {
        return new Device(
                name,
                identity,
                date,
                regulations,
                exposure,
                reflection,
                otherTransmitters,
                otherSets,
                notes,
                warnings,
                questions,
                confirmedOnly);
    }
}
