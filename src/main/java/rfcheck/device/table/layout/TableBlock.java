package rfcheck.device.table.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.vocabulary.ColumnOptions;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.Typed;
import rfcheck.source.Limits;
import rfcheck.source.Position;

/** One header, the rows under it, and the titles and notes around them. */
public final class TableBlock {
    private static final Pattern UNIT_LABEL = Pattern.compile("(?i)[()\\[\\]]|^units?:?$");

    private static final Words LIMIT_LABEL = WordFile.DOCUMENT.words("limit_row");
    private static final Words WORST_LABEL = WordFile.DOCUMENT.words("worst_row");
    private static final Pattern DATES = Pattern.compile("(\\d{1,4}([-/.])\\d{1,2}\\2\\d{1,4}[ ~-]*)+");
    private static final int LONGEST_PLACEHOLDER = 20;

    private final CellGrid grid;
    private final HeaderRows header;
    private final ColumnOptions options;
    private final List<Integer> rows = new ArrayList<>();
    private final List<Integer> unitRows = new ArrayList<>();
    private final List<NoteLine> notes = new ArrayList<>();
    private final List<NoteLine> sharedNotes;
    private final Map<Integer, NoteLine> labels = new HashMap<>();
    private final List<Integer> restatingRows = new ArrayList<>();

    private final Map<Integer, List<Cell>> columns = new HashMap<>();
    private List<String> ownHeadings;

    private TableBlock(CellGrid grid, HeaderRows header, List<NoteLine> sharedNotes, ColumnOptions options) {
        this.grid = grid;
        this.header = header;
        this.sharedNotes = sharedNotes;
        this.options = options;
        this.ownHeadings = header.headings();
    }

    /**
     * Splits a grid into one block per header.
     *
     * @param own the titles and notes next to the grid
     * @param shared the titles and notes elsewhere in the file
     */
    public static List<TableBlock> of(
            GridLayout layout, List<NoteLine> own, List<NoteLine> shared, ColumnOptions options) {
        CellGrid grid = layout.grid();
        List<HeaderRows> headers = layout.headers();
        Limits.HEADERS.check(headers.size(), grid.origin());
        List<TableBlock> blocks = new ArrayList<>();
        for (int i = 0; i < headers.size(); i++) {
            TableBlock block = new TableBlock(grid, headers.get(i), shared, options);
            block.notes.addAll(own);
            IntStream.range(0, headers.get(0).first())
                    .filter(row -> grid.written(row).stream().anyMatch(Cell::isFilled))
                    .forEach(row -> block.notes.add(NoteLine.of(grid, row)));
            block.notes.addAll(block.sortRows(
                    i + 1 == headers.size() ? grid.height() : headers.get(i + 1).first()));
            blocks.add(block);
        }
        return blocks;
    }

    /** A column from another part of the report, with a cell for each of the block's rows. */
    public record Joined(Cell heading, List<Cell> cells) {}

    /** Returns the block with more columns at its right. */
    public TableBlock with(List<Joined> more) {
        if (more.isEmpty()) {
            return this;
        }
        List<CellGrid.Line> lines = new ArrayList<>(grid.lines());
        List<String> headings = new ArrayList<>(header.headings());
        Map<Integer, Integer> indexes = new HashMap<>();
        rows.forEach(row -> indexes.put(row, indexes.size()));
        for (Joined column : more) {
            Cell blank = Cell.ofText("", column.heading().place());
            IntFunction<Cell> cells = row -> row == header.first()
                    ? column.heading()
                    : indexes.containsKey(row) ? column.cells().get(indexes.get(row)) : blank;
            if (grid.isTransposed()) {
                CellGrid.Line last = lines.get(lines.size() - 1);
                lines.add(new CellGrid.Line(
                        last.number() + 1,
                        IntStream.range(0, grid.height()).mapToObj(cells).toList(),
                        last.part()));
            }
            for (int row = 0; row < lines.size() && !grid.isTransposed(); row++) {
                CellGrid.Line line = lines.get(row);
                List<Cell> longer = new ArrayList<>(
                        line.cells().subList(0, Math.min(line.cells().size(), headings.size())));
                while (longer.size() < headings.size()) {
                    longer.add(grid.cell(row, longer.size()));
                }
                longer.add(cells.apply(row));
                lines.set(row, new CellGrid.Line(line.number(), longer, line.part()));
            }
            headings.add(column.heading().name());
        }
        CellGrid wider = new CellGrid(grid.origin(), lines);
        return copy(
                grid.isTransposed() ? wider.transpose() : wider,
                new HeaderRows(header.first(), header.last(), headings, header.roles()),
                note -> note);
    }

