package rfcheck.device.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.ReadOptions;
import rfcheck.device.table.choice.BlockReading;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.grid.OfficeFile;
import rfcheck.device.table.join.Sentences;
import rfcheck.device.table.layout.GridLayout;
import rfcheck.device.table.layout.IdentityLines;
import rfcheck.device.table.layout.NoteLine;
import rfcheck.device.table.layout.Part;
import rfcheck.device.table.layout.PartKinds;
import rfcheck.device.table.layout.PlaceOptions;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.layout.TableBlock;
import rfcheck.device.table.layout.Ticks;
import rfcheck.device.table.ledger.Accounts;
import rfcheck.device.table.ledger.Fate;
import rfcheck.device.table.ledger.Ledger;
import rfcheck.device.table.meaning.ColumnReader;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.row.Combination;
import rfcheck.device.table.row.TableTree;
import rfcheck.device.table.vocabulary.ColumnOption;
import rfcheck.device.table.vocabulary.ColumnOptions;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.unread.UnreadKeys;
import rfcheck.quantity.DecimalMark;
import rfcheck.source.BadInputException;
import rfcheck.source.Node;
import rfcheck.source.Position;

/**
 * Turns a file's cells into the tree of a device file. It splits the file into parts, joins side tables, chooses the
 * meaning of each column, reads the rows, and records in the ledger what became of each cell.
 */
final class TableReader {
    private final SourceSheets source;
    private final ReadOptions given;
    private final ColumnOptions options;
    private final ReadingLog log = new ReadingLog();
    private final Ledger ledger = new Ledger();
    private final List<CellGrid> sheets = new ArrayList<>();
    private final Map<String, Node.Scalar> identity = new LinkedHashMap<>();
    private final Set<Cell.Place> notIdentity = new HashSet<>();
    private final List<BlockReading> readings = new ArrayList<>();
    private final ReportParts report;
    private final TableTree tree;
    private DecimalMark mark = DecimalMark.UNKNOWN;

    private TableReader(SourceSheets source, ReadOptions given, ColumnOptions options) {
        this.source = source;
        this.given = given;
        this.options = options;
        PlaceOptions places = new PlaceOptions(given.document(), log);
        List<CellGrid> rest =
                source.pages().stream().map(page -> open(page, places)).toList();
        List<Part> parts = PartKinds.of(rest, options, places);
        places.reportUnused(parts);
        report = new ReportParts(parts, options, source.origin());
        tree = new TableTree(readings, source.pages().size() == 1 ? rest.get(0).origin() : source.origin(), log);
    }

    static TableReader ofText(String text, String file, ReadOptions given) {
        ColumnOptions options = new ColumnOptions(given.columns(), given.remembered());
        return new TableReader(SourceSheets.ofText(text, Position.of(file), options), given, options);
    }

    static TableReader ofWorkbook(byte[] content, String file, ReadOptions given) {
        ColumnOptions options = new ColumnOptions(given.columns(), given.remembered());
        return new TableReader(SourceSheets.ofOfficeFile(content, Position.of(file), given.sheet()), given, options);
    }

    ParsedTable table() {
        return parsed(read(), log);
    }

    /** Like {@code table()}, but does not throw. If the file is refused, the root is empty and the problems say why. */
    ParsedTable evenIfRefused() {
        try {
            return table();
        } catch (BadInputException refused) {
            ReadingLog refusal = new ReadingLog();
            refusal.problems().addAll(refused.problems());
            return parsed(new Node.Mapping(List.of(), refused.problems().get(0).position()), refusal);
        }
    }

    private ParsedTable parsed(Node root, ReadingLog of) {
        return new ParsedTable(
                root, of.notes(), of.warnings(), of.problems(), of.refusedCells(), this::asView, this::printedTables);
    }

    TableView view() {
        return evenIfRefused().view().get();
    }

