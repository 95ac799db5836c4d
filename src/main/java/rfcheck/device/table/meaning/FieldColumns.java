package rfcheck.device.table.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rfcheck.device.table.cell.CellFigures;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Meanings;
import rfcheck.quantity.Unit;

/**
 * Classifies each field column as a far-field strength that gives the EIRP, a probe's reading near the device, or a
 * printed result. Then classifies each distance as the one at which a field was measured, or as the separation.
 */
final class FieldColumns {
    /** A test site's antenna is at least this far from the device; a probe is nearer. */
    static final double FAR_CM = 100;

    private static final Pattern PROBE_UNIT = Pattern.compile("(?<![a-zA-Z])(?:[VA] ?/ ?m|[uµμmn]T|mG)(?![a-zA-Z])");

    private static final Pattern LAST_LETTER = Pattern.compile("\\b[A-Z]$");

    private FieldColumns() {}

    static void settle(ColumnList columns) {
        if (!columns.has(ColumnRole.GAIN, ColumnRole.EIRP, ColumnRole.ERP)) {
            giveUnitsToPositions(columns);
        }
        boolean probe = columns.has(ColumnRole.H_FIELD, ColumnRole.E_FIELD, ColumnRole.POSITION, ColumnRole.E_LIMIT);
        boolean radiates = columns.has(ColumnRole.EIRP, ColumnRole.ERP)
                || (columns.has(ColumnRole.POWER) && columns.has(ColumnRole.GAIN, ColumnRole.DIRECTIONAL_GAIN));
        for (TableColumn column : columns.with(ColumnRole.FIELD, ColumnRole.H_FIELD)) {
            boolean measured = column.says(Cue.MEASURED, Cue.POSITION) || columns.has(ColumnRole.POSITION) || !radiates;
            if (column.role() == ColumnRole.H_FIELD) {
                column.change(meaning -> measured ? meaning : meaning.as(ColumnRole.PRINTED_H_FIELD));
            } else if (!isFarField(column, columns, probe)) {
                column.change(meaning -> meaning.as(measured ? ColumnRole.E_FIELD : ColumnRole.PRINTED_E_FIELD));
            }
        }
        placeDistances(columns);
    }

    static double centimetres(String distance, TableColumn column) {
        return CellFigures.parse(distance, ColumnRole.DISTANCE, "", column.position())
                .value();
    }

    private static boolean isFarField(TableColumn field, ColumnList columns, boolean probe) {
        if (field.needsProof()
                || field.amounts()
                        .anyMatch(amount -> amount.unit() != Unit.VOLT_PER_METRE
                                || !amount.aside().isEmpty())) {
            return !columns.has(ColumnRole.H_FIELD);
        }
        boolean far = centimetres(field.heading().at(), field) >= FAR_CM
                || columns.with(ColumnRole.FIELD_DISTANCE, ColumnRole.TEST_DISTANCE).stream()
                        .anyMatch(FieldColumns::isFar);
        return !probe
                && (far
                        || (columns.has(ColumnRole.FIELD_DISTANCE)
                                && columns.has(ColumnRole.DISTANCE, ColumnRole.TEST_DISTANCE)));
    }

    private static boolean isFar(TableColumn distance) {
        return distance.amounts().allMatch(amount -> amount.value() >= FAR_CM);
    }

    /**
     * Classifies each distance as the test site's or the separation. Mistaking a site's 3 m for the separation would
     * let almost any device pass.
     */
    private static void placeDistances(ColumnList columns) {
        List<TableColumn> fields = columns.with(ColumnRole.FIELD);
        boolean lacking = !fields.isEmpty()
                && !columns.has(ColumnRole.FIELD_DISTANCE)
                && fields.stream()
                        .anyMatch(field -> field.heading().at().isEmpty()
                                && field.amounts()
                                        .anyMatch(amount -> amount.aside().isEmpty()));
        for (TableColumn column : columns.with(ColumnRole.TEST_DISTANCE, ColumnRole.DISTANCE)) {
            boolean test = column.role() == ColumnRole.TEST_DISTANCE;
            boolean site = isFar(column) && (test || (lacking && !column.says(Cue.SEPARATION)));
            ColumnRole role = !fields.isEmpty() && (site || (test && lacking && columns.has(ColumnRole.DISTANCE)))
                    ? ColumnRole.FIELD_DISTANCE
                    : ColumnRole.DISTANCE;
            if (test || role == ColumnRole.FIELD_DISTANCE) {
                column.setCandidates(column.candidates().stream()
                        .map(meaning -> meaning.as(role))
                        .toList());
            }
        }
        if (fields.isEmpty()) {
            boolean probed = columns.has(ColumnRole.E_FIELD, ColumnRole.H_FIELD, ColumnRole.MEASURED_POWER_DENSITY);
            for (TableColumn column : columns.with(ColumnRole.FIELD_DISTANCE)) {
                column.change(meaning -> isFar(column) && !probed ? Meaning.IGNORED : meaning.as(ColumnRole.DISTANCE));
            }
        }
    }

