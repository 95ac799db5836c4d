package rfcheck.explain.review;

import java.util.List;
import java.util.Optional;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.quantity.Dimension;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Table;

/** A table at the frequency and distance of a finding, for the columns that the finding did not use. */
record UsedTable(Edition edition, Table table, double frequencyMhz, double distanceCm) {
    static Optional<UsedTable> of(Edition edition, Finding finding, double distanceCm) {
        Measure measure = finding.measure();
        if (measure == null || measure.frequencyMhz() == null || finding.rowUse() == null) {
            return Optional.empty();
        }
        String id = finding.rowUse().table();
        double frequency = measure.frequencyMhz();
        return edition.tables().stream()
                .filter(table -> table.id().equals(id))
                .findFirst()
                .map(table -> new UsedTable(edition, table, frequency, distanceCm));
    }

    /** Returns the value of the column that holds this dimension, in the base unit. */
    Optional<Double> value(Dimension dimension) {
        // The finding used the table, so a distance that is below its range was raised to it.
        double distance = table.distance() == null
                ? distanceCm
                : Math.max(distanceCm, table.distance().covers().low());
        return table.columnOf(dimension)
                .flatMap(column -> table.at(column, frequencyMhz, distance).map(reading -> reading.baseValue(column)));
    }

    /** Returns the same clause's table for the other tier of exposure. */
    Optional<UsedTable> otherTier() {
        return edition.tables().stream()
                .filter(other -> other.heading().clause().equals(table.heading().clause())
                        && other.heading().exposure() != table.heading().exposure())
                .findFirst()
                .map(other -> new UsedTable(edition, other, frequencyMhz, distanceCm));
    }

    /** Returns the edition's threshold tables at the same point, such as a charger's allowed share of a limit. */
    List<UsedTable> thresholds() {
        return edition.tables().stream()
                .filter(other -> other.kind() == Table.Kind.THRESHOLD)
                .map(other -> new UsedTable(edition, other, frequencyMhz, distanceCm))
                .toList();
    }
}