    /** Returns a sheet with the user's corrections, and without the lines that are left out or name the product. */
    private CellGrid open(OfficeFile.Page page, PlaceOptions places) {
        CellGrid sheet = places.corrected(page.grid());
        sheets.add(sheet);
        page.notes().forEach(log::note);
        Map<Boolean, List<CellGrid.Line>> leftOut =
                sheet.lines().stream().collect(Collectors.partitioningBy(line -> places.leavesOut(sheet, line)));
        leftOut.getOrDefault(true, List.of()).forEach(line -> ledger.enter(line.cells(), Fate.SET_ASIDE));
        IdentityLines named = IdentityLines.of(new CellGrid(sheet.origin(), leftOut.getOrDefault(false, List.of())));
        if (!page.hidden()) {
            named.values().forEach(identity::putIfAbsent);
        }
        for (CellGrid.Line line : named.rest().lines()) {
            line.cells().stream().filter(Cell::isFilled).findFirst().ifPresent(cell -> notIdentity.add(cell.place()));
        }
        return named.rest();
    }

    private Node read() {
        log.problems().throwIfAny();
        report.settle(
                !given.columns().isEmpty() || !given.remembered().isEmpty(),
                log,
                block -> ColumnReader.read(
                        block, options, decimalMark(List.of(block)), given.distance() != null, new ReadingLog()));
        if (report.blocks().isEmpty()) {
            throw UnknownColumns.refusal(report.parts(), options, source.origin());
        }
        describeParts();
        log.problems().throwIfAny();
        mark = decimalMark(report.blocks());
        if (mark == DecimalMark.COMMA) {
            log.note("The comma was read as the decimal mark");
        }
        readBlocks();
        boolean complete = saidComplete();
        options.reportUnused(
                report.blocks().stream()
                        .flatMap(block -> block.header().headings().stream())
                        .filter(text -> !text.isEmpty())
                        .toList(),
                log.problems());
        log.problems().throwIfAny();
        addCombinations();
        Node.Mapping root = tree.build(identity, complete, report.hasSums());
        account();
        return UnreadKeys.written(Sentences.withQuestions(root, report.inSentences()), ledger.unread());
    }

    private BlockReading reading(TableBlock block, ColumnOptions columns, ReadingLog into) {
        return BlockReading.of(ColumnReader.read(block, columns, mark, given.distance() != null, into), into);
    }

    private void readBlocks() {
        Map<TableBlock, BlockTrial> trials = new HashMap<>();
        report.dropUnreadable(block -> trials.computeIfAbsent(
                        block, any -> BlockTrial.of(own -> reading(block, options, own), source.origin()))
                .fault());
        for (TableBlock block : report.blocks()) {
            BlockTrial trial = trials.get(block);
            BlockReading tried = trial == null ? null : trial.reading();
            readings.add(tried == null ? reading(block, options, log) : tried);
            if (trial != null && tried != null) {
                log.include(trial.log());
            }
        }
        if (readings.stream().allMatch(reading -> reading.columns().rows() > 0 && BlockTrial.lacksOutput(reading))) {
            throw UnknownColumns.refusal(report.parts(), options, source.origin());
        }
    }

    private void describeParts() {
        for (Part part : report.parts()) {
            GridLayout layout = part.layout();
            if (part.kind() == Part.Kind.RESULTS && layout != null) {
                source.pages().stream()
                        .filter(page -> !page.name().isEmpty()
                                && page.grid().origin().equals(part.grid().origin()))
                        .forEach(page -> log.note("Read sheet '" + page.name() + "'"));
                if (part.table() == 0) {
                    log.note("No table gives a power, so one transmitter was built from the figures in the text");
                } else if (source.text() != null) {
                    source.text().check(layout, options, log);
                }
                if (layout.grid().isTransposed()) {
                    log.note("The table was read with one transmitter per column");
                }
            } else if (part.table() > 0 && part.kind() != Part.Kind.DESCRIPTION && part.kind() != Part.Kind.OTHER) {
                log.note("The table from " + part.position().cell() + " gives no transmitters: it "
                        + part.kind().words());
            }
        }
    }

    private boolean saidComplete() {
        Optional<ColumnOption> complete = report.blocks().stream()
                .flatMap(block -> options.chosen(block.key(), HeadingText.NONE, ColumnOption.SETS).stream())
                .filter(option -> option.said().words().equalsIgnoreCase(ColumnOption.COMPLETE))
                .findFirst();
        complete.ifPresent(
                option -> log.note((options.isRemembered(option) ? "Remembered in the lab: " : "As answered: ")
                        + "only the table's own sets are on together"));
        return complete.isPresent();
    }

