package rfcheck.device.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.device.table.choice.BlockReading;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.layout.GridLayout;
import rfcheck.device.table.layout.HeaderRows;
import rfcheck.device.table.layout.Part;
import rfcheck.device.table.layout.PlaceOptions;
import rfcheck.device.table.layout.TableBlock;
import rfcheck.device.table.ledger.Ledger;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.row.TableTree;
import rfcheck.device.table.vocabulary.ColumnOption;
import rfcheck.device.table.vocabulary.ColumnOptions;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.source.Limits;
import rfcheck.source.Position;
import rfcheck.source.Problem;

/** Shows a reading as a {@link TableView}. */
record ViewBuilder(
        SourceSheets source,
        List<CellGrid> sheets,
        ReportParts report,
        List<BlockReading> readings,
        TableTree tree,
        Ledger ledger,
        ColumnOptions options) {

    private static final List<TableView.Choice> EVERY_CHOICE = Stream.of(ColumnRole.values())
            .filter(role -> role != ColumnRole.TEST_DISTANCE)
            .map(role -> choice(Meaning.of(role)))
            .toList();

    TableView build() {
        List<Problem> unreviewed = new ArrayList<>();
        readings.forEach(reading -> addUnreviewed(reading, unreviewed));
        report.parts().stream()
                .filter(ReportParts::holdsSums)
                .forEach(
                        part -> unreviewed.add(new Problem(part.position(), "this table of results was not reviewed")));
        List<Position> origins = sheets.stream().map(CellGrid::origin).toList();
        int first = readings.isEmpty()
                ? 0
                : Math.max(0, origins.indexOf(report.partOf(0).grid().origin()));
        List<CellGrid.Line> lines = sheets.get(first).lines();
        Map<List<Object>, Integer> indexes = indexes(lines);
        return new TableView(
                source.names(),
                source.pages().get(first).name(),
                lines.stream()
                        .map(line ->
                                line.cells().stream().map(ViewBuilder::shown).toList())
                        .toList(),
                !readings.isEmpty() && isTransposed(readings.get(0)),
                IntStream.range(0, readings.size())
                        .filter(i -> report.partOf(i).table() > 0)
                        .mapToObj(i -> header(readings.get(i), indexes))
                        .toList(),
                readings.stream()
                        .flatMap(reading -> asPrinted(reading).stream())
                        .toList(),
                unreviewed,
                IntStream.range(0, sheets.size())
                        .boxed()
                        .flatMap(sheet -> parts(sheet).stream())
                        .toList());
    }

    /** Returns the {@code --column} options under which no printed result of a table counts as an input. */
    static List<String> asPrinted(BlockReading reading) {
        return reading.columns().all().stream()
                .flatMap(column -> column.candidates().stream()
                        .filter(meaning -> !column.isChosen()
                                && meaning.role().isAnyOf(ColumnRole.PRINTED_EIRP, ColumnRole.PRINTED_ERP))
                        .filter(meaning -> reading.columns()
                                .eachRow()
                                .anyMatch(row -> reading.worst().levels(row).isRaisedBy(column)))
                        .flatMap(meaning -> reading.worst().options(column, meaning).stream()))
                .toList();
    }

    /**
     * Groups a sheet's lines by part. A line in no part, such as one naming the product, is grouped with its
     * neighbours.
     */
    private List<PartView> parts(int index) {
        CellGrid sheet = sheets.get(index);
        Map<List<Object>, Part> partOf = new HashMap<>();
        report.parts().stream()
                .filter(part -> part.grid().origin().equals(sheet.origin())
                        && (part.table() > 0 || part.kind() != Part.Kind.RESULTS))
                .forEach(part -> part.grid().lines().forEach(line -> partOf.put(key(line), part)));
        List<List<CellGrid.Line>> runs = new ArrayList<>();
        List<Part> parts = new ArrayList<>();
        Part text = new Part(Part.Kind.DESCRIPTION, 0, sheet, null);
        for (CellGrid.Line line : sheet.lines().stream()
                .filter(one -> one.cells().stream().anyMatch(cell -> !cell.isBlank()))
                .toList()) {
            Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
            boolean sameTable = last != null
                    && !line.paragraph()
                    && line.part().equals(runs.get(runs.size() - 1).get(0).part());
            Part part = partOf.getOrDefault(key(line), last != null && sameTable ? last : text);
            if (last == null
                    || part.table() != last.table()
                    || part.kind() != last.kind()
                    || line.paragraph() != runs.get(runs.size() - 1).get(0).paragraph()
                    || (part.table() > 0 && !part.position().equals(last.position()))) {
                parts.add(part);
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(line);
        }
        Map<Position, List<BlockReading>> readingsAt = IntStream.range(0, readings.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> report.partOf(i).position(), Collectors.mapping(readings::get, Collectors.toList())));
        return IntStream.range(0, parts.size())
                .mapToObj(i -> view(
                        parts.get(i),
                        source.pages().get(index).name(),
                        new CellGrid(sheet.origin(), runs.get(i)),
                        readingsAt))
                .toList();
    }

    private PartView view(Part part, String sheet, CellGrid grid, Map<Position, List<BlockReading>> readingsAt) {
        Map<List<Object>, Integer> indexes = indexes(grid.lines());
        List<BlockReading> own =
                part.kind() == Part.Kind.RESULTS ? readingsAt.getOrDefault(part.position(), List.of()) : List.of();
        return new PartView(
                part.kind(),
                sheet,
                part.table(),
                own.stream().anyMatch(ViewBuilder::isTransposed),
                part.table() == 0 || !own.isEmpty()
                        ? own.stream().map(reading -> header(reading, indexes)).toList()
                        : List.of(unknownHeader(grid)),
                grid.lines().stream().map(line -> view(grid, line)).toList());
    }

    private PartView.SourceLine view(CellGrid grid, CellGrid.Line line) {
        List<PartView.SourceCell> cells = new ArrayList<>();
        for (Cell cell : line.cells()) {
            String letter = CellGrid.letters(cells.size());
            cells.add(new PartView.SourceCell(
                    shown(cell), letter, ledger.fateOf(cell), cell.position(), cell.isFigure(), cell.hidden()));
        }
        return new PartView.SourceLine(line.number(), PlaceOptions.positionOf(grid, line), cells);
    }

    private TableView.Header unknownHeader(CellGrid grid) {
        GridLayout layout = GridLayout.withUnknownHeader(grid, options);
        HeaderRows header = layout.headers().get(0);
        int row = layout.grid().height() > grid.height() ? -1 : header.first();
        List<TableView.Entry> entries = IntStream.range(0, Math.min(grid.width(), Limits.HEADINGS.most()))
                .mapToObj(column -> new TableView.Entry(
                        column,
                        header.headings().get(column),
                        grid.columnLabel(column),
                        choice(Meaning.IGNORED),
                        choices(Stream.of(Meaning.IGNORED))))
                .toList();
        return new TableView.Header(Math.max(0, row), row, ColumnOptions.key(header.headings()), entries, List.of());
    }

    private static String shown(Cell cell) {
        return cell.kind() == Cell.Kind.NUMBER ? cell.shown() : cell.name();
    }

    private static boolean isTransposed(BlockReading reading) {
        return reading.columns().block().grid().isTransposed();
    }

    private static List<Object> key(CellGrid.Line line) {
        return List.of(line.part(), line.number());
    }

    private static Map<List<Object>, Integer> indexes(List<CellGrid.Line> lines) {
        Map<List<Object>, Integer> indexes = new HashMap<>();
        IntStream.range(0, lines.size()).forEach(i -> indexes.putIfAbsent(key(lines.get(i)), i));
        return indexes;
    }

    private void addUnreviewed(BlockReading reading, List<Problem> unreviewed) {
        List<TableColumn> columns = reading.columns().all();
        for (int i = 0; i < columns.size(); i++) {
            TableColumn column = columns.get(i);
            ColumnRole role = reading.worst().taken(i).role();
            boolean unknown = role == ColumnRole.IGNORE
                    && !column.isChosen()
                    && column.heading().cues().contains(Cue.UNKNOWN)
                    && column.cells().stream()
                            .anyMatch(cell -> cell.isFigure() && cell.text().contains("."));
            if ((role.isPrinted() || role == ColumnRole.OTHER_RESULT || unknown) && !tree.isClaimed(column)) {
                unreviewed.add(new Problem(column.position(), "the column " + column.title() + " was not reviewed"));
            }
        }
    }

    /**
     * Builds the view of a block's header. {@code indexes} maps each line of the file to its index among the lines
     * shown.
     */
    private TableView.Header header(BlockReading reading, Map<List<Object>, Integer> indexes) {
        TableBlock block = reading.columns().block();
        HeaderRows rows = block.header();
        String key = block.key();
        IntUnaryOperator ofLine =
                line -> indexes.getOrDefault(key(block.grid().lines().get(line)), line);
        IntUnaryOperator ofRow = block.grid().isTransposed() ? row -> row : ofLine;
        IntUnaryOperator ofColumn = block.grid().isTransposed() ? ofLine : column -> column;
        Map<Integer, TableView.Entry> entries = new LinkedHashMap<>();
        List<TableColumn> columns = reading.columns().all();
        for (int i = 0; i < columns.size(); i++) {
            TableColumn column = columns.get(i);
            if (!column.isDrawnFromWords() && column.index() < block.ownWidth()) {
                Meaning meaning = reading.worst().taken(i).meaning();
                entries.putIfAbsent(column.index(), entry(column, meaning, ofColumn));
                TableColumn twin = column.twin();
                if (twin != null) {
                    entries.put(
                            twin.index(), entry(twin, meaning.in(twin.meaning().unit()), ofColumn));
                }
            }
        }
        // Answers about notes are not remembered, because the next table with these headings will have different
        // notes.
        Set<String> answers = new LinkedHashSet<>();
        for (int index = 0; index < block.ownWidth(); index++) {
            options.chosen(
                            key,
                            options.heading(block.heading(index)),
                            block.grid().columnLabel(index))
                    .ifPresent(option -> answers.add(option.text()));
        }
        options.chosen(key, HeadingText.NONE, ColumnOption.SETS).ifPresent(option -> answers.add(option.text()));
        return new TableView.Header(
                ofRow.applyAsInt(rows.first()),
                ofRow.applyAsInt(rows.last())
                        - (rows.headings().subList(0, block.ownWidth()).stream().allMatch(String::isEmpty) ? 1 : 0),
                key,
                List.copyOf(entries.values()),
                List.copyOf(answers));
    }

    private static TableView.Entry entry(TableColumn column, Meaning taken, IntUnaryOperator index) {
        return new TableView.Entry(
                index.applyAsInt(column.index()),
                column.heading().text(),
                column.origin().selector(),
                choice(taken),
                choices(Stream.concat(Stream.of(taken), column.candidates().stream())));
    }

    private static List<TableView.Choice> choices(Stream<Meaning> likely) {
        return Stream.concat(likely.map(ViewBuilder::choice), EVERY_CHOICE.stream())
                .distinct()
                .toList();
    }

    private static TableView.Choice choice(Meaning meaning) {
        return new TableView.Choice(meaning.option(), meaning.words());
    }
}
