package rfcheck.device.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import rfcheck.source.BadInputException;
import rfcheck.source.Limits;
import rfcheck.source.Position;
import rfcheck.source.Problems;

/** Splits CSV, TSV and pasted text into cells, by whichever separator yields a header. */
final class TextTables {
    private static final Pattern DECLARED = Pattern.compile("(?i)\\A\"?sep=(.)\"?[ \\t]*(?=[\\r\\n])");
    private static final Pattern RULE = Pattern.compile("[-=_:+|─ ]*");
    private static final String ALIGNED = " {2,}";
    private static final List<String> SEPARATORS = List.of("\t", ";", ",", "|", ALIGNED, " +");

    /** How many characters choose the separator: too few to pass the limit on rows. */
    private static final int SAMPLE = 14_000;

    private static final int LONG_LINE = 4_000;

    private final Layout layout;
    private final String separator;

    private TextTables(Layout layout, String separator) {
        this.layout = layout;
        this.separator = separator;
    }

    static TextTables read(String whole, Position origin, Choices choices) {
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
            if (isSpaces(candidate) ? best == 0 : sample.contains(candidate)) {
                int score = score(sample, candidate, origin, choices);
                separator = score > best ? candidate : separator;
                best = Math.max(best, score);
            }
        }
        if (best == 0 && separators.size() > 1) {
            // With no header in sight, the commonest separator gives the truest refusal.
            separator = Stream.of("\t", ";", ",")
                    .max(Comparator.comparingInt(mark -> occurrences(sample, mark)))
                    .orElseThrow();
        }
        // The CSV parser holds a whole row before it can be counted.
        if (!isSpaces(separator)) {
            Limits.CELLS.check(occurrences(text, separator), origin);
        }
        return new TextTables(Layout.of(split(text, separator, origin, best == 0), choices), separator);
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

    private static int score(String sample, String separator, Position origin, Choices choices) {
        try {
            return Layout.of(split(sample, separator, origin, true), choices).score();
        } catch (BadInputException pastALimit) {
            // The wrong separator can make one huge cell of good rows.
            return 0;
        }
    }

    Layout layout() {
        return layout;
    }

    /** Semicolons are what spreadsheets write where the comma is the decimal mark. */
    boolean suggestsDecimalComma() {
        return separator.equals(";");
    }

    /** Refuses what splitting may have garbled. */
    void check(Choices choices, Account account) {
        Problems problems = account.problems();
        if (separator.equals(",") && !layout.grid().isTransposed()) {
            SplitDecimals.check(layout, choices, account);
        }
        Grid grid = layout.grid().isTransposed() ? layout.grid().transpose() : layout.grid();
        int first = layout.grid().isTransposed() ? 0 : layout.headers().get(0).first();
        int expected = IntStream.range(first, grid.height())
                .map(row -> grid.written(row).size())
                .filter(size -> size > 1)
                .findFirst()
                .orElse(0);
        for (int row = first; row < grid.height(); row++) {
            List<Cell> cells = grid.written(row);

            if (isSpaces(separator) && cells.size() > 1 && cells.size() != expected) {
                problems.add(
                        grid.rowPosition(row),
                        "has " + cells.size() + " cells where the first row has " + expected
                                + ", and spaces cannot show which is which; separate the cells with tabs or commas");
            }
            for (Cell cell : cells) {
                if (cell.raw().lines().skip(1).anyMatch(line -> looksLikeRow(line, grid.width()))) {
                    problems.add(cell.position(), "a quotation mark here runs over the rows below; close or remove it");
                }
            }
        }
    }

    private static int occurrences(String text, String separator) {
        int count = 0;
        for (int at = text.indexOf(separator);
                at >= 0 && count <= Limits.CELLS.most();
                at = text.indexOf(separator, at + 1)) {
            count++;
        }
        return count;
    }

    private boolean looksLikeRow(String line, int width) {
        return line.split(Pattern.quote(separator) + " *[-+]?\\d", -1).length > Math.min(2, width - 1);
    }

    private static boolean isSpaces(String separator) {
        return separator.startsWith(" ") && separator.length() > 1;
    }

    private static Grid split(String text, String separator, Position origin, boolean lenient) {
        Lines lines = new Lines(origin);
        if (isSpaces(separator)) {
            Pattern gap = Pattern.compile(separator);
            text.lines().forEach(line -> lines.add(List.of(gap.split(line.strip(), Limits.COLUMNS.most() + 1))));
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

    /** Gathers rows within the limits, and only then takes the time to make cells of them. */
    private static final class Lines {
        private final Map<Integer, List<String>> kept = new LinkedHashMap<>();
        private final Position origin;
        private final Tally tally;
        private int count;
        private boolean afterGap;

        Lines(Position origin) {
            this.origin = origin;
            this.tally = new Tally(origin);
        }

        void add(List<String> texts) {
            count++;
            // A rule such as |---|:--:| is drawing, not content.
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

        Grid grid() {
            List<Grid.Line> lines = new ArrayList<>();
            kept.forEach((number, texts) -> lines.add(new Grid.Line(
                    number,
                    IntStream.range(0, texts.size())
                            .mapToObj(column ->
                                    Cell.of(Cell.Kind.TEXT, texts.get(column), new Cell.Place(origin, number, column)))
                            .toList())));
            return new Grid(origin, lines);
        }
    }
}
