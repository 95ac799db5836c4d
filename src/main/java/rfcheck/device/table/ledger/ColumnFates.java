package rfcheck.device.table.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.choice.BlockReading;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.layout.Mention;
import rfcheck.device.table.layout.TableBlock;
import rfcheck.device.table.meaning.Series;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.ShippedLimits;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.device.unread.UnreadFigure;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Typed;
import rfcheck.quantity.Unit;
import rfcheck.source.Digests;

/**
 * Enters the cells of a table of results, column by column.
 *
 * @param ids gives the transmitters built from each row
 */
record ColumnFates(Ledger ledger, TextFates texts, TableBlock block, IntFunction<List<String>> ids) {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,15}(?:[.,]\\d{1,15})?");
    private static final Words OTHER_UNIT = WordFile.DOCUMENT.words("other_unit");
    private static final int MOST_WORDS_QUOTED = 5;

    static void enter(BlockReading reading, IntFunction<List<String>> ids, TextFates texts, Ledger ledger) {
        TableBlock block = reading.columns().block();
        ColumnFates fates = new ColumnFates(ledger, texts, block, ids);
        List<TableColumn> columns = reading.columns().all();
        columns.stream()
                .filter(column -> !column.isDrawnFromWords() && !column.isChosen())
                .forEach(fates::enterHeading);
        for (int i = 0; i < columns.size(); i++) {
            TableColumn column = columns.get(i);
            ColumnRole role = reading.worst().taken(i).role();
            if (isUnexplained(reading, i)) {
                fates.enterCells(column, ColumnRole.IGNORE, false);
            } else if (!column.isDrawnFromWords() && role.holdsFigures()) {
                Fate fate = role.isInput() ? Fate.INPUT : Fate.RESULT;
                Stream.of(column, column.twin())
                        .filter(Objects::nonNull)
                        .forEach(one -> fates.enterWhole(one.index(), fate));
            }
        }
        for (int i = 0; i < columns.size(); i++) {
            if (!columns.get(i).isDrawnFromWords()
                    && !reading.worst().taken(i).role().holdsFigures()) {
                fates.enterOther(columns.get(i), reading.worst().taken(i).role());
            }
        }
        block.restatingRows().forEach(row -> ledger.enter(block.grid().written(row), Fate.RESULT));
        Set<Integer> used = columns.stream().map(column -> column.index()).collect(Collectors.toSet());
        for (int index = 0; index < block.ownWidth(); index++) {
            if (used.contains(index) || block.grid().isTransposed()) {
                continue;
            }
            List<Cell> cells = block.cells(index);
            if (cells.stream().noneMatch(ledger::isOpen) || isSerial(cells)) {
                fates.enterWhole(index, Fate.NO_BEARING);
            }
        }
    }

    /**
     * Tells whether a column with an unrecognised heading was guessed to be a limit or a safe distance, but has a
     * value that no shipped limit explains.
     */
    private static boolean isUnexplained(BlockReading reading, int index) {
        Series figures = reading.worst().taken(index);
        TableColumn column = figures.column();
        boolean length = figures.role() == ColumnRole.SAFE_DISTANCE;
        return (length || figures.role() == ColumnRole.LIMIT)
                && !column.isChosen()
                && column.says(Cue.UNKNOWN)
                && !column.says(Cue.SAFE, Cue.RESULT, Cue.MPE, Cue.LIMIT, Cue.THRESHOLD, Cue.ALLOWED)
                && IntStream.of(Series.sample(reading.columns().rows())).anyMatch(row -> {
                    CellFigure figure = figures.at(row);
                    FrequencyRange range = reading.rows().frequency(row).range();
                    double atOneCm = reading.worst().levels(row).density(1);
                    return figure != null
                            && range != null
                            && ShippedLimits.get()
                                    .at(Dimension.DENSITY, range.lowMhz(), Double.NaN)
                                    .map(limit -> length ? Math.sqrt(atOneCm / limit) : limit)
                                    .noneMatch(
                                            value -> Math.abs(figure.value() - value) <= figure.step() + 0.002 * value);
                });
    }

    /**
     * Lists the unexplained figures in a heading as unread. Distances, limits, a drift's range and a SAR's duty are
     * skipped, because they only state the conditions for the column's values.
     */
    private void enterHeading(TableColumn column) {
        HeadingText heading = column.heading();
        List<UnreadFigure> figures = heading.says(Cue.LIMIT, Cue.THRESHOLD)
                        || column.role() == ColumnRole.DRIFT
                        || (heading.says(Cue.SAR) && heading.says(Cue.DUTY))
                ? List.of()
                : texts.ofFigures(heading.text()).figures().stream()
                        .filter(figure -> figure.unit().dimension() != Dimension.DISTANCE)
                        .toList();
        if (!figures.isEmpty()) {
            Cell cell = block.grid().cell(block.header().first(), column.index());
            TextFate unread = new TextFate(Fate.UNREAD, figures, false);
            ledger.enter(List.of(cell), unread, cell.position(), heading.text(), List.of());
        }
    }

    private void enterOther(TableColumn column, ColumnRole role) {
        int index = column.index();
        HeadingText heading = column.heading();
        boolean understood = !role.isAnyOf(ColumnRole.IGNORE, ColumnRole.DESCRIPTION)
                || column.isChosen()
                || texts.isKnown(heading.words());
        if (role == ColumnRole.OTHER_RESULT) {
            enterWhole(index, Fate.RESULT);
        } else if (role == ColumnRole.IGNORE && (column.isChosen() || column.isReplaced())) {
            enterWhole(index, column.isChosen() ? Fate.SET_ASIDE : Fate.INPUT);
        } else if (!column.source().isEmpty()
                || column.candidates().stream()
                        .anyMatch(meaning ->
                                meaning.standing() == Meaning.Standing.REMOTE && meaning.role() != ColumnRole.IGNORE)) {
            // The column is derived from other columns, or a question already asks whether to use it.
            enterWhole(index, Fate.INPUT);
        } else {
            enterCells(column, role, understood);
        }
    }

    /**
     * Enters a column's cells. Unread cells with the same text become one item. Except in a column of remarks, all
     * cells with only unread words also become one item.
     */
    private void enterCells(TableColumn column, ColumnRole role, boolean understood) {
        List<Cell> cells = block.cells(column.index());
        boolean serial = isSerial(cells);
        Map<String, TextFate> fates = new HashMap<>();
        Map<String, List<Integer>> unread = new LinkedHashMap<>();
        for (int row = 0; row < cells.size(); row++) {
            Cell cell = cells.get(row);
            if (ledger.isOpen(cell)) {
                Fate fate = serial
                        ? Fate.NO_BEARING
                        : fates.computeIfAbsent(cell.text(), any -> fateOf(cell, column, role, understood))
                                .fate();
                if (fate == Fate.UNREAD) {
                    unread.computeIfAbsent(cell.text(), any -> new ArrayList<>())
                            .add(row);
                } else {
                    ledger.enter(cell, fate);
                }
            }
        }
        List<Cell> words = new ArrayList<>();
        for (Map.Entry<String, List<Integer>> alike : unread.entrySet()) {
            List<Cell> same = alike.getValue().stream().map(cells::get).toList();
            Cell first = same.get(0);
            TextFate fate = Objects.requireNonNull(fates.get(alike.getKey()));
            if (fate.equals(TextFate.WORDS) && role != ColumnRole.REMARK) {
                words.addAll(same);
            } else {
                List<String> subjects = alike.getValue().stream()
                        .flatMap(row -> ids.apply(row).stream())
                        .distinct()
                        .toList();
                ledger.enter(same, fate, first.position(), labelled(column, first.name()), subjects);
            }
        }
        if (!words.isEmpty()) {
            // A lab accepts an item by its text, so the text must change when any cell changes; the digest ensures
            // that.
            List<String> names = words.stream().map(Cell::name).distinct().toList();
            String some = String.join(", ", names.subList(0, Math.min(names.size(), MOST_WORDS_QUOTED)))
                    + (names.size() > MOST_WORDS_QUOTED
                            ? " and " + (names.size() - MOST_WORDS_QUOTED) + " more, with the digest "
                                    + Digests.ofTexts(names).substring(7, 15)
                            : "");
            ledger.enter(words, TextFate.WORDS, words.get(0).position(), labelled(column, some), List.of());
        }
        enterHeader(
                column.index(),
                role != ColumnRole.IGNORE && understood
                        ? Fate.INPUT
                        : unread.isEmpty() ? Fate.NO_BEARING : Fate.UNREAD);
    }

    private TextFate fateOf(Cell cell, TableColumn column, ColumnRole role, boolean understood) {
        HeadingText heading = column.heading();
        if (cell.kind() == Cell.Kind.FAULT) {
            return understood ? TextFate.WORDS : TextFate.UNBOUNDED;
        }
        if (role.kind() == ColumnRole.Kind.WORDS && understood && role != ColumnRole.REMARK) {
            return texts.ofFigures(cell.isFigure() ? heading.words() + ": " + cell.text() : cell.text())
                    .unreadOr(Fate.INPUT);
        }
        String figure = Typed.withUnit(cell.text(), unitOf(column));
        if (cell.isFigure() && !Mention.in(figure).isEmpty()) {
            TextFate fate = texts.ofFigures(heading.words() + ": " + figure);
            return fate.fate() == Fate.UNREAD || understood ? fate : TextFate.WORDS;
        }
        // A number with no unit is harmless if its heading says what it counts, even if other words there are unknown.
        boolean counts = understood
                || OTHER_UNIT.foundIn(heading.text())
                || (heading.says(Cue.UNRELATED, Cue.SERIAL, Cue.CHANNEL, Cue.VERDICT)
                        && !heading.says(Cue.GAIN, Cue.FACTOR, Cue.AMPLIFIER));
        if (cell.isFigure() && !counts) {
            double largest = NUMBER.matcher(cell.text())
                    .results()
                    .mapToDouble(number -> Double.parseDouble(number.group().replace(',', '.')))
                    .max()
                    .orElse(0);
            return TextFate.of(new UnreadFigure(largest, Unit.NUMBER, false));
        }
        TextFate fate = role == ColumnRole.IGNORE && understood ? texts.ofFigures(cell.text()) : texts.of(cell.text());
        return fate.fate() == Fate.UNREAD || understood ? fate : TextFate.WORDS;
    }

    private String unitOf(TableColumn column) {
        return block.unitRows().stream()
                .map(row -> block.grid().cell(row, column.index()).text())
                .flatMap(text -> HeadingText.asUnit(text).stream())
                .findFirst()
                .orElse(column.heading().unit());
    }

    private static String labelled(TableColumn column, String text) {
        return column.heading().text().isEmpty() ? text : column.heading().text() + ": " + text;
    }

    static boolean isSerial(List<Cell> cells) {
        return cells.size() > 1
                && IntStream.range(0, cells.size())
                        .allMatch(row -> cells.get(row).text().replace(".", "").equals(String.valueOf(row + 1)));
    }

    /** Enters a column's heading, unit and data cells, unless it was joined from another part of the report. */
    private void enterWhole(int index, Fate fate) {
        if (index < block.ownWidth()) {
            enterHeader(index, fate);
            ledger.enter(block.cells(index), fate);
        }
    }

    private void enterHeader(int index, Fate fate) {
        IntStream.concat(
                        IntStream.rangeClosed(
                                block.header().first(), block.header().last()),
                        block.unitRows().stream().mapToInt(row -> row))
                .filter(row -> index < block.ownWidth())
                .forEach(row -> ledger.enter(block.grid().cell(row, index), fate));
    }
}
