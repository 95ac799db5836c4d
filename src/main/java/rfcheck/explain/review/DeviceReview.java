package rfcheck.explain.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.Claim;
import rfcheck.device.Device;
import rfcheck.device.question.Question;
import rfcheck.explain.Recheck;
import rfcheck.explain.Review;
import rfcheck.finding.Evaluation;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.Position;
import rfcheck.source.Problem;

/**
 * Reviews a whole device's printed figures, and infers which authority's limits apply where the report does not say.
 */
public final class DeviceReview {
    private final Recheck recheck;
    private final Device device;
    private final List<Recomputed> runs;
    private final List<String> notes = new ArrayList<>();

    private final List<Claim> checked = new ArrayList<>();
    private final List<Review.Difference> differences = new ArrayList<>();
    private final List<Problem> skipped = new ArrayList<>();
    private final Map<String, RowReviews> chosen;

    /** Runs the review. With {@code mindsDoubts}, a wrong figure is skipped if an open question could explain it. */
    public DeviceReview(Recheck recheck, boolean mindsDoubts) {
        this.recheck = recheck;
        this.device = recheck.evaluation().device();
        this.runs = recheck.evaluation().results().stream()
                .map(result -> new Recomputed(recheck, result))
                .toList();
        this.chosen = choose();
        Map<String, List<Question>> doubts = mindsDoubts ? unsettledQuestions() : Map.of();
        Map<List<Object>, String> reasons = new HashMap<>();
        for (String subject : subjects().keySet()) {
            for (ReviewedFigure figure : figures(subject)) {
                Claim claim = figure.claim();
                String reason = figure.isSkipped()
                        ? reasons.computeIfAbsent(
                                List.of(claim.kind(), claim.unit(), String.valueOf(claim.authority())),
                                key -> reason(claim))
                        : mindsDoubts && mayCompareRepeats(subject, figure)
                                ? "in a SAR table, it may be the ratio of two repeated measurements"
                                : doubt(figure, doubts.getOrDefault(subject, List.of()));
                if (!reason.isEmpty()) {
                    skipped.add(new Problem(
                            claim.position(),
                            "the " + claim.kind().key() + " of '" + subject + "' was not reviewed: " + reason));
                    continue;
                }
                checked.add(claim);
                if (!figure.agrees()) {
                    differences.add(new Review.Difference(
                            subject,
                            claim,
                            claim.unit().fromBase(figure.computed()),
                            Dependence.needsEdition(claim.kind()) ? figure.edition() : "",
                            figure.causes(),
                            figure.followsFrom(),
                            reverses(subject, figure)));
                }
            }
        }
    }

    public Evaluation evaluation() {
        return recheck.evaluation();
    }

    public List<Claim> checked() {
        return checked;
    }

    public List<Review.Difference> differences() {
        return differences;
    }

    public List<Problem> skipped() {
        return skipped;
    }

    public List<String> notes() {
        return notes;
    }

    /** Returns the authorities whose limits or ratios are printed for the transmitters. */
    public Set<String> authoritiesWithRatios() {
        return device.transmitters().stream()
                .flatMap(tx -> authoritiesPrinted(tx.id()).stream())
                .collect(Collectors.toSet());
    }

    public Set<String> authoritiesWithSums() {
        return device.sets().stream()
                .flatMap(set -> authoritiesPrinted(set.id()).stream())
                .collect(Collectors.toSet());
    }

    /**
     * Returns the subjects that do not pass under an authority that their figures are printed for, or a claimed one.
     */
    public List<Failure> failures(Set<String> claimed) {
        List<Failure> failures = new ArrayList<>();
        Map<String, List<Position>> inputs = new HashMap<>();
        device.transmitters().forEach(tx -> inputs.put(tx.id(), List.of(tx.position())));
        subjects().forEach((id, claims) -> {
            Set<String> printed = authoritiesPrinted(id);
            Map<String, List<Recomputed>> byAuthority = runs.stream()
                    .collect(Collectors.groupingBy(
                            run -> printed.isEmpty() && claimed.isEmpty() ? "" : run.edition.authority(),
                            LinkedHashMap::new,
                            Collectors.toList()));
            byAuthority.forEach((authority, own) -> {
                boolean inRow = printed.contains(authority) || (printed.isEmpty() && inputs.containsKey(id));
                if (inRow || (claimed.contains(authority) && inputs.containsKey(id))) {
                    Failure.of(
                                    own.stream().map(run -> run.subject(id)).toList(),
                                    claims,
                                    inputs.getOrDefault(id, List.of()),
                                    inRow)
                            .ifPresent(failures::add);
                }
            });
        });
        return failures;
    }

