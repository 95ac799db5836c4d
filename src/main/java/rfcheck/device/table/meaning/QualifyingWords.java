package rfcheck.device.table.meaning;

import java.util.List;
import java.util.stream.Stream;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Trait;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;

/** Adds the meanings that a note, a remark or a word beside a figure suggests: "time-averaged", "ERP" and the like. */
final class QualifyingWords {
    private static final int MOST_TEXTS = 200;
    /** Matches formulas and quoted rules, which name many quantities without describing the table's columns. */
    private static final Words QUOTED_RULE = WordFile.COLUMNS.words("quoted_rule");

    private static final Words IN_FIGURE = WordFile.COLUMNS.words("already_in_a_figure");

    private static final Words OF_ALL = WordFile.COLUMNS.words("power_of_all_antennas");
    private static final Words OF_EACH = WordFile.COLUMNS.words("power_of_each_antenna");

    private QualifyingWords() {}

    static void settle(ColumnList columns) {
        if (columns.titles().anyMatch(OF_ALL::foundIn) && columns.allNotes().noneMatch(OF_EACH::foundIn)) {
            columns.with(ColumnRole.POWER).stream()
                    .filter(power -> power.chain().isEmpty() && !power.says(Cue.EACH))
                    .forEach(power -> power.change(meaning -> meaning.with(Trait.TOTAL)));
        }

        List<TableColumn> worded =
                columns.where(role -> role.isOutput() || role.isAnyOf(ColumnRole.REMARK, ColumnRole.DESCRIPTION));
        Stream<String> beside = worded.stream()
                .flatMap(TableColumn::filled)
                .filter(cell -> !cell.isFigure())
                .map(Cell::text);
        Stream.concat(columns.nearNotes().stream(), beside)
                .distinct()
                .filter(text -> !QUOTED_RULE.foundIn(text))
                .limit(MOST_TEXTS)
                .forEach(text -> apply(HeadingText.of(text), columns));
    }

    private static void apply(HeadingText words, ColumnList columns) {
        List<TableColumn> outputs = columns.headed(ColumnRole.POWER, ColumnRole.EIRP, ColumnRole.ERP);
        boolean inFigure = IN_FIGURE.foundIn(words.text()) && !words.says(Cue.WITHOUT);
        if (columns.has(ColumnRole.DUTY, ColumnRole.SLOTS)
                && (words.says(Cue.TIME_AVERAGED) || (words.says(Cue.DUTY) && inFigure))
                && (words.says(Cue.POWER, Cue.EIRP, Cue.ERP) || !words.says(Cue.RESULT, Cue.DENSITY))
                && outputs.stream().noneMatch(column -> column.has(Trait.TIME_AVERAGED))) {
            outputs.stream()
                    .filter(column -> !column.says(Cue.BURST, Cue.PEAK))
                    .forEach(column -> column.doubt(Trait.TIME_AVERAGED));
        }
        if (words.says(Cue.LOSS) && (inFigure || words.says(Cue.NET)) && words.says(Cue.GAIN, Cue.POWER)) {
            columns.headed(ColumnRole.LOSS).forEach(loss -> loss.allow(Meaning.IGNORED));
        }
        if (words.says(Cue.ERP) != words.says(Cue.EIRP)
                && outputs.size() == 1
                && words.unit().isEmpty()) {
            TableColumn only = outputs.get(0);
            if (!only.says(Cue.CONDUCTED, Cue.ERP)) {
                only.allow(only.meaning()
                        .as(words.says(Cue.ERP) ? ColumnRole.ERP : ColumnRole.EIRP)
                        .standing(Meaning.Standing.REMOTE));
            }
        }
    }
}
