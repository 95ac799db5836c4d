package rfcheck.report.plot;

import java.util.Optional;
import rfcheck.finding.Emission;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.RowUse;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Reading;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;

/**
 * Where a finding read its limit or threshold.
 *
 * @param distanceCm where the table was read; 0 if it does not depend on distance
 * @param factor what the finding multiplied the table's value by, as for a limb
 */
public record LimitLookup(Reading reading, String column, double distanceCm, double factor) {

    /** Returns empty for a finding that compared no figure with one cell of a table. */
    public static Optional<LimitLookup> of(Finding finding, Emission emission, Edition edition) {
        Measure measure = finding.measure();
        RowUse use = finding.rowUse();
        Optional<Table> read = tableOf(finding, edition);
        if (measure == null || use == null || measure.frequencyMhz() == null || read.isEmpty()) {
            return Optional.empty();
        }
        Table table = read.get();
        double megahertz = measure.frequencyMhz();
        Axis distance = table.distance();
        double distanceCm = distance == null
                ? 0
                : Math.max(emission.distanceCm(), distance.covers().low());
        // A prescribed test compares a unitless number, which has no column, so use the first column's threshold.
        Optional<String> direct = table.columnOf(measure.unit().dimension());
        String column = direct.orElse(table.columns().keySet().iterator().next());
        return table.rowsFor(FrequencyRange.of(megahertz), distanceCm).stream()
                .filter(row ->
                        row.printedRows().equals(use.rows()) && row.cells().containsKey(column))
                .filter(row -> direct.isPresent() || row.testedAs() != null)
                .findFirst()
                .map(row -> {
                    Reading reading = table.read(row, megahertz, distanceCm, 1);
                    Row.Test test = row.testedAs();
                    double printed =
                            test == null ? reading.value(column) : test.limit().evaluate(reading.variables());
                    double factor = Double.parseDouble(Numbers.show(measure.limit() / printed, 6));
                    return new LimitLookup(reading, column, distanceCm, factor);
                });
    }

    public static Optional<Table> tableOf(Finding finding, Edition edition) {
        RowUse use = finding.rowUse();
        return edition.tables().stream()
                .filter(table -> use != null && table.id().equals(use.table()))
                .findFirst();
    }

    public Table table() {
        return reading.table();
    }

    public Row row() {
        return reading.row();
    }

    /** Returns the limit in the column's unit; for a prescribed test, the threshold in the first column. */
    double limit() {
        return reading.value(column) * factor;
    }
}