    private List<ReviewedFigure> figures(String subject) {
        return Objects.requireNonNull(chosen.get(subject)).of(subject);
    }

    private Set<String> authoritiesPrinted(String subject) {
        return figures(subject).stream()
                .filter(figure -> !figure.isSkipped()
                        && Dependence.needsEdition(figure.claim().kind()))
                .map(figure -> Objects.requireNonNull(chosen.get(subject)).authorityOf(figure.claim()))
                .collect(Collectors.toSet());
    }

    /**
     * Returns the questions by subject, except those whose assumed answer is confirmed by a printed result that
     * agrees.
     */
    private Map<String, List<Question>> unsettledQuestions() {
        Map<String, List<Question>> open = new HashMap<>();
        for (Question question : device.questions()) {
            if (question.subjects().stream()
                    .filter(chosen::containsKey)
                    .flatMap(id -> figures(id).stream())
                    .noneMatch(figure -> figure.agrees()
                            && !Dependence.of(figure.claim().kind()).isLimit())) {
                question.subjects()
                        .forEach(id -> open.computeIfAbsent(id, any -> new ArrayList<>())
                                .add(question));
            }
        }
        return open;
    }

    /**
     * Tells whether a "ratio" may compare two repeated SAR measurements. Reports print the larger over the smaller
     * under the same heading.
     */
    private boolean mayCompareRepeats(String subject, ReviewedFigure figure) {
        return !figure.agrees()
                && figure.claim().kind() == Claim.Kind.RATIO
                && PrintedRounding.base(figure.claim()) >= 1
                && runs.get(0).subject(subject).findings().stream()
                        .anyMatch(finding ->
                                finding.isMeasured() && finding.role().quantity() == Dimension.SAR);
    }

    private static String doubt(ReviewedFigure figure, List<Question> questions) {
        return questions.stream()
                .filter(question -> !figure.agrees()
                        && !Dependence.of(figure.claim().kind()).isLimit())
                .filter(question -> figure.impliedFactor() < 1
                        ? figure.impliedFactor() * question.relief() > 0.98
                        : figure.impliedFactor() < 1.02 * question.rise())
                .map(question -> "it depends on an open question: " + question.text())
                .findFirst()
                .orElse("");
    }

    /** Tells whether the right figure and the printed one lie on different sides of the limit. */
    private boolean reverses(String subject, ReviewedFigure figure) {
        Claim.Kind kind = figure.claim().kind();
        String authority = Objects.requireNonNull(chosen.get(subject)).authorityOf(figure.claim());
        List<SubjectResult> results = runs.stream()
                .filter(run -> run.edition.authority().equals(authority))
                .map(run -> run.subject(subject))
                .toList();
        boolean passes = results.stream().anyMatch(result -> result.verdict() == Verdict.PASS);
        if (kind == Claim.Kind.RATIO || kind == Claim.Kind.SUM) {
            boolean printedOver = !Numbers.atMost(PrintedRounding.base(figure.claim()), 1);
            return Numbers.atMost(figure.computed(), 1) ? printedOver : !printedOver && !passes;
        }
        double factor = Dependence.of(kind).isLimit() ? 1 / figure.impliedFactor() : figure.impliedFactor();
        return !passes
                && results.stream()
                        .flatMap(result -> result.measure().stream())
                        .anyMatch(measure -> measure.ratio() > 1 && Numbers.atMost(measure.ratio() * factor, 1));
    }

