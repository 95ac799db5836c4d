package rfcheck.device.table.meaning;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.layout.NoteLine;
import rfcheck.device.table.vocabulary.ColumnOption;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Meanings;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.source.Position;

/** Decides the averaging mass of each SAR column, and finds the SAR columns that are computed from others. */
final class SarColumns {
    private static final Words MASS = WordFile.COLUMNS.words("mass");
    private static final Words HEADS_MASS = WordFile.COLUMNS.words("heading_of_masses");
    private static final Pattern SAR =
            Pattern.compile("(?i)<? ?\\d+(?:[.,]\\d+)? ?(?:W/kg|mW/g)|^<? ?\\d+[.,]\\d+(?= ?\\()");
    private static final Pattern DUTY = Pattern.compile("(?<![\\d.])(\\d{1,3}) ?%");
    private static final Pattern TERMS = Pattern.compile("(?<![\\w.])\\d(?: ?\\+ ?\\d){1,8}(?![\\w.])");
    private static final int MOST_IN_A_CELL = 8;

    private SarColumns() {}

    /** Makes a column of each label in cells such as "0.31 W/kg 10g Head, 0.72 W/kg 10g Body". */
    static void splitLabelledCells(ColumnList columns) {
        for (TableColumn column : List.copyOf(columns.all())) {
            if (column.role().isSar() || (column.says(Cue.SAR) && !column.says(Cue.LIMIT) && !column.isChosen())) {
                List<Map<String, String>> rows = column.cells().stream()
                        .map(cell -> labelled(cell.text()))
                        .toList();
                List<String> labels = rows.stream()
                        .flatMap(row -> row.keySet().stream())
                        .distinct()
                        .toList();
                boolean whole = IntStream.range(0, rows.size())
                        .allMatch(row ->
                                !rows.get(row).isEmpty() || !column.cell(row).isFilled());
                if (whole && labels.size() <= MOST_IN_A_CELL && labels.stream().anyMatch(label -> !label.isEmpty())) {
                    columns.replace(column, labels.stream().map(label -> part(column, label, rows)));
                }
            }
        }
    }

    /** Maps each label in a cell to its SAR. A label follows its SAR, unless the cell starts with words. */
    private static Map<String, String> labelled(String text) {
        List<String> figures =
                SAR.matcher(text).results().map(MatchResult::group).toList();
        List<String> words = Stream.of(SAR.split(text, -1)).map(String::strip).toList();
        Map<String, String> labelled = new LinkedHashMap<>();
        for (int i = 0; i < figures.size(); i++) {
            String label = words.get(0).isEmpty()
                    ? words.get(i + 1)
                    : (words.get(i) + " " + (i + 1 == figures.size() ? words.get(i + 1) : "")).strip();
            boolean digits =
                    MASS.blankedIn(HeadingText.of(label).words()).chars().anyMatch(Character::isDigit);
            if (digits || labelled.put(label, figures.get(i)) != null) {
                return Map.of();
            }
        }
        return labelled;
    }

    private static TableColumn part(TableColumn column, String label, List<Map<String, String>> rows) {
        HeadingText heading = HeadingText.of(column.heading().text() + " " + label);
        TableColumn part = new TableColumn(
                column.origin(),
                heading,
                IntStream.range(0, rows.size())
                        .mapToObj(row -> Cell.ofText(
                                rows.get(row).getOrDefault(label, "-"),
                                column.cell(row).place()))
                        .toList(),
                column.mark());
        part.setCandidates(Meanings.of(heading, "W/kg"));
        ColumnOption option = column.option();
        if (option != null) {
            part.choose(option, part.role().isSar() ? column.meaning().as(part.role()) : column.meaning());
        }
        return part;
    }

    /**
     * Drops the figures taken from text elsewhere in a SAR report, which mostly describe probes, phantoms and system
     * checks. Only a distance in the table's own title is kept.
     */
    private static void dropFarFigures(ColumnList columns) {
        Set<Position> titles = columns.notes().stream().map(NoteLine::position).collect(Collectors.toSet());
        Set<Position> far = columns.noteLines()
                .filter(NoteLine::far)
                .map(NoteLine::position)
                .collect(Collectors.toSet());
        columns.all()
                .removeIf(column -> column.isDrawnFromWords()
                        && far.contains(column.position())
                        && !(column.role() == ColumnRole.DISTANCE && titles.contains(column.position())));
    }

    static void settle(ColumnList columns) {
        if (columns.has(ColumnRole::isSar)) {
            dropFarFigures(columns);
        }
        columns.with(ColumnRole.SAR).stream().filter(sar -> !sar.isChosen()).forEach(sar -> splitByMass(sar, columns));
        List<TableColumn> sars = columns.where(ColumnRole::isSar).stream()
                .limit(4L * RestatedColumns.MOST_ALIKE)
                .toList();
        List<ColumnRole> masses = sars.stream()
                .map(TableColumn::role)
                .filter(role -> role != ColumnRole.SAR)
                .distinct()
                .toList();
        // A scaled SAR has the same averaging mass as the measured SAR beside it.
        sars.stream()
                .filter(sar -> masses.size() == 1 && sar.says(Cue.REPORTED, Cue.SCALING, Cue.TUNE_UP, Cue.SUM))
                .forEach(sar -> sar.change(meaning -> meaning.as(masses.get(0))));
        sars.stream()
                .filter(full -> !full.isChosen() && sars.stream().anyMatch(sar -> isAtLowerDuty(sar, full)))
                .forEach(TableColumn::replace);
    }