    /** Gives columns such as "Top" and "Side A" the field unit named in their row, another heading or the title. */
    private static void giveUnitsToPositions(ColumnList columns) {
        List<String> named = new ArrayList<>();
        columns.all().forEach(column -> named.addAll(unitsIn(column.heading().text())));
        if (named.isEmpty()) {
            columns.titles().forEach(title -> named.addAll(unitsIn(title)));
        }
        String common = named.stream().distinct().count() == 1 ? named.get(0) : "";
        List<TableColumn> words = columns.where(role -> !role.holdsFigures());
        List<String> byRow = columns.eachRow()
                .mapToObj(row -> words.stream()
                        .map(column -> column.cell(row))
                        .filter(cell -> !cell.isFigure())
                        .flatMap(cell -> unitsIn(cell.text()).stream())
                        .findFirst()
                        .orElse(common))
                .toList();
        if (byRow.stream().allMatch(String::isEmpty)) {
            return;
        }
        words.stream()
                .filter(column -> column.filled()
                        .allMatch(cell ->
                                !cell.isFigure() && !unitsIn(cell.text()).isEmpty()))
                .forEach(column -> column.become(ColumnRole.UNIT));
        List<TableColumn> lettered = lettered(columns.all());
        for (TableColumn column : List.copyOf(columns.all())) {
            if (!column.isChosen() && holdsReadings(column, lettered.contains(column))) {
                int place = columns.all().indexOf(column);
                columns.all().remove(place);
                byRow.stream()
                        .filter(unit -> !unit.isEmpty())
                        .distinct()
                        .forEach(unit -> columns.all().add(place, partIn(unit, column, byRow)));
            }
        }
    }

    /**
     * Returns consecutive columns headed A, B, C and so on. There D and F are positions, not distance and frequency.
     */
    private static List<TableColumn> lettered(List<TableColumn> columns) {
        List<TableColumn> run = new ArrayList<>();
        char next = 'A';
        for (TableColumn column : columns) {
            Matcher letter = LAST_LETTER.matcher(column.words());
            char own = letter.find() ? letter.group().charAt(0) : ' ';
            next = own == 'A' || own == next ? (char) (own + 1) : 'A';
            if (next > 'A') {
                run.add(column);
            }
        }
        return run;
    }

    private static boolean holdsReadings(TableColumn column, boolean lettered) {
        boolean otherFigure =
                column.says(Cue.FREQUENCY, Cue.DISTANCE, Cue.SEPARATION, Cue.POWER, Cue.DUTY, Cue.RATIO, Cue.MARGIN);
        boolean label = column.says(Cue.UNRELATED, Cue.SERIAL, Cue.CHANNEL, Cue.MODE, Cue.ID, Cue.GROUP);
        return (lettered || !(otherFigure || label))
                && column.heading().unit().isEmpty()
                && (!column.unitIn(0).isEmpty() || Candidates.ownUnit(column).isEmpty())
                && column.filled().allMatch(Cell::isFigure)
                && !(column.role() == ColumnRole.POSITION
                        && column.filled().allMatch(cell -> cell.text().matches("\\d+")));
    }

    /** Returns the column with only the rows that are in this unit. */
    private static TableColumn partIn(String unit, TableColumn column, List<String> byRow) {
        return column.onlyIn(
                row -> byRow.get(row).equals(unit),
                Meanings.of(column.heading(), unit).stream()
                        .map(meaning -> meaning.role() == ColumnRole.FIELD ? meaning.as(ColumnRole.E_FIELD) : meaning));
    }

    private static List<String> unitsIn(String text) {
        return PROBE_UNIT
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .map(HeadingText::unit)
                .flatMap(Optional::stream)
                .map(Unit::symbol)
                .toList();
    }
}
