package rfcheck.device.table.row;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.meaning.Frequencies;
import rfcheck.device.table.meaning.RowName;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.ShippedLimits;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Unit;
import rfcheck.source.Node;
import rfcheck.source.Position;

/** Writes a source as one transmitter with {@code positions}. Each position takes the highest value of its rows. */
final class SourcePositions {
    private static final Words PART = WordFile.COLUMNS.words("part_of_a_place");
    private static final List<String> CONDITIONS = List.of("distance", "body");

    private final List<List<RowTransmitter>> sources;

    /** The first spelling of each position, by {@link #key}. {@code conditions} holds its SAR test conditions. */
    private final Map<String, String> names = new HashMap<>();

    private final Map<String, Set<String>> conditions = new HashMap<>();

    SourcePositions(List<List<RowTransmitter>> sources) {
        this.sources = sources;
        sources.stream().flatMap(List::stream).forEach(one -> {
            names.putIfAbsent(key(one), place(one));
            conditions
                    .computeIfAbsent(key(one), any -> new HashSet<>())
                    .addAll(one.hasSar() ? Set.of(conditions(one)) : Set.of());
        });
    }

    /**
     * Tells whether the sources must be judged position by position. If some lack a position that others have, the sum
     * at that position would be incomplete. Positions are then skipped if the sum of the sources' highest SARs,
     * wherever measured, is within the strictest limit.
     */
    boolean areNeeded() {
        if (sources.stream().flatMap(List::stream).anyMatch(SarSources::isEdge)) {
            return true;
        }
        List<Set<String>> places = sources.stream()
                .map(source -> source.stream().map(this::name).collect(Collectors.toSet()))
                .distinct()
                .toList();
        if (places.stream().allMatch(some -> some.size() < 2) || places.size() == 1) {
            return places.stream().anyMatch(some -> some.size() > 1);
        }
        Map<Object, Double> highest = new HashMap<>();
        sources.forEach(source -> source.forEach(one -> highest.merge(
                one.name().radio().isEmpty() ? source.get(0) : one.name().radio(), one.highestSar(), Math::max)));
        double sum = highest.values().stream().mapToDouble(Double::doubleValue).sum();
        double megahertz = Radios.lowMhz(sources.get(0).get(0));
        return megahertz == 0
                || ShippedLimits.get()
                                .at(Dimension.SAR, megahertz, Double.NaN)
                                .min()
                                .orElse(0)
                        < sum;
    }

    /** Returns a row's position in a normal form that is the same for all its spellings. */
    static String key(RowTransmitter one) {
        return HeadingText.squash(PART.blankedIn(place(one)));
    }

    private static String place(RowTransmitter one) {
        return RowName.join(
                one.row().filled(ColumnRole.BODY).map(Cell::name).collect(Collectors.joining(" ")), one.place);
    }

    private static String conditions(RowTransmitter one) {
        double distance = RowKeys.touches(one.row()) ? 0 : one.inputs().distance();

        return (Double.isNaN(distance) ? "" : Unit.MILLIMETRE.show(Unit.MILLIMETRE.fromBase(distance)))
                + (one.isAt("limb") ? " limb" : "");
    }

    private String name(RowTransmitter one) {
        String name = names.getOrDefault(key(one), "");
        boolean several = conditions.getOrDefault(key(one), Set.of()).size() > 1;
        String whole = name.isEmpty() || several ? RowName.join(name, conditions(one)) : name;
        return whole.isEmpty() ? "as measured" : whole;
    }

    RowTransmitter transmitter(List<RowTransmitter> source) {
        RowTransmitter strongest = Collections.max(
                source, Comparator.comparingDouble(SourcePositions::strength).thenComparing(one -> !one.hasSar()));
        SourceRow row = strongest.row();
        List<SourceRow> rows = source.stream().flatMap(one -> one.rows.stream()).toList();
        Node.Mapping keys = withFrequencies(strongest.keys, rows).without("other_distances");
        Node.Mapping positions = new Node.Mapping(List.of(), row.position());
        for (Map.Entry<String, List<RowTransmitter>> place :
                RowTransmitter.grouped(source.stream(), this::name).entrySet()) {
            Node.Mapping here = keysAt(place.getValue());
            positions = positions.with(place.getKey(), here);
            for (Node.Entry entry : here.entries()) {
                keys = keys.without(entry.key());
            }
        }
        RowName name = SarSources.sharedName(strongest, source);
        SourceRow named = new SourceRow(row.reading(), row.part(), row.index(), name, row.frequency(), row.levels());
        RowTransmitter whole = new RowTransmitter(named, "", keys.with("positions", positions));
        rows.stream().distinct().filter(other -> !other.equals(row)).forEach(whole.rows::add);
        source.forEach(one -> whole.repeatedIn.addAll(one.repeatedIn));
        whole.source = strongest.source;
        return whole;
    }

    /** Returns the greater of the time-averaged power and EIRP, or 0. */
    private static double strength(RowTransmitter one) {
        return DoubleStream.of(one.power() * one.inputs().duty(), one.eirp)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static Node.Mapping keysAt(List<RowTransmitter> rows) {
        RowTransmitter nearest = Collections.min(
                rows, Comparator.comparingDouble(one -> one.inputs().distance()));
        Map<String, RowTransmitter> from = new LinkedHashMap<>();
        CONDITIONS.forEach(key -> from.put(key, nearest));
        Stream.of(ColumnRole.values())
                .filter(ColumnRole::isMeasurement)
                .forEach(role -> rows.stream()
                        .filter(one -> one.inputs().has(role))
                        .max(Comparator.comparingDouble(one -> role.isSar()
                                ? one.levels().sar(role)
                                : one.inputs().highest(role, 0)))
                        .ifPresent(one -> from.put(RowKeys.keyOf(role), one)));
        Position position = nearest.row().position();
        List<Node.Entry> entries = new ArrayList<>();
        from.forEach(
                (key, one) -> one.keys.get(key).ifPresent(value -> entries.add(new Node.Entry(key, position, value))));
        Node.Mapping keys = new Node.Mapping(entries, position);
        // A matrix of sums may omit the distance. Use 0 mm, since a SAR's limit is the same at any distance.
        return keys.get("distance").isEmpty() && nearest.hasSar()
                ? keys.with("distance", new Node.Scalar("0 mm", position))
                : keys;
    }

    /** Returns the keys with the span of the rows' frequencies. */
    static Node.Mapping withFrequencies(Node.Mapping keys, List<SourceRow> rows) {
        List<FrequencyRange> ranges = rows.stream()
                .flatMap(row -> Stream.ofNullable(row.range()))
                .distinct()
                .toList();
        if (ranges.size() < 2) {
            return keys;
        }
        FrequencyRange span = Frequencies.span(ranges.stream()).orElseThrow();
        return keys.with("frequency", new Node.Scalar(span.toString(), keys.position()));
    }
}
