package rfcheck.rulebook.lint;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.lint.LintFinding.Kind;
import rfcheck.rulebook.lint.Samples.Point;

/** Each column's unit must fit its table and its name, and the columns that describe one wave must agree. */
record ColumnChecks(Table table, TableFaults faults) {
    private static final Map<String, Dimension> USUAL_NAMES = Map.of(
            "E", Dimension.E_FIELD,
            "H", Dimension.H_FIELD,
            "B", Dimension.FLUX_DENSITY,
            "S", Dimension.DENSITY,
            "SAR", Dimension.SAR,
            "averaging", Dimension.TIME);

    private static final double TOP_OF_RADIO_MHZ = 3e6;

    void check() {
        double top = table.frequency().covers().high();
        if (Double.isFinite(top) && top > TOP_OF_RADIO_MHZ) {
            faults.add(
                    Kind.UNIT,
                    table.frequency().position(),
                    table.rows(),
                    "'" + table.id() + "' reaches " + Unit.GIGAHERTZ.show(Unit.GIGAHERTZ.fromBase(top))
                            + ", beyond the radio spectrum; correct the frequency's unit");
        }
        List<String> misfits = table.columns().keySet().stream()
                .filter(column -> !fits(column))
                .toList();
        if (!misfits.isEmpty()) {
            return;
        }
        table.rows().forEach(this::hasSomethingToCompare);
        holdsOneKind();
        Optional<String> density = table.columnOf(Dimension.DENSITY);
        if (density.isPresent() && hasAnotherUnit(density.get())) {
            return;
        }
        for (Row row : table.rows()) {
            for (Dimension field : List.of(Dimension.E_FIELD, Dimension.H_FIELD)) {
                // Only a row with S describes a plane wave; at low frequencies E and H have independent limits.
                reportIfApart(
                        row, Dimension.DENSITY, field, field == Dimension.E_FIELD ? "S = E^2/377" : "S = 377 H^2");
            }
            reportIfApart(row, Dimension.FLUX_DENSITY, Dimension.H_FIELD, "B = 1.257 H");
        }
    }

    private boolean fits(String column) {
        Dimension dimension = table.unitOf(column).dimension();
        Dimension byName = USUAL_NAMES.getOrDefault(column, dimension);
        boolean fitsKind = switch (table.kind()) {
            case LIMIT ->
                dimension != Dimension.POWER
                        || !column.equals("threshold")
                        || table.heading().usage().isShared();
            case THRESHOLD ->
                dimension == Dimension.POWER
                        || dimension == Dimension.TIME
                        || (PlaneWave.describedBy(dimension) && USUAL_NAMES.containsKey(column));
            case ESTIMATE -> dimension == Dimension.SAR;
        };
        if (byName != dimension) {
            reportUnit(column, "but " + column + " stands for " + byName.words() + "; correct the unit or the name");
        } else if (!fitsKind) {
            reportUnit(
                    column,
                    "which is " + dimension.words() + " and does not fit 'kind: "
                            + table.kind().label()
                            + "'; a threshold is a power, an estimate a SAR, and a limit a field, density or SAR");
        }
        return byName == dimension && fitsKind;
    }

    /** A rule compares one figure with a table, so its columns must all be powers, all SARs or all fields and densities. */
    private void holdsOneKind() {
        List<String> limits = table.columns().keySet().stream()
                .filter(column -> table.unitOf(column).dimension() != Dimension.TIME)
                .toList();
        for (String column : limits) {
            Dimension first = table.unitOf(limits.get(0)).dimension();
            Dimension dimension = table.unitOf(column).dimension();
            if (dimension != first && !(PlaneWave.describedBy(first) && PlaneWave.describedBy(dimension))) {
                faults.add(
                        Kind.UNCOMPARED,
                        List.of("columns", column),
                        table.rows().stream()
                                .filter(row -> row.cells().containsKey(column))
                                .toList(),
                        "the column " + column + " holds " + dimension.words()
                                + ", which is not compared: the rules use only "
                                + limits.get(0)
                                + " in this table; give it a table and a rule of its own, or remove it");
            }
        }
    }

    private void hasSomethingToCompare(Row row) {
        if (table.limitsIn(row).isEmpty()) {
            faults.add(
                    Kind.VALUE,
                    row.position(),
                    List.of(row),
                    "this row has only " + String.join(" and ", row.cells().keySet())
                            + ", which no figure is compared with; add its "
                            + table.kind().label());
        }
    }

    /** Reports the density column's unit if a different unit would make all rows agree; returns whether it did. */
    private boolean hasAnotherUnit(String column) {
        Unit stated = table.unitOf(column);
        Predicate<Unit> agrees = unit -> table.rows().stream()
                .allMatch(row -> Stream.of(Dimension.E_FIELD, Dimension.H_FIELD)
                        .allMatch(field -> apart(row, Dimension.DENSITY, unit.toBase(1) / stated.toBase(1), field)
                                .isEmpty()));
        Optional<Unit> better = agrees.test(stated)
                ? Optional.empty()
                : Stream.of(Unit.values())
                        .filter(unit -> unit.dimension() == Dimension.DENSITY)
                        .filter(agrees)
                        .findFirst();
        better.ifPresent(unit -> reportUnit(
                column,
                "but by S = E^2/377 its values fit the field strengths only if they are in " + unit.symbol()
                        + "; correct the unit"));
        return better.isPresent();
    }

    private void reportIfApart(Row row, Dimension first, Dimension second, String relation) {
        apart(row, first, 1, second)
                .ifPresent(values -> faults.add(
                        Kind.FIELDS,
                        row.position(),
                        List.of(row),
                        values + " by " + relation + "; correct the wrong one"));
    }

    /** Describes the first point at which two columns disagree, once the first is multiplied by {@code scale}. */
    private Optional<String> apart(Row row, Dimension first, double scale, Dimension second) {
        String one = table.columnOf(first, row).orElse(null);
        String other = table.columnOf(second, row).orElse(null);
        if (one == null || other == null) {
            return Optional.empty();
        }
        for (Point point : Samples.in(table, row)) {
            Double a = Samples.value(table, row, one, point).orElse(null);
            Double b = Samples.value(table, row, other, point).orElse(null);
            if (a == null || b == null) {
                continue;
            }
            double ratio = PlaneWave.electric(second, b) / PlaneWave.electric(first, a * scale);
            if (!Rounding.explains(ratio, 1, Rounding.COARSE)) {
                double implied = a * (first == Dimension.DENSITY ? ratio * ratio : ratio);
                return Optional.of("at " + Samples.words(table, point) + ", " + one + " is "
                        + Samples.words(table, one, a) + ", but " + other + " is " + Samples.words(table, other, b)
                        + ", which gives " + Samples.words(table, one, implied));
            }
        }
        return Optional.empty();
    }

    private void reportUnit(String column, String reason) {
        faults.add(
                Kind.UNIT,
                List.of("columns", column),
                table.rows(),
                "the column " + column + " is in " + table.unitOf(column).symbol() + ", " + reason);
    }
}
