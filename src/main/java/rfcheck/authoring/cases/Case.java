package rfcheck.authoring.cases;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Device;
import rfcheck.engine.CheckOptions;
import rfcheck.engine.Checker;
import rfcheck.finding.EditionResult;
import rfcheck.finding.detail.UnevaluatedClause;
import rfcheck.quantity.Decibels;
import rfcheck.rulebook.Edition;
import rfcheck.source.Position;

/**
 * A test case: a device, and the results that an edition must give for it.
 *
 * @param edition the id of the edition for which the case is written
 * @param owner the path of the edition or erratum file that the case belongs to
 * @param notEvaluated the ids of all the statements that the result must name as not evaluated; null to skip this
 * check
 */
record Case(
        String name,
        String edition,
        String owner,
        Position position,
        Device device,
        boolean confirmedOnly,
        @Nullable Decibels margin,
        @Nullable Set<String> notEvaluated,
        List<Expectation> expectations) {
    /** The date of cases under an edition with no dates. It is fixed, so that they do not depend on the clock. */
    private static final LocalDate UNDATED = LocalDate.of(2020, 1, 1);

    EditionResult run(Checker checker, Edition under) {
        return checker.check(device, under, new CheckOptions(List.of(), date(under), confirmedOnly, margin));
    }

    /** Returns each way in which a result differs from what the case expects. */
    List<Mismatch> mismatches(EditionResult result) {
        Stream<Mismatch> undecided = result.subjects().stream()
                .filter(subject -> subject.rule() == null)
                .map(subject -> new Mismatch(position, subject.id(), "verdict", "one given by a rule", "none"));
        Set<String> named = result.notEvaluated().stream()
                .map(UnevaluatedClause::id)
                .collect(Collectors.toCollection(TreeSet::new));
        Stream<Mismatch> unnamed = Stream.ofNullable(notEvaluated)
                .filter(wanted -> !wanted.equals(named))
                .map(wanted ->
                        new Mismatch(position, "the device", "not_evaluated", wanted.toString(), named.toString()));
        return Stream.of(undecided, unnamed, expectations.stream().flatMap(wanted -> wanted.against(result).stream()))
                .flatMap(Function.identity())
                .toList();
    }

    private LocalDate date(Edition under) {
        return device.date() == null ? latestDate(under) : device.date().value();
    }

    /** Returns a day on which the edition and all its provisions are in effect. */
    static LocalDate latestDate(Edition under) {
        return Stream.concat(
                        Stream.ofNullable(under.effective()),
                        under.provisions().stream()
                                .flatMap(provision ->
                                        Stream.ofNullable(provision.heading().effective())))
                .max(Comparator.naturalOrder())
                .orElse(UNDATED);
    }
}
