package rfcheck.device.table.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.table.choice.BlockReading;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.join.SideFigure;
import rfcheck.device.table.layout.Mention;
import rfcheck.device.table.layout.NoteLine;
import rfcheck.device.table.layout.Part;
import rfcheck.device.table.layout.PlaceOptions;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.meaning.RowName;
import rfcheck.device.table.meaning.Topic;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.device.unread.UnreadFigure;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;
import rfcheck.source.Position;

/** Fills the ledger once a file has been read: the results first, then the other tables, then every line that is left. */
public final class Accounts {
    private static final Pattern PLAIN_NUMBER =
            Pattern.compile("[<>≤≥±+~( -]*+\\d{0,9}[.,]?\\d{1,15}(?: ?[-~±] ?[\\d.]+)?\\)?\\*?");
    private static final Words OTHER_UNIT = WordFile.DOCUMENT.words("other_unit");
    private static final Pattern ROW_NUMBER = Pattern.compile("\\d{1,2}(\\.\\d{1,2})?");

    private final Ledger ledger;
    private final TextFates texts;
    private final BiFunction<Integer, Integer, List<String>> rowIds;
    private final ReadFigures read;
    private final Map<Topic, List<String>> idsByTopic = new HashMap<>();

    /**
     * Prepares to fill the ledger. For each row of each reading, {@code topics} gives its topic and {@code ids} the
     * transmitters built from it.
     */
    public Accounts(
            Ledger ledger,
            List<BlockReading> readings,
            List<List<Topic>> topics,
            BiFunction<Integer, Integer, List<String>> ids,
            ReadingLog log) {
        this.ledger = ledger;
        this.rowIds = ids;
        List<ReadFigures.ReadRow> rows = new ArrayList<>();
        Map<String, Topic> byTechnology = new HashMap<>();
        for (int block = 0; block < readings.size(); block++) {
            List<RowName> names = readings.get(block).columns().names();
            List<Topic> known = topics.isEmpty() ? List.of() : topics.get(block);
            for (int row = 0; row < names.size(); row++) {
                Topic ofTechnology = byTechnology.computeIfAbsent(names.get(row).technology(), Topic::ofTechnology);
                Topic topic = known.isEmpty() ? ofTechnology : known.get(row);
                rows.add(new ReadFigures.ReadRow(readings.get(block), row, topic, ids.apply(block, row)));
            }
        }
        read = new ReadFigures(rows);
        texts = new TextFates(read, byTechnology.keySet(), log);
    }

    /** Enters the cells of a table of results; {@code block} is its index among the readings. */
    public void enterResults(BlockReading reading, int block) {
        ColumnFates.enter(reading, row -> rowIds.apply(block, row), texts, ledger);
    }

    /**
     * Enters the figures of a table that is not a table of results; {@code joined} tells which were joined to rows of
     * results.
     */
    public void enterTable(Part part, List<SideFigure> figures, Predicate<SideFigure> joined) {

        Map<Integer, List<SideFigure>> byLine = figures.stream().collect(Collectors.groupingBy(SideFigure::row));
        Map<Unit, SideFigure> loose = new LinkedHashMap<>();

        for (int row = 0; row < part.grid().height(); row++) {
            List<SideFigure> ofLine = byLine.getOrDefault(row, List.of());
            if (!ofLine.isEmpty()
                    && ofLine.stream()
                            .allMatch(figure ->
                                    isUnknown(figure) && figure.heading().isEmpty())
                    && enterColumnNumbers(part.grid(), row)) {
                continue;
            }
            List<SideFigure> unknown = ofLine.stream().filter(this::isUnknown).toList();
            boolean ofNoRow = ofLine.stream()
                    .anyMatch(figure -> isEvidence(figure)
                            && figure.topic().namesRadio()
                            && idsOf(figure.topic()).isEmpty());
            boolean unmatched = unknown.size() > 1
                    && (unknown.get(0).heading().isEmpty()
                            || idsOf(unknown.get(0).topic()).isEmpty());
            if (ofNoRow || unmatched) {
                enterLine(part.grid(), row, text -> TextFate.UNBOUNDED);

                continue;
            }
            for (SideFigure figure : ofLine) {
                List<String> ids = idsOf(figure.topic());
                TextFate fate = joined.test(figure) ? TextFate.of(Fate.INPUT) : fateOf(figure, ids);

                // These ratios are alternatives and must not be multiplied together, so keep only the largest for each
                // unit.
                UnreadFigure ratio = fate.figures().stream()
                        .filter(one -> one.unit().dimension() == Dimension.RATIO && ids.isEmpty())
                        .findFirst()
                        .orElse(null);
                if (ratio != null) {
                    loose.merge(ratio.unit(), figure, (one, other) -> size(one) >= size(other) ? one : other);
                } else {
                    enter(figure, fate, ids);
                }
            }
        }
        loose.values().forEach(figure -> enter(figure, fateOf(figure, List.of()), List.of()));
        figures.stream()
                .filter(figure -> ledger.isOpen(figure.cell()))
                .forEach(figure -> enter(figure, TextFate.WORDS, List.of()));
        if (part.layout() != null) {
            enterLine(part.grid(), 0, this::labels);
        }
    }

