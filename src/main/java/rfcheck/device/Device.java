package rfcheck.device;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rfcheck.device.position.Placement;
import rfcheck.device.question.Question;
import rfcheck.device.setting.AppliedSetting;
import rfcheck.device.unread.UnreadItem;
import rfcheck.quantity.Stated;
import rfcheck.source.Problem;

/**
 * A validated radio product.
 *
 * @param name the file's {@code name} key, or else the file name
 * @param regulations the editions that the file asks for
 * @param notes how the input was read: columns used and ignored, ranges assumed for bands, what-if changes
 * @param warnings what was doubtful in the input but did not stop it being read
 * @param questions what the input leaves open
 * @param confirmedOnly whether the file asks that no pass rest on an unconfirmed value
 * @param attributes values of the attributes that editions declare; each transmitter inherits them
 * @param unread the content of its table or report that was not used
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
        boolean confirmedOnly,
        Map<String, Stated<String>> attributes,
        List<AppliedSetting> settings,
        List<UnreadItem> unread) {
    public Device {
        regulations = List.copyOf(regulations);
        transmitters = List.copyOf(transmitters);
        sets = List.copyOf(sets);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
        questions = List.copyOf(questions);
        settings = List.copyOf(settings);
        unread = List.copyOf(unread);
    }

    /** Makes a device with no attributes and no settings. */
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
            List<Problem> warnings,
            List<Question> questions,
            boolean confirmedOnly) {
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
                questions,
                confirmedOnly,
                Map.of(),
                List.of(),
                List.of());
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

    /** Returns a copy with different transmitters and sets. */
    public Device with(List<Transmitter> otherTransmitters, List<SimultaneousSet> otherSets) {
        return with(otherTransmitters, otherSets, questions, unread);
    }

    /** Returns a copy with different transmitters and sets, and the questions and unread items that bear on them. */
    public Device with(
            List<Transmitter> otherTransmitters,
            List<SimultaneousSet> otherSets,
            List<Question> otherQuestions,
            List<UnreadItem> otherUnread) {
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
                otherQuestions,
                confirmedOnly,
                attributes,
                settings,
                otherUnread);
    }

    /** Returns the names of the positions at which the device is judged, in the file's order. */
    public List<String> positions() {
        return transmitters.stream()
                .limit(1)
                .flatMap(tx -> tx.positions().stream())
                .map(Placement::name)
                .toList();
    }

    /** Returns the device with every transmitter as it is at one of the {@link #positions}. */
    public Device at(String position) {
        int index = positions().indexOf(position);
        return with(
                transmitters.stream()
                        .map(tx -> tx.at(tx.positions().get(index)))
                        .toList(),
                sets);
    }
}
