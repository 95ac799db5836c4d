package rfcheck.device.table.meaning;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.layout.NoteLine;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.layout.TableBlock;
import rfcheck.device.table.vocabulary.ColumnOption;
import rfcheck.device.table.vocabulary.ColumnOptions;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Meanings;
import rfcheck.device.table.vocabulary.Signals;
import rfcheck.device.table.vocabulary.Trait;
import rfcheck.quantity.DecimalMark;
import rfcheck.source.Limits;

/** Builds a block's columns and gives each its candidate meanings. */
public final class ColumnReader {
    private static final Pattern MULTIPLE_OF_UNIT = Pattern.compile("(?<![\\w)])[x×] ?10(?! ?log)|[(\\[]10 ?\\^");

    private final TableBlock block;
    private final CellGrid grid;
    private final ColumnOptions options;
    private final DecimalMark mark;
    private final ReadingLog log;
    private final String key;
    private final ColumnList columns;

    private ColumnReader(TableBlock block, ColumnOptions options, DecimalMark mark, ReadingLog log) {
        this.block = block;
        this.grid = block.grid();
        this.options = options;
        this.mark = mark;
        this.log = log;
        this.key = block.key();
        this.columns = new ColumnList(block);
    }

    /** Reads the columns; {@code distanceGiven} says that the user's distance replaces one in a title or heading. */
    public static ColumnList read(
            TableBlock block, ColumnOptions options, DecimalMark mark, boolean distanceGiven, ReadingLog log) {
        ColumnReader reader = new ColumnReader(block, options, mark, log);
        ColumnList columns = reader.columns;
        for (int index = 0; index < reader.grid.width(); index++) {
            reader.add(index);
        }
        reader.setAside();
        NameColumns.settle(columns);
        FieldColumns.settle(columns);
        PlaceColumns.settleSides(columns);
        SarColumns.splitLabelledCells(columns);
        SideInputs.settle(columns);
        columns.setNames(RowName.of(columns, log));
        reader.refuseTooMany();
        MergedCells.fill(columns);
        new NoteFigureColumns(columns, options, mark, distanceGiven, log).add(columns.notes());
        SarColumns.settle(columns);
        PlaceColumns.settle(columns);
        SarColumns.findSums(columns);
        RestatedColumns.settle(columns);
        LimitColumns.amongInputs(columns);
        ResultColumns.settle(columns);
        LimitColumns.amongResults(columns);
        QualifyingWords.settle(columns);
        DoubtfulColumns.settle(columns);
        return columns;
    }

    /** Returns the block's numbers that are stored as text, from which the decimal mark can be inferred. */
    public static Stream<String> typedFigures(TableBlock block, ColumnOptions options) {
        return IntStream.range(0, block.header().headings().size())
                .boxed()
                .filter(index -> options.hasRole(
                        block.heading(index), role -> role.holdsFigures() || role == ColumnRole.OTHER_RESULT))
                .flatMap(index -> block.cells(index).stream())
                .filter(cell -> cell.kind() == Cell.Kind.TEXT && cell.isFigure())
                .map(Cell::text);
    }

    /**
     * Refuses a table early if it has too many transmitters. Each distinct row name is at least one transmitter,
     * except for totals, measurements, and antennas that a total or beamforming may join.
     */
    private void refuseTooMany() {
        if (columns.rows() > Limits.TRANSMITTERS.most() && !columns.has(ColumnRole::isMeasurement)) {
            boolean mayJoin = columns.names().stream()
                            .anyMatch(name ->
                                    name.saysTotal() || name.joinsOthers() || name.signals() == Signals.CORRELATED)
                    || Stream.concat(columns.allNotes(), block.header().headings().stream())
                            .anyMatch(text -> Signals.namedIn(text) == Signals.CORRELATED);
            long names = columns.names().stream()
                    .filter(name -> !name.saysTotal()
                            && !name.joinsOthers()
                            && (!mayJoin || HeadingText.chainIn(name.what()).isEmpty()))
                    .map(RowName::what)
                    .distinct()
                    .count();
            Limits.TRANSMITTERS.check(names, grid.origin());
        }
    }

