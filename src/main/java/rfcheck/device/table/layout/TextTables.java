package rfcheck.device.table.layout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.lang3.StringUtils;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellCount;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.vocabulary.ColumnOptions;
import rfcheck.source.BadInputException;
import rfcheck.source.Limits;
import rfcheck.source.Position;
import rfcheck.source.Problems;

/** Splits CSV, TSV and pasted text into cells, by whichever separator yields a header. */
public final class TextTables {
    private static final Pattern DECLARED = Pattern.compile("(?i)\\A\"?sep=(.)\"?[ \\t]*(?=[\\r\\n])");
    private static final Pattern RULE = Pattern.compile("[-=_:+|─ ]*");
    private static final Pattern SENTENCE = Pattern.compile("(?m)(?: \\p{L}++){3}[^\\n]{0,80}\\.\\s*$");
    private static final String ALIGNED = " {2,}";

    /** The separator between label and value in a line such as "Antenna gain: 2 dBi". */
    private static final String LABELLED = " *[:=] *";

    private static final List<String> SEPARATORS = List.of("\t", ";", ",", "|", ALIGNED, LABELLED, " +");

    /**
     * The number of characters sampled to choose the separator; small enough that the sample cannot exceed the row
     * limit.
     */
    private static final int SAMPLE = 14_000;

    private static final int LONG_LINE = 4_000;

    private final CellGrid grid;
    private final String separator;

    private TextTables(CellGrid grid, String separator) {
        this.grid = grid;
        this.separator = separator;
    }

    public static TextTables read(String whole, Position origin, ColumnOptions options) {
        Matcher declared = DECLARED.matcher(whole);
        List<String> separators = declared.find() ? List.of(declared.group(1)) : SEPARATORS;
        String text = declared.replaceFirst("");
        if (separators.contains("\"")) {
            throw new BadInputException(
                    new Position(origin.file(), 1, "row 1"),
                    "a quotation mark cannot separate cells; remove this line");
        }
        String sample = sample(text);
        String separator = separators.get(0);
        int best = 0;
        for (String candidate : separators) {
            // Spaces also split headings into words that look like headings, so they are the last resort.
            if (isSpaces(candidate)
                    ? best == 0 || (best < Limits.CELLS.most() && candidate.equals(LABELLED))
                    : sample.contains(candidate)) {
                int score = score(sample, candidate, origin, options);
                separator = score > best ? candidate : separator;
                best = Math.max(best, score);
            }
            // Sentences contain no tabs, so a header found with tabs wins, however well the commas in a report's text
            // would score.
            if (candidate.equals("\t") && best > 2) {
                break;
            }
        }
        // Prefer a separator that gives every line the same number of cells, even if it yields no recognised heading.
        Optional<String> regular = Stream.of("\t", ";", ",")
                .filter(mark -> separators.contains(mark) && isRegular(sample, mark))
                .findFirst();
        if (best < Limits.CELLS.most() && isSpaces(separator) && regular.isPresent()) {
            separator = regular.get();
        } else if (best == 0 && separators.size() > 1) {
            // No header was found, so use the most frequent separator. If the text has sentences, use tabs to keep
            // them whole.
            separator = Stream.of("\t", ";", ",")
                    .filter(mark ->
                            mark.equals("\t") || !SENTENCE.matcher(sample).find())
                    .max(Comparator.comparingInt(mark -> StringUtils.countMatches(sample, mark)))
                    .orElseThrow();
        }
        // Check the cell limit first, because the CSV parser loads a whole row before its cells can be counted.
        if (!isSpaces(separator)) {
            Limits.CELLS.check(StringUtils.countMatches(text, separator), origin);
        }
        return new TextTables(split(text, separator, origin, best == 0), separator);
    }

