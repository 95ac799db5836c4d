package rfcheck.device.table.choice;

import java.util.stream.Collectors;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.meaning.ColumnList;
import rfcheck.device.table.meaning.ColumnNotes;
import rfcheck.device.table.meaning.Series;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.quantity.Dimension;

/**
 * One block with the meaning of each column chosen. Building it logs how each column was read, and refuses columns and
 * cells that have no safe reading.
 */
public record BlockReading(BlockRows rows, WorstReading worst) {
    public static BlockReading of(ColumnList columns, ReadingLog log) {
        BlockRows rows = new BlockRows(columns, log);
        ReadingChoice choice = new ReadingChoice(rows);
        WorstReading worst = new WorstReading(rows, choice);
        String witnesses =
                choice.witnesses().stream().map(TableColumn::title).distinct().collect(Collectors.joining(", "));
        for (int index = 0; index < columns.all().size(); index++) {
            Series series = worst.taken(index);
            TableColumn column = series.column();
            if (column.needsProof() && !choice.isConfirmed(index)) {
                refuseUnproven(column, log);
                continue;
            }
            if (series.role().isInput() && !series.role().isFrequency()) {
                columns.eachRow()
                        .filter(row -> !rows.sumsEveryColumn(row))
                        .forEach(row -> checkCell(series, row, columns, log));
            }
            boolean confirmed = choice.isConfirmed(index) && series.role().kind() != ColumnRole.Kind.PRINTED;
            tell(series, confirmed ? "; the arithmetic of " + witnesses + " confirms it" : "", log);
        }
        for (int row = 0; row < columns.rows(); row++) {
            RowInputs inputs = worst.levels(row).inputs();
            inputs.all(ColumnRole.FIELD).stream()
                    .filter(field -> inputs.siteOf(field) == null)
                    .map(ColumnFigure::column)
                    .forEach(
                            column -> log.refuse(
                                    column.position(),
                                    column.title()
                                            + " lacks the distance of the measurement; add it to the heading, as in (dBuV/m at 3 m)"));
        }
        return new BlockReading(rows, worst);
    }

    public ColumnList columns() {
        return rows.columns();
    }

    private static void tell(Series series, String proof, ReadingLog log) {
        TableColumn column = series.column();
        Meaning meaning = series.meaning();
        if (meaning.role() == ColumnRole.IGNORE) {
            boolean understood = column.isChosen()
                    || column.heading().cues().stream().anyMatch(cue -> cue != Cue.UNKNOWN && cue != Cue.FILLER);
            log.note(ColumnNotes.describe(
                    column,
                    (understood || column.isDrawnFromWords() ? "was ignored" : "is not understood and was ignored")
                            + proof));
            return;
        }
        String source = column.source().isEmpty() ? proof : "; it follows from " + column.source();
        log.note(ColumnNotes.describe(column, "was read as " + meaning.words() + source));
        TableColumn twin = column.twin();
        if (twin != null) {
            log.note(ColumnNotes.describe(
                    twin, "agrees with " + column.title() + ", and the one that gives more exposure is used"));
        }
    }

    private static void refuseUnproven(TableColumn column, ReadingLog log) {
        Meaning likely = column.meaning();
        boolean unitless = column.isOfUnknownUnit();
        String option = ColumnNotes.option(column, likely.role().key() + " (" + likely.unit() + ")");
        log.refuse(
                column.position(),
                column.title()
                        + (unitless
                                ? " has figures with no unit, and the other columns do not show which it is; add the unit to the heading, or pass "
                                        + option + " with the right unit"
                                : " is not understood, and no other column gives a power; if it is the conducted power, pass "
                                        + option + ", or else pass it with the right field"));
    }

    /** A missing or wrong unit is refused once for the column, not once for each of its cells. */
    private static void checkCell(Series series, int row, ColumnList columns, ReadingLog log) {
        CellFigure amount = series.stated(row);
        Cell cell = series.cell(row);
        if (amount == null) {
            return;
        }
        TableColumn column = series.column();
        if (amount.isReadable()) {
            if (cell.kind() == Cell.Kind.TEXT
                    && cell.text().length() >= "1,000".length()
                    && column.mark().settlesAsThousands(cell.text())) {
                log.warn(
                        cell.position(),
                        "'" + cell.text() + "' was read as " + series.text(row)
                                + ", because the other cells use the other mark for decimals");
            }
        } else if (cell.text().matches("[-+±<>≤≥ ]*[\\d.,]+( ?±.*)?")
                && amount.fault().matches("(?s).*(has no unit|is not a unit|first letter means).*")) {
            String unit = series.role().dimension() == Dimension.RATIO
                    ? "dB"
                    : series.role().dimension() != Dimension.POWER
                            ? "unit"
                            : series.unit(row).equals("MW") ? "mW" : "dBm";
            String fault = series.unit(row).isEmpty()
                    ? " has figures with no unit"
                    : " has a unit that cannot be used, " + series.unit(row);
            String option = ColumnNotes.option(column, series.role().key() + " (" + unit + ")");
            log.refuse(
                    cell,
                    column.position(),
                    column.title() + fault + "; correct the heading, or pass " + option + " with the right unit");
        } else if (cell.isFigure() || !columns.names().get(row).saysTotal()) {
            log.refuse(cell, cell.position(), series.role().words() + ": " + amount.fault());
        }
    }
}
