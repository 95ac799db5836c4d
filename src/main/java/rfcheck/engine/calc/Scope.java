package rfcheck.engine.calc;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.device.Transmitter;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;

/**
 * Where a figure is looked up, and how the transmitter falls outside that table.
 *
 * @param lookup in the table for the tier and body; if there is none, in the nearest, for its citation
 */
public record Scope(TableLookup lookup, List<String> gaps) {
    /**
     * What a table is chosen by.
     *
     * @param distanceCm the distance to look up, which may be more than the transmitter's own
     * @param inPart whether it is enough that the table covers some of the frequencies
     */
    public record Use(
            Transmitter transmitter,
            Channels channels,
            double distanceCm,
            Exposure tier,
            LocalDate date,
            boolean inPart) {}

    public static Scope of(List<Table> tables, Function<Row, PreparedRow> rows, Use use, List<Amount> figure) {
        Body body = use.transmitter().body().value();
        Table forTier = null;
        for (Table table : tables) {
            if (table.heading().isFor(use.tier())) {
                if (table.heading().isFor(body)) {
                    TableLookup lookup = lookup(table, rows, use, figure);
                    return new Scope(lookup, gaps(lookup, use));
                }
                forTier = forTier == null ? table : forTier;
            }
        }
        String lacking = forTier == null ? use.tier().label() + " exposure" : "the body part '" + body.label() + "'";
        return new Scope(
                lookup(forTier == null ? tables.get(0) : forTier, rows, use, figure),
                List.of("this edition has no such values for " + lacking));
    }

    private static TableLookup lookup(Table table, Function<Row, PreparedRow> rows, Use use, List<Amount> figure) {
        return new TableLookup(table, use.channels(), use.distanceCm(), SarMass.choose(figure, table), rows);
    }

    private static List<String> gaps(TableLookup lookup, Use use) {
        List<String> gaps = new ArrayList<>(outside(lookup.table(), use));
        LocalDate effective = lookup.table().heading().effective();
        if (effective != null && use.date().isBefore(effective)) {
            gaps.add("needs a date from " + effective + "; is " + use.date());
        }
        Amount amount = lookup.amounts().get(0);
        if (!amount.known()) {
            gaps.add(amount.step().text());
        } else if (amount.grams() > 0) {
            SarMass.mismatch(lookup).ifPresent(gaps::add);
        }
        return List.copyOf(gaps);
    }

    private static List<String> outside(Table table, Use use) {
        FrequencyRange range = use.channels().inside();
        double distanceCm = use.distanceCm();
        if (use.inPart()
                ? !table.rowsFor(range, distanceCm).isEmpty() && !table.hasHole(range, distanceCm)
                : table.covers(range, distanceCm)) {
            return List.of();
        }
        List<String> gaps = new ArrayList<>();
        Axis frequency = table.frequency();
        if (!frequency.covers().contains(range.lowMhz()) || !frequency.covers().contains(range.highMhz())) {
            gaps.add("needs " + frequency.covers().inWords(Unit.MEGAHERTZ) + "; is "
                    + use.channels().range());
        }
        Axis distance = table.distance();
        if (distance != null && !distance.covers().contains(distanceCm)) {
            gaps.add("needs " + distance.covers().inWords(Unit.CENTIMETRE) + "; is " + distanceOf(use));
        }
        if (gaps.isEmpty()) {
            gaps.add("the table has no row for all of " + use.channels().range() + " at " + distanceOf(use));
        }
        return gaps;
    }

    private static String distanceOf(Use use) {
        return Radiation.cm(use.transmitter().distance().value().centimetres());
    }
}