    /** Returns a copy whose notes are marked as far, so that their figures are used only where the table gives none. */
    public TableBlock withFarNotes() {
        return copy(grid, header, NoteLine::asFar);
    }

    private TableBlock copy(CellGrid otherGrid, HeaderRows otherHeader, UnaryOperator<NoteLine> change) {
        TableBlock block = new TableBlock(
                otherGrid, otherHeader, sharedNotes.stream().map(change).toList(), options);
        block.ownHeadings = ownHeadings;
        block.rows.addAll(rows);
        block.unitRows.addAll(unitRows);
        block.restatingRows.addAll(restatingRows);
        notes.forEach(note -> block.notes.add(change.apply(note)));
        block.labels.putAll(labels);
        return block;
    }

    /**
     * Returns the key under which a lab's answers are remembered. All tables with the same headings have the same key.
     */
    public String key() {
        return ColumnOptions.key(ownHeadings);
    }

    /** Returns the number of columns, not counting those joined from other parts of the report. */
    public int ownWidth() {
        return ownHeadings.size();
    }

    /** Returns the rows that only repeat a limit or the worst row. */
    public List<Integer> restatingRows() {
        return restatingRows;
    }

    public CellGrid grid() {
        return grid;
    }

    public HeaderRows header() {
        return header;
    }

    public String heading(int column) {
        return header.headings().get(column);
    }

    /** Returns the rows of transmitters and totals. */
    public List<Integer> rows() {
        return rows;
    }

    /** Returns a column's cell in each of the {@link #rows}. */
    public List<Cell> cells(int column) {
        return columns.computeIfAbsent(
                column, any -> rows.stream().map(row -> grid.cell(row, column)).toList());
    }

    /** Returns the position of one of the {@link #rows}, by its index among them. */
    public Position position(int index) {
        return grid.rowPosition(rows.get(index));
    }

    public List<Integer> unitRows() {
        return unitRows;
    }

    /** Returns the titles and notes that are this block's own. */
    public List<NoteLine> notes() {
        return notes;
    }

    /** Returns the titles, notes and sentences elsewhere in the file, which may apply to every block. */
    public List<NoteLine> sharedNotes() {
        return sharedNotes;
    }

    /** Returns the label of the section that a row is in, if label lines divide the block into sections. */
    public Optional<NoteLine> label(int row) {
        return Optional.ofNullable(labels.get(row));
    }

    /**
     * Sorts the rows before {@code end} into data, units, repeats, labels and notes. Returns the notes after the last
     * data row.
     */
    private List<NoteLine> sortRows(int end) {
        List<NoteLine> waiting = new ArrayList<>();
        NoteLine label = null;
        for (int row = header.last() + 1; row < end; row++) {
            List<Cell> cells = grid.written(row);
            cells.removeIf(cell -> !cell.isFilled());
            if (cells.isEmpty()) {
                continue;
            }

            if (isUnitRow(row)) {
                unitRows.add(row);
            } else if (!grid.isTransposed()
                    && cells.stream().anyMatch(Cell::isFigure)
                    && repeatsWorst(row, cells.get(0))) {
                restatingRows.add(row);
            } else if (isNote(row, cells)) {
                waiting.add(NoteLine.of(grid, row));
            } else {
                boolean sections = rows.isEmpty() || label != null;
                if (sections
                        && !waiting.isEmpty()
                        && !NoteLine.isMarked(waiting.get(waiting.size() - 1).text())) {
                    label = waiting.remove(waiting.size() - 1);
                }
                notes.addAll(waiting);
                waiting.clear();
                rows.add(row);
                if (label != null) {
                    labels.put(row, label);
                }
            }
        }
        return waiting;
    }

