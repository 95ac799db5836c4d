package rfcheck.device.table.meaning;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.vocabulary.ColumnOption;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Trait;
import rfcheck.quantity.DecimalMark;
import rfcheck.source.Position;

/**
 * A column and its remaining candidate meanings. A figure in a title, note or remark becomes a column too, so that the
 * same logic handles it.
 */
public final class TableColumn {
    private final Origin origin;
    private final HeadingText heading;
    private final DecimalMark mark;
    private List<Cell> cells;
    private List<Cell> cellsIfMerged;
    private List<Cell> cellsAtWorst;
    private List<String> unitsByRow = List.of();
    private List<Meaning> candidates = List.of(Meaning.IGNORED);
    private ColumnRole role = ColumnRole.IGNORE;
    private @Nullable ColumnOption option;
    private @Nullable TableColumn twin;
    private String chain;
    private boolean needsProof;
    private boolean replaced;
    private final Set<Trait> lacked = EnumSet.noneOf(Trait.class);
    private final Map<Meaning, Series> series = new HashMap<>();
    private String source = "";
    private String place = "";
    private String radio = "";
    private String statedUnit = "";

    /**
     * Where a column comes from.
     *
     * @param index its place under the header; -1 if it was drawn from words
     * @param label where the user sees it, such as "column C"
     * @param selector what names it in a {@code --column} option
     * @param title what names it in a message
     */
    public record Origin(int index, String label, String selector, String title, Position position) {
        /** Returns the origin of a column drawn from this one's words; {@code kind} starts its selector. */
        Origin drawn(String kind, String otherTitle) {
            return new Origin(-1, label, kind + " in " + label, otherTitle, position);
        }
    }

    TableColumn(Origin origin, HeadingText heading, List<Cell> cells, DecimalMark mark) {
        this.origin = origin;
        this.heading = heading;
        this.mark = mark;
        this.chain = heading.chain();
        this.cells = cells;
        this.cellsIfMerged = cells;
        this.cellsAtWorst = cells;
    }

    public Origin origin() {
        return origin;
    }

    public String title() {
        return origin.title();
    }

    public int index() {
        return origin.index();
    }

    public Position position() {
        return origin.position();
    }

    public HeadingText heading() {
        return heading;
    }

    /** Returns its heading without the units. */
    public String words() {
        return heading.words();
    }

    public boolean says(Cue... any) {
        return heading.says(any);
    }

    public boolean isDrawnFromWords() {
        return origin.index() < 0;
    }

    /** Tells whether a row's cell may lower the exposure without a question: it is visible, and its heading is known. */
    public boolean countsUnasked(int row) {
        return isChosen()
                || (!cells.get(row).hidden()
                        && (isDrawnFromWords()
                                || (!says(Cue.UNKNOWN) && !heading.text().isEmpty())));
    }

    /** Returns its cell in each of the block's rows. */
    public List<Cell> cells() {
        return cells;
    }

    public Cell cell(int row) {
        return cells.get(row);
    }

    public List<Meaning> candidates() {
        return candidates;
    }

    /** Returns the likeliest meaning. */
    public Meaning meaning() {
        return candidates.get(0);
    }

    public ColumnRole role() {
        return role;
    }

    /** Returns the {@code --column} option that set the meaning, or null. */
    public @Nullable ColumnOption option() {
        return option;
    }

    public boolean isChosen() {
        return option != null;
    }

    /** Tells whether the column is unused, because the user named another for its field or it restates another. */
    public boolean isReplaced() {
        return replaced;
    }

    /** Returns the column that restates its figures in another unit. */
    public @Nullable TableColumn twin() {
        return twin;
    }

    /** Returns the antenna that the column belongs to, or an empty string. */
    public String chain() {
        return chain;
    }

    /** Returns the only position that the column applies to, or an empty string. */
    public String place() {
        return place;
    }

    /** Returns the only radio that the column applies to, or an empty string. */
    public String radio() {
        return radio;
    }

    public boolean isOfOnePart() {
        return !radio.isEmpty() || !place.isEmpty();
    }

    public boolean holdsFor(String oneRadio, String onePlace) {
        return (radio.isEmpty() || radio.equals(oneRadio)) && (place.isEmpty() || place.equals(onePlace));
    }

    /** Tells whether no candidate meaning may be assumed until the table's arithmetic or the user confirms it. */
    public boolean needsProof() {
        return needsProof;
    }

    /** Returns the titles of the columns that this one is computed from, or an empty string. */
    public String source() {
        return source;
    }

    public Series under(Meaning meaning) {
        return series.computeIfAbsent(meaning, any -> new Series(this, meaning));
    }

    /** Returns a copy that has figures only in these rows, and has these meanings. */
    TableColumn onlyIn(IntPredicate rows, Stream<Meaning> meanings) {
        List<Cell> kept = IntStream.range(0, cells.size())
                .mapToObj(row ->
                        rows.test(row) ? cell(row) : Cell.ofText("-", cell(row).place()))
                .toList();
        TableColumn part = new TableColumn(origin, heading, kept, mark);
        part.setCandidates(meanings.toList());
        return part;
    }

