package rfcheck.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Claim;
import rfcheck.engine.CheckOptions;
import rfcheck.engine.Checker;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Emission;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Finding;
import rfcheck.finding.Headroom;
import rfcheck.finding.Measure;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.source.Problem;

/** Recomputes the figures that a report printed. */
public final class Reviewer {
    /** A report's own rounding of intermediate figures moves a result by about this much. */
    private static final double ROUNDING = 0.001;

    private static final Set<Claim.Kind> NEED_A_LIMIT =
            EnumSet.of(Claim.Kind.LIMIT, Claim.Kind.RATIO, Claim.Kind.SUM, Claim.Kind.MIN_DISTANCE);

    private final Checker checker;
    private final Evaluation evaluation;
    private final Map<Slip, Evaluation> slipped = new EnumMap<>(Slip.class);
    private final IdentityHashMap<EditionResult, Map<String, SubjectResult>> subjectsById = new IdentityHashMap<>();
    private final List<Review.Difference> differences = new ArrayList<>();
    private final List<Problem> skipped = new ArrayList<>();
    private int reviewed;

    /** A figure in the base unit of its dimension, and the index of the edition that gave it. */
    private record Computed(int edition, double value) {}

    private Reviewer(Checker checker, Evaluation evaluation) {
        this.checker = checker;
        this.evaluation = evaluation;
    }

    /** Reviews the claims of a device that the checker has evaluated. */
    public static Review review(Checker checker, Evaluation evaluation) {
        Reviewer reviewer = new Reviewer(checker, evaluation);
        evaluation.device().transmitters().forEach(tx -> tx.claims().forEach(claim -> reviewer.review(tx.id(), claim)));
        evaluation.device().sets().forEach(set -> set.claims().forEach(claim -> reviewer.review(set.id(), claim)));
        return new Review(evaluation, reviewer.reviewed, reviewer.differences, reviewer.skipped);
    }

    private void review(String subject, Claim claim) {
        List<Computed> candidates = compute(evaluation, subject, claim);
        if (candidates.isEmpty()) {
            String whose = claim.authority() == null ? "" : claim.authority() + " ";
            skipped.add(new Problem(
                    claim.position(),
                    "the " + claim.kind().key() + " of '" + subject + "' was not reviewed: no chosen " + whose
                            + "edition computes it"));
            return;
        }
        reviewed++;
        if (candidates.stream().anyMatch(candidate -> agrees(claim, candidate.value()))) {
            return;
        }
        // Where the report does not say whose limit it used, the nearest is the likeliest.
        double printed = claim.unit().toBase(claim.value());
        Computed nearest = Collections.min(
                candidates, Comparator.comparingDouble(candidate -> Math.abs(candidate.value() - printed)));
        String edition = NEED_A_LIMIT.contains(claim.kind())
                ? evaluation.results().get(nearest.edition()).edition().id()
                : "";
        differences.add(new Review.Difference(
                subject, claim, claim.unit().fromBase(nearest.value()), edition, slips(subject, claim, candidates)));
    }

    private List<String> slips(String subject, Claim claim, List<Computed> right) {
        List<String> slips = new ArrayList<>();
        for (Slip slip : Slip.values()) {
            Evaluation wrong = slipped.computeIfAbsent(
                    slip, unused -> checker.check(slip.applyTo(evaluation.device()), CheckOptions.sameAs(evaluation)));
            if (compute(wrong, subject, claim).stream().anyMatch(candidate -> agrees(claim, candidate.value()))) {
                slips.add(slip.words);
            }
        }
        double tenfold = Unit.WATT_PER_M2.fromBase(1);
        boolean involvesDensity =
                claim.unit().dimension() == Dimension.DENSITY || claim.unit().dimension() == Dimension.RATIO;
        if (involvesDensity
                && right.stream()
                        .anyMatch(figure ->
                                agrees(claim, figure.value() / tenfold) || agrees(claim, figure.value() * tenfold))) {
            slips.add(claim.unit() == Unit.WATT_PER_M2 ? "mW/cm2 for W/m2" : "W/m2 and mW/cm2 mixed up");
        }
        return slips;
    }

    private static boolean agrees(Claim claim, double computed) {
        return Numbers.atMost(Math.abs(claim.value() - claim.unit().fromBase(computed)), claim.lastDigit())
                || Numbers.atMost(Math.abs(claim.unit().toBase(claim.value()) - computed), ROUNDING * computed);
    }

    private List<Computed> compute(Evaluation run, String subject, Claim claim) {
        List<Computed> figures = new ArrayList<>();
        for (int i = 0; i < run.results().size(); i++) {
            int edition = i;
            EditionResult result = run.results().get(i);
            if (claim.authority() == null
                    || !NEED_A_LIMIT.contains(claim.kind())
                    || claim.authority().equals(result.edition().authority())) {
                figure(result, subject, claim.kind()).ifPresent(value -> figures.add(new Computed(edition, value)));
            }
        }
        return figures;
    }

    private Optional<Double> figure(EditionResult result, String id, Claim.Kind kind) {
        SubjectResult subject = subject(result, id);
        Optional<Measure> density =
                subject.finding(subject.isSet() ? "mpe-sum" : "mpe").map(Finding::measure);
        return switch (kind) {
            case EIRP -> total(result, subject, Emission::eirpMw);
            case ERP -> total(result, subject, Emission::erpMw);
            case POWER_DENSITY -> total(result, subject, Emission::densityMwPerCm2);
            case LIMIT ->
                density.filter(measure -> measure.unit().dimension() == Dimension.DENSITY)
                        .map(measure -> measure.unit().toBase(measure.limit()));
            case RATIO, SUM -> density.map(Measure::ratio);
            case MIN_DISTANCE -> Optional.ofNullable(subject.headroom()).map(Headroom::minDistanceCm);
            default -> Optional.empty();
        };
    }

    private Optional<Double> total(
            EditionResult result, SubjectResult subject, Function<Emission, @Nullable Double> figure) {
        double total = 0;
        for (String id : subject.isSet() ? subject.members() : List.of(subject.id())) {
            Double part =
                    figure.apply(Objects.requireNonNull(subject(result, id).emission()));
            if (part == null) {
                return Optional.empty();
            }
            total += part;
        }
        return Optional.of(total);
    }

    private SubjectResult subject(EditionResult result, String id) {
        return Objects.requireNonNull(subjectsById
                .computeIfAbsent(
                        result,
                        unused -> result.subjects().stream()
                                .collect(Collectors.toMap(SubjectResult::id, Function.identity())))
                .get(id));
    }
}
