package rfcheck.explain;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.device.Transmitter;
import rfcheck.quantity.Dimension;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;

/** Searches an adjustment's steps. */
final class StepSearch {
    private StepSearch() {}

    /** Returns the first step that passes, in a stretch where every step after a passing one passes too. */
    static OptionalInt firstPassing(int first, int last, int guess, IntPredicate passes) {
        if (first > last || !passes.test(last)) {
            return OptionalInt.empty();
        }
        int failing = first - 1;
        int passing = last;
        // Stride away from the guess until it is bracketed; a good guess then costs two or three runs.
        int probe = Math.max(first, Math.min(guess, last - 1));
        for (long stride = 1; probe > failing && probe < passing; stride *= 4) {
            if (passes.test(probe)) {
                passing = probe;
                probe = (int) Math.max(failing, probe - stride);
            } else {
                failing = probe;
                probe = (int) Math.min(passing, probe + stride);
            }
        }
        while (passing - failing > 1) {
            int middle = (failing + passing) >>> 1;
            if (passes.test(middle)) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return OptionalInt.of(passing);
    }

    /**
     * Returns the steps of distance at which a stretch starts, with one past the last. A clause can start or stop
     * applying only at these, so between them more distance never hurts.
     */
    static List<Integer> stretchStarts(Adjustment distance, List<Edition> editions, List<Transmitter> transmitters) {
        DoubleStream.Builder edges = DoubleStream.builder();
        transmitters.forEach(
                tx -> edges.add(tx.frequency().value().nearFieldEdge().centimetres()));
        for (Provision provision : editions.stream()
                .flatMap(edition -> edition.provisions().stream())
                .toList()) {
            if (provision instanceof Constant constant && constant.unit().dimension() == Dimension.DISTANCE) {
                edges.add(constant.baseValue());
            } else if (provision instanceof Table table && table.distance() != null) {
                Stream.concat(
                                Stream.of(table.distance().covers()),
                                table.rows().stream().map(Row::distances))
                        .forEach(stretch -> edges.add(stretch.low()).add(stretch.high()));
            }
        }
        // Either side may own an edge, so the edge's own step is a stretch by itself.
        IntStream around = edges.build().mapToInt(Adjustment::stepWithin).flatMap(step -> IntStream.of(step, step + 1));
        return IntStream.concat(IntStream.of(distance.first(), distance.last() + 1), around)
                .filter(step -> step >= distance.first())
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }
}
