package rfcheck.device.table.meaning;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Trait;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;

/**
 * Finds the columns that follow from others in every row: the same figure in another unit, or a figure with a
 * tolerance, correction, duty, loss or count applied. This keeps a factor from being applied twice.
 */
final class RestatedColumns {
    /** Caps the columns of one kind that are compared pairwise. Real tables have only a few. */
    static final int MOST_ALIKE = 16;

    /** A factor of 6 dB: a measured power is this close to the rated one, unless it is read in the wrong unit. */
    private static final double NEAR = 4;

    private static final Words GREATER_OF = WordFile.COLUMNS.words("greater_of");

    private RestatedColumns() {}

    static void settle(ColumnList columns) {
        first(columns, ColumnRole.POWER, ColumnRole.EIRP, ColumnRole.ERP, ColumnRole.FIELD).stream()
                .filter(column -> column.says(Cue.ERP, Cue.EIRP) && GREATER_OF.foundIn(column.words()))
                .filter(column -> isGreaterOfOthers(column, columns))
                .forEach(column -> column.become(ColumnRole.OTHER_RESULT));
        columns.with(ColumnRole.EIRP).stream()
                .filter(column -> column.says(Cue.ERP) && column.may(ColumnRole.ERP))
                .forEach(column -> splitRadiated(column, columns));
        for (ColumnRole role : List.of(
                ColumnRole.POWER,
                ColumnRole.EIRP,
                ColumnRole.ERP,
                ColumnRole.GAIN,
                ColumnRole.DIRECTIONAL_GAIN,
                ColumnRole.FIELD,
                ColumnRole.DISTANCE)) {
            List<TableColumn> alike = first(columns, role);
            // A value with few digits can match several columns, so try those with the same heading words first.
            alike.forEach(column -> alike.stream()
                    .filter(other -> other.words().equals(column.words()))
                    .forEach(other -> pair(column, other, columns)));
            alike.forEach(column -> alike.forEach(other -> pair(column, other, columns)));
        }
        for (ColumnRole role : List.of(ColumnRole.POWER, ColumnRole.EIRP, ColumnRole.GAIN)) {
            List<TableColumn> alike = first(columns, role);
            for (TableColumn result : alike) {
                alike.stream().filter(base -> !base.equals(result)).forEach(base -> derive(result, base, columns));
            }
        }
        List<TableColumn> powers = first(columns, ColumnRole.POWER);
        powers.stream().filter(TableColumn::needsProof).forEach(column -> borrowUnit(column, powers));
    }

    /** Tells whether a column with no heading holds its neighbour's figures in another unit. */
    static boolean restates(TableColumn column, TableColumn left) {
        return left.role().holdsFigures()
                && Stream.of("mW", "W", "dBm", "numeric", "dBi", "W/m2", "mW/cm2")
                        .anyMatch(unit -> sameInTwoUnits(
                                left.series(), column.under(left.meaning().in(unit))));
    }

    /** Tells whether a column equals another column's power plus a gain in every row, as an EIRP or as an ERP. */
    static boolean isPowerPlusGain(TableColumn column, ColumnList columns) {
        return column.role().isOutput()
                && columns.eachRow()
                        .allMatch(printsPowerTimes(column, columns, gain -> gain)
                                .or(printsPowerTimes(column, columns, gain -> gain / Unit.DBD.toBase(0))));
    }

    /**
     * Tells whether a column is just the greater of the power and the ERP or EIRP. Labs print that value for an
     * exemption, and it is not a new input.
     */
    private static boolean isGreaterOfOthers(TableColumn column, ColumnList columns) {
        double reference = column.says(Cue.ERP) ? Unit.DBD.toBase(0) : 1;
        return columns.eachRow().allMatch(printsPowerTimes(column, columns, gain -> Math.max(1, gain / reference)));
    }

    /**
     * Splits an "ERP/EIRP" column, in which each band has the quantity that its rules use. Rows that equal power plus
     * gain are EIRPs; the others keep their candidate meanings.
     */
    private static void splitRadiated(TableColumn column, ColumnList columns) {
        IntPredicate isotropic = printsPowerTimes(column, columns, gain -> gain);
        long rows = columns.eachRow().filter(isotropic).count();
        if (rows > 0 && rows < column.filled().count()) {
            TableColumn eirp = column.onlyIn(isotropic, Stream.of(column.meaning()));
            TableColumn rest = column.onlyIn(isotropic.negate(), column.candidates().stream());
            columns.replace(column, Stream.of(eirp, rest));
        }
    }

    /** Returns a test of whether a row's value equals another column's power times {@code factor} of a gain. */
    private static IntPredicate printsPowerTimes(TableColumn column, ColumnList columns, DoubleUnaryOperator factor) {
        Series own = column.series();
        List<Series> powers = first(columns, ColumnRole.POWER).stream()
                .filter(other -> !other.equals(column))
                .map(TableColumn::series)
                .toList();
        List<Series> gains = first(columns, ColumnRole.GAIN).stream()
                .map(TableColumn::series)
                .toList();
        return row -> {
            CellFigure printed = own.at(row);
            return printed != null
                    && powers.stream()
                            .anyMatch(power -> gains.stream()
                                    .anyMatch(gain ->
                                            printed.prints(power.value(row) * factor.applyAsDouble(gain.value(row)))));
        };
    }

    private static List<TableColumn> first(ColumnList columns, ColumnRole... roles) {
        return columns.headed(roles).stream().limit(MOST_ALIKE).toList();
    }