    /** Lists a table about the test equipment as one unread item with no figures. */
    public void enterSetUp(Part part) {
        String start = part.notes().stream().limit(2).map(NoteLine::text).collect(Collectors.joining("; "));
        enterWhole(part, TextFate.WORDS, "about the test: " + start);
    }

    /**
     * Lists a table of results that could not be read as one unread item, whose effect on exposure has no upper bound.
     */
    public void enterRefused(Part part, String reason) {
        enterWhole(part, TextFate.UNBOUNDED, "that cannot be read: " + reason);
    }

    private void enterWhole(Part part, TextFate fate, String which) {
        String text = "A table of " + part.grid().height() + " rows " + which;
        ledger.enter(part.grid().cells().toList(), fate, part.position(), text, List.of());
    }

    private void enter(SideFigure figure, TextFate fate, List<String> ids) {
        ledger.enter(List.of(figure.cell()), fate, figure.cell().position(), described(figure), ids);
    }

    /**
     * Enters the numbers in a table of labelled lines that have no unit on their line, so that only a column heading
     * can explain them.
     */
    public void enterLabelled(Part part, List<SideFigure> figures) {
        List<SideFigure> bare = new ArrayList<>();
        for (SideFigure figure : figures) {
            String values = part.grid().written(figure.row()).stream()
                    .dropWhile(cell -> !cell.isFigure())
                    .map(Cell::text)
                    .collect(Collectors.joining(" "));
            if (isNumber(figure.cell())
                    && Mention.in(figure.label() + " " + values).isEmpty()) {
                bare.add(figure);
            }
        }
        enterTable(new Part(part.kind(), part.table(), part.grid(), null), bare, figure -> false);
    }

    /** Enters a part that restates a rule. */
    public void enterQuotation(Part part) {
        for (int row = 0; row < part.grid().height(); row++) {
            enterLine(part.grid(), row, part.table() > 0 ? text -> TextFate.of(Fate.QUOTATION) : texts::underLimits);
        }
    }

    /**
     * Enters the cells of a line that have no fate yet; {@code labelsRead} tells whether its words were read as naming
     * the product or a combination.
     */
    public void enterRest(CellGrid sheet, int row, boolean labelsRead) {
        enterColumnNumbers(sheet, row);
        enterLine(
                sheet,
                row,
                text -> isRowOfFigures(sheet.written(row), text)
                        ? TextFate.UNBOUNDED
                        : labelsRead ? labels(text) : texts.of(text));
    }

    /** Enters a row's numbers as harmless if they count the columns: 1, 2, 3 and so on, with no unit in the row. */
    private boolean enterColumnNumbers(CellGrid grid, int row) {
        List<Cell> numbers = grid.written(row).stream()
                .filter(ledger::isOpen)
                .filter(Accounts::isNumber)
                .toList();
        boolean counts = ColumnFates.isSerial(numbers)
                && Mention.in(Cell.names(grid.written(row))).isEmpty();
        if (counts) {
            ledger.enter(numbers, Fate.NO_BEARING);
        }
        return counts;
    }

    private TextFate labels(String text) {
        return texts.ofFigures(text).unreadOr(Fate.INPUT);
    }

    private void enterLine(CellGrid grid, int row, Function<String, TextFate> fate) {
        List<Cell> written = grid.written(row);
        List<Cell> open = written.stream().filter(ledger::isOpen).toList();
        if (!open.isEmpty()) {
            // Omit figures already entered, which would count twice. Keep all words, which give the other figures
            // their units.
            String text = written.stream()
                    .filter(cell -> ledger.isOpen(cell) || !cell.isFigure())
                    .map(Cell::name)
                    .collect(Collectors.joining(" "));
            Position position = open.size() == 1 && written.size() > 1
                    ? open.get(0).position()
                    : PlaceOptions.positionOf(grid, grid.lines().get(row));
            TextFate found = fate.apply(text);
            ledger.enter(open, found, position, text, found.figures().isEmpty() ? List.of() : subjectsOf(text));
        }
    }