    /**
     * Tells whether {@code sar} is {@code full} scaled down to a lower duty. A push-to-talk radio is measured while
     * transmitting continuously, and judged at its duty in use.
     */
    private static boolean isAtLowerDuty(TableColumn sar, TableColumn full) {
        double share = dutyIn(sar) / dutyIn(full);
        return share < 1
                && sar.role() == full.role()
                && IntStream.range(0, sar.cells().size()).allMatch(row -> {
                    CellFigure own = sar.series().at(row);
                    double whole = full.series().value(row);
                    return own == null ? Double.isNaN(whole) : sar.countsUnasked(row) && own.prints(share * whole);
                });
    }

    private static double dutyIn(TableColumn column) {
        Matcher duty = DUTY.matcher(column.heading().text());
        return column.says(Cue.DUTY) && duty.find() ? Double.parseDouble(duty.group(1)) : Double.NaN;
    }

    /**
     * Finds the SAR columns that add up other columns or rows, and marks them as printed results. A sum of per-radio
     * columns also shows which radios transmit together.
     */
    static void findSums(ColumnList columns) {
        List<TableColumn> radios = columns.all().stream()
                .filter(column -> !column.radio().isEmpty())
                .toList();
        for (TableColumn sum : columns.where(ColumnRole::isSar)) {
            Matcher numbers = TERMS.matcher(sum.words());
            List<TableColumn> terms = !numbers.find()
                    ? radios
                    : numbers.group()
                            .chars()
                            .filter(Character::isDigit)
                            .map(digit -> digit - '1')
                            .filter(index -> index >= 0 && index < radios.size())
                            .mapToObj(radios::get)
                            .toList();
            if (sum.radio().isEmpty() && terms.size() > 1 && !sum.isChosen()) {
                Stream.of(terms, radios)
                        .filter(some -> addsUp(sum, some))
                        .findFirst()
                        .ifPresent(some -> {
                            columns.sums().put(sum, some);
                            sum.become(ColumnRole.OTHER_RESULT);
                        });
            }
        }
        List<TableColumn> own = columns.where(ColumnRole::isSar);
        List<TableColumn> totals = own.stream()
                .filter(sar -> radios.isEmpty() && sar.says(Cue.SUM, Cue.GROUP, Cue.TOTAL))
                .toList();
        own.removeAll(totals);
        // A sum of rows is a printed result too, unless it exceeds the total of all the rows' own SARs.
        double most = columns.eachRow()
                .mapToDouble(row -> own.stream()
                        .mapToDouble(sar -> sar.series().value(row))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0))
                .sum();
        for (TableColumn sum : totals) {
            if (!sum.isChosen() && sum.amounts().allMatch(total -> total.value() - total.step() <= most)) {
                columns.sums().put(sum, List.of());
                sum.become(ColumnRole.OTHER_RESULT);
            }
        }
    }

    private static boolean addsUp(TableColumn sum, List<TableColumn> terms) {
        Series printed = sum.series();
        List<Series> parts = terms.stream().map(TableColumn::series).toList();
        return IntStream.range(0, sum.cells().size()).allMatch(row -> {
            CellFigure total = printed.at(row);
            double added = parts.stream()
                    .mapToDouble(part -> part.value(row))
                    .filter(Double::isFinite)
                    .sum();
            return total == null || total.prints(added);
        });
    }

    /** Splits a SAR column by the averaging mass that another cell in each row states. */
    private static void splitByMass(TableColumn sar, ColumnList columns) {
        List<TableColumn> words = columns.where(role -> !role.holdsFigures());
        List<ColumnRole> roles = columns.eachRow()
                .mapToObj(row -> words.stream()
                        .map(column -> massIn(column, row))
                        .filter(role -> role != ColumnRole.SAR)
                        .max(Comparator.naturalOrder())
                        .orElse(ColumnRole.SAR))
                .toList();
        if (roles.stream().anyMatch(role -> role != ColumnRole.SAR)) {
            columns.replace(
                    sar,
                    roles.stream()
                            .distinct()
                            .map(role -> sar.onlyIn(
                                    row -> roles.get(row) == role,
                                    sar.candidates().stream().map(meaning -> meaning.as(role)))));
            words.stream().filter(SarColumns::headsMass).forEach(column -> column.become(Meaning.IGNORED));
        }
    }

    private static ColumnRole massIn(TableColumn column, int row) {
        Matcher mass = MASS.matcher(column.cell(row).text() + (headsMass(column) ? " g" : ""));
        return !mass.find() ? ColumnRole.SAR : mass.group(1).equals("1") ? ColumnRole.SAR_1G : ColumnRole.SAR_10G;
    }

    private static boolean headsMass(TableColumn column) {
        return HEADS_MASS.foundIn(column.heading().text());
    }
}