    private static void pair(TableColumn column, TableColumn other, ColumnList columns) {
        boolean free = !column.equals(other)
                && column.twin() == null
                && other.twin() == null
                && columns.all().contains(column)
                && columns.all().contains(other);
        if (!free
                || other.isChosen()
                || !column.chain().equals(other.chain())
                || !column.place().equals(other.place())
                || column.isOfUnknownUnit()) {
            return;
        }
        other.candidates().stream()
                .filter(meaning -> meaning.role() == column.role()
                        && meaning.traits().equals(column.meaning().traits()))
                .filter(meaning -> sameInTwoUnits(column.series(), other.under(meaning)))
                .findFirst()
                .ifPresent(meaning -> {
                    other.setCandidates(List.of(meaning));
                    column.setTwin(other);
                    columns.all().remove(other);
                });
    }

    private static boolean sameInTwoUnits(Series one, Series other) {
        boolean seen = false;
        for (int row = 0; row < one.column().cells().size(); row++) {
            CellFigure first = one.at(row);
            CellFigure second = other.at(row);
            if ((first == null) != (one.stated(row) == null) || (second == null) != (other.stated(row) == null)) {
                return false;
            }
            if (first != null && second != null) {
                if (!first.isSingle()
                        || !second.isSingle()
                        || first.unit() == second.unit()
                        || !Numbers.atMost(
                                Math.abs(first.value() - second.value()), rounding(first) + rounding(second))) {
                    return false;
                }
                seen = true;
            }
        }
        return seen;
    }

    /**
     * Returns the rounding error allowed. For decibels it is capped at about 0.05 dB, so whole values count as exact.
     */
    private static double rounding(CellFigure amount) {
        return amount.unit().isLogarithmic() ? Math.min(amount.step(), 0.012 * amount.value()) : amount.step();
    }

    private static void derive(TableColumn result, TableColumn base, ColumnList columns) {
        for (TableColumn factor : columns.all().stream()
                .filter(column -> column.may(role -> includedAs(role) != null))
                .limit(MOST_ALIKE)
                .toList()) {
            // Results stand to the right of their inputs. A loss that was added to the base is that of a test cable.
            boolean later = result.index() > base.index();
            List<Meaning> meanings = factor.role() != ColumnRole.LOSS || factor.isChosen()
                    ? factor.candidates()
                    : later ? List.of(factor.meaning(), factor.meaning().as(ColumnRole.CORRECTION)) : List.of();
            for (Meaning meaning : meanings) {
                ColumnRole role = meaning.role();
                Trait trait = includedAs(role);
                boolean fits = (result.role().dimension() == Dimension.POWER || role == ColumnRole.LOSS)
                        && !factor.equals(result)
                        && !factor.equals(base);
                if (trait != null && fits && follows(result.series(), base.series(), factor.under(meaning))) {

                    result.change(own -> own.role() == base.role()
                            ? inherit(own, base.meaning()).with(trait)
                            : own);
                    base.change(own -> role == ColumnRole.ANTENNAS ? own.with(Trait.EACH) : own);
                    base.setKnownToLack(trait);
                    factor.become(meaning.standing(Meaning.Standing.OPEN));
                    result.setSource(base.title() + " and " + factor.title());
                    return;
                }
            }
        }
    }

    /** Copies to the result the factors that its base already includes: tolerance, correction, duty and loss. */
    private static Meaning inherit(Meaning result, Meaning base) {
        Meaning whole = result;
        for (Trait trait : List.of(Trait.WITH_TOLERANCE, Trait.CORRECTED, Trait.TIME_AVERAGED, Trait.NET)) {
            whole = base.has(trait) ? whole.with(trait) : whole;
        }
        return whole;
    }

    /** Returns the trait of a figure to which a factor of this role was applied; null if the role is not a factor. */
    private static @Nullable Trait includedAs(ColumnRole role) {
        return switch (role) {
            case TOLERANCE -> Trait.WITH_TOLERANCE;
            case CORRECTION -> Trait.CORRECTED;
            case LOSS -> Trait.NET;
            case ANTENNAS -> Trait.TOTAL;
            case DUTY, SLOTS -> Trait.TIME_AVERAGED;
            default -> null;
        };
    }

    /**
     * Tells whether the result is the base with the factor applied, in every row that has all three. The factor must
     * differ from 1 in some row, since any two equal columns would otherwise qualify.
     */
    private static boolean follows(Series result, Series base, Series factor) {
        boolean shown = false;
        for (int row = 0; row < result.column().cells().size(); row++) {
            CellFigure made = result.at(row);
            CellFigure from = base.at(row);
            CellFigure by = factor.at(row);
            if (made != null && from != null && by != null) {
                double expected =
                        factor.role() == ColumnRole.LOSS ? from.value() / by.value() : from.value() * by.value();
                if (Math.abs(made.value() / expected - 1) > Math.min(0.03, made.step() / expected) + 0.012) {
                    return false;
                }
                shown |= Math.abs(expected / from.value() - 1) > 0.02;
            }
        }
        return shown;
    }

    private static void borrowUnit(TableColumn column, List<TableColumn> powers) {
        List<Series> stated = powers.stream()
                .filter(other -> !other.needsProof())
                .map(TableColumn::series)
                .toList();
        List<Meaning> near = column.candidates().stream()
                .filter(meaning -> stated.stream().anyMatch(other -> isNear(column.under(meaning), other)))
                .toList();
        if (!near.isEmpty()) {
            column.setCandidates(near);
            column.setNeedsProof(false);
        }
    }

    static boolean isNear(Series one, Series other) {
        return one.lies(other, 1 / NEAR, NEAR);
    }
}
