package rfcheck.report.plot;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import rfcheck.finding.Emission;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.RowUse;
import rfcheck.finding.Status;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Reading;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;

/**
 * A transmitter's place on a plot: the figure that one finding compared, and the curve that it was compared with.
 *
 * @param number the transmitter's place in its file, from 1
 * @param distanceCm where the table was read; 0 if it does not depend on distance
 * @param factor what the finding multiplied the table's value by, as for a limb
 * @param value in the column's unit
 */
record Mark(
        int number,
        String id,
        FrequencyRange band,
        Finding finding,
        Measure measure,
        Table table,
        String column,
        double distanceCm,
        double factor,
        double megahertz,
        double value) {

    /** Takes the power density where it was compared, and else the finding that decided. */
    static Optional<Mark> of(int number, SubjectResult subject, Edition edition) {
        Emission emission = subject.emission();
        if (emission == null) {
            return Optional.empty();
        }
        Stream<Finding> failed = Stream.ofNullable(subject.decisive()).filter(found -> found.status() == Status.FAIL);
        return Stream.of(failed, subject.finding("mpe").stream(), Stream.ofNullable(subject.decisive()))
                .flatMap(Function.identity())
                .flatMap(finding -> of(number, subject.id(), emission, finding, edition).stream())
                .findFirst();
    }

    private static Optional<Mark> of(int number, String id, Emission emission, Finding finding, Edition edition) {
        Measure measure = finding.measure();
        RowUse use = finding.rowUse();
        if (measure == null || use == null || measure.frequencyMhz() == null) {
            return Optional.empty();
        }
        double megahertz = measure.frequencyMhz();
        Table table = edition.tables().stream()
                .filter(candidate -> candidate.heading().id().equals(use.table()))
                .findFirst()
                .orElseThrow();
        Axis distance = table.distance();
        double distanceCm = distance == null
                ? 0
                : Math.max(emission.distanceCm(), distance.covers().low());
        // A prescribed test compares a pure number; the threshold in the first column stands for it.
        boolean tested = measure.unit() == Unit.NUMBER;
        String column = table.columnOf(measure.unit().dimension())
                .orElse(table.columns().keySet().iterator().next());
        return table.rowsFor(FrequencyRange.of(megahertz), distanceCm).stream()
                .filter(row ->
                        row.printedRows().equals(use.rows()) && row.cells().containsKey(column))
                .findFirst()
                .map(row -> {
                    Reading reading = table.read(row, megahertz, distanceCm, 1);
                    Row.Test test = row.testedAs();
                    double printed = reading.value(column);
                    double factor = measure.limit()
                            / (test == null ? printed : test.limit().evaluate(reading.variables()));
                    double value = tested ? measure.ratio() * printed * factor : measure.value();
                    double rounded = Double.parseDouble(Numbers.show(factor, 6));
                    return new Mark(
                            number,
                            id,
                            emission.frequency(),
                            finding,
                            measure,
                            table,
                            column,
                            distanceCm,
                            rounded,
                            megahertz,
                            value);
                });
    }

    boolean isOver() {
        return finding.status() == Status.FAIL || finding.status() == Status.NOT_EXEMPT;
    }

    /** Names its curve; marks with the same name share one. */
    String curveName() {
        return (finding.isExemption() ? "Threshold" : "Limit")
                + (table.distance() == null ? "" : " at " + Unit.CENTIMETRE.show(distanceCm))
                + (factor == 1 ? "" : ", × " + Numbers.exact(factor))
                + ": " + table.heading().citation()
                + (table.heading().basis() == Basis.UNCONFIRMED ? " (unconfirmed)" : "");
    }
}