    private void add(int index) {
        String text = block.heading(index);
        if ((text.isEmpty() && block.cells(index).stream().noneMatch(Cell::isFilled)) || repeatsLeft(index)) {
            return;
        }
        Limits.HEADINGS.check(
                columns.all().size() + 1, grid.rowPosition(block.header().first()));
        String label = grid.columnLabel(index);
        boolean unique = !text.isEmpty()
                && IntStream.range(0, grid.width())
                        .noneMatch(
                                other -> other != index && block.heading(other).equals(text) && !repeatsLeft(other));
        TableColumn.Origin origin = new TableColumn.Origin(
                index,
                label,
                unique ? text : label,
                text.isEmpty() ? label : "'" + text + "'" + (unique ? "" : " in " + label),
                grid.cell(block.header().first(), index).position());
        HeadingText heading = options.heading(text);
        List<Cell> cells = block.cells(index);
        ColumnRole likely = options.role(text).orElse(ColumnRole.IGNORE);
        // A sum is written once, right after its label, so it may lie in a row that was taken for units.
        Optional<Cell> sum = block.unitRows().stream()
                .map(row -> grid.cell(row, index))
                .filter(cell -> likely == ColumnRole.SUM && cell.isFigure())
                .findFirst();
        TableColumn column = new TableColumn(
                origin,
                heading,
                sum.map(cell -> Collections.nCopies(cells.size(), cell)).orElse(cells),
                mark);
        boolean empty = column.filled().findAny().isEmpty() && likely != ColumnRole.SUM && likely != ColumnRole.GROUP;
        boolean heads =
                likely.holdsFigures() && heading.at().isEmpty() && !text.matches(".*\\d.*") && !NoteLine.isMarked(text);
        if (empty && grid.isTransposed() && !heads) {
            // The text after a form's value needs its own label, so that an option can select it separately.
            boolean taken = columns.all().stream()
                    .anyMatch(other -> other.origin().label().equals(label));
            columns.notes().add(new NoteLine(taken ? "the rest of " + label : label, origin.position(), text));
            return;
        }
        Optional<ColumnOption> option = options.chosen(key, heading, label);
        if (empty) {
            log.note(ColumnNotes.describe(column, "is empty"));
            return;
        }
        if (index + 1 < grid.width() && isUnitColumn(index + 1)) {
            column.setUnitsByRow(
                    block.cells(index + 1).stream().map(ColumnReader::unitIn).toList());
        }
        String unit = statedUnit(column);
        column.setStatedUnit(unit);
        if (text.isEmpty() && unit.isEmpty() && option.isEmpty()) {
            addUnheaded(column);
        } else {
            Candidates.assign(column, unit.isEmpty() ? NoteFigures.unitFor(heading, block.notes()) : unit);
            option.ifPresent(chosen -> choose(column, chosen, unit));
            if (column.role().isInput() && MULTIPLE_OF_UNIT.matcher(text).find()) {
                log.refuse(
                        origin.position(),
                        column.title()
                                + " has a multiplier such as x10 in its heading; multiply the figures by it, and remove it from the heading");
            }
        }
        columns.all().add(column);
    }

    /**
     * Tells whether a column is merged with the one to its left. A table pasted from Word into a sheet has each cell
     * merged across several columns.
     */
    private boolean repeatsLeft(int index) {
        if (index == 0 || index >= block.ownWidth()) {
            return false;
        }
        IntPredicate merged = row ->
                grid.cell(row, index).place().equals(grid.cell(row, index - 1).place());
        boolean mergedHeading = merged.test(block.header().last());
        return block.rows().stream()
                .allMatch(row -> merged.test(row)
                        || (mergedHeading && grid.cell(row, index).isBlank()));
    }

    private boolean isUnitColumn(int index) {
        Optional<ColumnRole> role = options.role(block.heading(index));
        return role.isPresent()
                ? role.get() == ColumnRole.UNIT
                : block.cells(index).stream()
                        .filter(Cell::isFilled)
                        .map(HeadingText::isUnit)
                        .reduce(Boolean::logicalAnd)
                        .orElse(false);
    }

    private static String unitIn(Cell cell) {
        return cell.isFilled() ? HeadingText.asUnit(cell.text()).orElse(cell.text()) : "";
    }

