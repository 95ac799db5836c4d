package rfcheck.device.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rfcheck.quantity.Distance;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Quantities;
import rfcheck.quantity.Stated;
import rfcheck.quantity.Typed;
import rfcheck.source.Fields;
import rfcheck.source.Limits;
import rfcheck.source.Position;
import rfcheck.source.Problems;

/** Reads a transmitter's distance from the body, and the other readings of it that a pass must hold at. */
public final class Separations {
    private static final Pattern UNDER = Pattern.compile("(?i)(?:<=|[<≤≦⩽]|less than|under|below) ?(.+)");

    /**
     * The largest bound accepted in a distance such as {@code <5 mm}, which labs write for a device at the body. A
     * larger bound could cover both portable and mobile use.
     */
    private static final double WIDEST_BOUND_CM = 0.5;

    /** The distance of a table that gives none. It is read as contact, and also as {@link #FAR_READING}. */
    public static final String NOT_STATED = "not stated";

    static final String FAR_READING = "20 cm";

    private Separations() {}

    /** Parses a distance. For an upper bound such as {@code <5 mm}, returns the bound. */
    public static Distance parse(String text) {
        if (text.equals(NOT_STATED)) {
            return new Distance(0);
        }
        Matcher under = UNDER.matcher(Typed.plain(text));
        if (!under.matches()) {
            return Quantities.distance(text);
        }
        Distance bound = Quantities.distance(under.group(1));
        if (!Numbers.atMost(bound.centimetres(), WIDEST_BOUND_CM)) {
            throw new IllegalArgumentException(
                    "'" + text + "' is only an upper bound; write the smallest distance, or <5 mm for contact");
        }
        return bound;
    }

    /** Returns the readings under {@code other_distances}, and contact if any distance is only an upper bound. */
    static List<Stated<Distance>> others(Fields transmitter, Stated<Distance> distance, Problems problems) {
        Position position = transmitter.position("other_distances");
        List<Stated<Distance>> all = new ArrayList<>(List.of(distance));
        all.addAll(transmitter.parsedList("other_distances", text -> new Stated<>(parse(text), text, position)));
        if (all.size() - 1 > Limits.OTHER_DISTANCES.most()) {
            problems.add(position, Limits.OTHER_DISTANCES.refusal());
        }
        if (all.stream().anyMatch(one -> UNDER.matcher(Typed.plain(one.text())).matches())) {
            all.add(new Stated<>(new Distance(0), "0 mm", distance.position()));
        }
        if (distance.text().equals(NOT_STATED)) {
            all.add(new Stated<>(parse(FAR_READING), FAR_READING, distance.position()));
        }
        Set<Distance> seen = new HashSet<>();
        return all.stream().filter(one -> seen.add(one.value())).skip(1).toList();
    }
}
