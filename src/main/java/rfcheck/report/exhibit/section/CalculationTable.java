package rfcheck.report.exhibit.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import rfcheck.device.measured.Measured;
import rfcheck.device.measured.Measurement;
import rfcheck.finding.detail.Operands;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.ColumnTable;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.report.exhibit.wording.Calculation;
import rfcheck.report.exhibit.wording.DeclaredOutput;
import rfcheck.report.exhibit.wording.Phrases;
import rfcheck.report.plot.LimitLookup;
import rfcheck.rulebook.Axis;
import rfcheck.source.wording.English;

/** A table of comparisons of one kind. Each row holds every input needed to repeat its calculation. */
final class CalculationTable {
    static final String RAISED = "The measured field is raised by the tune-up tolerance.";
    static final String WHILE_ON =
            "The value is for the time when the transmitter is on: a power or density is divided by the duty, a field by its square root.";

    private final List<Calculation> rows;
    private final Calculation first;

    private final ColumnTable<Calculation> columns;
    private final List<String> notes = new ArrayList<>();

    private CalculationTable(List<Calculation> rows) {
        this.rows = rows;
        first = rows.get(0);

        columns = start(rows, "Mode");
    }

    /** Builds the table. All rows must compare the same quantity, in the same unit, under the same clause. */
    static TableBuilder of(List<Calculation> rows) {
        CalculationTable table = new CalculationTable(rows);
        if (!table.first.finding().isMeasured()) {
            table.powers();
        } else if (table.first.isConverted()) {
            table.measured();
        }
        if (table.first.isOfDish()) {
            table.notes.add("The power density is the greatest on the dish's axis, at this distance or beyond it.");
        }
        if (table.first.isWhileOn()) {
            table.whileOn();
        }
        table.distance();

        table.comparison();
        TableBuilder built = table.columns.build();
        built.note(String.join(" ", table.notes));
        return built;
    }

    static ColumnTable<Calculation> start(List<Calculation> rows, String name) {
        return new ColumnTable<>(rows)
                .number("No.", "", row -> String.valueOf(row.number()))
                .text(name, row -> {
                    FrequencyRange part = row.finding().part();
                    return TableCell.of(row.subject().id())
                            .over(List.of(part == null ? "" : Phrases.megahertz(part) + " MHz"));
                })
                .text("Position", row -> TableCell.of(row.position()))
                .number("Freq.", "MHz", row -> Phrases.megahertz(row.measure()));
    }

    private void powers() {
        boolean farField = first.finding().isFarField();

        boolean radiated = first.comparesRadiated();

        columns.number(
                "Tune-up power", "dBm", row -> Shown.decibels(row.tuneUp().powerDbm()));
        columns.number(
                "Tune-up EIRP",
                "dBm",
                row -> Shown.decibels(
                        row.tuneUp().powerDbm() == null ? row.tuneUp().eirpDbm() : null));
        boolean lossy = radiated && rows.stream().anyMatch(row -> loss(row) != 0);
        if (radiated) {
            columns.number("Gain", "dBi", row -> Shown.decibels(row.tuneUp().gainDbi()));
        }
        if (lossy) {
            columns.condition("Loss", "dB", row -> Numbers.exact(loss(row)));
        }
        duty(columns);
        // If the compared figure is a single power, the value column shows it, so add no other column for it.
        boolean steps = first.comparesGreater() || first.measure().unit().dimension() != Dimension.POWER;
        if (steps && first.compares(Operands.PowerForm.CONDUCTED)) {
            columns.number("P", "mW", row -> Phrases.figure(row.emission().conductedMw()));
        }
        if (farField || (steps && first.compares(Operands.PowerForm.EIRP))) {
            columns.number("EIRP", "mW", row -> Phrases.figure(row.emission().eirpMw()));
        }
        if (steps && first.compares(Operands.PowerForm.ERP)) {
            columns.number("ERP", "mW", row -> Phrases.figure(row.emission().erpMw()));
        }
        if (rows.stream()
                .anyMatch(row -> !DeclaredOutput.of(row.transmitter().output())
                        .antennas()
                        .isEmpty())) {
            notes.add("For several antennas, the power is their total"
                    + (radiated ? " and the gain their directional gain." : "."));
        }
    }

    static void duty(ColumnTable<Calculation> columns) {
        columns.condition(
                "Duty",
                "%",
                row -> Numbers.show(100 * row.transmitter().duty().value().fraction(), 5));
    }

    static boolean isRaised(List<Calculation> fields) {
        return fields.stream()
                .anyMatch(row -> row.transmitter().tolerance().value().db() != 0);
    }

    private void whileOn() {
        if (first.finding().isMeasured()) {
            duty(columns);
        }
        notes.add(WHILE_ON);
    }

    private void measured() {
        for (Measured field : Measured.values()) {
            if (first.startsFrom(field)) {
                columns.number(
                        field.words(),
                        Phrases.symbol(field.unit()),
                        row -> Phrases.figure(row.transmitter()
                                .measurement(field)
                                .map(Measurement::value)
                                .orElse(null)));
            }
        }
        if (isRaised(rows)) {
            columns.condition(
                    "Tolerance", "", row -> row.transmitter().tolerance().text());
            notes.add(RAISED);
        }
    }

    private void distance() {
        LimitLookup lookup = first.lookup();
        Axis axis = lookup == null ? null : lookup.table().distance();
        Unit unit = axis != null
                ? axis.unit()
                : rows.stream().allMatch(row -> row.distanceCm() < 10) ? Unit.MILLIMETRE : Unit.CENTIMETRE;
        columns.condition("Distance", unit.symbol(), row -> Numbers.show(unit.fromBase(row.distanceCm()), 6));
        rows.stream()
                .filter(row -> row.distanceCm() > row.emission().distanceCm())
                .findFirst()
                .map(row -> unit.show(unit.fromBase(row.distanceCm())))
                .ifPresent(least -> notes.add("A distance under " + least + " counts as " + least + "."));
    }

    private void comparison() {
        String unit = Phrases.symbol(first.measure().unit());
        boolean tested = first.lookup() != null && first.lookup().row().testedAs() != null;
        String bound = first.finding().isExemption() ? "Threshold" : "Limit";
        columns.number(
                valueHeading(),
                unit,
                row -> tested ? testFigure(row.measure().value()) : Phrases.bare(Shown.value(row.measure())));
        if (rows.stream().anyMatch(row -> factor(row) != 1)) {
            columns.condition("Factor", "", row -> Numbers.exact(factor(row)));
            notes.add("The " + bound.toLowerCase(Locale.ROOT) + " includes the factor.");
        }
        columns.number(
                bound,
                unit,
                row -> tested ? testFigure(row.measure().limit()) : Phrases.bare(Shown.limit(row.measure())));
        columns.number("Ratio", "%", row -> Phrases.percentage(row.measure()));
        columns.text("Result", ResultCells::of);
        notes.addAll(LimitFormulas.of(rows, bound));
    }

    private String valueHeading() {
        return first.comparesGreater() ? "Greater power" : English.capitalised(first.quantity());
    }

    /** Formats the figure of a prescribed test. The test does its own rounding, so pad only to one decimal. */
    private static String testFigure(double value) {
        String shown = Numbers.show(value, 6);
        return shown.contains(".") ? shown : shown + ".0";
    }

    private static double factor(Calculation row) {
        return row.lookup() == null ? 1 : row.lookup().factor();
    }

    private static double loss(Calculation row) {
        return row.transmitter().loss().value().db();
    }
}