    /**
     * Returns the unit from the heading or a row of units. If the heading has units of different dimensions, the last
     * is the column's unit.
     */
    private String statedUnit(TableColumn column) {
        List<String> units = column.heading().units();
        boolean alike = units.stream().map(HeadingText::dimension).distinct().count() < 2;
        String unit = alike ? column.heading().unit() : units.get(units.size() - 1);
        if (alike
                && units.size() > 1
                && column.filled().anyMatch(cell -> !cell.text().matches(".*\\d ?[/(].*"))) {
            unit = "";
        }
        for (int row : block.unitRows()) {
            Cell cell = grid.cell(row, column.index());
            String next = HeadingText.asUnit(cell.text()).orElse(unit);
            if (!unit.isEmpty() && !HeadingText.unit(unit).equals(HeadingText.unit(next))) {
                log.refuse(
                        cell.position(),
                        column.title() + " is given in " + unit + " and in " + next + "; keep one unit");
            }
            unit = next;
        }
        return unit;
    }

    private void addUnheaded(TableColumn column) {
        boolean first = columns.all().isEmpty();
        if (first && column.filled().allMatch(cell -> cell.text().matches("\\d{1,5}\\.?"))) {
            return;
        }
        TableColumn left = first ? null : columns.all().get(columns.all().size() - 1);
        boolean inside = block.header().headings().stream().skip(column.index()).anyMatch(text -> !text.isEmpty());
        if (column.filled().noneMatch(Cell::isFigure)
                || !Candidates.ownUnit(column).isEmpty()) {
            Candidates.assign(column, "");
            if (first && column.role() == ColumnRole.DESCRIPTION) {
                column.become(ColumnRole.ID);
            } else if (first && column.role() == ColumnRole.FREQUENCY) {
                column.become(ColumnRole.BAND);
            }
        } else if (left != null && inside && RestatedColumns.restates(column, left)) {
            column.replace();
        } else {
            Cell figure = column.filled().filter(Cell::isFigure).findFirst().orElseThrow();
            log.refuse(
                    figure.position(),
                    "this figure has no heading; if a decimal comma split a number, quote it; otherwise say what the column is with "
                            + ColumnNotes.option(column, "...") + ", or pass " + ColumnNotes.option(column, "ignore"));
        }
    }

    private void choose(TableColumn column, ColumnOption option, String unit) {
        if (options.isRemembered(option)) {
            log.note("Remembered in the lab: " + option.text());
        }
        Meaning meaning = option.meaning();
        if (meaning == null) {
            // The option gives only the unit, so the column keeps all its candidate meanings in that unit.
            Candidates.assign(column, option.said().unit());
            return;
        }
        boolean takesUnit =
                meaning.unit().isEmpty() && (meaning.role().holdsFigures() || meaning.role() == ColumnRole.BAND);
        Meaning chosen = takesUnit ? meaning.in(unit) : meaning;
        if (chosen.role() == ColumnRole.TOLERANCE && chosen.unit().equalsIgnoreCase("dBm")) {
            chosen = chosen.in("dB");
        }
        boolean ownArray = chosen.has(Trait.EACH) || chosen.has(Trait.TOTAL);
        for (Trait kept : List.of(Trait.EACH, Trait.TOTAL, Trait.MEASURED)) {
            if (chosen.role().isOutput() && column.has(kept) && (kept == Trait.MEASURED || !ownArray)) {
                chosen = chosen.with(kept);
            }
        }
        column.choose(option, chosen);
    }

    /**
     * Sets aside the other columns for a field once the user has named one. Users copy such options between tables, so
     * a column set aside gets a warning if it would give more exposure.
     */
    private void setAside() {
        for (TableColumn used : columns.where(ColumnRole::isInput)) {
            ColumnOption option = used.option();
            boolean displaces = option != null
                    && option.displaces()
                    && used.role() != ColumnRole.CORRECTION
                    && used.chain().isEmpty();
            for (TableColumn other : columns.all()) {
                boolean ignored = other.isChosen() && other.role() == ColumnRole.IGNORE;
                Meaning own = ignored
                        ? Meanings.of(other.heading(), other.heading().unit()).stream()
                                .findFirst()
                                .orElse(Meaning.IGNORED)
                        : other.meaning();
                ColumnRole role = own.role() == ColumnRole.TEST_DISTANCE ? ColumnRole.DISTANCE : own.role();
                boolean displaced =
                        displaces && !other.isChosen() && other.chain().isEmpty();
                if (!other.equals(used) && role == used.role() && (ignored || displaced)) {
                    ColumnNotes.warnIfWorse(other.under(own.as(role)), used.series(), log);
                    other.replace();
                }
            }
        }
    }
}
