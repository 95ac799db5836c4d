package rfcheck.device.table.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Trait;
import rfcheck.quantity.FrequencyRange;

/**
 * Fills the blanks that merged cells leave when a table is saved as text. In a row that continues the previous one, a
 * blank takes the value above it. Elsewhere the value may have been omitted, so a pass must also hold with the
 * column's worst value.
 */
final class MergedCells {
    /** Frequencies within a tenth of each other can share an antenna. */
    private static final double ONE_ANTENNA = 0.1;

    private final ColumnList columns;
    private final List<RowName> names;

    private final boolean[] noOutput;
    private final boolean[] noGain;
    private final boolean[] noFrequency;
    private final boolean[] totals;

    private MergedCells(ColumnList columns) {
        this.columns = columns;
        this.names = columns.names();
        noOutput = rowsWithout(role -> role.isOutput() || role.isMeasuredField());
        noFrequency = rowsWithout(ColumnRole::isFrequency);
        noGain = rowsWithout(role -> role.isAnyOf(ColumnRole.GAIN, ColumnRole.DIRECTIONAL_GAIN));
        totals = new boolean[names.size()];
        boolean[] noPower = rowsWithout(ColumnRole.POWER::equals);
        boolean[] noRadiated = rowsWithout(ColumnRole::isRadiated);
        for (int row = 0; row < totals.length; row++) {
            RowName name = names.get(row);
            totals[row] = noPower[row] && noGain[row] && (name.saysTotal() || (noOutput[row] && name.joinsOthers()));
            // A row with only a radiated figure needs no gain.
            noGain[row] &= !noPower[row] || noRadiated[row];
        }
    }

    static void fill(ColumnList columns) {
        MergedCells filler = new MergedCells(columns);
        columns.where(ColumnRole::isInput).stream()
                .filter(column -> column.cells().stream().anyMatch(RowName::repeats))
                .forEach(filler::fill);
    }

    private enum Blank {
        EMPTY,
        ABOVE,
        /** Either the value above or an omitted value, for which the column's worst is used. */
        ABOVE_OR_WORST,

        /** Either the value above or no value; no value gives more exposure. */
        ABOVE_OR_NOTHING
    }

    private Blank blank(TableColumn column, int row) {
        RowName name = names.get(row);
        boolean lacksGain = noGain[row];
        boolean continues = name.continues() && !name.saysTotal();
        boolean sure = switch (column.role()) {
            case POWER, EIRP, ERP, FIELD ->
                (continues && noOutput[row])
                        || (!name.saysTotal()
                                && !noOutput[row]
                                && column.role() == ColumnRole.POWER
                                && column.chain().isEmpty()
                                && column.says(Cue.TUNE_UP, Cue.TARGET)
                                && !isAnotherRadio(row));
            case FREQUENCY, LOW_FREQUENCY, HIGH_FREQUENCY -> noFrequency[row] && sharesFrequency(row, lacksGain);
            case GAIN -> continues && (lacksGain || column.chain().isEmpty());
            case DIRECTIONAL_GAIN, ARRAY_GAIN, ANTENNAS, STREAMS -> continues;
            case TOLERANCE, DISTANCE, FIELD_DISTANCE, EIRP_CAP, ERP_CAP -> continues;
            default -> false;
        };
        if (sure) {
            return Blank.ABOVE;
        }
        return switch (column.role()) {
            case GAIN, DIRECTIONAL_GAIN ->
                !lacksGain || name.saysTotal()
                        ? Blank.EMPTY
                        : isAnotherRadio(row) ? Blank.ABOVE_OR_NOTHING : Blank.ABOVE_OR_WORST;
            case TOLERANCE, DISTANCE, FIELD_DISTANCE, ANTENNAS -> Blank.ABOVE_OR_WORST;
            case DUTY, SLOTS, LOSS -> Blank.ABOVE_OR_NOTHING;
            default -> Blank.EMPTY;
        };
    }

    /**
     * Tells whether a row probably uses another antenna than the row above. Rows of one technology, or at nearly the
     * same frequency as Wi-Fi and Bluetooth are, may share one.
     */
    private boolean isAnotherRadio(int row) {
        if (row == 0
                || (!names.get(row).technology().isEmpty()
                        && names.get(row).technology().equals(names.get(row - 1).technology()))) {
            return false;
        }
        FrequencyRange own = columns.range(row);
        FrequencyRange above = columns.range(row - 1);
        return own != null && above != null && Math.abs(Math.log(own.lowMhz() / above.lowMhz())) > ONE_ANTENNA;
    }

