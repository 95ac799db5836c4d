package rfcheck.device.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.join.Joins;
import rfcheck.device.table.join.Sentences;
import rfcheck.device.table.join.SideFigure;
import rfcheck.device.table.layout.GridLayout;
import rfcheck.device.table.layout.NoteLine;
import rfcheck.device.table.layout.Part;
import rfcheck.device.table.layout.Part.Kind;
import rfcheck.device.table.layout.PartKinds;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.layout.TableBlock;
import rfcheck.device.table.layout.TableNotes;
import rfcheck.device.table.layout.TotalLabels;
import rfcheck.device.table.meaning.BodyWords;
import rfcheck.device.table.meaning.ColumnList;
import rfcheck.device.table.meaning.NoteFigures;
import rfcheck.device.table.meaning.Topic;
import rfcheck.device.table.row.Combination;
import rfcheck.device.table.vocabulary.ColumnOptions;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.source.Position;

/** Decides which parts of a file give transmitters, and gives each of their blocks its notes and joined columns. */
final class ReportParts {
    /** With more lines of text than this for each table of results, the text is a report and not titles or notes. */
    private static final int MOST_OWN_LINES = 20;

    private static final Words TICK = WordFile.DOCUMENT.words("tick");
    private static final Words CROSS = WordFile.DOCUMENT.words("cross");
    private static final int FEW_TABLES = 3;

    private final List<Part> parts;
    private final ColumnOptions options;
    private final Position origin;
    private final IdentityHashMap<Part, List<SideFigure>> sideFigures = new IdentityHashMap<>();
    private final List<TableBlock> blocks = new ArrayList<>();
    private final List<Part> partOfBlock = new ArrayList<>();
    private final List<List<Topic>> topics = new ArrayList<>();
    private final Map<Position, String> refusals = new HashMap<>();
    private boolean plain;
    private Joins joins = new Joins(List.of());
    private List<SideFigure> inSentences = List.of();

    ReportParts(List<Part> found, ColumnOptions options, Position origin) {
        this.parts = new ArrayList<>(found);
        this.options = options;
        this.origin = origin;
    }

    List<Part> parts() {
        return parts;
    }

    List<TableBlock> blocks() {
        return blocks;
    }

    Part partOf(int block) {
        return partOfBlock.get(block);
    }

    /** Returns what each row of each block is about; empty if the file holds only tables of results and their notes. */
    List<List<Topic>> topics() {
        return topics;
    }

    Joins joins() {
        return joins;
    }

    /** Returns the figures taken from sentences when no table gave the device; otherwise empty. */
    List<SideFigure> inSentences() {
        return inSentences;
    }

    List<SideFigure> figuresOf(Part part) {
        return sideFigures.computeIfAbsent(part, any -> SideFigure.in(part.grid(), options));
    }

    /** Tells whether some table that gives no transmitters has sums or ratios. */
    boolean hasSums() {
        return parts.stream().anyMatch(ReportParts::holdsSums);
    }

    static boolean holdsSums(Part part) {
        return part.kind() == Kind.BY_BAND
                && PartKinds.roles(part.layout()).stream()
                        .anyMatch(role -> role.isAnyOf(ColumnRole.SUM, ColumnRole.RATIO));
    }

    /**
     * Returns the combinations of transmitters written in a table's cells, skipping rows with a "no" mark and no "yes"
     * mark. Those in a row with a "yes" mark count as listed, since such a table is meant to be complete.
     */
    static List<Combination> combinationsIn(Part part) {
        List<Combination> found = new ArrayList<>();
        for (List<Cell> cells : part.grid().rows().toList()) {
            boolean ticked = cells.stream().anyMatch(cell -> TICK.match(cell.text()));
            if (ticked || cells.stream().noneMatch(cell -> CROSS.match(cell.text()))) {
                cells.stream()
                        .filter(cell -> !cell.isFigure())
                        .flatMap(cell -> Combination.in(cell.name(), cell.position()).stream())
                        .map(one -> new Combination(one.label(), one.names(), one.position(), one.listed() || ticked))
                        .forEach(found::add);
            }
        }
        return found;
    }

    static boolean isSideTable(Part part) {
        return part.kind() == Kind.BY_BAND || part.kind() == Kind.MATRIX || part.kind() == Kind.OTHER;
    }