    /**
     * Chooses the best-fitting authority for each subject. A file may have one table for each authority, so subjects
     * are grouped by the unit of their printed limit, and each group gets its own.
     */
    private Map<String, RowReviews> choose() {
        Map<String, List<Claim>> subjects = subjects();
        boolean open = subjects.values().stream().flatMap(List::stream).anyMatch(DeviceReview::isOpen);
        PrintedGains gains = new PrintedGains(recheck);
        List<RowReviews> readings = runs.stream()
                .map(run -> run.edition.authority())
                .distinct()
                .limit(open ? Long.MAX_VALUE : 1)
                .map(authority -> new RowReviews(device, authority, runs, gains))
                .toList();
        Map<String, Optional<Unit>> units = new LinkedHashMap<>();
        device.transmitters().forEach(tx -> units.put(tx.id(), limitUnit(tx.claims())));
        List<Optional<Unit>> printed =
                units.values().stream().filter(Optional::isPresent).distinct().toList();
        if (printed.size() == 1) {
            units.replaceAll((id, unit) -> printed.get(0));
        }
        device.sets()
                .forEach(set -> units.put(
                        set.id(), Objects.requireNonNull(units.get(set.members().get(0)))));
        Map<String, RowReviews> chosen = new HashMap<>();
        units.keySet().stream()
                .collect(Collectors.groupingBy(
                        id -> Objects.requireNonNull(units.get(id)), LinkedHashMap::new, Collectors.toList()))
                .forEach((unit, ids) -> {
                    RowReviews best = best(readings, ids, unit);
                    ids.forEach(id -> chosen.put(id, best));
                    if (readings.size() > 1 && count(best, ids, figure -> !figure.isSkipped()) > 0) {
                        notes.add("Figures that name no authority are reviewed by the " + best.authority + " limits"
                                + (printed.size() > 1 && unit.isPresent()
                                        ? " where the limit is in " + unit.get().symbol()
                                        : "")
                                + ", which fit them best; use --regulation to choose others.");
                    }
                });
        return chosen;
    }

    private RowReviews best(List<RowReviews> readings, List<String> ids, Optional<Unit> unit) {
        return readings.stream()
                .max(Comparator.comparingLong((RowReviews reading) -> count(reading, ids, ReviewedFigure::agrees))
                        .thenComparingLong(reading -> -count(reading, ids, ReviewedFigure::isSkipped))
                        .thenComparingLong(reading -> count(reading, ids, DeviceReview::hasOwnCause))
                        .thenComparing(reading -> unit.isPresent()
                                && runs.stream()
                                        .anyMatch(run -> run.edition.authority().equals(reading.authority)
                                                && run.uses(unit.get()))))
                .orElseThrow();
    }

    private static boolean hasOwnCause(ReviewedFigure figure) {
        return figure.causes().stream().anyMatch(cause -> !cause.startsWith(RowReviews.ANOTHER_LIMIT));
    }

    private static long count(RowReviews reading, List<String> ids, Predicate<ReviewedFigure> wanted) {
        return ids.stream()
                .flatMap(id -> reading.of(id).stream())
                .filter(figure -> isOpen(figure.claim()) && wanted.test(figure))
                .count();
    }

    private static boolean isOpen(Claim claim) {
        return claim.authority() == null && Dependence.needsEdition(claim.kind());
    }

    private static Optional<Unit> limitUnit(List<Claim> claims) {
        return claims.stream()
                .filter(claim -> claim.kind() == Claim.Kind.LIMIT && claim.authority() == null)
                .map(Claim::unit)
                .findFirst();
    }

    private Map<String, List<Claim>> subjects() {
        Map<String, List<Claim>> subjects = new LinkedHashMap<>();
        device.transmitters().forEach(tx -> subjects.put(tx.id(), tx.claims()));
        device.sets().forEach(set -> subjects.put(set.id(), set.claims()));
        return subjects;
    }

    private String reason(Claim claim) {
        String reason =
                "no chosen " + (claim.authority() == null ? "" : claim.authority() + " ") + "edition computes it";
        boolean ofTest = claim.kind() == Claim.Kind.TEST_VALUE
                || (claim.kind() == Claim.Kind.THRESHOLD && claim.unit() == Unit.NUMBER);
        if (!ofTest || runs.stream().anyMatch(run -> hasTestValues(run.edition))) {
            return reason;
        }
        Rulebook rulebook = recheck.checker().rulebook();
        return Stream.concat(
                        Stream.of(reason),
                        rulebook.editions().stream()
                                .filter(edition -> hasTestValues(edition)
                                        && rulebook.isInForce(
                                                edition, recheck.evaluation().date()))
                                .map(edition -> "try --regulation " + edition.id()))
                .collect(Collectors.joining("; "));
    }

    private static boolean hasTestValues(Edition edition) {
        return edition.tables().stream()
                .flatMap(table -> table.rows().stream())
                .anyMatch(row -> row.testedAs() != null);
    }
}
