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
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.join.Joins;
import rfcheck.device.table.join.Sentences;
import rfcheck.device.table.join.SideFigure;
import rfcheck.device.table.layout.DocumentWords;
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
import rfcheck.device.table.vocabulary.Words;
import rfcheck.source.Position;

/** Decides which parts of a file give transmitters, and gives each of their blocks its notes and joined columns. */
final class ReportParts {
    /** With more lines of text than this for each table of results, the text is a report and not titles or notes. */
    private static final int MOST_OWN_LINES = 20;

    private static final Words TICK = DocumentWords.named("tick");
    private static final Words CROSS = DocumentWords.named("cross");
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
                        .anyMatch(role -> role == ColumnRole.SUM || role == ColumnRole.RATIO);
    }

    /**
     * Returns the combinations of transmitters written in a table's cells, skipping rows with a "no" mark and no "yes"
     * mark. Those in a row with a "yes" mark count as listed, since such a table is meant to be complete.
     */
    static List<Combination> combinationsIn(Part part) {
        return IntStream.range(0, part.grid().height())
                .mapToObj(part.grid()::written)
                .filter(cells -> cells.stream().noneMatch(cell -> CROSS.match(cell.text()))
                        || cells.stream().anyMatch(cell -> TICK.match(cell.text())))
                .flatMap(cells -> cells.stream()
                        .filter(cell -> !cell.isFigure())
                        .flatMap(cell -> Combination.in(cell.name(), cell.position()).stream())
                        .map(one -> new Combination(
                                one.label(),
                                one.names(),
                                one.position(),
                                one.listed() || cells.stream().anyMatch(cell -> TICK.match(cell.text())))))
                .toList();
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
        parts.replaceAll(part -> part.table() > 0
                        && (part.kind() == Kind.DESCRIPTION || part.kind() == Kind.OTHER)
                        && 3
                                        * combinationsIn(part).stream()
                                                .filter(Combination::listed)
                                                .count()
                                > part.grid().height()
                ? part.as(Kind.MATRIX)
                : part);
        if (none(Kind.RESULTS)) {
            findResults(columnsNamed);
        }
        demoteTablesOfPowers(firstReading);
        plain = inSentences.isEmpty()
                && parts.stream()
                        .allMatch(part -> part.kind() == Kind.RESULTS
                                || part.kind() == Kind.SET_ASIDE
                                || (part.kind() == Kind.DESCRIPTION
                                        && !part.grid().lines().get(0).paragraph()
                                        && part.grid().lines().get(0).part().isEmpty()))
                && parts.stream().map(part -> part.grid().origin()).distinct().count() == 1
                && parts.stream()
                                .filter(part -> part.kind() == Kind.DESCRIPTION)
                                .mapToInt(part -> part.grid().height())
                                .sum()
                        <= MOST_OWN_LINES
                                * parts.stream()
                                        .filter(part -> part.kind() == Kind.RESULTS)
                                        .count();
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
                    bare.addAll(TableBlock.of(
                            layout,
                            notes.ownOf(i).stream().filter(note -> !note.far()).toList(),
                            List.of(),
                            options));
                }
            }
        }
        if (!plain) {
            join(bare.stream().map(firstReading).toList(), notes, log);
        }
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
        return !line.far()
                || options.heading(line.text()
                                .substring(0, Math.min(280, line.text().length())))
                        .says(
                                Cue.ARRAY,
                                Cue.CORRELATED,
                                Cue.UNCORRELATED,
                                Cue.GROUP,
                                Cue.TIME_AVERAGED,
                                Cue.INCLUDED,
                                Cue.EACH,
                                Cue.TOTAL,
                                Cue.NET)
                || !NoteFigures.in(line).isEmpty()
                || !Combination.in(line.text(), line.position()).isEmpty()
                || BodyWords.namesImplant(line.text())
                || TotalLabels.areIn(List.of(line.cell(line.text())));
    }

    private void join(List<ColumnList> first, TableNotes notes, ReadingLog log) {
        first.forEach(columns -> topics.add(IntStream.range(0, columns.rows())
                .mapToObj(row -> Topic.of(columns, row))
                .toList()));
        List<SideFigure> inTables = parts.stream()
                .filter(part -> part.kind() == Kind.BY_BAND)
                .flatMap(part -> figuresOf(part).stream())
                .toList();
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
        if (!columnsNamed
                || !promote(part -> part.layout() == null
                        && Optional.ofNullable(unknownHeader(part))
                                .filter(GridLayout::hasOutput)
                                .isPresent())) {
            if (!promote(part -> part.kind() == Kind.BY_BAND && hasInputs(part)) && !readSentences()) {
                promote(part -> part.kind() == Kind.DESCRIPTION && part.layout() != null && parts.size() == 1);
            }
        }
    }

    private @Nullable GridLayout unknownHeader(Part part) {
        return part.table() > 0 && part.kind() != Kind.SET_ASIDE && part.kind() != Kind.QUOTATION
                ? GridLayout.withUnknownHeader(part.grid(), options)
                : null;
    }

    private boolean promote(Predicate<Part> test) {
        parts.replaceAll(part -> !test.test(part)
                ? part
                : new Part(
                        Kind.RESULTS,
                        part.table(),
                        part.grid(),
                        part.layout() == null ? unknownHeader(part) : part.layout()));
        return !none(Kind.RESULTS);
    }

    /** Tells whether a table has figures other than frequencies. */
    private static boolean hasInputs(Part part) {
        Set<ColumnRole> roles = PartKinds.roles(part.layout());
        return roles.stream().anyMatch(role -> role.holdsFigures() && !role.isFrequency());
    }

    private boolean readSentences() {
        List<NoteLine> lines = parts.stream()
                .filter(part -> part.kind() == Kind.DESCRIPTION)
                .flatMap(part -> part.notes().stream())
                .toList();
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
        List<Part> results =
                parts.stream().filter(part -> part.kind() == Kind.RESULTS).toList();
        List<Part> fuller =
                results.stream().filter(part -> !hasOnlyPowers(part)).toList();
        if (fuller.isEmpty() || fuller.size() == results.size()) {
            return;
        }
        List<Topic> rows = fuller.stream()
                .flatMap(part -> Stream.ofNullable(part.layout()))
                .flatMap(layout -> TableBlock.of(layout, List.of(), List.of(), options).stream())
                .map(firstReading)
                .flatMap(columns -> IntStream.range(0, columns.rows()).mapToObj(row -> Topic.of(columns, row)))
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
                        || List.of(
                                        ColumnRole.POWER,
                                        ColumnRole.TOLERANCE,
                                        ColumnRole.DUTY,
                                        ColumnRole.SLOTS,
                                        ColumnRole.ANTENNAS)
                                .contains(role));
    }

    private boolean none(Kind kind) {
        return parts.stream().noneMatch(part -> part.kind() == kind);
    }
}