    private void addCombinations() {
        Set<List<String>> added = new HashSet<>();
        for (Part part :
                report.parts().stream().filter(ReportParts::isSideTable).toList()) {
            for (Ticks row : Ticks.in(part.grid())) {
                ledger.enter(row.cells(), Fate.INPUT);
                if (added.add(row.names())) {
                    tree.addCombination(new Combination(row.label(), row.names(), row.position(), true));
                }
            }
            // The tree itself finds the combinations in titles and notes; only those in cells are added here.
            ReportParts.combinationsIn(part).forEach(tree::addCombination);
        }
    }

    private void account() {
        Accounts accounts = new Accounts(ledger, readings, report.topics(), tree::idsOf, log);
        for (int i = 0; i < readings.size(); i++) {
            if (report.partOf(i).table() > 0) {
                accounts.enterResults(readings.get(i), i);
            }
        }
        for (Part part : report.parts()) {
            if (part.kind() == Part.Kind.SET_ASIDE) {
                ledger.enter(part.grid().cells().toList(), Fate.SET_ASIDE);
            } else if (part.kind() == Part.Kind.QUOTATION) {
                accounts.enterQuotation(part);
            } else if (part.kind() == Part.Kind.DESCRIPTION && part.table() > 0) {
                accounts.enterLabelled(part, report.figuresOf(part));
            } else if (part.kind() == Part.Kind.SET_UP) {
                accounts.enterSetUp(part);
            } else if (report.refusalOf(part).isPresent()) {
                accounts.enterRefused(part, report.refusalOf(part).get());
            } else if (ReportParts.isSideTable(part)) {
                accounts.enterTable(part, report.figuresOf(part), report.joins()::took);
            }
        }
        for (CellGrid sheet : sheets) {
            for (int row = 0; row < sheet.height(); row++) {
                List<Cell> cells = sheet.written(row);
                if (cells.stream().anyMatch(ledger::isOpen)) {
                    accounts.enterRest(sheet, row, namesProductOrCombination(cells));
                }
            }
        }
        tree.unmatched()
                .forEach((name, position) ->
                        ledger.addWords(position, name + ", which is in a combination but has no result"));
        source.pages()
                .forEach(page -> page.unopened().forEach(thing -> ledger.addWords(thing.position(), thing.what())));
    }

    private boolean namesProductOrCombination(List<Cell> line) {
        Cell first = line.get(0);
        return line.stream().noneMatch(cell -> notIdentity.contains(cell.place()))
                || (line.size() == 1
                        && first.text().length() < 40
                        && !Combination.in(first.text(), first.position()).isEmpty());
    }

    private DecimalMark decimalMark(List<TableBlock> blocks) {
        DecimalMark shown = DecimalMark.of(blocks.stream()
                .flatMap(block -> ColumnReader.typedFigures(block, options))
                .toList());
        return shown == DecimalMark.UNKNOWN
                        && source.text() != null
                        && source.text().suggestsDecimalComma()
                ? DecimalMark.MIXED
                : shown;
    }

    private TableView asView() {
        return new ViewBuilder(source, sheets, report, readings, tree, ledger, options).build();
    }

    /**
     * Reads each table separately for review. Printed results are never taken as inputs, and the surrounding text only
     * supplies values that the table lacks.
     */
    private List<Node> printedTables() {
        List<Node> tables = new ArrayList<>();
        for (BlockReading first : readings) {
            ReadingLog quiet = new ReadingLog();
            try {
                TableBlock block = first.columns().block().withFarNotes();
                BlockReading alone = first.columns().all().stream().anyMatch(TableColumn::isDrawnFromWords)
                                && !first.columns().noteLines().allMatch(NoteLine::far)
                        ? reading(block, options, quiet)
                        : first;
                List<String> asPrinted = ViewBuilder.asPrinted(alone);
                if (!asPrinted.isEmpty()) {
                    List<String> columns = Stream.concat(given.columns().stream(), asPrinted.stream())
                            .toList();
                    alone = reading(block, new ColumnOptions(columns, given.remembered()), quiet);
                }
                quiet.problems().throwIfAny();
                Node.Mapping root = new TableTree(List.of(alone), source.origin(), quiet).build(identity, true, false);
                tables.add(
                        given.distance() == null
                                ? root
                                : root.with("distance", new Node.Scalar(given.distance(), Position.of("--distance"))));
            } catch (BadInputException refused) {
                // The table is skipped, so its figures count as not reviewed.
            }
        }
        return tables;
    }
}
