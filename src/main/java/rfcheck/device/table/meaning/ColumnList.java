package rfcheck.device.table.meaning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.band.Band;
import rfcheck.device.band.Bands;
import rfcheck.device.table.layout.NoteLine;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.layout.TableBlock;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.FrequencyRange;

/** The columns of one block, and the names of its rows. */
public final class ColumnList {
    private static final Words MODULATION = WordFile.COLUMNS.words("modulation");
    private static final int MOST_FREQUENCY_NOTES = 20;

    private final TableBlock block;
    private final List<TableColumn> columns = new ArrayList<>();
    private final List<NoteLine> notes;
    private final Map<TableColumn, List<TableColumn>> sums = new LinkedHashMap<>();
    private List<RowName> names = List.of();
    private boolean severalTechnologies;
    private List<String> frequencyNotes = List.of();
    private List<Band> titleBands = List.of();
    private @Nullable List<String> near;

    ColumnList(TableBlock block) {
        this.block = block;
        this.notes = new ArrayList<>(block.notes());
    }

    public TableBlock block() {
        return block;
    }

    public List<TableColumn> all() {
        return columns;
    }

    /** Returns the block's own notes, including the lines of a transposed table (a form) that have no values. */
    public List<NoteLine> notes() {
        return notes;
    }

    /** Returns the block's own notes, and then the notes shared by all blocks. */
    public Stream<NoteLine> noteLines() {
        return Stream.concat(notes.stream(), block.sharedNotes().stream());
    }

    public Stream<String> allNotes() {
        return noteLines().map(NoteLine::text);
    }

    /** Returns the texts of the block's own titles and notes. */
    public Stream<String> titles() {
        return notes.stream().map(NoteLine::text);
    }

    /** Returns the notes next to the table, leaving out text from elsewhere in the report. */
    public List<String> nearNotes() {
        if (near == null) {
            near = noteLines()
                    .filter(note -> !note.far())
                    .map(NoteLine::text)
                    .distinct()
                    .toList();
        }
        return near;
    }

    public List<RowName> names() {
        return names;
    }

    public int rows() {
        return block.rows().size();
    }

    public IntStream eachRow() {
        return IntStream.range(0, rows());
    }

    /** Returns the columns whose likeliest meaning has one of these roles. */
    public List<TableColumn> with(ColumnRole... roles) {
        return where(role -> role.isAnyOf(roles));
    }

    public List<TableColumn> where(Predicate<ColumnRole> test) {
        List<TableColumn> found = new ArrayList<>();
        for (TableColumn column : columns) {
            if (test.test(column.role())) {
                found.add(column);
            }
        }
        return found;
    }

    /** Like {@link #with}, but leaves out the columns that were drawn from words. */
    public List<TableColumn> headed(ColumnRole... roles) {
        return headed(role -> role.isAnyOf(roles));
    }

    public List<TableColumn> headed(Predicate<ColumnRole> test) {
        return where(test).stream().filter(column -> !column.isDrawnFromWords()).toList();
    }

    public boolean has(ColumnRole... roles) {
        return !with(roles).isEmpty();
    }

    public boolean has(Predicate<ColumnRole> test) {
        return !where(test).isEmpty();
    }

    /** Returns a row's frequency range under the columns' current meanings, or null if it cannot be read. */
    @Nullable
    FrequencyRange range(int row) {
        return RowFrequency.of(this, row, new ReadingLog()).range();
    }

    /** Maps each column of summed SARs to the columns that it adds; the list is empty if it adds rows. */
    public Map<TableColumn, List<TableColumn>> sums() {
        return sums;
    }

    void replace(TableColumn column, Stream<TableColumn> parts) {
        columns.addAll(columns.indexOf(column), parts.toList());
        columns.remove(column);
    }

    void setNames(List<RowName> rowNames) {
        names = rowNames;
        frequencyNotes = nearNotes().stream()
                .filter(RowFrequency::mayGiveOne)
                .limit(MOST_FREQUENCY_NOTES)
                .toList();
        titleBands = titles().flatMap(title -> Bands.find(title).stream()).toList();
        severalTechnologies = names.stream().anyMatch(name -> !name.technology().isEmpty())
                && names.stream()
                                .filter(name ->
                                        !name.saysTotal() && (!name.technology().isEmpty() || namesARadio(name)))
                                .map(RowName::technology)
                                .distinct()
                                .count()
                        > 1;
    }

    private static boolean namesARadio(RowName name) {
        return MODULATION.blankedIn(name.what()).chars().anyMatch(Character::isLetter);
    }

    /** Returns the first notes that hold a frequency. */
    List<String> frequencyNotes() {
        return frequencyNotes;
    }

    /** Returns the bands for which a title consists of just the band's name. */
    List<Band> titleBands() {
        return titleBands;
    }

    boolean hasSeveralTechnologies() {
        return severalTechnologies;
    }
}
