package rfcheck.explain.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.Claim;
import rfcheck.device.Device;
import rfcheck.explain.Recheck;
import rfcheck.explain.Review;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.Problem;

/** Reviews a whole device, and settles whose limits are meant where the report does not say. */
public final class DeviceReview {
    private final Recheck recheck;
    private final Device device;
    private final List<Recomputed> runs;
    private final List<String> notes = new ArrayList<>();

    private DeviceReview(Recheck recheck) {
        this.recheck = recheck;
        this.device = recheck.evaluation().device();
        this.runs = recheck.evaluation().results().stream()
                .map(result -> new Recomputed(recheck, result))
                .toList();
    }

    public static Review of(Recheck recheck) {
        return new DeviceReview(recheck).review();
    }

    private Review review() {
        Map<String, RowReviews> chosen = choose();
        List<Review.Difference> differences = new ArrayList<>();
        List<Problem> skipped = new ArrayList<>();
        Map<List<Object>, String> reasons = new HashMap<>();
        int reviewed = 0;
        for (String subject : subjects().keySet()) {
            for (ReviewedFigure figure :
                    Objects.requireNonNull(chosen.get(subject)).of(subject)) {
                Claim claim = figure.claim();
                if (figure.isSkipped()) {
                    String reason = reasons.computeIfAbsent(
                            List.of(claim.kind(), claim.unit(), String.valueOf(claim.authority())),
                            key -> reason(claim));
                    skipped.add(new Problem(
                            claim.position(),
                            "the " + claim.kind().key() + " of '" + subject + "' was not reviewed: " + reason));
                    continue;
                }
                reviewed++;
                if (!figure.agrees()) {
                    differences.add(new Review.Difference(
                            subject,
                            claim,
                            claim.unit().fromBase(figure.computed()),
                            Dependence.needsEdition(claim.kind()) ? figure.edition() : "",
                            figure.causes(),
                            figure.followsFrom()));
                }
            }
        }
        return new Review(recheck.evaluation(), reviewed, differences, skipped, notes);
    }

    /**
     * Takes one authority for each table. A file may hold one table for each, and then their limits are in different
     * units.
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
                                + ", which fit them best; --regulation chooses.");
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
