package rfcheck.device.table.row;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.meaning.RowName;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;

/**
 * Finds the cells, other than a row's name, that may identify a piece of hardware. Rows that differ in these cells are
 * not assumed to take turns.
 */
final class ModuleMarks {
    private static final Words HARDWARE = WordFile.COLUMNS.words("hardware");
    /** Headings for a mounting position. In a row with a measurement they give the probe's position instead. */
    private static final Words PLACE = WordFile.COLUMNS.words("mounting");

    private static final Pattern LABEL = Pattern.compile("\\S+( \\S+)?");
    private static final Words OF_A_CHANNEL = WordFile.COLUMNS.words("remark_of_a_channel");

    private final Map<Integer, List<TableColumn>> byTable = new HashMap<>();

    private final Map<TableColumn, List<String>> merged = new HashMap<>();

    String of(RowTransmitter one) {
        SourceRow row = one.row();
        List<TableColumn> marks = byTable.computeIfAbsent(
                row.part(),
                any -> row.columns().all().stream().filter(ModuleMarks::mayMark).toList());
        return marks.stream()
                .filter(column -> !PLACE.foundIn(column.heading().text()) || ArrayRows.isOneAntenna(one))
                .map(column ->
                        merged.computeIfAbsent(column, ModuleMarks::filledDown).get(row.index()))
                .collect(Collectors.joining(" "));
    }

    /** Returns the column's texts with each blank or ditto replaced by the text above it. */
    private static List<String> filledDown(TableColumn column) {
        List<String> texts = new ArrayList<>();
        column.cells()
                .forEach(cell -> texts.add(
                        RowName.repeats(cell) && !texts.isEmpty() ? texts.get(texts.size() - 1) : cell.text()));
        return texts;
    }

    /**
     * Tells whether a column may identify hardware: by its heading, or because it is a remark of one or two words in
     * every row, such as "client" and "backhaul".
     */
    private static boolean mayMark(TableColumn column) {
        String heading = column.heading().text();
        if (HARDWARE.foundIn(heading) || PLACE.foundIn(heading)) {
            return column.role().kind() != ColumnRole.Kind.PRINTED
                    && !column.says(Cue.GAIN, Cue.POWER, Cue.DIRECTIONAL, Cue.LOSS);
        }
        return column.role() == ColumnRole.REMARK
                && column.cells().stream()
                        .map(Cell::text)
                        .allMatch(text -> LABEL.matcher(text).matches() && !OF_A_CHANNEL.foundIn(text));
    }
}
