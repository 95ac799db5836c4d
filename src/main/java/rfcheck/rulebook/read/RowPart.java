package rfcheck.rulebook.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.source.BadInputException;
import rfcheck.source.Node;

/** A row, or the part of it that an amendment does not replace, with its YAML node. */
record RowPart(Node node, Interval frequencies, Interval distances) {
    /** Limits the rows because each is compared with every other, which takes quadratic time. */
    private static final int MOST_ROWS = 1000;

    /** Returns the inherited rows within the amended table's scope, less the ranges of the added ones. */
    static List<RowPart> left(List<RowPart> inherited, Table before, Table frame, List<Row> added) {
        List<RowPart> parts = new ArrayList<>();
        for (RowPart part : inherited) {
            Optional<Interval> frequencies = inScope(part.frequencies, frame.frequency(), before.frequency());
            Optional<Interval> distances = inScope(part.distances, frame.distance(), before.distance());
            if (frequencies.isPresent() && distances.isPresent()) {
                parts.add(new RowPart(part.node, frequencies.get(), distances.get()));
            }
        }
        for (Row row : added) {
            parts = parts.stream().flatMap(part -> less(part, row, frame)).toList();
            checkCount(parts.size(), frame);
        }
        List<RowPart> all = parts;
        return all.stream()
                .filter(part -> part.reaches(frame) && all.stream().noneMatch(part::isEdgeOf))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    static void checkCount(int rows, Table table) {
        if (rows > MOST_ROWS) {
            throw new BadInputException(
                    table.heading().position(), "more than the limit of 1,000 rows in an amended table");
        }
    }

    private boolean reaches(Table frame) {
        Axis distance = frame.distance();
        return RowRanges.common(frequencies, frame.frequency().covers(), frame.frequency())
                        .isPresent()
                && (distance == null
                        || RowRanges.common(distances, distance.covers(), distance)
                                .isPresent());
    }

    private boolean isEdgeOf(RowPart other) {
        return !frequencies.hasWidth()
                && other.frequencies.hasWidth()
                && other.frequencies.contains(frequencies.low())
                && other.distances.equals(distances);
    }

    private static Optional<Interval> inScope(Interval range, @Nullable Axis axis, @Nullable Axis before) {
        if (axis == null || before == null || axis.covers().equals(before.covers())) {
            return Optional.of(range);
        }
        return RowRanges.common(range, axis.covers(), axis).filter(part -> part.hasWidth() || !range.hasWidth());
    }

    /**
     * Returns the pieces of {@code part} that the new row does not cover. If the two only share an edge, both keep
     * that edge, so the stricter value applies there.
     */
    private static Stream<RowPart> less(RowPart part, Row row, Table frame) {
        Axis distance = frame.distance();
        Optional<Interval> shared = overlap(part.frequencies(), row.frequencies(), frame.frequency());
        if (shared.isEmpty()
                || (distance != null
                        && overlap(part.distances(), row.distances(), distance).isEmpty())) {
            return Stream.of(part);
        }
        List<Interval> distances =
                distance == null ? List.of() : RowRanges.outside(part.distances(), row.distances(), distance);
        return Stream.concat(
                RowRanges.outside(part.frequencies(), row.frequencies(), frame.frequency()).stream()
                        .map(rest -> new RowPart(part.node(), rest, part.distances())),
                distances.stream().map(rest -> new RowPart(part.node(), shared.get(), rest)));
    }

    static Optional<Interval> overlap(Interval a, Interval b, Axis axis) {
        return RowRanges.common(a, b, axis).filter(shared -> shared.hasWidth() || !a.hasWidth() || !b.hasWidth());
    }
}