    /**
     * Decides the kind of each part and builds the blocks.
     *
     * @param firstReading reads a block's columns provisionally, to learn which inputs it lacks and what its rows are
     * about
     */
    void settle(boolean columnsNamed, ReadingLog log, Function<TableBlock, ColumnList> firstReading) {
        parts.replaceAll(part -> listsCombinations(part) ? part.as(Kind.MATRIX) : part);
        if (of(Kind.RESULTS).findAny().isEmpty()) {
            findResults(columnsNamed);
        }
        demoteTablesOfPowers(firstReading);
        plain = isPlain();
        TableNotes notes = new TableNotes(parts, plain);
        List<NoteLine> shared = notes.shared().stream().filter(this::mayQualify).toList();
        List<TableBlock> bare = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            GridLayout layout = parts.get(i).layout();
            if (parts.get(i).kind() == Kind.RESULTS && layout != null) {
                for (TableBlock block : TableBlock.of(layout, notes.ownOf(i), shared, options)) {
                    blocks.add(block);
                    partOfBlock.add(parts.get(i));
                }
                if (!plain) {
                    List<NoteLine> near =
                            notes.ownOf(i).stream().filter(note -> !note.far()).toList();
                    bare.addAll(TableBlock.of(layout, near, List.of(), options));
                }
            }
        }
        if (!plain) {
            join(bare.stream().map(firstReading).toList(), notes, log);
        }
    }

    /** Tells whether more than a third of a table's rows list a combination. */
    private static boolean listsCombinations(Part part) {
        return part.table() > 0
                && (part.kind() == Kind.DESCRIPTION || part.kind() == Kind.OTHER)
                && 3 * combinationsIn(part).stream().filter(Combination::listed).count()
                        > part.grid().height();
    }

    /** Tells whether the file is one sheet with only tables of results and a few lines around them. */
    private boolean isPlain() {
        long results = of(Kind.RESULTS).count();
        List<CellGrid> texts = of(Kind.DESCRIPTION).map(Part::grid).toList();
        return inSentences.isEmpty()
                && results + texts.size() + of(Kind.SET_ASIDE).count() == parts.size()
                && texts.stream()
                        .map(grid -> grid.lines().get(0))
                        .allMatch(line -> !line.paragraph() && line.part().isEmpty())
                && parts.stream().map(part -> part.grid().origin()).distinct().count() == 1
                && texts.stream().mapToInt(CellGrid::height).sum() <= MOST_OWN_LINES * results;
    }

    /**
     * In a report of many tables, leaves the unreadable tables unread so that the others can still be used. If no
     * table is readable, or the file has few tables, nothing is dropped and the file is later refused with every
     * reason.
     */
    void dropUnreadable(Function<TableBlock, String> fault) {
        if (plain
                || blocks.size() < 2
                || parts.stream().filter(part -> part.table() > 0).count() <= FEW_TABLES) {
            return;
        }
        IntStream.range(0, blocks.size())
                .forEach(i -> Optional.of(fault.apply(blocks.get(i)))
                        .filter(reason -> !reason.isEmpty())
                        .ifPresent(reason -> refusals.putIfAbsent(partOf(i).position(), reason)));
        if (partOfBlock.stream().allMatch(part -> refusalOf(part).isPresent())) {
            refusals.clear();
        }
        for (int i = blocks.size() - 1; i >= 0; i--) {
            if (refusalOf(partOf(i)).isPresent()) {
                blocks.remove(i);
                partOfBlock.remove(i);
                topics.remove(i);
            }
        }
        parts.replaceAll(part -> refusalOf(part).isPresent() ? part.as(Kind.OTHER) : part);
    }

    Optional<String> refusalOf(Part part) {
        return refusals.isEmpty() || part.table() == 0
                ? Optional.empty()
                : Optional.ofNullable(refusals.get(part.position()));
    }

    /**
     * Tells whether a line could affect how a table is read. Each shared line that could is checked against every
     * table.
     */
    private boolean mayQualify(NoteLine line) {
        if (!line.far()) {
            return true;
        }
        HeadingText start = options.heading(StringUtils.left(line.text(), 280));
        return start.says(Cue.ARRAY, Cue.CORRELATED, Cue.UNCORRELATED, Cue.GROUP)
                || start.says(Cue.TIME_AVERAGED, Cue.INCLUDED, Cue.EACH, Cue.TOTAL, Cue.NET)
                || !NoteFigures.in(line).isEmpty()
                || !Combination.in(line.text(), line.position()).isEmpty()
                || BodyWords.namesImplant(line.text())
                || TotalLabels.areIn(List.of(line.cell(line.text())));
    }

    private void join(List<ColumnList> first, TableNotes notes, ReadingLog log) {
        first.forEach(columns -> topics.add(Topic.ofRows(columns)));
        List<SideFigure> inTables =
                of(Kind.BY_BAND).flatMap(part -> figuresOf(part).stream()).toList();
        joins = new Joins(topics.stream().flatMap(List::stream).toList());
        List<SideFigure> shared = Sentences.figuresIn(notes.shared());
        for (int i = 0; i < blocks.size(); i++) {
            TableBlock block = blocks.get(i);
            List<SideFigure> own = Sentences.figuresIn(
                    block.notes().stream().filter(NoteLine::far).toList());
            blocks.set(i, block.with(joins.columnsFor(first.get(i), topics.get(i), List.of(own, inTables, shared))));
            own.stream().filter(joins::took).forEach(figure -> log.weighed(figure.label(), figure.text()));
        }
        Stream.concat(shared.stream().filter(joins::took), inSentences.stream())
                .forEach(figure -> log.weighed(figure.label(), figure.text()));
    }

    /** Called when no table gives a power. Looks for results in a table with unrecognised headings, or in sentences. */
    private void findResults(boolean columnsNamed) {
        if (columnsNamed
                && promote(part -> part.layout() == null
                        && Stream.ofNullable(unknownHeader(part)).anyMatch(GridLayout::hasOutput))) {
            return;
        }
        if (!promote(part -> part.kind() == Kind.BY_BAND && hasInputs(part)) && !readSentences()) {
            promote(part -> part.kind() == Kind.DESCRIPTION && part.layout() != null && parts.size() == 1);
        }
    }

    private @Nullable GridLayout unknownHeader(Part part) {
        return part.table() > 0 && part.kind() != Kind.SET_ASIDE && part.kind() != Kind.QUOTATION
                ? GridLayout.withUnknownHeader(part.grid(), options)
                : null;
    }

    private boolean promote(Predicate<Part> test) {
        parts.replaceAll(part -> test.test(part) ? asResults(part) : part);
        return of(Kind.RESULTS).findAny().isPresent();
    }

    private Part asResults(Part part) {
        return new Part(
                Kind.RESULTS, part.table(), part.grid(), part.layout() == null ? unknownHeader(part) : part.layout());
    }

    /** Tells whether a table has figures other than frequencies. */
    private static boolean hasInputs(Part part) {
        Set<ColumnRole> roles = PartKinds.roles(part.layout());
        return roles.stream().anyMatch(role -> role.holdsFigures() && !role.isFrequency());
    }

    private boolean readSentences() {
        List<NoteLine> lines =
                of(Kind.DESCRIPTION).flatMap(part -> part.notes().stream()).toList();
        List<SideFigure> figures = Sentences.figuresIn(lines);
        Optional<CellGrid> table = Sentences.table(figures, lines, origin);
        table.ifPresent(
                grid -> parts.add(new Part(Kind.RESULTS, 0, grid, GridLayout.withUnknownHeader(grid, options))));
        inSentences = table.isPresent() ? figures : List.of();
        return table.isPresent();
    }

    /**
     * Treats a table of only conducted powers as a side table, not as more transmitters, if a table with more inputs
     * covers the same radios.
     */
    private void demoteTablesOfPowers(Function<TableBlock, ColumnList> firstReading) {
        List<Part> results = of(Kind.RESULTS).toList();
        List<Part> fuller =
                results.stream().filter(part -> !hasOnlyPowers(part)).toList();
        if (fuller.isEmpty() || fuller.size() == results.size()) {
            return;
        }
        List<Topic> rows = fuller.stream()
                .flatMap(part -> Stream.ofNullable(part.layout()))
                .flatMap(layout -> TableBlock.of(layout, List.of(), List.of(), options).stream())
                .map(firstReading)
                .flatMap(columns -> Topic.ofRows(columns).stream())
                .distinct()
                .toList();
        parts.replaceAll(part -> part.kind() == Kind.RESULTS
                        && hasOnlyPowers(part)
                        && figuresOf(part).stream()
                                .map(SideFigure::topic)
                                .distinct()
                                .anyMatch(topic -> rows.stream().anyMatch(topic::isSameRadio)
                                        || topic.words().isEmpty())
                ? part.as(Kind.BY_BAND)
                : part);
    }

    private static boolean hasOnlyPowers(Part part) {
        return PartKinds.roles(part.layout()).stream()
                .allMatch(role -> !role.holdsFigures()
                        || role.isFrequency()
                        || role.isAnyOf(
                                ColumnRole.POWER,
                                ColumnRole.TOLERANCE,
                                ColumnRole.DUTY,
                                ColumnRole.SLOTS,
                                ColumnRole.ANTENNAS));
    }

    private Stream<Part> of(Kind kind) {
        return parts.stream().filter(part -> part.kind() == kind);
    }
}
