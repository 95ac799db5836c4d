package rfcheck.audit.diff.runs;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.algebra.Spans;

/**
 * Where an edition's rules apply a table to one tier and body part, and by what they multiply it.
 *
 * @param zones the parts of the table's scope in which they do
 */
public record ThresholdUse(List<Zone> zones) {
    /** Applies everywhere with a factor of 1. Used for a table that is not a threshold, or whose rules were not run. */
    public static final ThresholdUse AS_PRINTED =
            new ThresholdUse(List.of(new Zone(Interval.ANY, Interval.ANY, 1, Basis.OFFICIAL)));

    /**
     * A rectangle of frequency and distance in which the rules apply the table with one factor.
     *
     * @param basis the basis of the factor
     */
    public record Zone(Interval frequencies, Interval distances, double factor, Basis basis) {}

    /** Joins adjacent zones with the same factor and basis, so that a needless boundary does not split a change. */
    static ThresholdUse joining(List<Zone> zones) {
        return new ThresholdUse(joined(
                joined(zones, (a, b) -> a.frequencies.equals(b.frequencies) && Spans.meet(a.distances, b.distances)),
                (a, b) -> a.distances.equals(b.distances) && Spans.meet(a.frequencies, b.frequencies)));
    }

    private static List<Zone> joined(List<Zone> zones, BiPredicate<Zone, Zone> adjacent) {
        return Spans.joined(
                zones,
                adjacent.and((a, b) -> a.factor == b.factor && a.basis == b.basis),
                (a, b) -> new Zone(
                        Spans.hull(a.frequencies, b.frequencies),
                        Spans.hull(a.distances, b.distances),
                        a.factor,
                        a.basis));
    }

    /** Returns a zone that shares a point with the rectangle. */
    public Optional<Zone> in(Interval frequencies, Interval distances) {
        return zones.stream()
                .filter(zone ->
                        Spans.overlap(zone.frequencies, frequencies) && Spans.overlap(zone.distances, distances))
                .findFirst();
    }

    /** Returns the same zones with no factor, for a comparison in which both sides have the same one. */
    public ThresholdUse withoutFactors() {
        return joining(zones.stream()
                .map(zone -> new Zone(zone.frequencies, zone.distances, 1, Basis.OFFICIAL))
                .toList());
    }
}
