package rfcheck.device.table.meaning;

import java.util.stream.Stream;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Meanings;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;

/** Recognises columns that are inputs only for some products: dish size, repeater downlink and SAR drift. */
final class SideInputs {
    private static final Words DOWNLINK = WordFile.COLUMNS.words("downlink");
    private static final Words STATION = WordFile.COLUMNS.words("station");

    private SideInputs() {}

    static void settle(ColumnList columns) {
        if (columns.has(ColumnRole.GAIN)) {
            take(columns, Cue.DIAMETER, ColumnRole.DIAMETER, "");
        }
        if (columns.has(ColumnRole.DIAMETER)) {
            take(columns, Cue.EFFICIENCY, ColumnRole.EFFICIENCY, "");
        }
        if (isStation(columns)) {
            columns.with(ColumnRole.IGNORE).stream()
                    .filter(column -> DOWNLINK.foundIn(column.words()))
                    .forEach(SideInputs::takeDownlink);
        }
        if (columns.has(ColumnRole::isSar)) {
            take(columns, Cue.DRIFT, ColumnRole.DRIFT, "dB");
        }
    }

    private static boolean isStation(ColumnList columns) {
        return columns.all().stream().anyMatch(column -> DOWNLINK.foundIn(column.words()))
                && Stream.concat(
                                columns.allNotes(),
                                columns.where(role -> role.kind() == ColumnRole.Kind.WORDS).stream()
                                        .flatMap(TableColumn::filled)
                                        .map(Cell::text))
                        .anyMatch(STATION::foundIn);
    }

    private static void takeDownlink(TableColumn column) {
        HeadingText rest = HeadingText.of(DOWNLINK.blankedIn(column.heading().text()));
        Meanings.of(rest, column.statedUnit()).stream()
                .filter(meaning ->
                        meaning.role().isFrequency() || meaning.role().isOutput())
                .findFirst()
                .ifPresent(column::become);
    }

    private static void take(ColumnList columns, Cue cue, ColumnRole role, String usualUnit) {
        for (TableColumn column : columns.all()) {
            String unit = column.statedUnit().isEmpty() ? usualUnit : column.statedUnit();
            Series series = column.under(Meaning.of(role, unit));
            boolean trusted = role == ColumnRole.DRIFT
                    || (!column.says(Cue.POWER, Cue.AMPLIFIER)
                            && columns.eachRow().allMatch(column::countsUnasked));
            if (column.says(cue) && trusted && series.isReadable()) {
                column.become(series.meaning());
            }
        }
    }
}