    /** Tells whether a blank frequency repeats the one above. It does not for another technology or band. */
    private boolean sharesFrequency(int row, boolean alsoLacksGain) {
        RowName name = names.get(row);
        RowName above = names.get(Math.max(0, row - 1));
        boolean sameKind = name.technology().equals(above.technology())
                && !name.technology().equals("cellular");
        boolean unnamed = name.what().isEmpty() || name.what().equals(above.what());
        return name.saysTotal()
                || name.continues()
                || unnamed
                || (name.band().equals(above.band())
                        && name.section().equals(above.section())
                        && (sameKind || name.technology().isEmpty())
                        && (alsoLacksGain
                                || !name.technology().isEmpty()
                                || columns.has(ColumnRole.H_FIELD, ColumnRole.E_FIELD)
                                || !name.antenna().isEmpty())
                        && !name.what().matches("(?i).*\\d ?g(hz)?\\b.*"));
    }

    private void fill(TableColumn column) {
        List<Cell> own = column.cells();
        List<Cell> certain = new ArrayList<>(own);
        List<Cell> merged = new ArrayList<>(own);
        List<Cell> atWorst = new ArrayList<>(own);
        Cell worst = worst(column);
        Cell[] lent = lentByTotals(column);
        int source = -1;
        boolean mayBeNothing = false;
        for (int row = 0; row < own.size(); row++) {
            if (totals[row] || !RowName.repeats(own.get(row))) {
                source = totals[row] ? source : row;
                continue;
            }
            Blank blank = own.get(row).isBlank() ? blank(column, row) : Blank.ABOVE;
            if (lent[row] != null) {
                certain.set(row, lent[row]);
                merged.set(row, lent[row]);
                atWorst.set(row, lent[row]);
            } else if (blank != Blank.EMPTY && (source >= 0 || blank == Blank.ABOVE_OR_WORST)) {
                // A cell merged over the first rows is often written in the middle one.
                merged.set(row, source < 0 ? worst : merged.get(source));
                certain.set(row, blank == Blank.ABOVE_OR_NOTHING ? own.get(row) : merged.get(row));
                atWorst.set(
                        row,
                        blank == Blank.ABOVE
                                ? atWorst.get(source)
                                : blank == Blank.ABOVE_OR_WORST ? worst : own.get(row));
                source = row;
                mayBeNothing |= blank == Blank.ABOVE_OR_NOTHING;
            }
        }
        column.setCells(certain, merged, atWorst);
        if (IntStream.range(0, own.size())
                .anyMatch(row -> !merged.get(row).text().equals(atWorst.get(row).text()))) {
            boolean optional = mayBeNothing;
            column.refine(meaning -> optional
                    ? List.of(meaning, meaning.with(Trait.MERGED))
                    : List.of(meaning.with(Trait.MERGED), meaning.standing(Meaning.Standing.REMOTE)));
        }
    }

    /** Returns for each row the distance in the next total row, since a "Combined" row often holds it for all. */
    private Cell[] lentByTotals(TableColumn column) {
        Cell[] lent = new Cell[totals.length];
        for (int row = totals.length - 2; row >= 0 && column.role() == ColumnRole.DISTANCE; row--) {
            Cell below = column.cell(row + 1);
            if (!totals[row + 1]) {
                lent[row] = lent[row + 1];
            } else if (below.isFigure()) {
                lent[row] = below;
            }
        }
        return lent;
    }

    private static Cell worst(TableColumn column) {
        Series series = column.series();
        int sign = column.role() == ColumnRole.DISTANCE ? -1 : 1;
        return IntStream.range(0, column.cells().size())
                .filter(row -> series.at(row) != null)
                .boxed()
                .max(Comparator.comparingDouble(row -> sign * series.value(row)))
                .map(column.cells()::get)
                .orElse(column.cells().get(0));
    }

    private boolean[] rowsWithout(Predicate<ColumnRole> roles) {
        List<TableColumn> some = columns.where(roles);
        boolean[] without = new boolean[columns.rows()];
        IntStream.range(0, without.length)
                .forEach(row -> without[row] = some.stream()
                        .map(column -> column.cell(row))
                        .allMatch(
                                cell -> RowName.repeats(cell) || (names.get(row).saysTotal() && !cell.isFigure())));
        return without;
    }
}