    Series series() {
        return under(meaning());
    }

    /** Returns the readable figures under the likeliest meaning. */
    Stream<CellFigure> amounts() {
        return series().amounts();
    }

    boolean has(Trait trait) {
        return meaning().has(trait);
    }

    /** Tells whether the candidates differ in their unit. */
    public boolean isOfUnknownUnit() {
        return candidates.stream().map(Meaning::unit).distinct().count() > 1;
    }

    /** Tells whether its heading has two units of one kind, as "dBm/mW" does. */
    boolean hasTwoUnits() {
        List<String> units = heading.units();
        return units.size() == 2 && HeadingText.dimension(units.get(0)).equals(HeadingText.dimension(units.get(1)));
    }

    Stream<Cell> filled() {
        return cells.stream().filter(Cell::isFilled);
    }

    boolean may(Predicate<ColumnRole> test) {
        return candidates.stream().map(Meaning::role).anyMatch(test);
    }

    boolean may(ColumnRole... roles) {
        return may(one -> one.isAnyOf(roles));
    }

    public DecimalMark mark() {
        return mark;
    }

    Cell cell(int row, boolean merged) {
        return (merged ? cellsIfMerged : cellsAtWorst).get(row);
    }

    String unitIn(int row) {
        return unitsByRow.isEmpty() ? "" : unitsByRow.get(row);
    }

    /** Returns the unit that its heading or a row of units gives, or nothing. */
    String statedUnit() {
        return statedUnit;
    }

    void setStatedUnit(String unit) {
        statedUnit = unit;
    }

    void setUnitsByRow(List<String> units) {
        unitsByRow = units;
    }

    /**
     * Sets three versions of the cells, which differ in their doubtful blanks: the default, one with the blanks read
     * as merged cells, and one with the worst reading of the blanks.
     */
    void setCells(List<Cell> certain, List<Cell> ifMerged, List<Cell> atWorst) {
        cells = certain;
        cellsIfMerged = ifMerged;
        cellsAtWorst = atWorst;
        series.clear();
    }

    void setCandidates(List<Meaning> meanings) {
        candidates = meanings.stream().distinct().toList();
        role = candidates.isEmpty() ? ColumnRole.IGNORE : meaning().role();
    }

    /** Replaces each candidate, unless the user chose the meaning. */
    void refine(Function<Meaning, List<Meaning>> change) {
        if (option == null) {
            setCandidates(candidates.stream()
                    .flatMap(meaning -> change.apply(meaning).stream())
                    .toList());
        }
    }

    /** Leaves these meanings only, unless the user chose one. */
    void become(Meaning... meanings) {
        refine(any -> List.of(meanings));
    }

    void become(ColumnRole other) {
        become(Meaning.of(other));
    }

    /** Changes each candidate, unless the user chose the meaning. */
    void change(UnaryOperator<Meaning> change) {
        refine(meaning -> List.of(change.apply(meaning)));
    }

    /** Adds a less likely meaning, unless the user chose one. */
    void allow(Meaning meaning) {
        if (option == null
                && candidates.stream()
                        .noneMatch(known -> known.standing(meaning.standing()).equals(meaning))) {
            candidates = Stream.concat(candidates.stream(), Stream.of(meaning)).toList();
        }
    }

    void choose(ColumnOption chosen, Meaning meaning) {
        option = chosen;
        setCandidates(List.of(meaning));
        needsProof = false;
    }

    void replace() {
        become(Meaning.IGNORED);
        needsProof = false;
        replaced = true;
    }

    void setTwin(TableColumn other) {
        twin = other;
        series.clear();
    }

    void setSource(String titles) {
        source = titles;
    }

    void setKnownToLack(Trait trait) {
        lacked.add(trait);
    }

    /** Adds a copy of each candidate with the trait, unless the column is known to lack it or the user chose. */
    void doubt(Trait trait) {
        if (!lacked.contains(trait)) {
            refine(meaning -> meaning.role().holdsFigures() ? List.of(meaning, meaning.with(trait)) : List.of(meaning));
        }
    }

    /** Splits each candidate that has neither trait into one with each, even if the user chose the meaning. */
    void either(Trait one, Trait other) {
        setCandidates(candidates.stream()
                .flatMap(meaning -> meaning.has(one)
                                || meaning.has(other)
                                || meaning.has(Trait.ONE_AT_A_TIME)
                                || !meaning.role().holdsFigures()
                        ? Stream.of(meaning)
                        : Stream.of(meaning.with(one), meaning.with(other)))
                .toList());
    }

    void setPlace(String name) {
        place = name;
    }

    void setRadio(String name) {
        radio = name;
    }

    void setChain(String label) {
        chain = label;
    }

    void setNeedsProof(boolean needed) {
        needsProof = needed && option == null;
    }
}
