package rfcheck.device.table.question;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import rfcheck.device.band.Bands;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.vocabulary.Cue;

/** Finds columns of one quantity whose headings differ only in a name, so that they may be separate sources. */
final class SiblingColumns {
    private static final Set<Cue> NAMING =
            EnumSet.of(Cue.UNKNOWN, Cue.FILLER, Cue.POSITION, Cue.ID, Cue.RADIO, Cue.MODE, Cue.DESCRIPTION);

    private SiblingColumns() {}

    /** Returns the first group of two or more, or nothing. */
    static List<TableColumn> among(List<TableColumn> alike) {
        return alike.stream()
                .filter(SiblingColumns::mayBeASource)
                .collect(Collectors.groupingBy(SiblingColumns::kind, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group ->
                        group.stream().map(TableColumn::words).distinct().count() > 1)
                .filter(group -> !group.get(0).says(Cue.CHANNEL)
                        || group.stream().anyMatch(column -> column.words().matches(".*\\D0\\b.*")))
                .findFirst()
                .orElse(List.of());
    }

    /** Tells whether a heading names a radio. Different radios are uncorrelated, so their powers simply add. */
    static boolean nameRadios(TableColumn column) {
        String words = column.words();
        return column.says(Cue.RADIO, Cue.MODE)
                || words.matches("(?i).*hz.*")
                || Bands.technology(words).isPresent();
    }

    /**
     * Tells whether a column may be a separate source. A SAR column must name an antenna or radio, since SARs also
     * have a column for each position. Other columns must not name an antenna, since those are summed already.
     */
    private static boolean mayBeASource(TableColumn column) {
        if (column.isDrawnFromWords() || !column.source().isEmpty()) {
            return false;
        }
        return column.role().isSar()
                ? !column.chain().isEmpty() || nameRadios(column)
                : column.chain().isEmpty()
                        && !column.says(Cue.UNRELATED)
                        && (column.says(Cue.UNKNOWN, Cue.POSITION)
                                || column.words().matches(".*\\d.*"));
    }

    private static List<Object> kind(TableColumn column) {
        Set<Cue> cues = EnumSet.noneOf(Cue.class);
        cues.addAll(column.heading().cues());
        cues.removeAll(NAMING);
        return List.of(cues, column.meaning().unit());
    }
}
