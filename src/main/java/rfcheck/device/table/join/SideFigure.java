package rfcheck.device.table.join;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rfcheck.device.band.Bands;
import rfcheck.device.table.cell.CellFigures;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.meaning.Frequencies;
import rfcheck.device.table.meaning.Topic;
import rfcheck.device.table.vocabulary.ColumnOptions;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Typed;

/**
 * A figure outside the tables of results, with the words that give its quantity and the radio it belongs to.
 *
 * @param row the figure's row in its own table
 * @param label the words at the start of that row, or the whole line of text that contains the figure
 * @param heading the words above or to the left of the figure that name its quantity
 * @param role the most likely role of the heading; {@code IGNORE} if it is not recognised
 * @param unit the unit in the heading, or an empty string
 */
public record SideFigure(Cell cell, int row, String label, String heading, ColumnRole role, String unit, Topic topic) {
    /**
     * Returns the figures of a table that is not a table of results. Its headings may be across the top or down the
     * side.
     */
    public static List<SideFigure> in(CellGrid grid, ColumnOptions options) {
        List<SideFigure> figures = new ArrayList<>();
        List<String> headings = new ArrayList<>(Collections.nCopies(grid.width(), ""));
        Set<Integer> headed = new HashSet<>();
        Map<Integer, Cell> namesAbove = new HashMap<>();
        Set<Cell.Place> seen = new HashSet<>();
        boolean inHeader = true;
        String section = "";
        for (int row = 0; row < grid.height(); row++) {
            List<Cell> written = grid.written(row);
            if (written.size() == 1 && !written.get(0).isFigure()) {
                section = written.get(0).text();
                continue;
            }
            boolean isHeader = inHeader
                    && written.stream()
                            .allMatch(cell -> !cell.isFigure()
                                    || !Bands.calledAfter(cell.text()).isEmpty());
            List<String> names = new ArrayList<>();
            List<FrequencyRange> ranges = new ArrayList<>();
            List<Integer> columns = new ArrayList<>();
            String antenna = "";
            for (int column = 0; column < (isHeader ? grid.width() : grid.length(row)); column++) {
                Cell own = grid.cell(row, column);
                Cell cell = own.isBlank() && columns.isEmpty() && names.isEmpty()
                        ? namesAbove.getOrDefault(column, own)
                        : own;
                ColumnRole role = options.role(headings.get(column)).orElse(ColumnRole.IGNORE);
                if (isHeader) {
                    // A merged heading saved as text leaves blank cells to its right, and applies to those columns
                    // too.
                    boolean spanned = own.isBlank()
                            && column > 0
                            && row + 1 < grid.height()
                            && !grid.cell(row + 1, column).isFigure()
                            && headings.get(column).isEmpty();
                    headings.set(column, spanned ? headings.get(column - 1) : joined(headings.get(column), own));
                } else if (cell.isFigure()
                        && role.kind() != ColumnRole.Kind.WORDS
                        && !(columns.isEmpty()
                                && !Bands.calledAfter(cell.text()).isEmpty())) {
                    headed.add(column);
                    columns.add(column);
                    if (role.isFrequency()) {
                        ranges.addAll(Topic.frequenciesIn(Typed.withUnit(
                                cell.text(),
                                options.heading(headings.get(column)).unit())));
                    }
                } else if (cell.isFilled()) {
                    if (!headed.contains(column)
                            && !options.heading(cell.text()).unit().isEmpty()
                            && options.heading(headings.get(column)).unit().isEmpty()
                            && row < 3
                            && column > 0) {
                        headings.set(column, cell.text());
                    }
                    antenna = role == ColumnRole.ANTENNA ? cell.text() : antenna;
                    if (columns.isEmpty()
                            && (!role.isAnyOf(ColumnRole.ANTENNA, ColumnRole.REMARK)
                                    || namesQuantity(cell.text(), options))) {
                        names.add(
                                role == ColumnRole.BAND && cell.isFigure()
                                        ? bandName(cell, options.heading(headings.get(column)))
                                        : cell.text());
                        namesAbove.put(column, cell);
                    }
                }
            }
            inHeader = isHeader;
            String label = String.join(" ", names.stream().distinct().toList());
            String last = names.isEmpty() ? "" : names.get(names.size() - 1);
            Topic ofRow = columns.isEmpty()
                    ? null
                    : Topic.of(
                            label + " " + (Topic.of(section).namesRadio() ? section : ""),
                            Frequencies.span(ranges.stream()).stream().toList(),
                            antenna);
            for (int column : columns) {
                Cell cell = grid.cell(row, column);
                String heading = headings.get(column);
                boolean fromLeft = !namesQuantity(heading, options)
                        && (namesQuantity(last, options)
                                || (options.heading(last).says(Cue.CHANNEL, Cue.UNRELATED, Cue.SERIAL)
                                        && !options.heading(last).says(Cue.LOW, Cue.HIGH)
                                        && !last.matches(".*\\d.*")));
                String words = fromLeft ? last : heading;
                Topic ofColumn = Topic.of(heading);
                if (seen.add(cell.place()) && ofRow != null) {
                    figures.add(new SideFigure(
                            cell,
                            row,
                            label,
                            words,
                            options.role(words).orElse(ColumnRole.IGNORE),
                            options.heading(words).unit(),
                            (ofColumn.namesRadio() && (fromLeft || !ofRow.namesRadio()) ? ofColumn : ofRow)
                                    .onAntenna(ofColumn.antenna().isEmpty() ? ofRow.antenna() : ofColumn.antenna())));
                }
            }
        }
        return figures;
    }

    /** Returns the figure with its unit. */
    public String text() {
        return Typed.withUnit(cell.text(), unit);
    }

    /** Returns its value in base units, or NaN. */
    public double value() {
        return role.holdsFigures()
                ? CellFigures.parse(
                                cell.text().replace(',', '.'),
                                role,
                                unit.isEmpty() && role.dimension() == Dimension.GAIN ? "dBi" : unit,
                                cell.position())
                        .value()
                : Double.NaN;
    }

    private static boolean namesQuantity(String words, ColumnOptions options) {
        return (options.hasRole(words, ColumnRole::holdsFigures)
                        && !Topic.of(words).namesRadio())
                || (!options.heading(words).unit().isEmpty()
                        && options.heading(words).says(Cue.GAIN, Cue.POWER, Cue.SAR));
    }

    private static String bandName(Cell cell, HeadingText heading) {
        return heading.unit().isEmpty() && cell.text().matches("\\d+")
                ? "Band " + cell.text()
                : Typed.withUnit(cell.text(), heading.unit());
    }

    private static String joined(String above, Cell cell) {
        return !cell.isFilled() || above.endsWith(cell.name()) ? above : (above + " " + cell.name()).strip();
    }
}