    /** Returns the start of the text, with very long lines cut so that a wide table shows all its headings. */
    private static String sample(String text) {
        StringBuilder sample = new StringBuilder();
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext() && sample.length() < SAMPLE; ) {
            String line = lines.next();
            sample.append(line, 0, line.length() > LONG_LINE ? LONG_LINE / 10 : line.length())
                    .append('\n');
        }
        return sample.toString();
    }

    private static int score(String sample, String separator, Position origin, ColumnOptions options) {
        try {
            CellGrid grid =
                    IdentityLines.of(split(sample, separator, origin, true)).rest();
            return GridLayout.of(grid, options).score();
        } catch (BadInputException pastALimit) {
            // The wrong separator can turn valid rows into one cell that exceeds a size limit.
            return 0;
        }
    }

    public CellGrid grid() {
        return grid;
    }

    /** Tells whether the separator is a semicolon, which spreadsheets write where the comma is the decimal mark. */
    public boolean suggestsDecimalComma() {
        return separator.equals(";");
    }

    /** Reports the rows and cells of one table that may have been split wrongly. */
    public void check(GridLayout layout, ColumnOptions options, ReadingLog log) {
        Problems problems = log.problems();
        if (separator.equals(",") && !layout.grid().isTransposed()) {
            SplitDecimals.check(layout, options, log);
        }
        CellGrid table = layout.grid().isTransposed() ? layout.grid().transpose() : layout.grid();
        int first = layout.grid().isTransposed() ? 0 : layout.headers().get(0).first();
        int expected = IntStream.range(first, table.height())
                .map(row -> table.written(row).size())
                .filter(size -> size > 1)
                .findFirst()
                .orElse(0);
        for (int row = first; row < table.height(); row++) {
            List<Cell> cells = table.written(row);

            if (isSpaces(separator)
                    && !separator.equals(LABELLED)
                    && cells.stream().anyMatch(Cell::isFigure)
                    && !NoteLine.isMarked(cells.get(0).text())
                    && cells.size() > 1
                    && cells.size() != expected) {
                problems.add(
                        table.rowPosition(row),
                        "has " + cells.size() + " cells where the first row has " + expected
                                + ", and spaces do not show which column each belongs to; separate the cells with tabs or commas");
            }
            for (Cell cell : cells) {
                if (!cell.raw().equals(cell.text())
                        && cell.raw().lines().skip(1).anyMatch(line -> looksLikeRow(line, table.width()))) {
                    problems.add(
                            cell.position(),
                            "a quotation mark here is not closed, so the cell includes the rows below; close or remove it");
                }
            }
        }
    }

    private static boolean isRegular(String sample, String separator) {
        List<Integer> counts = sample.lines()
                .filter(line -> !line.isBlank())
                .map(line -> StringUtils.countMatches(line, separator))
                .toList();
        return counts.size() > 1 && counts.get(0) > 0 && Set.copyOf(counts).size() == 1;
    }

    private boolean looksLikeRow(String line, int width) {
        return line.split(Pattern.quote(separator) + " *[-+]?\\d", -1).length > Math.min(2, width - 1);
    }

    private static boolean isSpaces(String separator) {
        return separator.startsWith(" ") && separator.length() > 1;
    }

    private static CellGrid split(String text, String separator, Position origin, boolean lenient) {
        Lines lines = new Lines(origin);
        if (isSpaces(separator)) {
            Pattern gap = Pattern.compile(separator);
            int most = separator.equals(LABELLED) ? 2 : Limits.COLUMNS.most() + 1;
            text.lines().forEach(line -> lines.add(List.of(gap.split(line.strip(), most))));
            return lines.grid();
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(lenient)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            parser.forEach(record -> lines.add(record.toList()));
        } catch (IOException | UncheckedIOException e) {
            int number = lines.count + 1;
            throw new BadInputException(
                    new Position(origin.file(), number, "row " + number),
                    "a quotation mark is never closed; close or remove it");
        }
        return lines.grid();
    }

    /** Collects rows as strings and checks the size limits. Cells are slower to build, so they are built afterwards. */
    private static final class Lines {
        private final Map<Integer, List<String>> kept = new LinkedHashMap<>();
        private final Position origin;
        private final CellCount tally;
        private int count;
        private boolean afterGap;

        Lines(Position origin) {
            this.origin = origin;
            this.tally = new CellCount(origin);
        }

        void add(List<String> texts) {
            count++;
            // A ruling line such as |---|:--:| has no content.
            boolean rule = texts.stream()
                    .allMatch(text -> text.isEmpty() || RULE.matcher(text).matches());
            tally.row(rule ? 0 : texts.size());
            if (!rule) {
                tally.writtenRow();
                for (int column = 0; column < texts.size(); column++) {
                    tally.cell(texts.get(column), count, column);
                }
                kept.put(count, texts);
            } else if (!afterGap) {
                kept.put(count, List.of());
            }
            afterGap = rule;
        }

        /** Builds the cells. Those with the same text share it, which saves most of a large table's memory. */
        CellGrid grid() {
            Map<String, Cell> alike = new HashMap<>();
            List<CellGrid.Line> lines = new ArrayList<>();
            kept.forEach((number, texts) -> {
                List<Cell> cells = new ArrayList<>(texts.size());
                for (String text : texts) {
                    Cell.Place place = new Cell.Place(origin, number, cells.size());
                    cells.add(alike.computeIfAbsent(text, any -> Cell.ofText(text, place))
                            .at(place));
                }
                lines.add(new CellGrid.Line(number, cells));
            });
            return new CellGrid(origin, lines);
        }
    }
}
