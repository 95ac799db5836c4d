package rfcheck.authoring.cases;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import rfcheck.device.Device;
import rfcheck.engine.Checker;
import rfcheck.finding.EditionResult;
import rfcheck.rulebook.Edition;
import rfcheck.source.Position;

/** A device, and what an edition must say about it. */
record Case(String name, Position position, Device device, boolean confirmedOnly, List<Expectation> expectations) {
    /** Any day serves an edition that names none; a fixed one keeps its cases from depending on the clock. */
    private static final LocalDate UNDATED = LocalDate.of(2020, 1, 1);

    Case {
        expectations = List.copyOf(expectations);
    }

    EditionResult run(Checker checker, Edition edition) {
        return checker.check(device, edition, date(edition), confirmedOnly);
    }

    /** Returns each way in which a result differs from what the case expects. */
    List<Mismatch> mismatches(EditionResult result) {
        Stream<Mismatch> undecided = result.subjects().stream()
                .filter(subject -> subject.rule() == null)
                .map(subject -> new Mismatch(position, subject.id(), "verdict", "one given by a rule", "none"));
        return Stream.concat(undecided, expectations.stream().flatMap(wanted -> wanted.against(result).stream()))
                .toList();
    }

    private LocalDate date(Edition edition) {
        if (device.date() != null) {
            return device.date().value();
        }
        return Stream.concat(
                        Stream.ofNullable(edition.effective()),
                        edition.provisions().stream()
                                .flatMap(provision ->
                                        Stream.ofNullable(provision.heading().effective())))
                .max(Comparator.naturalOrder())
                .orElse(UNDATED);
    }
}