    private boolean isNote(int row, List<Cell> cells) {
        Cell first = cells.get(0);
        long figures = Cell.countFigures(cells);
        boolean marked = NoteLine.isMarked(first.text()) && !first.isFigure();
        if (!grid.isTransposed()
                && figures > 0
                && cells.stream()
                        .filter(Cell::isFigure)
                        .allMatch(cell -> DATES.matcher(cell.text()).matches())) {
            return true;
        }
        if (rows.isEmpty() && cells.stream().allMatch(cell -> cell.text().startsWith("("))) {
            // Probably a row of units that scanning has garbled.
            return true;
        }

        if (figures == 0) { // A transmitter whose figures are all missing must not vanish as a note.
            return marked
                    || grid.isTransposed()
                    || (!hasPlaceholders(row, cells) && !(cells.size() <= 2 && TotalLabels.areIn(cells)));
        }
        if (figures > 1 || grid.isTransposed()) {
            return false;
        }
        if (cells.size() == 1) {
            return first.text().matches("(?i).*hz\\b.*")
                    && header.roles().stream().filter(ColumnRole::holdsFigures).count() > 1;
        }
        // "Distance, 20, cm" states one figure for all rows.
        return marked
                || (cells.size() <= 3
                        && !TotalLabels.areIn(cells)
                        && options.hasRole(
                                first.text(),
                                role -> role.isInput() && !role.isOutput() && role != ColumnRole.ANTENNAS));
    }

    /** Tells whether a row has short words such as "TBD" where its figures should be. */
    private boolean hasPlaceholders(int row, List<Cell> cells) {
        if (grid.written(row).size() > 2
                && cells.stream().skip(1).allMatch(cell -> cell.text().length() < 5)) {
            return true;
        }
        return cells.size() == 2
                && cells.get(1).text().length() < LONGEST_PLACEHOLDER
                && IntStream.range(0, grid.width())
                        .filter(column -> grid.cell(row, column).equals(cells.get(1)))
                        .anyMatch(column -> options.hasRole(heading(column), ColumnRole::isOutput));
    }

    /**
     * Tells whether a row adds nothing new. Every figure of a "Worst case" row must equal that of one earlier row; a
     * "Limit" row may differ in the columns of printed results.
     */
    private boolean repeatsWorst(int row, Cell label) {
        boolean limit = LIMIT_LABEL.match(label.text());
        if (!limit && !WORST_LABEL.match(label.text())) {
            return false;
        }
        List<Integer> figures = IntStream.range(0, grid.width())
                .filter(column -> grid.cell(row, column).isFigure())
                .filter(column -> !limit || !options.hasRole(heading(column), ColumnRole::isPrinted))
                .boxed()
                .toList();
        return rows.stream()
                .anyMatch(above -> figures.stream()
                        .allMatch(column -> grid.cell(above, column)
                                .text()
                                .equals(grid.cell(row, column).text())));
    }

    private boolean isUnitRow(int row) {
        boolean units = false;
        for (int column = 0; column < grid.width(); column++) {
            Cell cell = grid.cell(row, column);
            if (HeadingText.isUnit(cell)) {
                units = true;
            } else if (!Typed.isNone(UNIT_LABEL.matcher(cell.text()).replaceAll(""))
                    && !mayHoldAnything(column, cell)) {
                return false;
            }
        }
        return units;
    }

    /**
     * Tells whether a cell that is not a unit may appear in a row of units. A sum may: it is printed only once,
     * directly after its heading, which puts it in that row.
     */
    private boolean mayHoldAnything(int column, Cell cell) {
        ColumnRole role = options.role(heading(column)).orElse(ColumnRole.IGNORE);
        return role.isAnyOf(ColumnRole.SUM, ColumnRole.OTHER_RESULT)
                || (!cell.isFigure() && (grid.isTransposed() || role == ColumnRole.IGNORE));
    }
}
