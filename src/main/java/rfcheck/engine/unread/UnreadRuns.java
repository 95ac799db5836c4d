package rfcheck.engine.unread;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.Device;
import rfcheck.device.Transmitter;
import rfcheck.device.question.Question;
import rfcheck.device.read.Separations;
import rfcheck.device.unread.UnreadDoubts;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Finding;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Numbers;
import rfcheck.source.BadInputException;

/** Finds the passes that could be reversed by input that was not read or not stated. */
public final class UnreadRuns {
    private UnreadRuns() {}

    /**
     * Returns the subjects that pass as the file was read, but might not if the unread input has its worst-case value.
     *
     * @param asRead runs a device, ignoring its unread items
     */
    public static Set<String> withheld(
            UnreadDoubts unread, EditionResult first, Function<Device, EditionResult> asRead) {
        Set<String> passed = first.subjects().stream()
                .filter(subject -> subject.verdict() == Verdict.PASS)
                .map(SubjectResult::id)
                .collect(Collectors.toSet());
        if (passed.isEmpty()) {
            return passed;
        }
        Stream<SubjectResult> unbounded = first.subjects().stream().filter(subject -> unread.isUnbounded(subject.id()));
        Stream<SubjectResult> atBound = unread.atBound().map(asRead).stream()
                .flatMap(result -> result.subjects().stream())
                .filter(subject -> subject.verdict() != Verdict.PASS);
        Stream<SubjectResult> overALimit = unread.probes().map(asRead).stream()
                .flatMap(result -> result.subjects().stream())
                .filter(subject -> subject.findings().stream()
                        .map(Finding::measure)
                        .anyMatch(measure -> measure != null && !Numbers.atMost(measure.ratio(), 1)));
        return Stream.of(unbounded, atBound, overALimit)
                .flatMap(Function.identity())
                .map(SubjectResult::id)
                .filter(passed::contains)
                .collect(Collectors.toSet());
    }

    /**
     * Refuses a device whose file states no distance, unless it passed at each distance that was tried in its place.
     *
     * @throws BadInputException which asks for the distance
     */
    public static void requireDistanceUnlessPassed(Device device, List<EditionResult> results) {
        Question unread = UnreadDoubts.question(device);
        boolean onlyUnread = results.stream()
                .allMatch(result -> result.verdict() == Verdict.PASS
                        || (result.verdict() != Verdict.FAIL
                                && result.questions().equals(List.of(unread))));
        for (Transmitter tx : onlyUnread ? List.<Transmitter>of() : device.transmitters()) {
            if (tx.distance().text().equals(Separations.NOT_STATED)) {
                throw new BadInputException(
                        tx.position(),
                        "transmitter '" + tx.id()
                                + "' has no distance, and the device does not pass at every distance; state its distance, or give one for all that have none, as in --distance 20cm");
            }
        }
    }
}