    /** Returns the transmitters of the technology that a short text names; empty unless it names exactly one. */
    private List<String> subjectsOf(String text) {
        Topic topic = Topic.of(text);
        return topic.technologies().size() == 1 && text.length() < 80
                ? idsOf(Topic.ofTechnology(topic.technologies().get(0)))
                : List.of();
    }

    private boolean isRowOfFigures(List<Cell> cells, String text) {
        long figures = cells.stream()
                .filter(ledger::isOpen)
                .filter(Cell::isFigure)
                .filter(cell -> isNumber(cell) || !Mention.in(cell.text()).isEmpty())
                .count();
        List<Mention> withUnits = figures > 1 ? Mention.in(text) : List.of();
        return figures - withUnits.size() > 1
                || (figures > 2
                        && withUnits.stream().map(Mention::dimension).distinct().count() > 2);
    }

    private TextFate fateOf(SideFigure figure, List<String> ids) {
        ColumnRole role = figure.role();
        if (role.isLimit()) {
            return TextFate.of(Fate.QUOTATION);
        } else if (role.isFrequency()) {
            return TextFate.of(Fate.NO_BEARING);
        } else if (figure.topic().namesRadio() && ids.isEmpty()) {
            return TextFate.WORDS;
        } else if (role == ColumnRole.OTHER_RESULT
                || (role.isPrinted() && role.dimension() != Dimension.DENSITY && role.dimension() != Dimension.POWER)) {
            return TextFate.of(Fate.RESULT);
        } else if (!Mention.in(figure.text()).isEmpty()) {
            return texts.about(read.about(figure.topic()))
                    .ofFigures(HeadingText.of(figure.heading()).words() + ": " + figure.text());
        }
        boolean bare = isNumber(figure.cell()) && !ids.isEmpty() && (role != ColumnRole.IGNORE || isUnknown(figure));
        if (bare) {
            return TextFate.of(new UnreadFigure(size(figure), role == ColumnRole.GAIN ? Unit.DBD : Unit.NUMBER, false));
        }
        return isUnknown(figure) ? TextFate.WORDS : TextFate.of(Fate.NO_BEARING);
    }

    /** Tells whether a figure could show that a radio transmits. A gain or a frequency alone does not show that. */
    private boolean isEvidence(SideFigure figure) {
        ColumnRole role = figure.role();
        return isUnknown(figure)
                || role.isOutput()
                || role.isSar()
                || role.isAnyOf(ColumnRole.POWER_DENSITY, ColumnRole.RATIO, ColumnRole.TEST_VALUE);
    }

    private boolean isUnknown(SideFigure figure) {
        HeadingText heading = HeadingText.of(figure.heading());
        return figure.role() == ColumnRole.IGNORE
                && (isNumber(figure.cell())
                        || Mention.in(figure.cell().text()).stream().anyMatch(one -> UnreadFigure.bounds(one.unit())))
                && (heading.text().isEmpty()
                        || !(texts.isKnown(heading.words())
                                || OTHER_UNIT.foundIn(heading.text())
                                || heading.says(Cue.UNRELATED, Cue.SERIAL, Cue.CHANNEL)));
    }

    /** Tells whether a cell holds a plain number, other than a date or a row or section number. */
    private static boolean isNumber(Cell cell) {
        return PLAIN_NUMBER.matcher(cell.text()).matches()
                && !(cell.place().column() == 0
                        && ROW_NUMBER.matcher(cell.text()).matches());
    }

    private static double size(SideFigure figure) {
        return Mention.in(figure.cell().text().replaceAll("[^\\d.,]+$", "") + " dB").stream()
                .mapToDouble(one -> Math.abs(one.number()))
                .max()
                .orElse(0);
    }

    private static String described(SideFigure figure) {
        return Stream.of(figure.label(), figure.heading())
                        .filter(words -> !words.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(", ", "", ": "))
                        .replaceFirst("^: ", "")
                + figure.cell().name();
    }

    /** Returns the transmitters that a topic refers to; empty if it matches no row. */
    private List<String> idsOf(Topic topic) {
        return idsByTopic.computeIfAbsent(topic, any -> read.about(topic).ids());
    }
}
