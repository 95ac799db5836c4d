package rfcheck.device.table.row;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import rfcheck.device.table.choice.ColumnFigure;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Figure;
import rfcheck.quantity.Quantities;
import rfcheck.quantity.Unit;
import rfcheck.source.Node;

/** Sorts a row's measured fields by the position that their headings name, and finds the field at each. */
final class FieldPlaces {
    private static final Words NO_PLACE = WordFile.COLUMNS.words("around_a_probe_position");
    private static final Words AXIS = WordFile.COLUMNS.words("axis");
    private static final String H_FIELD = ColumnRole.H_FIELD.key();
    private static final Set<String> SYMBOLS = Set.of("E", "H", "B");
    private static final Comparator<ColumnFigure> STRENGTH = Comparator.comparingDouble(FieldPlaces::strength);

    private FieldPlaces() {}

    /** Returns the device-file keys for each position, by its name. If a row has only one, the name is empty. */
    static Map<String, Node.Mapping> of(SourceRow row, Node.Mapping keys, ReadingLog log) {
        if (!row.inputs().has(ColumnRole.E_FIELD, ColumnRole.H_FIELD)) {
            return Map.of();
        }
        Map<String, List<ColumnFigure>> electric = byPlace(row, ColumnRole.E_FIELD);
        Map<String, List<ColumnFigure>> magnetic = byPlace(row, ColumnRole.H_FIELD);
        // If the row names its position and the E and H headings share none, all columns belong to the row's position.
        boolean onePlace = !row.name().position().isEmpty()
                && !electric.isEmpty()
                && !magnetic.isEmpty()
                && Collections.disjoint(electric.keySet(), magnetic.keySet());
        Map<String, Node.Mapping> places = new LinkedHashMap<>();
        for (Map<String, List<ColumnFigure>> fields : List.of(electric, magnetic)) {
            Map<String, List<ColumnFigure>> kept = onePlace
                    ? Map.of("", Collections.max(fields.values(), Comparator.comparingDouble(FieldPlaces::strength)))
                    : fields;
            kept.forEach((place, figures) -> places.put(
                    place,
                    places.getOrDefault(place, keys).with(figures.get(0).role().key(), field(figures, log))));
        }
        return places;
    }

    /** Drops the lower magnetic field if two rows give one reading, once in microtesla and once in A/m. */
    static void keepHigherIfRestated(RowTransmitter first, RowTransmitter next) {
        Figure one = magneticField(first).orElse(null);
        Figure other = magneticField(next).orElse(null);
        if (one != null
                && other != null
                && one.unit().dimension() != other.unit().dimension()
                && next.keys.get(ColumnRole.E_FIELD.key()).isEmpty()) {
            RowTransmitter lower =
                    strength(other.unit(), other.base()) > strength(one.unit(), one.base()) ? first : next;
            lower.keys = lower.keys.without(H_FIELD);
        }
    }

    /** Returns X, Y or Z if the words name that axis, and otherwise nothing. */
    static String axisIn(String words) {
        Matcher axis = AXIS.matcher(words);
        return axis.find() ? axis.group(1).toUpperCase(Locale.ROOT) : "";
    }

    private static Map<String, List<ColumnFigure>> byPlace(SourceRow row, ColumnRole role) {
        boolean several = row.columns().with(role).size() > 1;
        // If a column is position A, then B, E and H are positions too, not field symbols.
        boolean lettered = row.columns().with(role).stream()
                .anyMatch(column -> placeIn(column.words()).equals("A"));
        Map<String, List<ColumnFigure>> places = new LinkedHashMap<>();
        for (ColumnFigure field : row.inputs().all(role)) {
            String place = several ? placeIn(field.column().words()) : "";
            places.computeIfAbsent(SYMBOLS.contains(place) && !lettered ? "" : place, any -> new ArrayList<>())
                    .add(field);
        }
        return places;
    }

    private static String placeIn(String heading) {
        return AXIS.blankedIn(NO_PLACE.blankedIn(heading))
                .replaceAll("[\\s,:-]+", " ")
                .strip();
    }

    /** Returns the highest figure, or the root sum of squares of the X, Y and Z components if that is higher. */
    private static Node.Scalar field(List<ColumnFigure> figures, ReadingLog log) {
        ColumnFigure highest = Collections.max(figures, STRENGTH);
        double ratio = strength(figures) / strength(highest);
        boolean printsSum =
                axisIn(highest.column().words()).isEmpty() && highest.amount().prints(highest.value() * ratio);
        if (!(ratio > 1) || printsSum) {
            return highest.amount().node();
        }
        log.note("Fields along X, Y and Z were read as components, and combined as the root sum of squares");
        return highest.amount().times(ratio);
    }

    private static double strength(List<ColumnFigure> figures) {
        Map<String, Double> components = new HashMap<>();
        for (ColumnFigure figure : figures) {
            String axis = axisIn(figure.column().words());
            if (!axis.isEmpty()) {
                components.merge(axis, strength(figure), Math::max);
            }
        }
        return Math.max(
                strength(Collections.max(figures, STRENGTH)),
                components.values().stream().reduce(0.0, Math::hypot));
    }

    private static double strength(ColumnFigure field) {
        return strength(field.amount().unit(), field.value());
    }

    /** Returns the field strength in V/m or A/m, converting a flux density. */
    private static double strength(Unit unit, double base) {
        return unit.dimension() == Dimension.FLUX_DENSITY ? base / Quantities.MICROTESLA_PER_AMPERE_PER_METRE : base;
    }

    /** Returns the transmitter's magnetic field. A negative value is skipped here, and validation refuses it later. */
    private static Optional<Figure> magneticField(RowTransmitter one) {
        return one.keys
                .get(H_FIELD)
                .map(node -> Figure.parseAny(((Node.Scalar) node).text(), Dimension.H_FIELD, Dimension.FLUX_DENSITY))
                .filter(figure -> figure.base() >= 0);
    }
}
