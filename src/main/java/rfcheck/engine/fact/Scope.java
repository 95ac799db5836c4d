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
        Source source = trial.source();
        List<Table> all = trial.clause.tables();
        List<Table> forTier =
                all.stream().filter(table -> table.heading().isFor(trial.tier)).toList();
        if (forTier.isEmpty()) {
            return new Scope(
                    all.get(0), List.of("this edition has no such values for " + trial.tier.label() + " exposure"));
        }
        Table table = forTier.stream()
                .filter(candidate ->
                        candidate.heading().isFor(source.transmitter.body().value()))
                .findFirst()
                .orElse(null);
        if (table == null) {
            return new Scope(
                    forTier.get(0),
                    List.of("this edition has no such values for the body part '" + source.body() + "'"));
        }
        List<String> gaps = new ArrayList<>(outside(table, trial));
        LocalDate effective = table.heading().effective();
        if (effective != null && source.date.isBefore(effective)) {
            gaps.add("needs a date from " + effective + "; is " + source.date);
        }
        if (!trial.figure.known()) {
            gaps.add(trial.figure.step.text());
        }
        return new Scope(table, List.copyOf(gaps));
    }

    private static List<String> outside(Table table, Trial trial) {
        FrequencyRange range = trial.source().range();
        double distanceCm = trial.distanceCm();
        boolean partly = !table.rowsFor(range, distanceCm).isEmpty() && !table.hasHole(range, distanceCm);
        if (trial.ceiling ? partly : table.covers(range, distanceCm)) {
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
