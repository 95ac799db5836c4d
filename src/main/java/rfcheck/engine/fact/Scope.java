package rfcheck.engine.fact;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Table;

/**
 * The table that a trial would use, and how the transmitter falls outside it.
 *
 * @param table the one for the tier and body; if there is none, the nearest, for its citation
 */
record Scope(Table table, List<String> gaps) {
    static Scope of(Trial trial) {
        List<Table> all = trial.clause.tables();
        Table forTier = null;
        for (Table table : all) {
            if (table.heading().isFor(trial.tier)) {
                if (table.heading().isFor(trial.source().transmitter.body().value())) {
                    return new Scope(table, gaps(table, trial));
                }
                forTier = forTier == null ? table : forTier;
            }
        }
        String lacking = "this edition has no such values for ";
        return forTier == null
                ? new Scope(all.get(0), List.of(lacking + trial.tier.label() + " exposure"))
                : new Scope(
                        forTier,
                        List.of(lacking + "the body part '" + trial.source().body() + "'"));
    }

    private static List<String> gaps(Table table, Trial trial) {
        List<String> gaps = new ArrayList<>(outside(table, trial));
        LocalDate effective = table.heading().effective();
        LocalDate date = trial.source().date;
        if (effective != null && date.isBefore(effective)) {
            gaps.add("needs a date from " + effective + "; is " + date);
        }
        if (!trial.figure.known()) {
            gaps.add(trial.figure.step.text());
        }
        return List.copyOf(gaps);
    }

    private static List<String> outside(Table table, Trial trial) {
        FrequencyRange range = trial.source().range();
        double distanceCm = trial.distanceCm();
        if (trial.ceiling
                ? !table.rowsFor(range, distanceCm).isEmpty() && !table.hasHole(range, distanceCm)
                : table.covers(range, distanceCm)) {
            return List.of();
        }
        List<String> gaps = new ArrayList<>();
        Axis frequency = table.frequency();
        if (!frequency.covers().contains(range.lowMhz()) || !frequency.covers().contains(range.highMhz())) {
            gaps.add("needs " + frequency.covers().inWords(Unit.MEGAHERTZ) + "; is " + range);
        }
        Axis distance = table.distance();
        if (distance != null && !distance.covers().contains(distanceCm)) {
            gaps.add("needs " + distance.covers().inWords(Unit.CENTIMETRE) + "; is "
                    + trial.source().distanceText());
        }
        if (gaps.isEmpty()) {
            gaps.add("the table has no row for all of " + range + " at "
                    + trial.source().distanceText());
        }
        return gaps;
    }
}
